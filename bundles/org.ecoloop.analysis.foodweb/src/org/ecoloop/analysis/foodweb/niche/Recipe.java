package org.ecoloop.analysis.foodweb.niche;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.foodweb.structure.Diets;
import org.ecoloop.analysis.foodweb.structure.TrophicLevels;
import org.ecoloop.analysis.foodweb.traits.Allometry;
import org.ecoloop.analysis.foodweb.traits.DefaultsOption;
import org.ecoloop.model.AllometricWeb;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.InputException;
import org.ecoloop.numerics.statistics.Seeds;

/** How to draw a web and its traits, as options give it. Immutable and safe between threads. */
public final class Recipe {
  public static final Option SPECIES =
      Option.of(Option.Kind.INTEGER, "species", "Species", "The number of species in a web.")
          .withDefault("30")
          .withRange(2, 1000);
  public static final Option CONNECTANCE =
      number("connectance", "Connectance", "Feeding links over species squared.", "0.15")
          .withRange(0.001, 0.45);
  public static final Option MASS_RATIOS =
      Option.choice(
          "mass-ratios",
          "Mass ratios",
          "Whether the default predator-prey mass ratios, 10 and 100, are the means or the medians of log-normal draws, or are fixed.",
          "means",
          "medians",
          "fixed");
  private static final Option TOLERANCE =
      number(
              "connectance-tolerance",
              "Tolerance",
              "The share by which the connectance may be missed.",
              "0.03")
          .withRange(0, 1);
  private static final Option INVERTEBRATE_SPREAD =
      number(
          "invertebrate-spread",
          "Spread for invertebrates",
          "The standard deviation of invertebrates' mass ratios.",
          "100");
  private static final Option FISH_SPREAD =
      number(
          "fish-spread", "Spread for fish", "The standard deviation of fishes' mass ratios.", "50");
  private static final Option FISH_SHARE =
      number(
              "fish-share",
              "Share of fish",
              "The chance that an animal from the fish level up is a fish.",
              "0.6")
          .withRange(0, 1);
  private static final Option GROWTH_SPREAD =
      number(
          "growth-spread",
          "Spread of growth rates",
          "The standard deviation of plants' growth rates, which are redrawn beyond 1.5 deviations.",
          "0.2");
  private static final Option LEAST_BIOMASS =
      number("least-biomass", "Least biomass", "Initial biomasses are uniform from this.", "5");
  private static final Option MOST_BIOMASS =
      number("most-biomass", "Most biomass", "Initial biomasses are uniform up to this.", "500");

  public static final List<Option> OPTIONS =
      List.of(
          SPECIES,
          CONNECTANCE,
          TOLERANCE,
          MASS_RATIOS,
          INVERTEBRATE_SPREAD,
          FISH_SPREAD,
          FISH_SHARE,
          GROWTH_SPREAD,
          LEAST_BIOMASS,
          MOST_BIOMASS,
          DefaultsOption.OPTION);

  private static final double MOST_DEVIATIONS = 1.5;

  /** Drawn numbers are rounded to these digits, so that a table shows them as they are. */
  private static final int DIGITS = 6;

  private final Request request;
  private final NicheModel model;
  private final AllometricWeb defaults = EcoloopFactory.eINSTANCE.createAllometricWeb();

  /** Throws {@link InputException} if the options contradict each other. */
  public Recipe(Request request) {
    this.request = request;
    model =
        new NicheModel(
            (int) request.integer(SPECIES), request.number(CONNECTANCE), request.number(TOLERANCE));
    DefaultsOption.apply(request, defaults);
    if (request.number(LEAST_BIOMASS) > request.number(MOST_BIOMASS)) {
      throw new InputException(
          "Least biomass (--least-biomass) is above Most biomass (--most-biomass). Swap them.");
    }
  }

  public int species() {
    return model.species();
  }

  /** Not to be changed. */
  public AllometricWeb defaults() {
    return defaults;
  }

  /** The same seed gives the same web on every machine. */
  public NicheWeb draw(long seed, IProgressMonitor monitor) {
    Random random = new Random(Seeds.derive(seed, 0));
    Diets diets = model.draw(random, monitor);
    double[] levels = TrophicLevels.of(diets);
    double least = request.number(LEAST_BIOMASS);
    double most = request.number(MOST_BIOMASS);
    List<NicheWeb.Traits> traits = new ArrayList<>();
    for (int i = 0; i < diets.size(); i++) {
      boolean plant = diets.isBasal(i);
      boolean fish =
          random.nextDouble() < request.number(FISH_SHARE)
              && !plant
              && levels[i] >= defaults.getFishLevel();
      traits.add(
          new NicheWeb.Traits(
              levels[i],
              fish,
              massRatio(fish, random.nextGaussian()),
              plant ? growthRate(random) : 0,
              rounded(least + (most - least) * random.nextDouble())));
    }
    return new NicheWeb(seed, defaults, diets, traits);
  }

  private double massRatio(boolean fish, double normal) {
    double typical = Allometry.massRatio(defaults, fish);
    double variation = request.number(fish ? FISH_SPREAD : INVERTEBRATE_SPREAD) / typical;
    double variance = StrictMath.log1p(variation * variation);
    return switch (request.choice(MASS_RATIOS)) {
      case "means" ->
          rounded(typical * StrictMath.exp(Math.sqrt(variance) * normal - variance / 2));
      case "medians" -> rounded(typical * StrictMath.exp(Math.sqrt(variance) * normal));
      default -> typical;
    };
  }

  private double growthRate(Random random) {
    double normal;
    double rate;
    do {
      normal = random.nextGaussian();
      rate = defaults.getGrowthRate() + request.number(GROWTH_SPREAD) * normal;
    } while (Math.abs(normal) > MOST_DEVIATIONS || rate < 0);
    return rounded(rate);
  }

  private static double rounded(double value) {
    return new BigDecimal(value).round(new MathContext(DIGITS)).doubleValue();
  }

  private static Option number(String name, String label, String description, String value) {
    return Option.of(Option.Kind.NUMBER, name, label, description)
        .withDefault(value)
        .withRange(0, 1e12);
  }
}
