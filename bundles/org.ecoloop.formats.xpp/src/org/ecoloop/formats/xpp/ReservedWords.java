package org.ecoloop.formats.xpp;

import java.util.Locale;
import java.util.Set;

/** The words that XPPAUT reserves, in lower case; it ignores case. */
final class ReservedWords {
  /** The functions that mean the same in both languages. */
  static final Set<String> SHARED =
      split(
          "sin cos tan asin acos atan atan2 sinh cosh tanh exp ln log log10 sqrt abs sign heav ceil mod max min delay");

  static final Set<String> UNSUPPORTED =
      split(
          "ran normal poisson besselj bessely besseli erf erfc lgamma sum shift ishift del_shft hom_bcs set");

  private static final Set<String> OTHER = split("t pi if then else not flr of int");

  private ReservedWords() {}

  static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Whether a name would hide something that a translated formula needs. */
  static boolean isTranslated(String name) {
    return SHARED.contains(lower(name)) || OTHER.contains(lower(name));
  }

  static boolean isReserved(String name) {
    return isTranslated(name)
        || UNSUPPORTED.contains(lower(name))
        || lower(name).matches("start|end|nxxqq|mouse_v?[xy]|arg\\d+");
  }

  private static Set<String> split(String words) {
    return Set.of(words.split(" "));
  }
}
