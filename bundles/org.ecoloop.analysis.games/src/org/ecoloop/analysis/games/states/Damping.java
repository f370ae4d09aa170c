package org.ecoloop.analysis.games.states;

import org.ecoloop.simulation.steady.Spectrum;
import org.ecoloop.simulation.steady.Stability;

/** Tells whether small disturbances grow. Up to three variables need no eigenvalues. */
final class Damping {
  private static final double DOUBT = 1e-9;

  private Damping() {}

  /** Whether no eigenvalue of the Jacobian has a real part that is surely positive. */
  static boolean holds(double[][] jacobian) {
    int size = jacobian.length;
    if (size > 3) {
      return Spectrum.of(jacobian).stability() != Stability.UNSTABLE;
    }
    double trace = 0;
    double traceSize = 0;
    double minors = 0;
    double minorSize = 0;
    for (int i = 0; i < size; i++) {
      trace += jacobian[i][i];
      traceSize += Math.abs(jacobian[i][i]);
      for (int j = 0; j < i; j++) {
        double own = jacobian[i][i] * jacobian[j][j];
        double mutual = jacobian[i][j] * jacobian[j][i];
        minors += own - mutual;
        minorSize += Math.abs(own) + Math.abs(mutual);
      }
    }
    double pace = traceSize + Math.sqrt(minorSize);
    if (trace > DOUBT * pace || minors < -DOUBT * minorSize) {
      return false;
    }
    return size < 3 || passesThirdOrder(jacobian, -trace * minors, pace);
  }

  /** The Routh-Hurwitz conditions 0 &lt;= a3 &lt;= a1 a2. */
  private static boolean passesThirdOrder(double[][] m, double product, double pace) {
    double determinant = 0;
    double gross = 0;
    for (int j = 0; j < 3; j++) {
      double forward = m[0][j] * m[1][(j + 1) % 3] * m[2][(j + 2) % 3];
      double backward = m[0][j] * m[1][(j + 2) % 3] * m[2][(j + 1) % 3];
      determinant += forward - backward;
      gross += Math.abs(forward) + Math.abs(backward);
    }
    return determinant <= DOUBT * gross
        && product + determinant >= -DOUBT * gross - 1e-15 * pace * pace * pace;
  }
}
