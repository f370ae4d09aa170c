package org.ecoloop.analysis.ecopath;

import java.util.function.Consumer;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.TableFault;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.model.Element;
import org.ecoloop.model.Fleet;
import org.ecoloop.model.Group;
import org.ecoloop.model.Network;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.model.validation.Finding;
import org.ecoloop.model.validation.Rule;

/** Marks what is missing, unbalanced or doubtful in the Ecopath tables. */
public final class BalanceRule implements Rule {
  @Override
  public void check(Network network, ScenarioView view, Consumer<Finding> findings) {
    if (network.getEcopath() == null) {
      return;
    }
    for (TableFault problem : new Balance(new Tables(network.getEcopath(), view)).problems()) {
      Element shown = problem.element();
      if (shown instanceof Group group) {
        shown = group.getVariable();
      } else if (shown instanceof Fleet fleet) {
        shown = fleet.getAgent();
      }
      findings.accept(
          problem.blocks()
              ? Finding.error(shown, problem.message())
              : Finding.warning(shown, problem.message()));
    }
  }
}
