package org.ecoloop.numerics.interior;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;

class InteriorPointTest {
  /** The largest rectangle x y in a circle of radius 1, with x between a least value and 3. */
  private static double[] rectangle(double least) {
    Unknowns unknowns = new Unknowns();
    unknowns.variable(least, 3, 1);
    unknowns.variable(0, Double.POSITIVE_INFINITY, 1);
    unknowns.constraint(false, 1);
    NonlinearProgramme programme =
        new NonlinearProgramme() {
          @Override
          public Unknowns unknowns() {
            return unknowns;
          }

          @Override
          public double evaluate(double[] point, double[] constraints) {
            constraints[2] = 1 - point[0] * point[0] - point[1] * point[1];
            return -point[0] * point[1];
          }

          @Override
          public void differentiate(double[] point, Derivatives derivatives) {
            for (int i = 0; i < 2; i++) {
              derivatives.objective(i, -point[1 - i]);
              derivatives.constraint(2, i, -2 * point[i], false);
              derivatives.curvature(i, i, -2 * point[2], false);
            }
            derivatives.curvature(0, 1, -1, false);
          }
        };
    double[] point = {2.5, 0.01, 0};
    var settings = new InteriorPoint.Settings(0.1, 1e-9, false, 100, 100);
    assertEquals(
        InteriorPoint.Ending.CONVERGED,
        new InteriorPoint(programme, point, settings).run(new NullProgressMonitor()));
    return point;
  }

  @Test
  void theLargestRectangleIsASquare() {
    double[] point = rectangle(0);
    assertEquals(Math.sqrt(0.5), point[0], 1e-6);
    assertEquals(-0.5, point[2], 1e-6);
  }

  @Test
  void aBoundMayBindBesideTheConstraint() {
    assertEquals(0.6, rectangle(0.8)[1], 1e-6);
  }

  @Test
  void aConstraintThatCannotBeMetIsMissedAtThePenalty() {
    double[] point = rectangle(2);
    assertEquals(2, point[0], 1e-6);
    assertEquals(2.0 / 200, point[1], 1e-6);
    assertEquals(-100, point[2], 1e-6);
  }
}
