package org.ecoloop.simulation.ode.rates;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Lag;

/** Supplies the inputs behind the state: the controls, and the delayed values. */
public final class Inputs {
  /** A step reads its inputs this far inside its ends, and so from its own side of a jump. */
  private static final double INSET = 1e-14;

  private final int size;
  private final ObjDoubleConsumer<double[]> schedule;
  private final Evaluator history;
  private final int[] sources;
  private final DelayHistory past;
  private final double[] controls;
  private final double[] initial;
  private final double[] earlier;
  private double[] delays = {};
  private double longest;
  private double origin;
  private double low;
  private double high;

  public Inputs(RunSettings settings) {
    size = settings.dynamics().size();
    schedule = settings.schedule();
    history = settings.history() == null ? null : settings.history().evaluator();
    sources = settings.ratesAndOutputs().lags().stream().mapToInt(Lag::source).toArray();
    past = new DelayHistory(size);
    controls = new double[settings.controlCount()];
    initial = new double[size];
    earlier = new double[size];
  }

  /** Null without delays. */
  public Evaluator history() {
    return history;
  }

  public boolean isEmpty() {
    return controls.length == 0 && sources.length == 0;
  }

  public void reset(double time, double[] state, double[] lengths) {
    origin = time;
    delays = lengths;
    longest = Arrays.stream(delays).max().orElse(0);
    System.arraycopy(state, 0, initial, 0, size);
    past.clear();
  }

  /** The longest step whose delayed states are all known before it is taken. */
  public double longestStep() {
    return IntStream.range(0, sources.length)
        .filter(k -> sources[k] < size && delays[k] > 0)
        .mapToDouble(k -> delays[k])
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  public boolean needsPast() {
    return longest > 0;
  }

  /** The variable whose present value this input is, or -1. */
  public int presentVariable(int input) {
    int lag = input - size - controls.length;
    if (lag < 0) {
      return input < size ? input : -1;
    }
    return delays[lag] == 0 && sources[lag] < size ? sources[lag] : -1;
  }

  public void remember(DenseOutput piece) {
    past.add(piece, longest);
  }

  /** Announces the step whose inputs will be asked for. */
  public void enter(double start, double end) {
    double inset = Math.min((end - start) / 4, INSET * (Math.abs(start) + Math.abs(end) + longest));
    low = start + inset;
    high = end - inset;
  }

  /** A time of the present step, kept off its ends. */
  double inside(double time) {
    return Math.max(low, Math.min(high, time));
  }

  /** Completes inputs that begin with the present state. */
  public void complete(double time, double[] inputs) {
    double inside = inside(time);
    if (controls.length > 0) {
      schedule.accept(controls, inside);
      System.arraycopy(controls, 0, inputs, size, controls.length);
    }
    for (int k = 0; k < sources.length; k++) {
      inputs[size + controls.length + k] =
          delays[k] == 0 ? inputs[sources[k]] : delayed(sources[k], inside - delays[k]);
    }
  }

  private double delayed(int source, double time) {
    if (source >= size) {
      schedule.accept(controls, time);
      return controls[source - size];
    }
    if (time > origin && !past.isEmpty()) {
      return past.value(source, time);
    }
    history.values(Math.min(time, origin), initial, earlier);
    return earlier[source];
  }
}
