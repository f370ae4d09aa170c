package org.ecoloop.formats;

import java.util.Locale;

/** What a column of an edge list holds, where the user may choose. */
public enum Column {
  /** The cause, or in a food web the eaten. */
  FROM,
  /** The affected variable, or in a food web the eater. */
  TO,
  SIGN,
  WEIGHT,
  /** Whether a link acts one way or both. */
  DIRECTION;

  /** The command line's option without its dashes, such as {@code sign-column}. */
  public String option() {
    return name().toLowerCase(Locale.ROOT) + "-column";
  }
}
