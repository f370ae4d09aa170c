package org.ecoloop.formats.sketch;

import java.util.Locale;
import java.util.Optional;

/** Which way a listed link acts, in the words of Kumu, Gephi and Graphviz. */
enum Direction {
  FORWARD,
  BACKWARD,
  MUTUAL,
  UNDIRECTED;

  /** The key of the field's name gives yes and no their meaning. */
  static Optional<Direction> parse(String key, String text) {
    boolean asksMutual = key.equals("mutual") || key.equals("bidirectional");
    return Optional.ofNullable(
        switch (text.toLowerCase(Locale.ROOT)) {
          case "directed", "forward", "one-way", "one way", "unidirectional", "->" -> FORWARD;
          case "back", "backward", "reverse", "reversed", "<-" -> BACKWARD;
          case "mutual", "both", "bidirectional", "two-way", "two way", "<->" -> MUTUAL;
          case "undirected" -> UNDIRECTED;
          case "true", "yes", "1" -> asksMutual ? MUTUAL : key.equals("directed") ? FORWARD : null;
          case "false", "no", "0" ->
              asksMutual ? FORWARD : key.equals("directed") ? UNDIRECTED : null;
          default -> null;
        });
  }
}
