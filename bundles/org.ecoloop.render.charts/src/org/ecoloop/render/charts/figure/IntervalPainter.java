package org.ecoloop.render.charts.figure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.render.charts.axis.Scale;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Colour;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;

/** Draws the intervals of a series: a band round a curve, and error bars on anything else. */
record IntervalPainter(Brush brush, Frame frame) {
  static final int BAND_ALPHA = 50;

  private static final double CAP = 3;

  /** A gap in the intervals breaks the band. Of the points in one pixel, the extremes are kept. */
  void band(Series series, Colour colour) {
    List<double[]> columns = new ArrayList<>();
    for (int i = 0; i < series.yIntervals().size(); i++) {
      Series.Interval interval = series.yIntervals().get(i);
      double x = frame.x().pixel(series.x(i));
      double top = level(interval.high());
      double bottom = level(interval.low());
      double[] last = columns.isEmpty() ? null : columns.get(columns.size() - 1);
      if (last != null
          && series.style() == Series.Style.STEPS
          && Math.abs(x - last[0]) >= Trace.COLUMN) {
        columns.add(new double[] {x, last[1], last[2]});
      }
      if (Double.isNaN(x + top + bottom)) {
        fill(columns, colour);
      } else if (last != null && Math.abs(x - last[0]) < Trace.COLUMN) {
        last[1] = Math.min(last[1], top);
        last[2] = Math.max(last[2], bottom);
      } else {
        columns.add(new double[] {x, top, bottom});
      }
    }
    fill(columns, colour);
  }

  /** The upright bars stand an offset, in units of x, beside their points. */
  void errorBars(Series series, Colour colour, double offset) {
    if (series.xIntervals().isEmpty() && series.yIntervals().isEmpty()) {
      return;
    }
    clipped(
        () -> {
          for (int i = 0; i < series.yIntervals().size(); i++) {
            double x = frame.x().pixel(series.x(i) + offset);
            Series.Interval interval = series.yIntervals().get(i);
            bar(
                new Point(x, level(interval.low())),
                new Point(x, level(interval.high())),
                new Point(CAP, 0),
                colour);
          }
          for (int i = 0; i < series.xIntervals().size(); i++) {
            double y = frame.y().pixel(series.y(i));
            Series.Interval interval = series.xIntervals().get(i);
            bar(
                new Point(pixel(frame.x(), interval.low()), y),
                new Point(pixel(frame.x(), interval.high()), y),
                new Point(0, CAP),
                colour);
          }
        });
  }

  private void bar(Point from, Point to, Point cap, Colour colour) {
    if (Box.between(from, to).grown(CAP).intersects(area())) {
      Pen pen = new Pen(colour, 1.1);
      brush.surface().stroke(Outline.line(from, to), pen);
      brush.surface().stroke(Outline.line(from.minus(cap), from.plus(cap)), pen);
      brush.surface().stroke(Outline.line(to.minus(cap), to.plus(cap)), pen);
    }
  }

  private void fill(List<double[]> columns, Colour colour) {
    Deque<Point> corners = new ArrayDeque<>();
    for (double[] column : columns) {
      corners.addFirst(new Point(column[0], column[1]));
      corners.addLast(new Point(column[0], column[2]));
    }
    if (columns.size() > 1) {
      clipped(
          () ->
              brush
                  .surface()
                  .fill(Outline.polygon(List.copyOf(corners)), colour.withAlpha(BAND_ALPHA)));
    }
    columns.clear();
  }

  private double level(double value) {
    return pixel(frame.y(), value);
  }

  /** An end for which the axis has no place, such as zero on a logarithmic one, lies beyond it. */
  private static double pixel(Scale scale, double value) {
    double pixel = scale.pixel(value);
    return Double.isFinite(value) && !Double.isNaN(pixel)
        ? pixel
        : 2 * scale.clamped(value) - (scale.start() + scale.end()) / 2;
  }

  private void clipped(Runnable painting) {
    brush.surface().clipped(area(), painting);
  }

  private Box area() {
    return new Box(frame.left(), frame.top(), frame.right(), frame.bottom());
  }
}
