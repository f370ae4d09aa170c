package org.ecoloop.analysis.fit.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.fit.estimate.MaximumLikelihood;
import org.ecoloop.analysis.fit.problem.FitProblem;
import org.ecoloop.analysis.fit.problem.Measured;
import org.ecoloop.analysis.report.Chart.Axis;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Source;
import org.ecoloop.simulation.sensitivity.SensitivityRun;

/** The fitted run with bands of 1.96 standard errors: beside the data, and for the state. */
final class Curves {
  private static final int POINTS = 200;
  private static final int MOST_STATES = 12;
  private static final double REACH = 1.959963984540054;

  private final FitProblem problem;
  private final Optional<String> regressor;
  private final List<String> states = new ArrayList<>();
  private final double[] times;
  private final double[][] values;
  private final double[][] errors;

  Curves(MaximumLikelihood estimate, IProgressMonitor monitor) {
    problem = estimate.problem();
    regressor = problem.outline().regressor();
    states.addAll(problem.isCurve() ? List.of() : problem.process().dynamics().symbols());
    states.addAll(problem.outline().followed());
    List<Source> outputs =
        new ArrayList<>(problem.series().stream().map(Measured::centre).toList());
    states.forEach(symbol -> outputs.add(new Source(symbol, symbol)));
    regressor.ifPresent(symbol -> outputs.add(new Source(symbol, symbol)));
    times = grid();
    int size = problem.unknowns().size();
    SensitivityRun run =
        problem
            .runs(outputs, IntStream.range(0, size).toArray(), times)
            .newResponse(estimate.tolerance(), Long.MAX_VALUE);
    run.setMonitor(monitor);
    double[] at = estimate.best().at();
    double[] scales = new double[size];
    Arrays.setAll(scales, k -> problem.unknowns().get(k).slope(at[k]));
    boolean sloped = run.runWithSlopes(problem.values(at), scales, times.length);
    boolean sound = sloped || run.run(problem.values(at), times.length);
    values = new double[outputs.size()][times.length];
    errors = new double[outputs.size()][times.length];
    double[] gradient = new double[size];
    for (int output = 0; output < outputs.size(); output++) {
      for (int time = 0; time < times.length; time++) {
        for (int k = 0; k < size && sloped; k++) {
          gradient[k] = run.slope(time, output, k);
        }
        boolean fixed = Arrays.stream(gradient).allMatch(slope -> slope == 0);
        values[output][time] = sound ? run.value(time, output) : Double.NaN;
        errors[output][time] = sloped && fixed ? 0 : estimate.error(gradient, estimate.method());
      }
    }
  }

  private double[] grid() {
    double[] observed = problem.times();
    double first = problem.process().dynamics().start();
    double span = observed[observed.length - 1] - first;
    if (problem.isCurve() && problem.hasInputs()) {
      return observed;
    }
    DoubleStream even =
        IntStream.range(0, POINTS)
            .mapToDouble(i -> span * i / POINTS)
            .map(elapsed -> first + (problem.process().inSteps() ? Math.floor(elapsed) : elapsed));
    return DoubleStream.concat(even, Arrays.stream(observed)).sorted().distinct().toArray();
  }

  /** One series with its curve. */
  Plot fitted(int index, String id) {
    Measured series = problem.series().get(index);
    double[] xs =
        Arrays.stream(series.times())
            .map(time -> across(Arrays.binarySearch(times, time)))
            .toArray();
    return new Plot(
        id,
        series.name() + ": data and fit",
        "The band holds the curve with 95% confidence. Single measurements scatter more widely.",
        axis(),
        Axis.linear(Words.withUnit(series.name(), series.unit())),
        List.of(curve(series.name(), index), Series.points(series.name(), xs, series.values())));
  }

  /** The variables and formulas along the run, and their values at the last time of the data. */
  void addStates(Report.Builder report) {
    Map<String, Double> last = new LinkedHashMap<>();
    Map<String, Double> lastErrors = new LinkedHashMap<>();
    Dynamics dynamics = problem.process().dynamics();
    for (int i = 0; i < states.size(); i++) {
      int output = problem.series().size() + i;
      last.put(states.get(i), values[output][times.length - 1]);
      lastErrors.put(states.get(i), errors[output][times.length - 1]);
      String label = i < dynamics.size() ? dynamics.labels().get(i) : states.get(i);
      if (i < MOST_STATES) {
        report.add(
            new Plot(
                "state" + (i + 1),
                label,
                "The fitted run, with its 95% band where the data determine one.",
                axis(),
                Axis.linear(label),
                List.of(curve(label, output))));
      }
    }
    if (states.size() > MOST_STATES) {
      report.paragraph(
          "These are the first " + MOST_STATES + ". Simulate the kept scenario for all.");
    }
    report.value("final", last).value("finalErrors", lastErrors);
  }

  private Axis axis() {
    return Axis.linear(regressor.orElse(problem.outline().timeLabel()));
  }

  private double across(int time) {
    return regressor.isPresent() ? values[values.length - 1][time] : times[time];
  }

  /** A curve that stays positive gets its band in logarithms, so that the band does too. */
  private Series curve(String name, int output) {
    int[] order =
        IntStream.range(0, times.length)
            .boxed()
            .sorted(Comparator.comparingDouble(this::across))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] ys = Arrays.stream(order).mapToDouble(time -> values[output][time]).toArray();
    double[] reach =
        Arrays.stream(order).mapToDouble(time -> REACH * errors[output][time]).toArray();
    boolean positive = IntStream.range(0, ys.length).allMatch(i -> ys[i] > reach[i] / 2);
    double[] lows = new double[ys.length];
    double[] highs = new double[ys.length];
    Arrays.setAll(lows, i -> positive ? ys[i] * Math.exp(-reach[i] / ys[i]) : ys[i] - reach[i]);
    Arrays.setAll(highs, i -> positive ? ys[i] * Math.exp(reach[i] / ys[i]) : ys[i] + reach[i]);
    return Series.line(name, Arrays.stream(order).mapToDouble(this::across).toArray(), ys)
        .withYIntervals(lows, highs);
  }
}
