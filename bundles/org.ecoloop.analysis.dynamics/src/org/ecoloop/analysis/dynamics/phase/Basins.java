package org.ecoloop.analysis.dynamics.phase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.simulation.process.Realisation;
import org.ecoloop.simulation.process.Simulator;
import org.ecoloop.simulation.steady.Equilibrium;
import org.ecoloop.simulation.steady.SteadySystem;

/** Which stable state each start of a grid leads to. A start that reaches none is in no basin. */
record Basins(SteadySystem system, List<Equilibrium> stable, Window across, Window up) {
  /** Odd, since every other start is run first, and those between only near a border. */
  private static final int SIDE = 49;

  private static final int ROUNDS = 12;
  private static final int STEPS = 400;
  private static final int STEPS_OF_A_MAP = 20_000;

  /** A run has arrived within this share of the window of a state, twice in a row. */
  private static final double ARRIVED = 1e-3;

  List<Series> series(List<String> names, IProgressMonitor monitor) {
    double slowest = stable.stream().mapToDouble(it -> -it.spectrum().abscissa()).min().orElse(1);
    boolean inSteps = system.dynamics().isChangeInSteps();
    double time = inSteps ? Math.ceil(1 + 1 / slowest) : 1 / slowest;
    Realisation run =
        Simulator.of(ProcessModel.behind(system.dynamics()), List.of(), time)
            .withTolerance(1e-6)
            .withStepLimit(inSteps ? STEPS_OF_A_MAP : STEPS)
            .newRealisation();
    run.setMonitor(monitor);
    int[] ends = new int[SIDE * SIDE];
    Arrays.setAll(ends, k -> corners(k).allMatch(corner -> corner == k) ? end(run, k, time) : -1);
    for (int k = 0; k < ends.length; k++) {
      int[] round = corners(k).map(corner -> ends[corner]).distinct().toArray();
      ends[k] = round.length == 1 ? round[0] : end(run, k, time);
    }
    List<Series> series = new ArrayList<>();
    for (String name : names) {
      int[] own = IntStream.range(0, ends.length).filter(k -> ends[k] == series.size()).toArray();
      series.add(
          Series.points(
              name,
              IntStream.of(own).mapToDouble(this::x).toArray(),
              IntStream.of(own).mapToDouble(this::y).toArray()));
    }
    return series;
  }

  /** The nearest starts whose row and column are both even. */
  private static IntStream corners(int point) {
    int sideways = point / SIDE % 2 * SIDE;
    int upwards = point % SIDE % 2;
    return IntStream.of(-sideways, sideways)
        .flatMap(shift -> IntStream.of(point + shift - upwards, point + shift + upwards));
  }

  private double x(int point) {
    return across.at((point / SIDE + 0.5) / SIDE);
  }

  private double y(int point) {
    return up.at((point % SIDE + 0.5) / SIDE);
  }

  private int end(Realisation run, int point, double time) {
    double[] start = system.start();
    start[across.variable()] = x(point);
    start[up.variable()] = y(point);
    run.start(0, start, 0);
    int last = -1;
    for (int round = 1; round <= ROUNDS && run.advance(Math.scalb(time, round)); round++) {
      int now =
          IntStream.range(0, stable.size())
              .filter(k -> isNear(run.state(), stable.get(k).state()))
              .findFirst()
              .orElse(-1);
      if (now >= 0 && now == last) {
        return now;
      }
      last = now;
    }
    return -1;
  }

  private boolean isNear(double[] state, double[] rest) {
    return List.of(across, up).stream()
        .allMatch(
            it -> Math.abs(state[it.variable()] - rest[it.variable()]) < ARRIVED * it.width());
  }
}
