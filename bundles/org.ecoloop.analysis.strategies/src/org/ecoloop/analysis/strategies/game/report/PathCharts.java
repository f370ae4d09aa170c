package org.ecoloop.analysis.strategies.game.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.report.Chart.Axis;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.analysis.strategies.game.Play;
import org.ecoloop.analysis.strategies.problem.Objective;

/** The stocks and controls over time, under competition and under cooperation. */
final class PathCharts {
  /** More variables than this share a chart. */
  private static final int MOST_CHARTS = 3;

  private static final int MOST_LINES = 8;

  private PathCharts() {}

  static void write(Report.Builder report, Objective objective, Play nash, Play cooperative) {
    Axis time = Axis.linear(Words.withUnit("Time", objective.timeUnit()));
    List<String> labels = objective.dynamics().labels();
    String caption =
        "Solid lines are competition, dashed lines cooperation."
            + (objective.process().noises().isEmpty() ? "" : " Each is a mean of some runs.");
    if (labels.size() <= MOST_CHARTS) {
      for (int i = 0; i < labels.size(); i++) {
        List<Series> lines =
            List.of(
                line("Competition", Series.Style.LINE, nash.states(), i),
                line("Cooperation", Series.Style.DASHED, cooperative.states(), i));
        String id = i == 0 ? "stock" : "stock-" + (i + 1);
        report.add(
            new Plot(
                id,
                labels.get(i) + " over time",
                caption,
                time,
                Axis.linear(objective.label(i)),
                lines));
      }
    } else {
      List<Integer> changed =
          IntStream.range(0, labels.size())
              .boxed()
              .sorted(Comparator.comparingDouble(i -> -gap(nash.mean(i), cooperative.mean(i))))
              .limit(MOST_LINES)
              .toList();
      List<Series> lines = pairs(changed, objective::label, nash.states(), cooperative.states());
      report.add(
          new Plot(
              "stock",
              "The variables that cooperation changes most",
              caption,
              time,
              Axis.linear("Level"),
              lines));
    }
    List<Integer> all = IntStream.range(0, objective.controls().size()).boxed().toList();
    List<Series> lines =
        pairs(
            all, j -> objective.controls().get(j).label(), nash.controls(), cooperative.controls());
    report.add(
        new Plot("controls", "Controls over time", caption, time, Axis.linear("Level"), lines));
  }

  private static double gap(double one, double other) {
    return one == other ? 0 : Math.abs(one - other) / (Math.abs(one) + Math.abs(other));
  }

  private static List<Series> pairs(
      List<Integer> columns, IntFunction<String> name, Policy nash, Policy cooperative) {
    List<Series> lines = new ArrayList<>();
    for (int column : columns) {
      lines.add(line(name.apply(column), Series.Style.LINE, nash, column));
      lines.add(line(name.apply(column), Series.Style.DASHED, cooperative, column));
    }
    return lines;
  }

  private static Series line(String name, Series.Style style, Policy paths, int column) {
    return new Series(name, style, paths.times(), paths.path(column));
  }
}
