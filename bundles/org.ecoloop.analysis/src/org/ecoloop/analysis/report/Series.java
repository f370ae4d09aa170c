package org.ecoloop.analysis.report;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Points of a {@link Plot}. Immutable. A NaN breaks the line. Series of the same name share a
 * colour and an entry in the legend, as the stable and unstable parts of one branch should, or a
 * fitted line and its data.
 */
public final class Series {
  /** How the points are drawn. */
  public enum Style {
    LINE,
    DASHED,
    /** Each value holds until the next x. */
    STEPS,
    POINTS,
    BARS,
    /** Special points, such as an optimum, each with the name written beside it. */
    LANDMARKS
  }

  /** The ends of an uncertain value. One with a NaN is not drawn. */
  public record Interval(double low, double high) {}

  private final String name;
  private final Style style;
  private final double[] xs;
  private final double[] ys;
  private final List<Interval> xIntervals;
  private final List<Interval> yIntervals;

  public Series(String name, Style style, double[] xs, double[] ys) {
    this(name, style, xs, ys, List.of(), List.of());
  }

  private Series(
      String name,
      Style style,
      double[] xs,
      double[] ys,
      List<Interval> xIntervals,
      List<Interval> yIntervals) {
    if (xs.length != ys.length) {
      throw new IllegalArgumentException("The series " + name + " needs one y for each x");
    }
    this.name = name;
    this.style = style;
    this.xs = xs.clone();
    this.ys = ys.clone();
    this.xIntervals = xIntervals;
    this.yIntervals = yIntervals;
  }

  public static Series line(String name, double[] xs, double[] ys) {
    return new Series(name, Style.LINE, xs, ys);
  }

  public static Series points(String name, double[] xs, double[] ys) {
    return new Series(name, Style.POINTS, xs, ys);
  }

  public static Series landmark(String name, double x, double y) {
    return new Series(name, Style.LANDMARKS, new double[] {x}, new double[] {y});
  }

  /** With an interval for each y: a shaded band round a line, error bars on points and bars. */
  public Series withYIntervals(double[] lows, double[] highs) {
    return new Series(name, style, xs, ys, xIntervals, intervals(lows, highs));
  }

  /** With an interval for each x, drawn as a level error bar. */
  public Series withXIntervals(double[] lows, double[] highs) {
    return new Series(name, style, xs, ys, intervals(lows, highs), yIntervals);
  }

  /** One for each point, or none. */
  public List<Interval> xIntervals() {
    return xIntervals;
  }

  /** One for each point, or none. */
  public List<Interval> yIntervals() {
    return yIntervals;
  }

  public String name() {
    return name;
  }

  public Style style() {
    return style;
  }

  public int size() {
    return xs.length;
  }

  public double x(int point) {
    return xs[point];
  }

  public double y(int point) {
    return ys[point];
  }

  private List<Interval> intervals(double[] lows, double[] highs) {
    if (lows.length != size() || highs.length != size()) {
      throw new IllegalArgumentException("The series " + name + " needs one interval a point");
    }
    return IntStream.range(0, size()).mapToObj(i -> new Interval(lows[i], highs[i])).toList();
  }
}
