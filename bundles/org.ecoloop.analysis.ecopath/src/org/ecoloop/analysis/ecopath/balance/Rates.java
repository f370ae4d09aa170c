package org.ecoloop.analysis.ecopath.balance;

import org.ecoloop.model.EcoloopPackage.Literals;

/** P/B, Q/B and EE as given, or as other inputs imply; NaN where neither holds. */
final class Rates {
  private Rates() {}

  static double production(Tables tables, int group) {
    double given = tables.given(group, Literals.GROUP__PRODUCTION_RATE);
    return Double.isNaN(given) && tables.isConsumer(group)
        ? tables.given(group, Literals.GROUP__GROSS_EFFICIENCY)
            * tables.given(group, Literals.GROUP__CONSUMPTION_RATE)
        : given;
  }

  static double efficiency(Tables tables, int group) {
    double given = tables.given(group, Literals.GROUP__ECOTROPHIC_EFFICIENCY);
    return Double.isNaN(given) ? 1 - tables.given(group, Literals.GROUP__OTHER_MORTALITY) : given;
  }

  static double consumption(Tables tables, int group) {
    if (!tables.isConsumer(group)) {
      return 0;
    }
    double given = tables.given(group, Literals.GROUP__CONSUMPTION_RATE);
    return Double.isNaN(given)
        ? tables.given(group, Literals.GROUP__PRODUCTION_RATE)
            / tables.given(group, Literals.GROUP__GROSS_EFFICIENCY)
        : given;
  }
}
