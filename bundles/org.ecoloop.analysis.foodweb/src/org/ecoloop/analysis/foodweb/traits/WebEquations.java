package org.ecoloop.analysis.foodweb.traits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Variable;

/**
 * Writes the bioenergetic equations of a web (Tonin 2011, eq. 3.1 to 3.3) into a copy of its
 * network:
 *
 * <pre>
 * B_i' = B_i (r_i (1 - plants/K) - x_i - f_i) + sum_j x_i y_ij B_i F_ij - sum_k x_k y_ki B_k F_ki / e_ki
 * F_ij = w_ij B_j^h / (B0^h (1 + c B_i) + sum_k w_ik B_k^h)
 * </pre>
 *
 * <p>Common factors are taken out of the sums, so that a link costs two additions.
 */
public final class WebEquations {
  private final Web web;
  private final Symbols symbols;
  private final List<HarvestSymbols> fisheries = new ArrayList<>();
  private final List<Sum> losses = new ArrayList<>();
  private final Map<Integer, String> ownRates = new HashMap<>();
  private final Map<Integer, String> logisticRates = new HashMap<>();

  /** Terms, grouped by the factor that they share. */
  private static final class Sum {
    private final Map<String, List<String>> terms = new LinkedHashMap<>();

    void add(String factor, String term) {
      terms.computeIfAbsent(factor, any -> new ArrayList<>()).add(term);
    }

    String text() {
      return terms.entrySet().stream()
          .map(group -> group.getKey() + "*(" + String.join(" + ", group.getValue()) + ")")
          .collect(Collectors.joining(" + "));
    }
  }

  private WebEquations(Network network) {
    web = Web.of(network);
    web.check();
    network.getVariables().forEach(each -> each.setSymbol(Expressions.symbol(each)));
    network.getVariables().stream()
        .filter(each -> !Feedings.isSpecies(each))
        .forEach(WebEquations::holdConstant);
    NetworkBuilder builder = new NetworkBuilder(network);
    symbols = new Symbols(web, builder);
    for (int i = 0; i < web.size(); i++) {
      fisheries.add(HarvestSymbols.add(web, i, symbols, builder));
      losses.add(new Sum());
    }
    String plants =
        IntStream.range(0, web.size())
            .filter(web::isPlant)
            .mapToObj(web::symbol)
            .collect(Collectors.joining(" + "));
    String total = builder.formula("plants", plants.isEmpty() ? "0" : plants).getSymbol();
    IntStream.range(0, web.size()).forEach(i -> ownRates.put(i, ownRate(i, total)));
    IntStream.range(0, web.size()).forEach(this::finish);
  }

  /**
   * Adds the equations to a copy whose scenarios are applied. A typed rate is left as it is.
   *
   * @throws org.ecoloop.model.InputException if a species has no food
   */
  public static WebEquations addTo(Network network) {
    return new WebEquations(network);
  }

  public Web web() {
    return web;
  }

  public HarvestSymbols fishery(int species) {
    return fisheries.get(species);
  }

  /** The parameter that holds a species' metabolic rate. */
  public String metabolicRate(int species) {
    return symbols.ofSpecies("x", species, Literals.SPECIES_TRAITS__METABOLIC_RATE);
  }

  /** The growth rate that a model of this species alone would assume, in terms of parameters. */
  public String logisticRate(int species) {
    return logisticRates.get(species);
  }

  /** Growth, metabolism, harvest and feeding; what it eats is booked as its prey's loss. */
  private String ownRate(int i, String plants) {
    String metabolism = metabolicRate(i);
    String costs = "- %s - %s".formatted(metabolism, fisheries.get(i).rate());
    if (web.isPlant(i)) {
      String growth = symbols.ofSpecies("r", i, Literals.SPECIES_TRAITS__GROWTH_RATE);
      String capacity = symbols.ofWeb("K", Literals.ALLOMETRIC_WEB__CARRYING_CAPACITY);
      logisticRates.put(i, growth + " - " + metabolism);
      return "%s*(%s*(1 - %s/%s) %s)".formatted(web.symbol(i), growth, plants, capacity, costs);
    }
    logisticRates.put(i, "%s*(%s - 1)".formatted(metabolism, maxConsumption(i)));
    String decline = "%s*(%s)".formatted(web.symbol(i), costs);
    return web.diets().isBasal(i) ? decline : decline + " + " + feeding(i, metabolism);
  }

  private String feeding(int i, String metabolism) {
    String hill = symbols.inForce("h", i, Literals.SPECIES_TRAITS__HILL_EXPONENT);
    Sum food = new Sum();
    Sum intake = new Sum();
    for (int j : web.diets().prey(i)) {
      food.add(preference(i, j), visible(j, hill));
      intake.add(weight(i, j), visible(j, hill));
    }
    String search =
        symbols.formula(
            "search",
            i,
            "%1$s*%2$s/(%3$s^%4$s*(1 + %5$s*%2$s) + %6$s)"
                .formatted(
                    metabolism,
                    web.symbol(i),
                    symbols.inForce("B0", i, Literals.SPECIES_TRAITS__HALF_SATURATION),
                    hill,
                    symbols.inForce("c", i, Literals.SPECIES_TRAITS__INTERFERENCE),
                    food.text()));
    for (int j : web.diets().prey(i)) {
      losses.get(j).add(visible(j, hill) + "/" + efficiency(i, j), weight(i, j) + "*" + search);
    }
    return "%s*(%s)".formatted(search, intake.text());
  }

  private String visible(int prey, String hill) {
    return "max(%s, 0)^%s".formatted(web.symbol(prey), hill);
  }

  private String preference(int i, int j) {
    return symbols
        .ofLink("w", i, j, Literals.FEEDING__PREFERENCE)
        .orElse("(1/" + web.diets().prey(i).length + ")");
  }

  private String weight(int i, int j) {
    String most =
        symbols.ofLink("y", i, j, Literals.FEEDING__MAX_CONSUMPTION).orElse(maxConsumption(i));
    return "(%s*%s)".formatted(preference(i, j), most);
  }

  private String maxConsumption(int i) {
    return symbols.inForce("y", i, Literals.SPECIES_TRAITS__MAX_CONSUMPTION);
  }

  private String efficiency(int i, int j) {
    return symbols
        .ofLink("e", i, j, Literals.FEEDING__EFFICIENCY)
        .orElseGet(
            () ->
                web.isPlant(j)
                    ? symbols.ofWeb("e_plant", Literals.ALLOMETRIC_WEB__PLANT_EFFICIENCY)
                    : symbols.ofWeb("e_animal", Literals.ALLOMETRIC_WEB__ANIMAL_EFFICIENCY));
  }

  private void finish(int i) {
    Variable species = web.species(i);
    String eaten = losses.get(i).text();
    if (!hasRate(species)) {
      species.setRate(ownRates.get(i) + (eaten.isEmpty() ? "" : " - (" + eaten + ")"));
    }
    if (web.isRemoved(i)) {
      species.setInitialValue(0.0);
    } else if (species.getInitialValue() == null && species.getInitialExpression() == null) {
      species.setInitialValue(web.defaults().getInitialBiomass());
    }
  }

  private static void holdConstant(Variable variable) {
    if (!hasRate(variable)) {
      variable.setRate("0");
      if (variable.getInitialValue() == null && variable.getInitialExpression() == null) {
        variable.setInitialValue(0.0);
      }
    }
  }

  /** Whether the variable has a typed rate. */
  public static boolean hasRate(Variable variable) {
    return variable.getRate() != null && !variable.getRate().isBlank();
  }
}
