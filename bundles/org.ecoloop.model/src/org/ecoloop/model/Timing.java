package org.ecoloop.model;

import java.util.Optional;
import java.util.OptionalDouble;

/** How time passes in a model, and over how much of it payoffs count. */
public final class Timing {
  /** The horizon that has no end, unless the model has a symbol of this name. */
  public static final String INFINITE = "infinite";

  private Timing() {}

  /** Whether any variable has a next value in place of a rate. */
  public static boolean inSteps(Network network) {
    return network.getVariables().stream()
        .anyMatch(variable -> variable.getNext() != null && variable.getRate() == null);
  }

  /** The time of the initial values. */
  public static double start(Network network) {
    return network.getClock() == null ? 0 : network.getClock().getStart();
  }

  /** How long a run lasts unless it says otherwise. */
  public static OptionalDouble duration(Network network) {
    Clock clock = network.getClock();
    return clock == null || clock.getDuration() == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(clock.getDuration());
  }

  /** The control problem, unless it holds no more than the horizon and rate that agents share. */
  public static Optional<ControlProblem> ownProblem(Network network) {
    return Optional.ofNullable(network.getControlProblem())
        .filter(problem -> !problem.getControls().isEmpty() || !problem.getPayoffs().isEmpty());
  }
}
