package org.ecoloop.analysis.games.players;

import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.InputException;
import org.ecoloop.model.SharedFishery;
import org.ecoloop.model.scenario.Snapshot;

/**
 * A fishery whose identical players share its profit in proportion to their effort.
 *
 * @param effort the symbol of the total effort
 * @param profit revenue less cost, as the text of one expression
 * @param accounts the revenue and the cost
 */
public record CommonPool(Dynamics dynamics, String effort, Source profit, List<Source> accounts) {
  /**
   * Reads the model's shared fishery.
   *
   * @throws InputException if it is missing or incomplete
   */
  public static CommonPool of(Snapshot model) {
    SharedFishery shared = model.expanded().getSharedFishery();
    if (shared == null || shared.getEffort() == null) {
      throw InputException.at(
          model.name(),
          0,
          (shared == null ? "the model has no shared fishery" : "the shared fishery has no effort")
              + ". Name the parameter that is the total effort, and write the revenue and the cost;"
              + " as text: shared-fishery, with indented lines effort, revenue and cost.");
    }
    Dynamics dynamics = Dynamics.ofChange(model);
    Source revenue = Source.of(shared, Literals.SHARED_FISHERY__REVENUE);
    Source cost = Source.of(shared, Literals.SHARED_FISHERY__COST);
    List<Source> accounts = List.of(revenue, cost);
    if (dynamics.function(accounts).dependsOnTime() || dynamics.rates().dependsOnTime()) {
      throw InputException.at(
          model.name(), 0, "the model depends on time, so it has no steady state to fish.");
    }
    // The line breaks end any comment in the two texts.
    Source profit =
        new Source(
            "the profit of the shared fishery",
            "(" + revenue.text() + "\n) - (" + cost.text() + "\n)");
    return new CommonPool(dynamics, shared.getEffort().getSymbol(), profit, accounts);
  }

  /** The same fishery with another value for a parameter. */
  CommonPool with(String symbol, double value) {
    return new CommonPool(dynamics.with(symbol, value), effort, profit, accounts);
  }

  /** The parameters in the revenue and the cost, other than the effort. */
  public List<String> economics() {
    int[] all = IntStream.range(0, dynamics.parameters().size()).toArray();
    Sparsity pattern = dynamics.function(accounts).steady().withControls(all).jacobianPattern();
    return IntStream.range(0, pattern.size())
        .map(k -> pattern.column(k) - dynamics.size())
        .filter(parameter -> parameter >= 0)
        .distinct()
        .sorted()
        .mapToObj(dynamics.parameters()::get)
        .filter(symbol -> !symbol.equals(effort))
        .toList();
  }
}
