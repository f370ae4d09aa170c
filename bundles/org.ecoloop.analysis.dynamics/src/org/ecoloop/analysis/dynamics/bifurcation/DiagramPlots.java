package org.ecoloop.analysis.dynamics.bifurcation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoloop.analysis.dynamics.report.AnalysedModel;
import org.ecoloop.analysis.dynamics.report.SweptRange;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.simulation.steady.LongRun;

/** Draws each variable against the parameter: branches, bifurcations, and cycles or orbits. */
record DiagramPlots(
    AnalysedModel subject,
    SweptRange span,
    BifurcationDiagram diagram,
    List<LongRun> runs,
    List<Orbit> orbits) {
  Plot of(int variable) {
    List<Series> series = new ArrayList<>();
    series.add(branches(variable, true));
    series.add(branches(variable, false));
    if (subject.inSteps()) {
      series.add(orbits(variable));
    } else {
      series.add(range(variable, LongRun.Kind.CYCLE, "Lowest and highest on a cycle"));
      series.add(range(variable, LongRun.Kind.UNSETTLED, "Lowest and highest, not settled"));
    }
    for (Branch.Change change : diagram.changes(true)) {
      series.add(
          Series.landmark(change.type().word(), change.parameter(), change.point()[variable]));
    }
    series.removeIf(each -> each.size() == 0);
    return new Plot(
        "variable" + (variable + 1),
        subject.label(variable),
        "",
        Chart.Axis.linear(subject.axis(span.symbol())),
        Chart.Axis.linear(subject.axis(variable)),
        series);
  }

  private Series branches(int variable, boolean stable) {
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    for (Branch branch : diagram.branches()) {
      List<Branch.Station> stations = branch.stations();
      for (int k = 0; k < stations.size(); k++) {
        if (stations.get(k).spectrum().isStable() == stable) {
          xs.add(stations.get(k).parameter());
          ys.add(stations.get(k).point()[variable]);
          if (k + 1 == stations.size() || stations.get(k + 1).spectrum().isStable() != stable) {
            xs.add(stations.get(k).parameter());
            ys.add(Double.NaN);
          }
        }
      }
    }
    return new Series(
        stable ? "Stable equilibrium" : "Unstable equilibrium",
        stable ? Series.Style.LINE : Series.Style.DASHED,
        xs.build().toArray(),
        ys.build().toArray());
  }

  private Series orbits(int variable) {
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    for (int k = 0; k < orbits.size(); k++) {
      for (double[] state :
          orbits.get(k).period() != 1 ? orbits.get(k).states() : new double[0][]) {
        xs.add(span.at(k));
        ys.add(state[variable]);
      }
    }
    return Series.points("States that a run visits", xs.build().toArray(), ys.build().toArray());
  }

  private Series range(int variable, LongRun.Kind kind, String name) {
    int[] chosen =
        IntStream.range(0, runs.size()).filter(k -> runs.get(k).kind() == kind).toArray();
    return new Series(
        name,
        Series.Style.POINTS,
        Arrays.stream(chosen).mapToDouble(span::at).flatMap(x -> DoubleStream.of(x, x)).toArray(),
        Arrays.stream(chosen)
            .mapToObj(runs::get)
            .flatMapToDouble(
                run -> DoubleStream.of(run.lowest()[variable], run.highest()[variable]))
            .toArray());
  }
}
