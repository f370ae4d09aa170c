package org.ecoloop.formats.builder;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.ModelReader;
import org.ecoloop.formats.markup.Json;
import org.ecoloop.formats.markup.Tag;
import org.ecoloop.formats.sketch.Coordinates;
import org.ecoloop.formats.sketch.Influence;
import org.ecoloop.formats.sketch.Nodes;
import org.ecoloop.formats.sketch.Pairs;
import org.ecoloop.formats.sketch.Signs;
import org.ecoloop.formats.sketch.Sketch;
import org.ecoloop.formats.sketch.Traits;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Strength;
import org.ecoloop.model.Variable;

/** Reads the JSON of Digraph Builder and of the Python package qmm. */
public final class DigraphBuilderReader implements ModelReader {
  @Override
  public boolean recognises(Source source) {
    String start = source.start();
    // Forks of Loopy and Kumu have nodes and edges too.
    return start.startsWith("{")
        && !start.contains("\"globals\"")
        && !start.contains("\"connections\"")
        && (start.contains("\"nodes\"") || start.contains("\"edges\""));
  }

  @Override
  public Imported read(Source source, ImportOptions options) {
    String text = source.text();
    Sketch sketch = new Sketch(source, options);
    Nodes nodes = new Nodes(source, sketch);
    int[] counts = {0, 0};
    Json.stream(
        source,
        text,
        Map.of(
            "meta", meta -> sketch.describe(meta.text("title"), meta.text("description")),
            "nodes",
                node -> {
                  counts[0]++;
                  node(sketch, nodes, node);
                },
            "edges", edge -> sketch.checkSize(0, ++counts[1]),
            "links",
                link -> {
                  throw source.fault(
                      link.line(),
                      "the JSON has \"links\" where Digraph Builder has \"edges\". Save the graph as GraphML or as an edge list.");
                }));
    if (counts[0] == 0) {
      throw source.fault(
          0, "the JSON has no \"nodes\", so it is not a model from Digraph Builder.");
    }
    Pairs pairs = new Pairs(sketch);
    Json.stream(
        source,
        text,
        Map.of(
            "edges",
            edge -> {
              Interaction link = edge(source, sketch, nodes, edge);
              // qmm keeps or drops two opposite dashed edges together, as Ecoloop does with one
              // line.
              pairs.offer(link, link.isUncertain() ? "dashed" : "solid");
            }));
    return sketch.inFileOrder();
  }

  private static void node(Sketch sketch, Nodes nodes, Tag node) {
    String id = node.text("id");
    Variable variable = nodes.add(id, node.text("label"), node.line());
    sketch.place(variable, Coordinates.of(node.text("x")), Coordinates.of(node.text("y")));
    Traits.apply(
        variable,
        Map.of(
            Traits.SYMBOL, id, Traits.NOTE, node.text("title"), Traits.KIND, node.text("group")));
  }

  private static Interaction edge(Source source, Sketch sketch, Nodes nodes, Tag edge) {
    Variable from = nodes.get(edge.text("from"), edge.line());
    Variable to = nodes.get(edge.text("to"), edge.line());
    try {
      Interaction link = sketch.line(from, to, sign(edge), Sign.NONE);
      link.setUncertain(
          edge.text("dashes").equals("true") || !edge.child("dashes").children().isEmpty());
      link.setTargetStrength(strength(edge));
      if (!edge.text("inclusion").isEmpty()) {
        link.setChance(Traits.chance(edge.text("inclusion")));
      }
      Traits.apply(link, Map.of(Traits.NOTE, edge.text("title")), source, edge.line());
      return link;
    } catch (InputException e) {
      throw source.fault(
          edge.line(),
          "the edge from "
              + from.getLabel()
              + " to "
              + to.getLabel()
              + " cannot be read. "
              + e.getMessage());
    }
  }

  private static Sign sign(Tag edge) {
    String text = edge.text("sign");
    if (!text.isEmpty() && Signs.parse(text).isEmpty()) {
      throw new InputException(Signs.complaint(text));
    }
    Optional<Sign> written =
        Signs.parse(text)
            .or(() -> Signs.parseUnmistakable(edge.text("label")).filter(Influence::stated))
            .map(Influence::sign);
    Sign drawn =
        switch (edge.child("arrows").child("to").text("type").toLowerCase(Locale.ROOT)) {
          case "triangle", "arrow" -> Sign.POSITIVE;
          case "circle" -> Sign.NEGATIVE;
          case "diamond" -> Sign.UNKNOWN;
          default ->
              written.orElseThrow(
                  () ->
                      new InputException(
                          "Give it a sign, or an arrow of type triangle or circle."));
        };
    if (written.orElse(drawn) != drawn) {
      throw new InputException("Its sign contradicts its arrow. Correct one.");
    }
    return drawn;
  }

  /** A distribution on 0..1 is stretched over the range, as qmm does. */
  private static Strength strength(Tag edge) {
    Tag range = edge.child("range");
    Tag dist = edge.child("dist");
    boolean ranged = !range.children().isEmpty() || !range.text().isEmpty();
    if (!ranged && dist.children().isEmpty() && dist.text().isEmpty()) {
      return null;
    }
    double min = ranged ? Numbers.parse(range.child(0).text()) : 0;
    double max = ranged ? Numbers.parse(range.child(1).text()) : 1;
    if (!dist.children().isEmpty()) {
      Tag beta = dist.child("beta");
      return new Strength(
          Strength.Shape.BETA,
          min,
          max,
          Numbers.parse(beta.child(0).text()),
          Numbers.parse(beta.child(1).text()));
    }
    return switch (dist.text()) {
      case "", "uniform" -> Strength.uniform(min, max);
      case "uniform_two_oom" -> Strength.uniform(min + (max - min) / 100, max);
      case "weak" -> new Strength(Strength.Shape.BETA, min, max, 1, 3);
      case "moderate" -> new Strength(Strength.Shape.BETA, min, max, 2, 2);
      case "strong" -> new Strength(Strength.Shape.BETA, min, max, 3, 1);
      default ->
          throw new InputException(
              "The distribution " + Lines.quoted(dist.text()) + " is not known.");
    };
  }
}
