package org.ecoloop.simulation.ode.rates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.equations.VectorFunction;

/**
 * The rates as the steppers see them. A coordinate is a variable or, while that is rare, its
 * logarithm; an extinct variable does not move.
 */
public final class RightHandSide {
  /** Per-capita rates of rarer stocks are taken at e^-345, where nothing underflows yet. */
  private static final double DEEPEST = -345;

  public final int size;
  public final Inputs extras;
  public final Sliding sliding;
  public final boolean[] logarithmic;
  public final boolean[] extinct;
  private final VectorFunction function;
  private final Evaluator rates;
  private final Evaluator ratesAndOutputs;
  private final List<Evaluator> evaluators = new ArrayList<>();
  private final double[] inputs;
  private final double[] all;
  private final int[] special;
  private final boolean hasRows;
  private int specialCount;
  private boolean direct;
  private long evaluations;

  public RightHandSide(RunSettings settings) {
    size = settings.dynamics().size();
    function = settings.rates();
    rates = function.evaluator();
    ratesAndOutputs = settings.ratesAndOutputs().evaluator();
    extras = new Inputs(settings);
    sliding = new Sliding(settings.ratesAndOutputs(), size, ratesAndOutputs);
    evaluators.addAll(List.of(rates, ratesAndOutputs, sliding.switches()));
    if (extras.history() != null) {
      evaluators.add(extras.history());
    }
    inputs = new double[settings.ratesAndOutputs().inputCount()];
    all = new double[settings.ratesAndOutputs().size()];
    logarithmic = new boolean[size];
    extinct = new boolean[size];
    special = new int[size];
    hasRows = nextRow(settings.dynamics().start()) < Double.POSITIVE_INFINITY;
  }

  public List<Evaluator> evaluators() {
    return evaluators;
  }

  /** The model's own rates, by its own inputs. */
  public Evaluator plain() {
    return rates;
  }

  public Sparsity pattern() {
    return function.jacobianPattern();
  }

  public int valueCount() {
    return all.length;
  }

  /** The time of the next row of any input that is read; infinite if none follows. */
  public double nextRow(double time) {
    return ratesAndOutputs.nextBreak(time);
  }

  public long evaluations() {
    return evaluations;
  }

  public boolean isAutonomous() {
    return extras.isEmpty() && !function.dependsOnTime();
  }

  /** Starts a run, and returns the lengths of the delays. */
  public double[] reset(double time, double[] state) {
    double[] delays = ratesAndOutputs.delays();
    extras.reset(time, state, delays);
    sliding.clear();
    Arrays.fill(logarithmic, false);
    Arrays.fill(extinct, false);
    evaluations = 0;
    coordinatesChanged();
    return delays;
  }

  /** To be called after a change to which variables are logarithmic or extinct. */
  public void coordinatesChanged() {
    specialCount = 0;
    direct = extras.isEmpty();
    for (int i = 0; i < size; i++) {
      if (logarithmic[i] || extinct[i]) {
        special[specialCount++] = i;
        direct &= !logarithmic[i];
      }
    }
  }

  public double value(double[] point, int variable) {
    return logarithmic[variable] ? Math.exp(point[variable]) : point[variable];
  }

  /** The model's inputs at a point, in an array that the next call overwrites. */
  public double[] inputs(double time, double[] point) {
    System.arraycopy(point, 0, inputs, 0, size);
    for (int k = 0; k < specialCount; k++) {
      int i = special[k];
      inputs[i] = extinct[i] ? 0 : Math.exp(Math.max(point[i], DEEPEST));
    }
    if (!extras.isEmpty()) {
      extras.complete(time, inputs);
    }
    return inputs;
  }

  public void rates(double at, double[] point, double[] out) {
    // At a row the later value holds, which the step before it must not read.
    double time = hasRows ? extras.inside(at) : at;
    evaluations++;
    if (sliding.isActive()) {
      sliding.values(time, inputs(time, point), all);
      System.arraycopy(all, 0, out, 0, size);
    } else {
      rates.values(time, direct ? point : inputs(time, point), out);
    }
    for (int k = 0; k < specialCount; k++) {
      int i = special[k];
      out[i] = extinct[i] ? 0 : out[i] / inputs[i];
    }
  }

  /** Appends the outputs to values that begin with the state. */
  public void appendOutputs(double time, double[] values) {
    if (all.length == size) {
      return;
    }
    System.arraycopy(values, 0, inputs, 0, size);
    extras.complete(time, inputs);
    sliding.values(time, inputs, all);
    System.arraycopy(all, size, values, size, all.length - size);
  }
}
