package org.ecoloop.formats.eco.naming;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.equations.Scope;
import org.ecoloop.equations.syntax.Problem;
import org.ecoloop.model.Element;
import org.ecoloop.model.Network;
import org.ecoloop.model.Scenario;

/**
 * Finds the faults of expressions. Reading refuses a bare expression that has one, so writing puts
 * such an expression in quotation marks.
 */
public final class ExpressionCheck {
  private final Network network;
  private final Map<Scenario, Scope> scopes = new HashMap<>();

  /** The network must be the caller's own, and show no scenario. */
  public ExpressionCheck(Network network) {
    this.network = network;
  }

  /** The faults that lie in the text itself; the scenario that sets it may be null. */
  public List<Problem> problems(
      Element element, EAttribute attribute, String text, Scenario scenario) {
    List<Problem> problems = scope(null).checkItself(element, attribute, text);
    // A scenario can bring derived names of its own, such as the effort of a new fishery.
    return problems.isEmpty() || scenario == null
        ? problems
        : scope(scenario).checkItself(element, attribute, text);
  }

  private Scope scope(Scenario scenario) {
    return scopes.computeIfAbsent(
        scenario,
        absent -> {
          network.setShownScenario(scenario);
          Scope scope = Scope.shown(network);
          network.setShownScenario(null);
          return scope;
        });
  }
}
