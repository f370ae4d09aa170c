package org.ecoloop.analysis.control.solve;

import org.ecoloop.analysis.control.collocation.Iterate;
import org.ecoloop.analysis.control.collocation.Mesh;
import org.ecoloop.analysis.control.collocation.MeshErrors;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.numerics.interior.InteriorPoint;

/**
 * Where a descent on one mesh ended, by the optimiser's own account.
 *
 * @param policy that of the iterate, with what nearly touches a bound put on it
 * @param merit if constraints are relaxed, minus the length of their misses
 * @param objectives by problem
 * @param misses by constraint, scaled
 * @param violation the largest miss of a constraint that is not relaxed, or error of an equation
 * @param yielding the direction in which the controls give way to a slight tilt of the objective
 */
record MeshOptimum(
    Iterate iterate,
    Policy policy,
    double merit,
    double magnitude,
    double[] objectives,
    double[] misses,
    double violation,
    InteriorPoint.Ending ending,
    double residual,
    MeshErrors errors,
    Policy yielding) {

  Mesh mesh() {
    return iterate.mesh();
  }

  boolean converged() {
    return ending == InteriorPoint.Ending.CONVERGED;
  }

  /** The same with the optimiser's own policy, of which nothing is put on a bound. */
  MeshOptimum unrounded() {
    return new MeshOptimum(
        iterate,
        iterate.policy(),
        merit,
        magnitude,
        objectives,
        misses,
        violation,
        ending,
        residual,
        errors,
        yielding);
  }
}
