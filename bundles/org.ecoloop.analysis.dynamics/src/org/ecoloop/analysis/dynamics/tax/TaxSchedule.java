package org.ecoloop.analysis.dynamics.tax;

/**
 * A tax on a fishery.
 *
 * @param msyEffort the effort at which the risk is 1
 * @param costFactor by which the fishery's own cost is multiplied
 * @param onCost whether the rates fall on the cost, or else on the revenue
 */
record TaxSchedule(Brackets brackets, double msyEffort, double costFactor, boolean onCost) {
  double risk(TaxedFishery.Harvest harvest) {
    return harvest.effort() / msyEffort;
  }

  double cost(TaxedFishery.Harvest harvest) {
    return costFactor * harvest.cost();
  }

  double tax(TaxedFishery.Harvest harvest) {
    return brackets.meanRate(risk(harvest)) * (onCost ? cost(harvest) : harvest.revenue());
  }

  double profit(TaxedFishery.Harvest harvest) {
    return harvest.revenue() - cost(harvest);
  }

  double taxedProfit(TaxedFishery.Harvest harvest) {
    return profit(harvest) - tax(harvest);
  }
}
