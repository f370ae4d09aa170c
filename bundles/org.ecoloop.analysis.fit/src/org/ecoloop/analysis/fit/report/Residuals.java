package org.ecoloop.analysis.fit.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.fit.estimate.MaximumLikelihood;
import org.ecoloop.analysis.fit.problem.FitProblem;
import org.ecoloop.analysis.fit.problem.Measured;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Chart.Axis;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/** The residuals, and whether they are as independent and as large as the model says. */
final class Residuals {
  private static final double SIGNIFICANT = 0.05;
  private static final double RARE = 0.001;

  private Residuals() {}

  /** Adds them; false if there is a reason to doubt the intervals. */
  static boolean add(MaximumLikelihood estimate, boolean exact, Report.Builder report) {
    FitProblem problem = estimate.problem();
    List<Series> points = new ArrayList<>();
    List<Table.Row> rows = new ArrayList<>();
    List<String> streaky = new ArrayList<>();
    List<String> misjudged = new ArrayList<>();
    Map<String, Object> values = new LinkedHashMap<>();
    double total = 0;
    for (int s = 0; s < problem.series().size(); s++) {
      Measured series = problem.series().get(s);
      double[] residuals = estimate.residuals(s);
      Streaks streaks = Streaks.of(series.times(), residuals);
      double squares = Arrays.stream(residuals).map(each -> each * each).sum();
      boolean few = streaks.chance() < SIGNIFICANT && !exact;
      if (few) {
        streaky.add(series.name());
      }
      if (isMisjudged(squares, series.size()) && !exact) {
        misjudged.add(
            series.name() + " " + Words.number(Math.sqrt(squares / series.size())) + " times");
      }
      total += estimate.sumOfSquares(s);
      points.add(Series.points(series.name(), series.times(), residuals));
      rows.add(
          Table.Row.of(
              Cell.text(series.name()),
              Cell.text(series.law()),
              Cell.integer(series.size()),
              Cell.number(estimate.sumOfSquares(s)),
              Cell.integer(streaks.runs()),
              Cell.number(streaks.expected()),
              Cell.percent(streaks.chance()).withTone(few ? Tone.BAD : Tone.NEUTRAL)));
      Map<String, Object> own = new LinkedHashMap<>();
      own.put("times", series.times());
      own.put("standardised", residuals);
      own.put("sumOfSquares", estimate.sumOfSquares(s));
      own.put("runs", streaks.runs());
      own.put("runsChance", streaks.chance());
      values.put(series.name(), own);
    }
    report.add(plot(problem, points)).add(table(rows));
    report.value("sumOfSquares", total).value("residuals", values);
    warn(streaky, misjudged, report);
    return streaky.isEmpty() && misjudged.isEmpty();
  }

  private static boolean isMisjudged(double squares, int rows) {
    double level = new ChiSquaredDistribution(rows).cumulativeProbability(squares);
    return squares > 1.5 * rows && level > 1 - RARE || squares < rows / 4.0 && level < RARE / 10;
  }

  private static void warn(List<String> streaky, List<String> misjudged, Report.Builder report) {
    if (!streaky.isEmpty()) {
      report.warn(
          "The residuals of %s run in streaks. The model misses something that lasts, and the intervals are too narrow."
              .formatted(Words.list(streaky)));
    }
    if (!misjudged.isEmpty()) {
      report.warn(
          "The data do not scatter as the model says (%s as widely), and the intervals rest on that. Estimate the spread, for each series."
              .formatted(Words.list(misjudged)));
    }
  }

  private static Plot plot(FitProblem problem, List<Series> points) {
    return new Plot(
        "residuals",
        "Residuals",
        "Data less fit, in standard deviations; of logarithms where errors are lognormal.",
        Axis.linear(problem.outline().timeLabel()),
        Axis.linear("Residual"),
        points);
  }

  private static Table table(List<Table.Row> rows) {
    return new Table(
        "series",
        "Series",
        "A run is a streak of residuals of one sign. The chance is that of so few runs among independent errors.",
        List.of("Series", "Errors", "Values", "Sum of squares", "Runs", "Expected", "Chance"),
        rows);
  }
}
