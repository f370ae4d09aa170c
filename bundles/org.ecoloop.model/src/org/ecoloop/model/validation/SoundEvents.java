package org.ecoloop.model.validation;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.ecoloop.model.Assignment;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Event;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.ScenarioView;

/** An event gives each variable one value, and the model has steps or rates but not both. */
final class SoundEvents implements Rule {
  @Override
  public void check(Network network, ScenarioView view, Consumer<Finding> findings) {
    for (Event event : network.getEvents()) {
      String name = Names.inSentence(event);
      if (event.getAssignments().isEmpty()) {
        findings.accept(Finding.warning(event, "No variable is changed by " + name + "."));
      }
      Set<Variable> set = new HashSet<>();
      for (Assignment assignment : event.getAssignments()) {
        if (!set.add(assignment.getVariable())) {
          findings.accept(
              Finding.error(
                  event,
                  "%s gets two values from %s. Keep one."
                      .formatted(Names.of(assignment.getVariable()), name)));
        }
      }
    }
    if (network.getVariables().stream().anyMatch(each -> hasRate(each, view))) {
      network.getVariables().stream()
          .filter(each -> !hasRate(each, view) && view.get(each, Literals.VARIABLE__NEXT) != null)
          .findFirst()
          .ifPresent(
              stepped ->
                  findings.accept(
                      Finding.error(
                          stepped,
                          Names.of(stepped)
                              + " goes in steps while other variables have rates. Use one kind throughout, or give it the rate 0 and an event that recurs.")));
    }
  }

  private static boolean hasRate(Variable variable, ScenarioView view) {
    return view.get(variable, Literals.VARIABLE__RATE) != null;
  }
}
