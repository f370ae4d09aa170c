package org.ecoloop.simulation.steady;

/**
 * A weighted sum of variables that the equations never change.
 *
 * @param dependent the variable that the others determine; it has the weight 1 and is in no other
 *     total
 */
public record ConservedTotal(int dependent, double[] weights) {
  public double at(double[] state) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * state[i];
    }
    return sum;
  }
}
