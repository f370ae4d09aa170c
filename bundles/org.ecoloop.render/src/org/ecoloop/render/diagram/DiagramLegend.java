package org.ecoloop.render.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.model.Agent;
import org.ecoloop.model.Names;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.render.Palette;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Curve;
import org.ecoloop.render.drawing.Lettering;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.render.drawing.Surface;

/** The key to a diagram: samples with their meanings, in rows from the origin down. */
public final class DiagramLegend {
  private static final Lettering TEXT =
      new Lettering(Palette.INK, 12).anchored(Lettering.Anchor.START);
  private static final double ROW = 20;
  private static final double SAMPLE = 34;
  private static final double BESIDE = 6;
  private static final double BETWEEN = 18;

  /** The sample is painted about a point. */
  private record Entry(String meaning, double width, BiConsumer<Surface, Point> sample) {}

  private final List<BiConsumer<Surface, Point>> painters = new ArrayList<>();
  private final double room;
  private double x;
  private double y;

  private DiagramLegend(double room) {
    this.room = room;
  }

  /** What a result or focus paints. Empty if it does not say. */
  public static DiagramLegend of(Focus focus, double width) {
    DiagramLegend legend = new DiagramLegend(width);
    legend.addResult(focus);
    return legend;
  }

  /** The result, and the part of the notation that a scene uses. */
  static DiagramLegend of(Scene scene, Focus focus, double width) {
    DiagramLegend legend = of(focus, width);
    legend.addLines(scene);
    legend.addShapes(scene);
    legend.endRow();
    return legend;
  }

  public double height() {
    return y;
  }

  /** Paints it with its top left corner at a point. */
  public void paint(Surface surface, Point corner) {
    painters.forEach(painter -> painter.accept(surface, corner));
  }

  private void addResult(Focus focus) {
    if (!focus.legend().caption().isBlank()) {
      for (String line : TEXT.wrapped(Names.oneLine(focus.legend().caption()), room)) {
        add(new Entry(line, 0, (surface, at) -> {}));
        endRow();
      }
    }
    Focus.Quantity quantity = focus.legend().quantity();
    if (quantity == Focus.Quantity.SHARE && !focus.marks().isEmpty()) {
      addBadge("+ in n%", 1, quantity, "rises in n% of the draws");
      addBadge("− in n%", -1, quantity, "falls in n% of the draws");
    } else if (quantity == Focus.Quantity.CHANGE && !focus.marks().isEmpty()) {
      addBadge("+n%", 1, quantity, "higher by n%");
      addBadge("−n%", -1, quantity, "lower by n%");
    }
    endRow();
  }

  private void addBadge(String text, double shade, Focus.Quantity quantity, String meaning) {
    Badge badge = new Badge(new Focus.Mark(text, shade), quantity);
    add(
        new Entry(
            meaning,
            badge.box(Point.ORIGIN, 1).width(),
            (surface, at) -> badge.paint(surface, at, 1)));
  }

  private void addLines(Scene scene) {
    Pen pen = new Pen(Palette.INK, 1.4);
    for (Sign sign : List.of(Sign.POSITIVE, Sign.NEGATIVE, Sign.UNKNOWN)) {
      if (scene.wires().stream()
          .anyMatch(wire -> wire.sourceSign() == sign || wire.targetSign() == sign)) {
        String name = sign.name().toLowerCase(Locale.ROOT);
        addLine(sign == Sign.UNKNOWN ? "effect of unknown sign" : name + " effect", sign, pen);
      }
    }
    if (scene.wires().stream().anyMatch(Wire::uncertain)) {
      addLine("may be absent", Sign.NONE, pen.dashed(7, 4));
    }
    if (!scene.ties().isEmpty()) {
      addLine("harvests", Sign.NONE, new Pen(DiagramPainter.TIE, 4));
    }
  }

  private void addLine(String meaning, Sign sign, Pen pen) {
    add(
        new Entry(
            meaning,
            SAMPLE,
            (surface, at) ->
                Notation.line(
                    surface,
                    Curve.bent(at.plus(-SAMPLE / 2, 0), at.plus(SAMPLE / 2, 0), 0),
                    Sign.NONE,
                    sign,
                    pen)));
  }

  /** Shapes need no key while all are alike. */
  private void addShapes(Scene scene) {
    Map<String, Figure> kinds = new LinkedHashMap<>();
    for (Figure figure : scene.figures()) {
      if (figure.element() instanceof Variable variable) {
        kinds.putIfAbsent(variable.getKind().getLiteral(), figure);
      } else if (figure.element() instanceof Agent) {
        kinds.putIfAbsent("agent", figure);
      }
    }
    if (kinds.size() > 1) {
      kinds.forEach(
          (name, figure) ->
              add(
                  new Entry(
                      name,
                      24,
                      (surface, at) ->
                          surface.shape(
                              figure.form().outline(Box.around(at, 24, 14)),
                              figure.fill(),
                              figure.border()))));
    }
  }

  private void add(Entry entry) {
    double indent = entry.width() == 0 ? 0 : entry.width() + BESIDE;
    double width = indent + TEXT.width(entry.meaning());
    if (x + width > room) {
      endRow();
    }
    Point start = new Point(x, y + ROW / 2);
    painters.add(
        (surface, corner) -> {
          entry.sample().accept(surface, corner.plus(start).plus(entry.width() / 2, 0));
          surface.text(entry.meaning(), corner.plus(start).plus(indent, 0), TEXT);
        });
    x += width + BETWEEN;
  }

  private void endRow() {
    y += x > 0 ? ROW : 0;
    x = 0;
  }
}
