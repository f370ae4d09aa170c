package org.ecoloop.render.charts.figure;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Series;

/** Judges the sizes of a plot's curves, so that one large one does not flatten the rest. */
final class Magnitudes {
  /** A curve whose mean is below this share of the top lies within 20 pixels of the axis. */
  private static final double FLAT = 0.06;

  private static final int FEWEST_CURVES = 3;

  /** Below this share of its peak, a negative value is a solver's rounding of zero. */
  private static final double ROUNDING = 1e-6;

  /** How far below its own peak a curve is followed on its way to extinction. */
  private static final double DEPTH = 1e-3;

  private Magnitudes() {}

  /** Whether a plot of plain curves, none negative, has more than half of them flat. */
  static boolean needLogarithms(Plot plot) {
    for (Series series : plot.series()) {
      double least = -ROUNDING * peak(series);
      if (series.style() != Series.Style.LINE && series.style() != Series.Style.POINTS
          || values(series).anyMatch(value -> value < least)) {
        return false;
      }
    }
    double[] peaks = peaks(plot.series());
    long flat =
        plot.series().stream()
            .filter(
                series ->
                    peak(series) > 0
                        && values(series).average().orElse(0) < FLAT * peaks[peaks.length - 1])
            .count();
    return peaks.length >= FEWEST_CURVES && 2 * flat > plot.series().size();
  }

  /** The lowest value worth a place on a logarithmic axis that the analysis did not ask for. */
  static double floor(List<Series> series) {
    double[] peaks = peaks(series);
    return peaks.length == 0 ? 0 : DEPTH * peaks[0];
  }

  /** Whether a logarithmic axis leaves some value out. */
  static boolean reachZero(Plot plot) {
    return plot.series().stream().flatMapToDouble(Magnitudes::values).anyMatch(value -> value <= 0);
  }

  /** One for each name, in rising order, without those that are never positive. */
  private static double[] peaks(List<Series> series) {
    return series.stream()
        .collect(Collectors.toMap(Series::name, Magnitudes::peak, Math::max))
        .values()
        .stream()
        .mapToDouble(Double::doubleValue)
        .filter(peak -> peak > 0)
        .sorted()
        .toArray();
  }

  private static double peak(Series series) {
    return values(series).max().orElse(0);
  }

  private static DoubleStream values(Series series) {
    return IntStream.range(0, series.size()).mapToDouble(series::y).filter(Double::isFinite);
  }
}
