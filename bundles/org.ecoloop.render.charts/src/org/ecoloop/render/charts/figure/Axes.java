package org.ecoloop.render.charts.figure;

import java.util.List;
import org.ecoloop.render.Palette;
import org.ecoloop.render.charts.axis.Range;
import org.ecoloop.render.charts.axis.Scale;
import org.ecoloop.render.charts.axis.Ticks;
import org.ecoloop.render.charts.axis.Ticks.Tick;
import org.ecoloop.render.drawing.Lettering.Anchor;

/** A frame with ticks and names, fitted into the room that title and legend leave. */
record Axes(Frame frame, List<Tick> xTicks, List<Tick> yTicks) {
  static final double BELOW = 44;
  private static final double TICK = 4;
  private static final double NARROWEST = 40;

  /** The share of the width that the names of rows may take. */
  private static final double NAMES = 0.45;

  static Axes fit(Range x, Range y, List<Tick> rows, double top, double right, double bottom) {
    Scale vertical = new Scale(y, Math.rint(bottom - BELOW), top);
    List<Tick> yTicks =
        rows.isEmpty()
            ? Ticks.of(y, Math.max(5, (int) (vertical.length() / 34)))
            : rows.stream()
                .filter(row -> y.min() <= row.value() && row.value() <= y.max())
                .map(
                    row ->
                        new Tick(
                            row.value(), Brush.fitted(row.label(), Brush.SMALL, NAMES * right)))
                .toList();
    // Rounding keeps the frame still while a slider changes the labels a little.
    double left =
        (rows.isEmpty() ? 2 * Brush.NORMAL : 0)
            + 10
            + 10 * Math.ceil(Math.max(30, widest(yTicks)) / 10);
    Scale horizontal = new Scale(x, left, Math.max(left + NARROWEST, Math.rint(right)));
    int most = (int) (horizontal.length() / 56) + 1;
    List<Tick> xTicks = Ticks.of(x, most);
    while (most > 2 && isCrowded(xTicks, horizontal)) {
      xTicks = Ticks.of(x, --most);
    }
    return new Axes(new Frame(horizontal, vertical), xTicks, yTicks);
  }

  static double widest(List<Tick> ticks) {
    return ticks.stream()
        .mapToDouble(tick -> Brush.width(tick.label(), Brush.SMALL))
        .max()
        .orElse(0);
  }

  /** Paints them in a figure of the given width, inside which all labels stay. */
  void paint(Brush brush, String xLabel, String yLabel, double width) {
    double left = frame.left() - 0.5;
    double bottom = frame.bottom() + 0.5;
    brush.outline(left, frame.top() - 0.5, frame.right() + 0.5, bottom, Palette.INK, 1);
    double free = 0;
    for (Tick tick : xTicks) {
      double x = Math.ceil(frame.x().pixel(tick.value()) - 0.01) - 0.5;
      brush.line(Palette.INK, 1, x, bottom, x, bottom + (tick.isMajor() ? TICK : TICK / 2));
      double half = Brush.width(tick.label(), Brush.SMALL) / 2;
      double centre = Math.min(x, width - half - 1);
      if (tick.isMajor() && centre - half >= free) {
        brush.text(tick.label(), centre, bottom + 13, Anchor.MIDDLE, Brush.SMALL, Palette.INK);
        free = centre + half + TICK;
      }
    }
    for (Tick tick : yTicks) {
      double y = Math.floor(frame.y().pixel(tick.value()) + 0.01) + 0.5;
      brush.line(Palette.INK, 1, left - (tick.isMajor() ? TICK : TICK / 2), y, left, y);
      brush.text(tick.label(), left - TICK - 3, y, Anchor.END, Brush.SMALL, Palette.INK);
    }
    String across = Brush.fitted(xLabel, Brush.NORMAL, frame.x().length());
    brush.text(
        across, (left + frame.right()) / 2, bottom + 31, Anchor.MIDDLE, Brush.NORMAL, Palette.INK);
    String up = Brush.fitted(yLabel, Brush.NORMAL, frame.y().length() + 2 * frame.top());
    brush.upright(up, Brush.NORMAL + 2, (frame.top() + bottom) / 2, Brush.NORMAL, Palette.INK);
  }

  private static boolean isCrowded(List<Tick> ticks, Scale scale) {
    double free = Double.NEGATIVE_INFINITY;
    for (Tick tick : ticks.stream().filter(Tick::isMajor).toList()) {
      double half = Brush.width(tick.label(), Brush.SMALL) / 2;
      if (scale.pixel(tick.value()) - half < free) {
        return true;
      }
      free = scale.pixel(tick.value()) + half + Brush.SMALL;
    }
    return false;
  }
}
