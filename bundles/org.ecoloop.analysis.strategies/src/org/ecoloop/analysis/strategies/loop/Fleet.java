package org.ecoloop.analysis.strategies.loop;

import java.util.Arrays;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.simulation.process.Realisation;

/**
 * Carries out decisions on the true stocks: within the bounds, and taking no more than there is.
 */
final class Fleet {
  /** In rates, a stock that a catch would exhaust within this share of a period is gone. */
  private static final double MOMENT = 1e-3;

  final double[] levels;
  private final Harvest[] harvests;
  private final int[] parameters;
  private final int[] drained;
  private final Realisation run;
  private final CatchMeter meter;
  private final Evaluator bounds;
  private final double[] inputs;
  private final double[] ends;
  private final double[] none;
  private final int size;

  Fleet(ManagedFishery fishery, World world, Realisation run) {
    this.run = run;
    harvests = fishery.harvests().toArray(Harvest[]::new);
    parameters = fishery.indicesIn(world.objective.dynamics());
    meter = new CatchMeter(world.objective.process(), parameters);
    VectorFunction limits = world.objective.bounds().steady();
    bounds = limits.evaluator();
    size = world.objective.dynamics().size();
    inputs = new double[size + harvests.length];
    ends = new double[limits.size()];
    levels = new double[harvests.length];
    none = new double[harvests.length];
    drained =
        Arrays.stream(harvests)
            .filter(Harvest::isCatch)
            .mapToInt(it -> it.stocks()[0])
            .distinct()
            .toArray();
  }

  void setParameter(int index, double value) {
    run.setParameter(index, value);
    meter.setParameter(index, value);
    bounds.setParameter(index, value);
  }

  /** Replaces each level that has a quota by the one that takes it. */
  void fill(double[] decided, double[] quotas) {
    for (int j = 0; j < quotas.length; j++) {
      if (!Double.isNaN(quotas[j])) {
        meter.fill(harvests[j], j, quotas[j], run.time(), run.state(), decided);
      }
    }
  }

  /** Makes one step of a model in steps, and adds to the catches. */
  void step(double[] wanted, double[] catches) {
    double[] state = run.state();
    bound(wanted);
    for (int stock : drained) {
      double asked = asked(stock);
      if (asked > 0) {
        double there = isFirst(stock) ? state[stock] : meter.motion(run.time(), state, none)[stock];
        scale(stock, Math.max(0, Math.min(1, there / asked)));
      }
    }
    for (int j = 0; j < levels.length; j++) {
      catches[j] += meter.caught(harvests[j], j, run.time(), state, levels);
    }
    advance(run.time() + 1);
  }

  /** Goes through a period of a model in rates, and adds to the catches that are controls. */
  void flow(double[] wanted, double until, double[] catches) {
    double[] state = run.state();
    double moment = MOMENT * (until - run.time());
    bound(wanted);
    while (run.time() < until - 1e-6 * moment && run.failure().isEmpty()) {
      double from = run.time();
      double to = until;
      for (int stock : drained) {
        double lasts = state[stock] / asked(stock);
        if (lasts < moment) {
          state[stock] = 0;
          scale(stock, 0);
        } else if (lasts > 0) {
          to = Math.min(to, from + 0.8 * lasts);
        }
      }
      advance(to);
      for (int j = 0; j < levels.length; j++) {
        catches[j] += harvests[j].isCatch() ? levels[j] * (to - from) : 0;
      }
    }
  }

  /** Adds the other catches of a period in rates, from the mean state in it. */
  void count(double middle, double length, double[] mean, double[] catches) {
    for (int j = 0; j < levels.length; j++) {
      catches[j] +=
          harvests[j].isCatch() ? 0 : length * meter.caught(harvests[j], j, middle, mean, levels);
    }
  }

  private void bound(double[] wanted) {
    System.arraycopy(wanted, 0, levels, 0, levels.length);
    System.arraycopy(run.state(), 0, inputs, 0, size);
    System.arraycopy(wanted, 0, inputs, size, levels.length);
    bounds.values(run.time(), inputs, ends);
    for (int j = 0; 2 * j < ends.length; j++) {
      levels[j] = Math.max(ends[2 * j], Math.min(ends[2 * j + 1], levels[j]));
    }
    for (int j = 0; j < levels.length; j++) {
      levels[j] = harvests[j].isFishing() && levels[j] < 0 ? 0 : levels[j];
    }
  }

  private void advance(double until) {
    for (int j = 0; j < levels.length; j++) {
      run.setParameter(parameters[j], levels[j]);
    }
    run.advance(until);
    double[] state = run.state();
    for (Harvest harvest : harvests) {
      for (int stock : harvest.stocks()) {
        state[stock] = Math.max(0, state[stock]);
      }
    }
  }

  private boolean drains(int control, int stock) {
    return harvests[control].isCatch() && harvests[control].stocks()[0] == stock;
  }

  private boolean isFirst(int stock) {
    for (int j = 0; j < levels.length; j++) {
      if (drains(j, stock) && harvests[j].form() == Harvest.Form.CATCH_FIRST) {
        return true;
      }
    }
    return false;
  }

  private double asked(int stock) {
    double sum = 0;
    for (int j = 0; j < levels.length; j++) {
      sum += drains(j, stock) ? levels[j] : 0;
    }
    return sum;
  }

  private void scale(int stock, double factor) {
    // Rounding must not leave less than nothing, of which a root may be taken.
    double safe = factor < 1 ? factor * (1 - 1e-15) : 1;
    for (int j = 0; j < levels.length; j++) {
      levels[j] *= drains(j, stock) ? safe : 1;
    }
  }
}
