package org.ecoloop.analysis.hessian;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.scenario.Snapshot;

/**
 * A function's Hessian at the point where it is judged: the first stationary point, or failing that
 * the initial state.
 */
record Classification(
    ScalarFunction scalar,
    double[] state,
    Curvature curvature,
    List<StationaryPoint> points,
    boolean atStationary) {
  static final int MOST_VARIABLES = 300;

  /** Throws {@link InputException} if the model does not suit, or the Hessian is not finite. */
  static Classification of(
      Snapshot model,
      Optional<Source> expression,
      boolean atStart,
      long seed,
      IProgressMonitor monitor) {
    Dynamics dynamics = Dynamics.of(model);
    if (dynamics.size() > MOST_VARIABLES) {
      throw InputException.at(
          model.name(),
          0,
          "the model has more than "
              + MOST_VARIABLES
              + " variables, which is the limit for a Hessian.");
    }
    ScalarFunction scalar = new ScalarFunction(dynamics, expression);
    double[] start = dynamics.initialState(1);
    List<StationaryPoint> points = new StationarySearch(scalar, start, monitor).find(seed);
    if (!atStart && !points.isEmpty()) {
      return new Classification(
          scalar, points.get(0).state(), points.get(0).curvature(), points, true);
    }
    Curvature curvature =
        scalar
            .curvature(start, Arrays.stream(start).map(x -> 8 * Math.ulp(x)).toArray())
            .orElseThrow(
                () ->
                    InputException.at(
                        model.name(),
                        0,
                        "the function or its second derivatives are not finite at the initial state. Choose other initial values."));
    return new Classification(scalar, start, curvature, points, false);
  }

  /** Whether the Hessian is the same at every state. */
  boolean isConstant() {
    return scalar.function().isQuadratic();
  }

  Optional<StationaryPoint> point() {
    return points.stream().findFirst();
  }
}
