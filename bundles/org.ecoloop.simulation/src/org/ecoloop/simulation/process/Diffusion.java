package org.ecoloop.simulation.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.simulation.ode.Failure;

/**
 * Moves a state by dx = g dW alone, one noise after another, in an order that is reversed from step
 * to step. Each takes Platen's explicit step of weak order 2 (Kloeden and Platen 1992, section
 * 15.1), from g at x and at x ± g √h. Noises that do not touch each other move together.
 */
final class Diffusion {
  private static final int BISECTIONS = 64;

  final int noiseCount;

  /** The cells of g that are not always zero, as row times the number of noises plus column. */
  final int[] cells;

  final int[] rows;
  final int[] columns;

  /** The matrix g where the last move began. */
  final double[] spread;

  private final RunState run;
  private final Probe factors;

  /** The entries that move together; no two of a group are in one row. */
  private final int[][] groups;

  /** Null unless the factors are linear. */
  private final double[] slopes;

  private final double[] intercepts;
  private long version = -1;
  private final boolean hasEdges;
  private final double[] origins;
  private final double[] shifted;
  private final double[] above;
  private final double[] below;
  private final double[] atZero;

  Diffusion(ProcessModel model, RunState run) {
    this.run = run;
    noiseCount = model.noises().size();
    factors = run.probe(model.diffusion());
    Sparsity pattern = run.dynamics.rates().withNoise().jacobianPattern();
    List<Integer> found = new ArrayList<>();
    for (int entry = 0; entry < pattern.size(); entry++) {
      int noise = pattern.column(entry) - run.size;
      if (noise >= 0 && noise < noiseCount) {
        found.add(pattern.row(entry) * noiseCount + noise);
      }
    }
    cells = found.stream().mapToInt(cell -> cell).toArray();
    rows = found.stream().mapToInt(cell -> cell / noiseCount).toArray();
    columns = found.stream().mapToInt(cell -> cell % noiseCount).toArray();
    groups = group(factors.function.jacobianPattern());
    hasEdges = !factors.function.isQuadratic();
    slopes = isLinear() ? new double[cells.length] : null;
    intercepts = new double[cells.length];
    origins = new double[cells.length];
    shifted = new double[run.size];
    spread = new double[run.size * noiseCount];
    above = new double[spread.length];
    below = new double[spread.length];
    atZero = new double[spread.length];
  }

  private int[][] group(Sparsity reads) {
    record Group(BitSet entries, BitSet moved, BitSet touched) {}
    List<Group> all = new ArrayList<>();
    for (int noise = 0; noise < noiseCount; noise++) {
      Group own = new Group(new BitSet(), new BitSet(), new BitSet());
      for (int e = 0; e < cells.length; e++) {
        if (columns[e] == noise) {
          own.entries().set(e);
          own.moved().set(rows[e]);
          for (int k = reads.rowStart(cells[e]); k < reads.rowStart(cells[e] + 1); k++) {
            own.touched().set(reads.column(k));
          }
        }
      }
      own.touched().or(own.moved());
      all.stream()
          .filter(it -> !it.moved().intersects(own.touched()))
          .filter(it -> !it.touched().intersects(own.moved()))
          .findFirst()
          .ifPresentOrElse(
              other -> {
                other.entries().or(own.entries());
                other.moved().or(own.moved());
                other.touched().or(own.touched());
              },
              () -> all.add(own));
    }
    return all.stream().map(each -> each.entries().stream().toArray()).toArray(int[][]::new);
  }

  double nextRow(double time) {
    return factors.evaluator.nextBreak(time);
  }

  /** Fails a run whose noise is no number from the start. */
  void check() {
    factors.values(run.time, run.state, spread);
    for (int e = 0; e < cells.length && run.failure == null; e++) {
      if (!Double.isFinite(spread[cells[e]])) {
        run.fail(Failure.Kind.NOT_A_NUMBER, rows[e], "The noise of %s is not a number at time %s.");
      }
    }
  }

  /** The matrix g. Where it is no number, as just past the edge of a square root, it is 0. */
  void factors(double time, double[] state, double[] out) {
    factors.values(time, state, out);
    for (int cell : cells) {
      if (Double.isNaN(out[cell])) {
        out[cell] = 0;
      }
    }
  }

  /** Moves by increments of the Wiener processes over a time whose square root is given. */
  void move(double time, double root, double[] increments, boolean reversed, double[] state) {
    if (slopes != null) {
      moveLinearly(root * root, increments, reversed, state);
      return;
    }
    for (int g = 0; g < groups.length; g++) {
      int[] group = groups[reversed ? groups.length - 1 - g : g];
      factors(time, state, spread);
      shift(group, time, root, state, above);
      shift(group, time, -root, state, below);
      for (int e : group) {
        int cell = cells[e];
        double dw = increments[columns[e]];
        double mean = (above[cell] + below[cell] + 2 * spread[cell]) * dw;
        double bend = (above[cell] - below[cell]) * (dw * dw / root - root);
        double from = state[rows[e]];
        double to = from + (mean + bend) / 4;
        state[rows[e]] = to < 0 && from >= 0 && vanishes(e, time, state) ? 0 : to;
        origins[e] = from;
      }
      if (hasEdges) {
        keepInside(group, time, state);
      }
    }
  }

  /** The same step, in closed form. */
  private void moveLinearly(double length, double[] increments, boolean reversed, double[] state) {
    if (version != run.version) {
      measureLines();
    }
    for (int k = 0; k < cells.length; k++) {
      int e = reversed ? cells.length - 1 - k : k;
      double dw = increments[columns[e]];
      double from = state[rows[e]];
      double factor = slopes[e] * from + intercepts[e];
      double to = from + factor * (dw + slopes[e] * (dw * dw - length) / 2);
      spread[cells[e]] = factor;
      state[rows[e]] = to < 0 && from >= 0 && intercepts[e] == 0 ? 0 : to;
    }
  }

  private void measureLines() {
    version = run.version;
    Arrays.fill(shifted, 0);
    factors.values(run.time, shifted, atZero);
    Sparsity pattern = factors.function.jacobianPattern();
    factors.jacobian(run.time, shifted, above);
    for (int e = 0; e < cells.length; e++) {
      int entry = pattern.rowStart(cells[e]);
      intercepts[e] = atZero[cells[e]];
      slopes[e] = entry < pattern.rowStart(cells[e] + 1) ? above[entry] : 0;
    }
  }

  /** Whether each factor is a fixed straight line in the variable that it moves, as most are. */
  private boolean isLinear() {
    Sparsity reads = factors.function.jacobianPattern();
    return factors.isAffine()
        && IntStream.range(0, reads.size())
            .allMatch(k -> reads.column(k) == reads.row(k) / noiseCount);
  }

  /** Takes a variable that has left the range in which its noise is a number back to the edge. */
  private void keepInside(int[] group, double time, double[] state) {
    factors.values(time, state, above);
    for (int e : group) {
      if (Double.isNaN(above[cells[e]])) {
        double inside = origins[e];
        double outside = state[rows[e]];
        for (int round = 0; round < BISECTIONS && inside != outside; round++) {
          state[rows[e]] = inside + (outside - inside) / 2;
          factors.values(time, state, below);
          if (Double.isNaN(below[cells[e]])) {
            outside = state[rows[e]];
          } else {
            inside = state[rows[e]];
          }
        }
        state[rows[e]] = inside;
      }
    }
  }

  private void shift(int[] group, double time, double root, double[] state, double[] out) {
    for (int i = 0; i < shifted.length; i++) {
      shifted[i] = state[i];
    }
    for (int e : group) {
      shifted[rows[e]] += root * spread[cells[e]];
    }
    factors(time, shifted, out);
  }

  /** Whether a noise vanishes with its variable, and so cannot take that below zero. */
  private boolean vanishes(int entry, double time, double[] state) {
    System.arraycopy(state, 0, shifted, 0, shifted.length);
    shifted[rows[entry]] = 0;
    factors(time, shifted, atZero);
    return atZero[cells[entry]] == 0;
  }
}
