package org.ecoloop.render.charts.figure;

import java.util.BitSet;
import java.util.List;
import org.ecoloop.analysis.report.Series;

/** Draws single series in a frame, at a cost bounded by its pixels rather than by their points. */
record SeriesPainter(Brush brush, Frame frame) {
  static final double MARKER = 2.8;

  private static final double MARKER_SPACING = 150;
  private static final int MOST_MARKERS = 400;
  private static final double DOT = 1.5;

  /** Draws a line, and returns its pieces. */
  List<double[]> curve(Series series, SeriesLook look) {
    List<double[]> lines = Trace.of(series, frame);
    for (double[] line : lines) {
      if (line.length == 2) {
        Marker.DISC.paint(brush, line[0], line[1], 1.5, look.colour());
      } else {
        brush.curve(look.colour(), series.style() == Series.Style.DASHED, line);
      }
    }
    return lines;
  }

  /** Puts a few markers along a line; the phase, from 0 to 1, staggers those of other lines. */
  void markers(List<double[]> lines, SeriesLook look, double phase) {
    double length = 0;
    for (double[] line : lines) {
      for (int i = 2; i < line.length; i += 2) {
        length += Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]);
      }
    }
    double spacing = length / Math.ceil(Math.min(length, frame.x().length()) / MARKER_SPACING);
    double ahead = spacing * (0.1 + 0.8 * phase);
    for (double[] line : lines) {
      for (int i = 2; i < line.length; i += 2) {
        double dx = line[i] - line[i - 2];
        double dy = line[i + 1] - line[i - 1];
        double step = Math.hypot(dx, dy);
        while (ahead < step) {
          double x = line[i - 2] + dx * ahead / step;
          look.marker().paint(brush, x, line[i - 1] + dy * ahead / step, MARKER, look.colour());
          ahead += spacing;
        }
        ahead -= step;
      }
    }
  }

  /** Draws markers or, where there are too many to tell apart, a cloud of dots on a fine grid. */
  void points(Series series, SeriesLook look) {
    int columns = (int) (frame.right() / DOT) + 3;
    BitSet cells = new BitSet();
    for (int i = 0; i < series.size(); i++) {
      double x = frame.x().pixel(series.x(i));
      double y = frame.y().pixel(series.y(i));
      if (frame.contains(x, y)) {
        cells.set((int) (y / DOT) * columns + (int) (x / DOT));
      }
    }
    if (cells.cardinality() > MOST_MARKERS) {
      for (int from = cells.nextSetBit(0); from >= 0; ) {
        int to = cells.nextClearBit(from);
        double x = from % columns * DOT;
        double y = from / columns * DOT;
        brush.box(x, y, x + (to - from) * DOT, y + DOT, look.colour());
        from = cells.nextSetBit(to);
      }
      return;
    }
    for (int i = 0; i < series.size(); i++) {
      double x = frame.x().pixel(series.x(i));
      double y = frame.y().pixel(series.y(i));
      int cell = (int) (y / DOT) * columns + (int) (x / DOT);
      if (frame.contains(x, y) && cells.get(cell)) {
        cells.clear(cell);
        look.marker().paint(brush, x, y, MARKER, look.colour());
      }
    }
  }

  /** Draws bars from zero that span the offsets {@code from} to {@code to}, in units of x. */
  void bars(Series series, SeriesLook look, double from, double to) {
    double base = frame.y().clamped(0);
    double drawnAt = Double.NaN;
    double drawnTop = base;
    double drawnBottom = base;
    for (int i = 0; i < series.size(); i++) {
      double left = frame.x().clamped(series.x(i) + from);
      double right = frame.x().clamped(series.x(i) + to);
      double y = frame.y().clamped(series.y(i));
      if (!(Math.abs(left - drawnAt) < Trace.COLUMN)) {
        drawnAt = left;
        drawnTop = base;
        drawnBottom = base;
      }
      if (left < right && (y < drawnTop || y > drawnBottom)) {
        drawnTop = Math.min(drawnTop, y);
        drawnBottom = Math.max(drawnBottom, y);
        double end = Math.max(right, left + Trace.COLUMN);
        brush.box(left, Math.min(base, y), end, Math.max(base, y), look.colour());
      }
    }
  }
}
