package org.ecoloop.analysis.uncertainty.chances;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.points.PointResult;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Values;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.analysis.uncertainty.study.SamplingDesign;
import org.ecoloop.numerics.statistics.Ranks;

/** The median of each course over time, and the band that holds nine draws in ten. */
final class Bands {
  static final double[] LEVELS = {0.05, 0.5, 0.95};
  private static final int MOST_PLOTS = 24;

  private final SamplingDesign design;
  private final double[] times;
  private final int cutShort;

  /** By symbol, level and time. */
  private final Map<String, double[][]> bands = new LinkedHashMap<>();

  Bands(SamplingDesign design, List<PointResult> points) {
    this.design = design;
    times = design.times().stream().mapToDouble(Double::doubleValue).toArray();
    design.axes().keySet().stream()
        .filter(symbol -> !symbol.isEmpty())
        .forEach(symbol -> bands.put(symbol, band(symbol, points)));
    cutShort =
        bands.keySet().stream()
            .mapToInt(
                symbol ->
                    (int)
                        points.stream()
                            .filter(point -> Double.isNaN(at(point, symbol, times.length - 1)))
                            .count())
            .max()
            .orElse(0);
  }

  private double[][] band(String symbol, List<PointResult> points) {
    double[][] band = new double[LEVELS.length][times.length];
    double[] values = new double[points.size()];
    for (int row = 0; row < times.length; row++) {
      for (int k = 0; k < values.length; k++) {
        values[k] = at(points.get(k), symbol, row);
      }
      double[] quantiles = Ranks.quantiles(values, LEVELS);
      for (int level = 0; level < LEVELS.length; level++) {
        band[level][row] = quantiles[level];
      }
    }
    return band;
  }

  private static double at(PointResult point, String symbol, int row) {
    List<Double> course = point.courses().getOrDefault(symbol, List.of());
    return row < course.size() && course.get(row) != null ? course.get(row) : Double.NaN;
  }

  /** The first variable leads. */
  List<Plot> plots() {
    List<Plot> plots = new ArrayList<>();
    for (String symbol : bands.keySet().stream().limit(MOST_PLOTS).toList()) {
      double[][] band = bands.get(symbol);
      String axis = design.axes().get(symbol);
      plots.add(
          new Plot(
              "band" + (plots.size() + 1),
              axis,
              "At each time, nine draws in ten lie in the band."
                  + (cutShort == 0
                      ? ""
                      : " Those that stop early (%s) count only until then."
                          .formatted(Words.whole(cutShort))),
              Chart.Axis.linear(design.axes().get("")),
              Chart.Axis.linear(axis),
              List.of(Series.line("Median", times, band[1]).withYIntervals(band[0], band[2]))));
    }
    return plots;
  }

  void addValues(Report.Builder report) {
    Map<String, Object> json = new LinkedHashMap<>();
    bands.forEach(
        (symbol, band) ->
            json.put(symbol, Values.bySymbol(List.of("low", "median", "high"), k -> band[k])));
    report.value("times", times).value("bands", json);
  }
}
