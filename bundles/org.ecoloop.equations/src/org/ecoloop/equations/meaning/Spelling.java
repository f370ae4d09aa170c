package org.ecoloop.equations.meaning;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the name that a mistyped one was most likely meant to be. */
public final class Spelling {
  private static final int LONGEST = 60;

  private Spelling() {}

  /** The nearest name within a slip for every three letters; case alone is nearest of all. */
  public static Optional<String> nearest(String typed, List<String> names) {
    String lower = typed.toLowerCase(Locale.ROOT);
    int least = typed.length() > LONGEST ? 0 : (typed.length() + 1) / 3 + 1;
    String best = null;
    for (String name : names) {
      if (Math.abs(name.length() - typed.length()) < least) {
        int distance = distance(lower, name.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          best = name;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The name as a product of two known ones, as papers print it: aX for a*X. */
  static Optional<String> product(String typed, Predicate<String> known) {
    for (int cut = 1; cut < Math.min(typed.length(), LONGEST); cut++) {
      if (known.test(typed.substring(0, cut)) && known.test(typed.substring(cut))) {
        return Optional.of(typed.substring(0, cut) + "*" + typed.substring(cut));
      }
    }
    return Optional.empty();
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
