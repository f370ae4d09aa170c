package org.ecoloop.formats.dot;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoloop.formats.markup.Entities;
import org.ecoloop.formats.sketch.Sketch;
import org.ecoloop.model.Names;

/** Graphviz's escapes in labels: backslashes and character entities. */
final class DotText {
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.)|&#?\\w{1,8};");

  private DotText() {}

  static String quote(String text) {
    return '"'
        + Names.storable(text)
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("&", "&amp;")
        + '"';
  }

  /** The text that Graphviz shows; {@code \N} stands for the node's name. */
  static String plain(String label, String name) {
    return ESCAPE
        .matcher(label)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) != null
                        ? backslash(escape.group(1), name)
                        : Entities.decode(escape.group())));
  }

  private static String backslash(String character, String name) {
    return switch (character) {
      case "n", "l", "r" -> "\n";
      case "N" -> name.substring(0, Math.min(name.length(), Sketch.LABEL_LENGTH + 1));
      default -> character;
    };
  }
}
