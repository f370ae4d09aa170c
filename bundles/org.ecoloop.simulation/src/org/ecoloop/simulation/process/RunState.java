package org.ecoloop.simulation.process;

import java.util.ArrayList;
import java.util.List;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Numbers;
import org.ecoloop.simulation.ode.Failure;
import org.ecoloop.simulation.random.RandomStream;

/** Where a run stands, and the compiled functions that follow its parameters and its past. */
final class RunState {
  /** Told of each change of a parameter. */
  @FunctionalInterface
  interface Follower {
    void setParameter(int index, double value);
  }

  final Dynamics dynamics;
  final int size;

  /** The variables, and then the last draw of each noise. */
  final double[] state;

  final double[] parameters;
  final Past past;
  final RandomStream random = new RandomStream();
  final List<Follower> followers = new ArrayList<>();
  final List<Probe> probes = new ArrayList<>();
  double origin;
  double time;
  long key;
  Failure failure;

  /** Counts the changes of parameters. */
  long version;

  private final boolean inSteps;
  private final List<Probe> delayed = new ArrayList<>();

  RunState(Simulator simulator) {
    dynamics = simulator.model.dynamics();
    inSteps = simulator.model.inSteps();
    size = dynamics.size();
    state = new double[size + simulator.model.noises().size()];
    parameters = dynamics.parameterValues();
    past = new Past(this);
  }

  Probe probe(VectorFunction function) {
    Probe probe = new Probe(function, past);
    probes.add(probe);
    followers.add(probe.evaluator::setParameter);
    if (probe.isDelayed()) {
      delayed.add(probe);
    }
    return probe;
  }

  boolean isDelayed() {
    return !delayed.isEmpty();
  }

  void setParameter(int index, double value) {
    if (parameters[index] != value) {
      parameters[index] = value;
      version++;
      for (int k = 0; k < followers.size(); k++) {
        followers.get(k).setParameter(index, value);
      }
    }
  }

  void start(double from, double[] first, long luck) {
    origin = from;
    time = from;
    key = luck;
    failure = null;
    System.arraycopy(first, 0, state, 0, size);
    if (!delayed.isEmpty()) {
      past.start(delayed.stream().mapToDouble(this::reach).max().orElseThrow());
    }
  }

  private double reach(Probe probe) {
    double longest = 0;
    double[] delays = probe.measureDelays();
    for (int k = 0; k < delays.length; k++) {
      if (inSteps && delays[k] != Math.rint(delays[k])) {
        throw fault(
            "%s is %s, but the model goes in whole steps."
                .formatted(probe.function.lags().get(k).place(), Numbers.format(delays[k])));
      }
      longest = Math.max(longest, delays[k]);
    }
    return longest;
  }

  /** Ends the run; the sentence has places for the variable and the time. */
  void fail(Failure.Kind kind, int variable, String sentence) {
    String message = sentence.formatted(dynamics.labels().get(variable), Numbers.format(time, 6));
    failure = new Failure(kind, time, variable, message);
  }

  InputException fault(String sentence) {
    return InputException.at(dynamics.name(), 0, sentence);
  }
}
