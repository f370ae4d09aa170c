package org.ecoloop.analysis.foodweb.niche;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.analysis.foodweb.kernel.IntervalWeb;
import org.ecoloop.analysis.foodweb.structure.Diets;
import org.ecoloop.analysis.foodweb.traits.Allometry;
import org.ecoloop.analysis.foodweb.traits.TrophicLayout;
import org.ecoloop.model.AllometricWeb;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.Ids;
import org.ecoloop.model.Metabolism;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.SpeciesTraits;

/** A drawn web with the traits of its species. Immutable. */
public final class NicheWeb {
  /** What was drawn for one species; a plant has only a growth rate, an animal none. */
  record Traits(double level, boolean fish, double massRatio, double growthRate, double biomass) {}

  private final long seed;
  private final AllometricWeb defaults;
  private final Diets diets;
  private final List<Traits> traits;

  NicheWeb(long seed, AllometricWeb defaults, Diets diets, List<Traits> traits) {
    this.seed = seed;
    this.defaults = defaults;
    this.diets = diets;
    this.traits = List.copyOf(traits);
  }

  /** The seed with which its recipe draws it at once. */
  public long seed() {
    return seed;
  }

  public Diets diets() {
    return diets;
  }

  public static String symbol(int species) {
    return "S" + species;
  }

  public double level(int species) {
    return traits.get(species).level();
  }

  public boolean isFish(int species) {
    return traits.get(species).fish();
  }

  public double metabolicRate(int species) {
    double mass = Allometry.bodyMass(traits.get(species).massRatio(), level(species));
    return diets.isBasal(species) ? 0 : Allometry.metabolicRate(defaults, isFish(species), mass);
  }

  public double[] initialBiomass() {
    return traits.stream().mapToDouble(Traits::biomass).toArray();
  }

  public IntervalWeb dynamics() {
    return new IntervalWeb(
        defaults,
        diets,
        traits.stream().mapToDouble(Traits::growthRate).toArray(),
        IntStream.range(0, diets.size()).mapToDouble(this::metabolicRate).toArray());
  }

  /** The web as a model, laid out by trophic level. */
  public Network network() {
    Network network = DietDigraph.of(diets);
    Ids ids = new Ids(network);
    network.setAllometricWeb(ids.assign(EcoreUtil.copy(defaults)));
    network.setTitle("Niche web of " + diets.size() + " species");
    network.setDescription(
        "Drawn from the niche model with seed %s: %s feeding links, a connectance of %s."
            .formatted(seed, diets.links(), Numbers.format(diets.connectance(), 3)));
    network.setTimeUnit("day");
    for (int i = 0; i < diets.size(); i++) {
      SpeciesTraits own = ids.assign(EcoloopFactory.eINSTANCE.createSpeciesTraits());
      if (diets.isBasal(i)) {
        own.setGrowthRate(traits.get(i).growthRate());
      } else {
        own.setMetabolism(isFish(i) ? Metabolism.FISH : Metabolism.INVERTEBRATE);
        if (traits.get(i).massRatio() != Allometry.massRatio(defaults, isFish(i))) {
          own.setMassRatio(traits.get(i).massRatio());
        }
      }
      network.getVariables().get(i).setTraits(own);
      network.getVariables().get(i).setInitialValue(traits.get(i).biomass());
    }
    TrophicLayout.arrange(network);
    return network;
  }
}
