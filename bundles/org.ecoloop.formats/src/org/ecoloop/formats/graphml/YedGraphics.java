package org.ecoloop.formats.graphml;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoloop.formats.markup.Entities;
import org.ecoloop.formats.markup.Tag;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Sign;

/** The labels and arrowheads that yEd adds to GraphML. */
final class YedGraphics {
  private static final Pattern BREAK = Pattern.compile("(?i)<(br|p|div|td|li)\\b[^<>]*+>");
  private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

  private YedGraphics() {}

  /** The texts that an element shows; {@code sort} is NodeLabel or EdgeLabel. */
  static List<String> labels(Tag element, String sort) {
    // yEd Live has one sort of label for both.
    return Stream.of(sort, "Label.Text")
        .flatMap(name -> element.findAll(name).stream())
        .map(label -> shown(label.text().strip()))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** The sign of the head at the "source" or "target" end. */
  static Sign head(Tag edge, String end, Source source) {
    Tag arrows = edge.find("Arrows");
    return switch (arrows.attribute(end)) {
      case "", "none" -> Sign.NONE;
      case "standard", "delta", "white_delta", "plain", "short" -> Sign.POSITIVE;
      case "circle", "transparent_circle", "t_shape" -> Sign.NEGATIVE;
      case "diamond", "white_diamond" -> Sign.UNKNOWN;
      default ->
          throw source.fault(
              arrows.line(),
              "the arrowhead "
                  + Lines.quoted(arrows.attribute(end))
                  + " stands for no sign. Use an arrow, a circle or a diamond.");
    };
  }

  private static String shown(String label) {
    if (!label.regionMatches(true, 0, "<html>", 0, "<html>".length())) {
      return label;
    }
    return Entities.decode(TAG.matcher(BREAK.matcher(label).replaceAll(" ")).replaceAll(""))
        .strip();
  }
}
