package org.ecoloop.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.ecoloop.model.Extensions;
import org.ecoloop.model.Network;
import org.ecoloop.model.scenario.ScenarioView;

/** The rules that both diagram editors and the command line share. */
public final class Validation {
  private static final List<Rule> RULES =
      List.of(
          new DistinctNames(),
          new ValidSymbols(),
          new OneSignPerEffect(),
          new LinkedVariables(),
          new SoundControls(),
          new SoundEvents(),
          new SoundData(),
          new SoundHarvestRules());

  private Validation() {}

  /** Checks the network under the scenario that it shows. */
  public static List<Finding> check(Network network) {
    ScenarioView view = ScenarioView.shown(network);
    List<Finding> findings = new ArrayList<>(checkWithoutEquations(network));
    Extensions.create("org.ecoloop.model.rules", Rule.class)
        .forEach(rule -> rule.check(network, view, findings::add));
    return List.copyOf(findings);
  }

  /**
   * Leaves out the rules of other bundles, which check the equations. It suits the start of an
   * analysis, since one that needs equations reports their faults itself.
   */
  public static List<Finding> checkWithoutEquations(Network network) {
    ScenarioView view = ScenarioView.shown(network);
    List<Finding> findings = new ArrayList<>();
    RULES.forEach(rule -> rule.check(network, view, findings::add));
    return List.copyOf(findings);
  }
}
