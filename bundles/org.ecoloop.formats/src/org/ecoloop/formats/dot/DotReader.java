package org.ecoloop.formats.dot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.ModelReader;
import org.ecoloop.formats.sketch.Coordinates;
import org.ecoloop.formats.sketch.DrawnArrow;
import org.ecoloop.formats.sketch.Sketch;
import org.ecoloop.formats.sketch.Traits;
import org.ecoloop.formats.text.Numerals;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.End;
import org.ecoloop.model.Variable;

/** Reads DOT. Signs are the arrowheads that Graphviz would draw, or labels on plain arrows. */
public final class DotReader implements ModelReader {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?im)^[ \t]*+(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"]*+\"|[^\\s{\"]*+)\\s*+\\{");
  private static final int MOST_ATTRIBUTE_LENGTH = 100_000;

  @Override
  public boolean recognises(Source source) {
    return !source.start().startsWith("<") && HEADER.matcher(source.start()).find();
  }

  @Override
  public Imported read(Source source, ImportOptions options) {
    DotGraph graph = new DotGraph(source);
    Sketch sketch = new Sketch(source, options);
    Map<String, String> about = plain(source, graph.attributes, "", 0);
    sketch.describe(about.getOrDefault("label", ""), about.getOrDefault("comment", ""));
    Set<String> linked = new HashSet<>();
    graph.edges.forEach(edge -> linked.addAll(List.of(edge.from(), edge.to())));
    Map<String, Variable> variables = new HashMap<>();
    graph.nodes.forEach(
        (name, node) -> {
          Map<String, String> attributes = plain(source, node.attributes(), name, node.line());
          String label =
              attributes.getOrDefault("label", "").isBlank()
                  ? DotText.plain(name, "")
                  : attributes.get("label");
          double x = Coordinates.at(attributes.getOrDefault("pos", ""), 0);
          double y = -Coordinates.at(attributes.getOrDefault("pos", ""), 1);
          if ("note".equals(attributes.get("shape")) && !linked.contains(name)) {
            sketch.note(label, x, y);
            return;
          }
          Variable variable = sketch.distinct(label, node.line());
          sketch.place(variable, x, y);
          attributes.putIfAbsent(Traits.KIND, attributes.getOrDefault("group", ""));
          Traits.apply(variable, attributes);
          variables.put(name, variable);
        });
    // Graphviz's own weights are for layout and never negative.
    boolean signedWeights =
        graph.edges.stream()
            .anyMatch(
                edge ->
                    Numerals.plain(edge.attributes().getOrDefault("weight", "")).startsWith("-"));
    Set<String> plainColours = new HashSet<>();
    for (DotGraph.Edge edge : graph.edges) {
      DrawnArrow arrow =
          new DotEdge(
                  source,
                  edge.line(),
                  variables.get(edge.from()),
                  variables.get(edge.to()),
                  plain(source, edge.attributes(), "", edge.line()))
              .addTo(sketch, graph.directed, signedWeights);
      if (arrow.isPlain()
          && !DotEdge.isMarked(edge.attributes())
          && !arrow.at(End.TARGET).isWeighted()) {
        plainColours.add(edge.attributes().getOrDefault("color", ""));
      }
    }
    if (!options.isFeeding() && !plainColours.isEmpty()) {
      if (!signedWeights
          && graph.edges.stream().noneMatch(edge -> DotEdge.isMarked(edge.attributes()))) {
        sketch.notice(
            "No edge has an arrowhead or sign of its own, so all were read as positive. Colours are not signs: write arrowhead=dot for a negative link.");
      } else if (plainColours.size() > 1) {
        sketch.notice(
            "Colours are not signs, so plain arrows of all colours were read as positive.");
      }
    }
    return sketch.sortedByLabel();
  }

  private static Map<String, String> plain(
      Source source, Map<String, String> attributes, String name, int line) {
    Map<String, String> plain = new HashMap<>();
    attributes.forEach(
        (key, value) -> {
          if (value.length() > MOST_ATTRIBUTE_LENGTH) {
            throw source.fault(
                line, "an attribute has more than 100,000 characters, which is Ecoloop's limit.");
          }
          if (!value.isEmpty()) {
            plain.put(key, DotText.plain(value, name));
          }
        });
    Optional.ofNullable(plain.getOrDefault("tooltip", plain.get("comment")))
        .ifPresent(note -> plain.putIfAbsent(Traits.NOTE, note));
    return plain;
  }
}
