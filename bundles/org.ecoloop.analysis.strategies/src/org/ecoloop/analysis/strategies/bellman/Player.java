package org.ecoloop.analysis.strategies.bellman;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoloop.analysis.strategies.problem.Objective;

/**
 * Who solves a Bellman equation: the controls that are chosen, while the others keep the levels
 * that they are given, and the weight of each part of the objective in what is maximised.
 */
public record Player(int[] controls, double[] weights) {
  /** The one who holds all controls, and gains all payoffs or bears all costs. */
  public static Player soleOwner(Objective objective) {
    double[] weights = new double[objective.parts().size()];
    Arrays.fill(weights, objective.sign());
    return new Player(IntStream.range(0, objective.controls().size()).toArray(), weights);
  }
}
