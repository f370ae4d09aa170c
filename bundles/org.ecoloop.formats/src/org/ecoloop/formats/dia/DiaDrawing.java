package org.ecoloop.formats.dia;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.sketch.Signs;
import org.ecoloop.formats.sketch.Sketch;
import org.ecoloop.formats.sketch.Traits;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Names;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/** The shapes and lines of a Dia file, joined up once all are known. */
final class DiaDrawing {
  private static final Set<String> SHAPES =
      Set.of("Flowchart - Ellipse", "Flowchart - Box", "Flowchart - Terminal");
  private static final Set<String> LINES =
      Set.of("Standard - Line", "Standard - Arc", "Standard - ZigZagLine");

  private record Shape(String label, double x, double y, Map<String, String> meta, int at) {}

  private record Line(
      String from,
      String to,
      String head,
      String tail,
      String style,
      Map<String, String> meta,
      int at) {}

  private final Source source;
  private final Sketch sketch;
  private final Map<String, Shape> shapes = new LinkedHashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private final Set<String> skipped = new TreeSet<>();

  DiaDrawing(Source source, ImportOptions options) {
    this.source = source;
    sketch = new Sketch(source, options);
  }

  void add(DiaObject object) {
    int at = object.tag().line();
    if (SHAPES.contains(object.type())) {
      String text = object.text().replace(',', ' ');
      String label = text.isBlank() ? "Dia:" + object.id() : text;
      Shape shape = new Shape(label, object.centre(0), object.centre(1), object.meta(), at);
      if (shapes.put(object.id(), shape) != null) {
        throw source.fault(at, "two shapes have the ID " + Lines.quoted(object.id()) + ".");
      }
    } else if (LINES.contains(object.type())) {
      lines.add(
          new Line(
              object.connection(0),
              object.connection(1),
              object.code("end_arrow"),
              object.code("start_arrow"),
              object.code("line_style"),
              object.meta(),
              at));
    } else {
      sketch.note(object.text(), object.centre(0), object.centre(1));
      if (Signs.parseUnmistakable(object.text())
          .filter(text -> text.sign() == Sign.NEGATIVE)
          .isPresent()) {
        sketch.notice(
            "Free text looks like a minus sign, but only arrowheads were read. A filled ellipse makes a link negative.");
      }
      if (!object.type().equals("Standard - Text") && skipped.size() < 100) {
        skipped.add(Lines.quoted(object.type()));
      }
    }
    sketch.checkSize(shapes.size(), lines.size());
  }

  Imported finish() {
    Set<String> touched = new HashSet<>();
    lines.forEach(line -> touched.addAll(List.of(line.from(), line.to())));
    Map<String, Variable> variables = new HashMap<>();
    shapes.forEach(
        (id, shape) -> {
          // A shape with a kind was written by Ecoloop, so it is a variable even without a line.
          if (touched.contains(id) || shape.meta().containsKey(Traits.KIND)) {
            Variable variable = sketch.shape(shape.label(), shape.at());
            sketch.place(variable, shape.x(), shape.y());
            Traits.apply(variable, shape.meta());
            variables.put(id, variable);
          } else {
            sketch.note(shape.label(), shape.x(), shape.y());
            sketch.notice(
                "The shape %s has no line, so it became a note and not a variable.",
                Lines.quoted(shape.label()));
          }
        });
    lines.forEach(line -> join(line, variables.get(line.from()), variables.get(line.to())));
    if (!skipped.isEmpty()) {
      sketch.notice(
          "Objects of these types were dropped: %s. Variables are Flowchart ellipses, boxes or terminals; links are lines, arcs or zigzag lines.",
          Names.listed(skipped));
    }
    return sketch.sortedByLabel();
  }

  private void join(Line line, Variable from, Variable to) {
    if (from == null || to == null) {
      Variable held = from == null ? to : from;
      sketch.notice(
          "A loose line %s was dropped (line %s of the file). Connect both its ends in Dia to keep it.",
          held == null ? "that touches no variable" : "at " + held.getLabel(), line.at());
      return;
    }
    String between = from.getLabel() + " and " + to.getLabel();
    Sign head = sign(line.head(), line, between);
    Sign tail = sign(line.tail(), line, between);
    if (head == Sign.NONE && tail == Sign.NONE) {
      sketch.notice("The line between %s has no arrowhead and was dropped.", between);
      return;
    }
    if (!line.style().matches("\\d{1,4}")) {
      throw source.fault(line.at(), "the line between " + between + " has no valid line style.");
    }
    Interaction interaction = sketch.line(from, to, head, tail);
    Sketch.group(interaction, Integer.parseInt(line.style()));
    Traits.apply(interaction, line.meta(), source, line.at());
  }

  private Sign sign(String arrow, Line line, String between) {
    return switch (arrow) {
      case "0" -> Sign.NONE;
      case "1", "2", "3", "12", "22", "23" -> Sign.POSITIVE;
      case "8", "9" -> Sign.NEGATIVE;
      case "4", "5" -> Sign.UNKNOWN;
      default ->
          throw source.fault(
              line.at(),
              "the line between %s has an arrowhead (Dia's type %s) that stands for no sign. Use an arrow for +, a filled ellipse for - or a diamond for unknown."
                  .formatted(between, Lines.quoted(arrow)));
    };
  }
}
