package org.ecoloop.analysis.strategies.game.feedback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.HeatMap;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.strategies.bellman.Domain;
import org.ecoloop.analysis.strategies.bellman.GridSolution;
import org.ecoloop.analysis.strategies.problem.Objective;

/** The players' rules at the start: curves for one stock, and maps for two. */
final class RuleCharts {
  private static final int CURVE_POINTS = 200;
  private static final int MAP_POINTS = 40;

  private RuleCharts() {}

  static List<Chart> of(
      Objective objective, Domain domain, GridSolution nash, GridSolution cooperative) {
    boolean curves = objective.dynamics().size() == 1;
    double[] xs = levels(domain.shown(0), curves ? CURVE_POINTS : MAP_POINTS);
    Chart.Axis across = Chart.Axis.linear(objective.label(0));
    String caption = nash.rules().length > 1 ? "At the start." : "";
    List<Chart> charts = new ArrayList<>();
    for (int j = 0; j < objective.controls().size(); j++) {
      int control = j;
      Objective.Lever lever = objective.controls().get(j);
      String id = j == 0 ? "rule" : "rule-" + (j + 1);
      if (curves) {
        List<Series> lines =
            List.of(
                Series.line("Competition", xs, curve(nash, j, xs)),
                new Series("Cooperation", Series.Style.DASHED, xs, curve(cooperative, j, xs)));
        charts.add(
            new Plot(
                id,
                lever.symbol() + " in each state",
                caption,
                across,
                Chart.Axis.linear(lever.label()),
                lines));
      } else {
        double[] ys = levels(domain.shown(1), MAP_POINTS);
        charts.add(
            new HeatMap(
                id,
                lever.symbol() + " in each state, under competition",
                caption,
                across,
                Chart.Axis.linear(objective.label(1)),
                lever.label(),
                Arrays.stream(xs).boxed().toList(),
                Arrays.stream(ys).boxed().toList(),
                (row, column) -> nash.control(0, control, xs[column], ys[row]),
                OptionalDouble.empty()));
      }
    }
    return charts;
  }

  private static double[] curve(GridSolution solution, int control, double[] xs) {
    return Arrays.stream(xs).map(x -> solution.control(0, control, x)).toArray();
  }

  private static double[] levels(double[] ends, int intervals) {
    return Arrays.stream(Policy.grid(ends[1] - ends[0], intervals)).map(x -> ends[0] + x).toArray();
  }
}
