package org.ecoloop.equations.meaning;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.equations.graph.Graph;
import org.ecoloop.model.EcoloopPackage.Literals;

/** What an expression is for, which limits what it may depend on. */
public enum ExpressionUse {
  ANY(0, ""),
  RATE(Graph.UNHARVESTED, "A rate cannot use unharvested(), which is computed from the rates."),
  /** The value after a step or an event. */
  NEXT(Graph.UNHARVESTED, "A new value cannot use unharvested(), which is computed from them."),
  CONDITION(Graph.UNHARVESTED, "The condition of an event cannot use unharvested()."),
  HISTORY(Graph.UNHARVESTED, "A history cannot use delay() or unharvested()."),
  INITIAL(Graph.UNHARVESTED, "An initial value cannot use delay() or unharvested()."),
  /** A bound, or an argument of the distribution of a noise or an observation. */
  CERTAIN(0, ""),
  CONSTANT(
      Graph.VARYING | Graph.UNHARVESTED,
      "This must be a number or depend on parameters alone, not on variables or time."),
  HORIZON(
      Graph.VARYING | Graph.UNHARVESTED,
      "This must be a number or depend on parameters alone, not on variables or time.");

  private static final Map<EAttribute, ExpressionUse> OF_FIELDS =
      Map.ofEntries(
          Map.entry(Literals.VARIABLE__RATE, RATE),
          Map.entry(Literals.VARIABLE__NEXT, NEXT),
          Map.entry(Literals.ASSIGNMENT__EXPRESSION, NEXT),
          Map.entry(Literals.EVENT__CONDITION, CONDITION),
          Map.entry(Literals.VARIABLE__HISTORY, HISTORY),
          Map.entry(Literals.VARIABLE__INITIAL_EXPRESSION, INITIAL),
          Map.entry(Literals.CONTROL__MIN_EXPRESSION, CERTAIN),
          Map.entry(Literals.CONTROL__MAX_EXPRESSION, CERTAIN),
          Map.entry(Literals.NOISE__DISTRIBUTION, CERTAIN),
          Map.entry(Literals.OBSERVATION__DISTRIBUTION, CERTAIN),
          Map.entry(Literals.PARAMETER__DISTRIBUTION, CONSTANT),
          Map.entry(Literals.EVENT__TIMES, CONSTANT),
          Map.entry(Literals.EVENT__PERIOD, CONSTANT),
          Map.entry(Literals.EVENT__LAST_TIME, CONSTANT),
          Map.entry(Literals.CONTROL_PROBLEM__DISCOUNT_RATE, CONSTANT),
          Map.entry(Literals.CONDITION__TARGET, CONSTANT),
          Map.entry(Literals.CONTROL_PROBLEM__HORIZON, HORIZON));

  private final int forbidden;
  private final String message;

  ExpressionUse(int forbidden, String message) {
    this.forbidden = forbidden;
    this.message = message;
  }

  public static ExpressionUse of(EAttribute attribute) {
    return OF_FIELDS.getOrDefault(attribute, ANY);
  }

  /** Whether it is computed when there is no past. */
  boolean forbidsDelays() {
    return this == HISTORY || this == INITIAL;
  }

  /** The complaint about a node, if it has what this role forbids. */
  Optional<String> complaint(Graph graph, int node, boolean delayed) {
    return graph.uses(node, forbidden) || forbidsDelays() && delayed
        ? Optional.of(message)
        : Optional.empty();
  }
}
