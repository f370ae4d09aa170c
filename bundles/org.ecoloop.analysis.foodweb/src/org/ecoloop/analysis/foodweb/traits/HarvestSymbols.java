package org.ecoloop.analysis.foodweb.traits;

import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Kind;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.PriceModel;
import org.ecoloop.model.Variable;

/**
 * The symbols by which a web's equations speak of the harvest of one species. The yield is Y = f B
 * and the profit p(Y) Y - cost E, where f = q E. Under open access E' = mu profit (Tonin 2011).
 *
 * @param control the parameter f, or under open access the variable E
 * @param rate the parameter or formula f
 */
public record HarvestSymbols(String control, String rate, String yield, String profit) {
  static HarvestSymbols add(Web web, int i, Symbols symbols, NetworkBuilder builder) {
    String catchability = symbols.inForce("q", i, Literals.SPECIES_TRAITS__CATCHABILITY);
    Variable effort = web.isOpenAccess(i) ? effort(web, i, builder) : null;
    String rate =
        effort == null
            ? managedRate(web, i, symbols)
            : symbols.formula("f", i, catchability + "*" + effort.getSymbol());
    String caught = symbols.outcome("yield", i, rate + "*" + web.symbol(i));
    String profit =
        symbols.outcome(
            "profit",
            i,
            "%s - %s*%s"
                .formatted(
                    revenue(web, i, symbols, caught),
                    symbols.inForce("cost", i, Literals.SPECIES_TRAITS__EFFORT_COST),
                    effort == null ? rate + "/" + catchability : effort.getSymbol()));
    if (effort != null) {
      effort.setRate(symbols.inForce("mu", i, Literals.SPECIES_TRAITS__ENTRY_SPEED) + "*" + profit);
    }
    return new HarvestSymbols(effort == null ? rate : effort.getSymbol(), rate, caught, profit);
  }

  private static String managedRate(Web web, int i, Symbols symbols) {
    return web.harvestParameter(i)
        .map(Parameter::getSymbol)
        .orElseGet(() -> symbols.ofSpecies("f", i, Literals.SPECIES_TRAITS__HARVEST_RATE));
  }

  private static Variable effort(Web web, int i, NetworkBuilder builder) {
    Variable effort = builder.variable("E_" + web.symbol(i));
    effort.setLabel("Effort on " + web.label(i));
    effort.setKind(Kind.ECONOMIC);
    effort.setInitialValue(
        web.trait(i, Literals.SPECIES_TRAITS__HARVEST_RATE)
            / web.trait(i, Literals.SPECIES_TRAITS__CATCHABILITY));
    return effort;
  }

  private static String revenue(Web web, int i, Symbols symbols, String caught) {
    String price = symbols.inForce("p", i, Literals.SPECIES_TRAITS__PRICE);
    PriceModel model = (PriceModel) web.own(i, Literals.SPECIES_TRAITS__PRICE_MODEL);
    String sensitivity =
        model == PriceModel.FIXED
            ? ""
            : symbols.inForce("b", i, Literals.SPECIES_TRAITS__PRICE_SENSITIVITY);
    String pattern =
        switch (model) {
          case FIXED -> "%1$s*%3$s";
          case LINEAR -> "%1$s*max(0, 1 - %2$s*%3$s)*%3$s";
          case ISOELASTIC -> "if(%3$s > 0, %1$s*%3$s^(1 - %2$s), 0)";
          case HYPERBOLIC -> "%1$s*%3$s/(1 + %2$s*%3$s)";
        };
    return pattern.formatted(price, sensitivity, caught);
  }
}
