package org.ecoloop.analysis.report;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ecoloop.model.Network;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.scenario.Effect;

/** What the workbench offers to do next from a report, a row or a cell. */
public sealed interface Action {
  /** A few words for a button. */
  String label();

  /** Makes one undoable edit to the base model, such as adding a harvest rule. */
  record EditModel(String label, Consumer<Network> edit) implements Action {}

  /** Runs an analysis on the same model, scenarios and seed, with these options. */
  record RunAnalysis(String label, String command, Map<String, List<String>> arguments)
      implements Action {
    public RunAnalysis {
      arguments = Map.copyOf(arguments);
    }
  }

  /** Adds a scenario to the model: the result's own scenarios, and then these signs. */
  record AddScenario(String label, String name, List<Effect> effects) implements Action {
    public AddScenario {
      effects = List.copyOf(effects);
    }
  }

  /** Adds a scenario to the model: the result's own scenarios, and then what the changes write. */
  record KeepScenario(String label, String name, Consumer<Scenario> changes) implements Action {}

  /** Redraws these effects in the last of the result's scenarios, or else in the base model. */
  record SetSigns(String label, List<Effect> effects) implements Action {
    public SetSigns {
      effects = List.copyOf(effects);
    }
  }

  /** Runs the same analysis again, with each variable damped that has no self-effect. */
  record AssumeSelfLimitation(String label) implements Action {}
}
