package org.ecoloop.equations.drawing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Limits;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/**
 * Draws the links of imported equations from the Jacobian's signs, around the initial state and on
 * its way.
 */
public final class SampledSigns {
  private static final int STATES = 40;
  private static final double SPREAD = 10;

  /** Strides of this share, so many between two states, cover twenty orders of magnitude. */
  private static final double STRIDE = 0.25;

  private static final int STRIDES = 5;

  private SampledSigns() {}

  /** Adds the links; for a model in steps, pass its {@code change()}. */
  public static void draw(NetworkBuilder builder, Dynamics dynamics, Consumer<String> notices) {
    VectorFunction rates = dynamics.rates().steady();
    Sparsity pattern = rates.jacobianPattern();
    Limits.checkSize(dynamics.name(), dynamics.size(), pattern.size() / 2);
    Sign[] signs = signs(rates, dynamics.start(), dynamics.initialState(1));
    List<Variable> variables = builder.network().getVariables();
    Map<List<Integer>, Interaction> lines = new HashMap<>();
    for (int k = 0; k < signs.length; k++) {
      int from = pattern.column(k);
      int to = pattern.row(k);
      Interaction back = lines.get(List.of(to, from));
      if (back != null) {
        back.setSourceSign(signs[k]);
      } else if (signs[k] != Sign.NONE) {
        lines.put(
            List.of(from, to),
            builder.interaction(variables.get(from), variables.get(to), signs[k], Sign.NONE));
      }
    }
    notices.accept(
        "The links were derived from the equations at states within a factor of 10 of the initial one, and at states that it leads to."
            + (List.of(signs).contains(Sign.UNKNOWN)
                ? " A sign that changes there is drawn as unknown."
                : ""));
  }

  private static Sign[] signs(VectorFunction rates, double start, double[] initial) {
    Evaluator evaluator = rates.evaluator();
    double[] entries = new double[rates.jacobianPattern().size()];
    Sign[] signs = new Sign[entries.length];
    Arrays.fill(signs, Sign.NONE);
    SplittableRandom random = new SplittableRandom(1);
    double[] centre = Arrays.stream(initial).map(x -> x == 0 ? 1 : x).toArray();
    double[] ahead = centre.clone();
    for (int sample = 0; sample < 2 * STATES; sample++) {
      double time = start + sample % STATES;
      double[] state = ahead;
      if (sample < STATES) {
        state =
            Arrays.stream(centre)
                .map(x -> x * Math.pow(SPREAD, random.nextDouble(-1, 1)))
                .toArray();
      } else {
        advance(evaluator, time, ahead);
      }
      evaluator.jacobian(time, state, entries);
      for (int k = 0; k < entries.length; k++) {
        if (Math.abs(entries[k]) > 0) {
          Sign sign = entries[k] > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
          signs[k] = signs[k] == Sign.NONE || signs[k] == sign ? sign : Sign.UNKNOWN;
        }
      }
    }
    return signs;
  }

  /**
   * Follows the direction of the rates, however fast they are, so that a stock that starts far
   * below its capacity is also seen where it limits itself. No variable changes its sign.
   */
  private static void advance(Evaluator evaluator, double time, double[] state) {
    double[] growth = new double[state.length];
    for (int stride = 0; stride < STRIDES; stride++) {
      evaluator.values(time, state, growth);
      Arrays.setAll(growth, i -> growth[i] / state[i]);
      double fastest = Arrays.stream(growth).map(Math::abs).max().orElse(0);
      if (!(fastest > 0 && Double.isFinite(fastest))) {
        return;
      }
      Arrays.setAll(state, i -> state[i] * Math.exp(STRIDE * growth[i] / fastest));
    }
  }
}
