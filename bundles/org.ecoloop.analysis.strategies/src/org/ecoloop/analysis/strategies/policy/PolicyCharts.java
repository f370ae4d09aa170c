package org.ecoloop.analysis.strategies.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoloop.analysis.report.Chart.Axis;
import org.ecoloop.analysis.report.HeatMap;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.analysis.strategies.bellman.Domain;
import org.ecoloop.analysis.strategies.bellman.GridSolution;
import org.ecoloop.analysis.strategies.problem.Objective;

/** The rule and the value: curves for one stock, maps for two, and slices for three. */
final class PolicyCharts {
  private static final int CURVE_POINTS = 201;
  private static final int MAP_POINTS = 41;
  private final Level level;
  private final Domain domain;
  private final GridSolution solution;
  private final Objective objective;
  private final double[] initial;
  private final int[] axes;

  PolicyCharts(PolicySearch.Found found) {
    level = found.fine();
    domain = found.domain();
    solution = level.solution();
    objective = level.programme().objective();
    axes = level.programme().continuous();
    initial = objective.dynamics().initialState();
  }

  void addTo(Report.Builder report) {
    for (int j = 0; j < objective.controls().size(); j++) {
      int control = j;
      Objective.Lever lever = objective.controls().get(j);
      String id = j == 0 ? "rule" : "rule-" + (j + 1);
      String title = "The best " + lever.symbol() + " in each state";
      if (axes.length == 1) {
        report.add(plot(id, title, lever.label(), rules(j), level.controls()[j]));
      } else {
        maps(report, id, title, lever.label(), state -> solution.control(0, control, state));
      }
    }
    String quantity = objective.sign() > 0 ? "Value" : "Cost";
    String title = "The " + quantity.toLowerCase(Locale.ROOT) + " of each state";
    ToDoubleFunction<double[]> value = state -> objective.sign() * solution.value().at(state);
    report.section("Value");
    if (axes.length == 1) {
      report.add(plot("value", title, quantity, List.of(curve(quantity, value)), level.value()));
    } else {
      maps(report, "value", title, quantity, value);
    }
  }

  private List<Series> rules(int control) {
    double[] times = solution.times();
    boolean stationary = level.programme().isStationary();
    return DoubleStream.of(0, 0.5, 0.9, 1)
        .mapToInt(
            share ->
                solution.period(
                    times[0]
                        + share
                            * (times[times.length - (level.programme().inSteps() ? 2 : 1)]
                                - times[0])
                            * (level.programme().inSteps() ? 1 : 0.98)))
        .distinct()
        .mapToObj(
            period ->
                curve(
                    stationary ? "Best rule" : "At time " + Words.number(times[period]),
                    state -> solution.control(period, control, state)))
        .toList();
  }

  private Series curve(String name, ToDoubleFunction<double[]> function) {
    double[] xs = levels(axes[0], CURVE_POINTS);
    return Series.line(
        name, xs, Arrays.stream(xs).map(x -> function.applyAsDouble(with(x))).toArray());
  }

  private Plot plot(String id, String title, String quantity, List<Series> curves, double now) {
    List<Series> series = new ArrayList<>(curves);
    series.add(Series.landmark("Now", initial[axes[0]], now));
    return new Plot(
        id,
        title,
        held(axes[0]).strip(),
        Axis.linear(objective.label(axes[0])),
        Axis.linear(quantity),
        series);
  }

  private void maps(
      Report.Builder report,
      String id,
      String title,
      String quantity,
      ToDoubleFunction<double[]> function) {
    for (int k = 1; k < axes.length; k++) {
      int other = axes[k];
      double[] xs = levels(axes[0], MAP_POINTS);
      double[] ys = levels(other, MAP_POINTS);
      report.add(
          new HeatMap(
              k == 1 ? id : id + "-third",
              title,
              (held(other) + (level.programme().isStationary() ? "" : "At the start.")).strip(),
              Axis.linear(objective.label(axes[0])),
              Axis.linear(objective.label(other)),
              quantity,
              Arrays.stream(xs).boxed().toList(),
              Arrays.stream(ys).boxed().toList(),
              (row, column) -> {
                double[] state = with(xs[column]);
                state[other] = ys[row];
                return function.applyAsDouble(state);
              },
              OptionalDouble.empty()));
    }
  }

  private double[] with(double first) {
    double[] state = initial.clone();
    state[axes[0]] = first;
    return state;
  }

  /** A sentence on the variables that a chart does not show. */
  private String held(int second) {
    List<String> others =
        IntStream.range(0, initial.length)
            .filter(i -> i != axes[0] && i != second)
            .mapToObj(i -> objective.dynamics().labels().get(i) + " at " + Words.number(initial[i]))
            .toList();
    return others.isEmpty() ? "" : "With " + Words.list(others) + ". ";
  }

  private double[] levels(int variable, int count) {
    double[] ends = domain.shown(variable);
    return IntStream.range(0, count)
        .mapToDouble(k -> ends[0] + (ends[1] - ends[0]) * k / (count - 1))
        .toArray();
  }
}
