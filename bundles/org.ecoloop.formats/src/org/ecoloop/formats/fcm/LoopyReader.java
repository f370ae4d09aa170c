package org.ecoloop.formats.fcm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.ModelReader;
import org.ecoloop.formats.markup.Json;
import org.ecoloop.formats.markup.Tag;
import org.ecoloop.formats.sketch.Coordinates;
import org.ecoloop.formats.sketch.Influence;
import org.ecoloop.formats.sketch.Nodes;
import org.ecoloop.formats.sketch.Signs;
import org.ecoloop.formats.sketch.Sketch;
import org.ecoloop.formats.sketch.Traits;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/**
 * Reads a link to a Loopy sketch, or its saved file. Its {@code data} is {@code [nodes, edges,
 * labels, counter]}, with nodes {@code [id, x, y, initial, label, hue]}, edges {@code [from, to,
 * arc, strength, rotation]} and labels {@code [x, y, text]}.
 */
public final class LoopyReader implements ModelReader {
  private static final Pattern DATA =
      Pattern.compile("(?i)[?&]data=(?=\\[|%5B)|\\A\\s*+(?=\\[\\[[\\[\\]])");
  private static final Pattern NEXT_PARAMETER = Pattern.compile("[&\n]");
  private static final List<String> HUES =
      List.of("red", "orange", "yellow", "green", "blue", "purple");

  @Override
  public boolean recognises(Source source) {
    Matcher data = DATA.matcher(source.start());
    return data.find() && source.start().substring(0, data.start()).matches("(?s)[^<{\"]*+");
  }

  @Override
  public Imported read(Source source, ImportOptions options) {
    String text = source.text();
    Matcher data = DATA.matcher(text);
    if (!data.find()) {
      throw source.fault(
          0, "this is not a Loopy link, which holds ?data=[[[. Use Loopy's \"save as link\".");
    }
    String rest = text.substring(data.end());
    // Loopy encodes labels twice, and the browser undoes one round when it saves a file.
    boolean saved = data.group().isBlank() && rest.contains("\"");
    String json = saved ? rest : decode(source, NEXT_PARAMETER.split(rest, 2)[0]);
    Sketch sketch = new Sketch(source, options);
    Nodes nodes = new Nodes(source, sketch);
    Json.stream(
        source,
        json,
        Map.of(
            "0", node -> node(source, sketch, nodes, node),
            "1", edge -> edge(source, sketch, nodes, edge),
            "2",
                label ->
                    sketch.note(
                        decode(source, label.child(2).text()),
                        coordinate(label, 0),
                        coordinate(label, 1))));
    return sketch.inFileOrder();
  }

  private static void node(Source source, Sketch sketch, Nodes nodes, Tag node) {
    Variable variable = nodes.add(node.child(0).text(), decode(source, node.child(4).text()), 0);
    sketch.place(variable, coordinate(node, 1), coordinate(node, 2));
    String hue = node.child(5).text();
    Traits.group(variable, hue.matches("[0-5]") ? HUES.get(Integer.parseInt(hue)) : hue);
  }

  private static void edge(Source source, Sketch sketch, Nodes nodes, Tag edge) {
    Variable from = nodes.get(edge.child(0).text(), 0);
    Variable to = nodes.get(edge.child(1).text(), 0);
    Influence influence =
        Signs.parse(edge.child(3).text())
            .orElseThrow(
                () ->
                    source.fault(
                        0,
                        "the link from "
                            + from.getLabel()
                            + " to "
                            + to.getLabel()
                            + " has no strength."));
    if (influence.sign() == Sign.NONE) {
      sketch.notice(
          "The link from %s to %s has strength 0 and was dropped.", from.getLabel(), to.getLabel());
    }
    sketch.link(from, to, influence);
  }

  private static double coordinate(Tag item, int index) {
    return Coordinates.of(item.child(index).text());
  }

  /** Undoes one round of percent-encoding, in which a plus is a plus. */
  private static String decode(Source source, String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw source.fault(
          0, "the link has a broken % code; it may have been cut off. Copy it again from Loopy.");
    }
  }
}
