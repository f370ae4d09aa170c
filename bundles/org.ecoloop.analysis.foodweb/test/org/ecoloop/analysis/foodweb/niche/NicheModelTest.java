package org.ecoloop.analysis.foodweb.niche;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.foodweb.kernel.RunLength;
import org.ecoloop.analysis.foodweb.structure.Diets;
import org.ecoloop.analysis.foodweb.structure.TrophicLevels;
import org.ecoloop.analysis.foodweb.traits.Web;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Metabolism;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.SpeciesTraits;
import org.ecoloop.model.Variable;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;

class NicheModelTest {
  private static final IProgressMonitor MONITOR = new NullProgressMonitor();
  private static final Request DEFAULTS =
      Request.of(Snapshot.of("none", new NetworkBuilder().network()));

  @Property(tries = 30, seed = "4")
  void everyWebPassesTheAcceptanceRules(
      @ForAll long seed, @ForAll @IntRange(min = 15, max = 50) int size) {
    Diets diets = new NicheModel(size, 0.15, 0.03).draw(new Random(seed), MONITOR);
    assertEquals(0.15, diets.connectance(), 0.15 * 0.03 + 1e-12);
    assertTrue(diets.isBasal(0) && diets.isConnected());
    assertTrue(DoubleStream.of(TrophicLevels.of(diets)).allMatch(level -> level >= 1));
    long kinds =
        IntStream.range(0, size)
            .mapToObj(i -> Arrays.toString(diets.prey(i)) + Arrays.toString(diets.predators(i)))
            .distinct()
            .count();
    assertEquals(size, kinds);
  }

  @Test
  void withoutRejectionTheMeanConnectanceIsTheTarget() {
    Random random = new Random(5);
    NicheModel model = new NicheModel(100, 0.2, 1);
    double mean =
        IntStream.range(0, 150)
            .mapToDouble(k -> model.draw(random, MONITOR).connectance())
            .average()
            .orElseThrow();
    assertEquals(0.2, mean, 0.008);
  }

  @Test
  void massRatiosOfFishHaveTheirMomentsAndGrowthRatesTheirBounds() {
    Recipe recipe = new Recipe(DEFAULTS);
    List<SpeciesTraits> all =
        IntStream.range(0, 200)
            .mapToObj(seed -> recipe.draw(seed, MONITOR).network())
            .flatMap(network -> network.getVariables().stream().map(Variable::getTraits))
            .toList();
    double[] ratios =
        all.stream()
            .filter(each -> each.getMetabolism() == Metabolism.FISH)
            .mapToDouble(SpeciesTraits::getMassRatio)
            .toArray();
    assertEquals(
        100, DoubleStream.of(ratios).average().orElseThrow(), 4 * 50 / Math.sqrt(ratios.length));
    assertEquals(
        50,
        Math.sqrt(DoubleStream.of(ratios).map(z -> (z - 100) * (z - 100)).average().orElseThrow()),
        8);
    double[] rates =
        all.stream()
            .filter(each -> each.getGrowthRate() != null)
            .mapToDouble(SpeciesTraits::getGrowthRate)
            .toArray();
    assertEquals(0.61, DoubleStream.of(rates).min().orElseThrow(), 0.01);
    assertEquals(1.19, DoubleStream.of(rates).max().orElseThrow(), 0.01);
  }

  @Property(tries = 25, seed = "6")
  void theSavedModelIsTheWebThatWasDrawn(@ForAll long seed) {
    Recipe recipe = new Recipe(DEFAULTS.with("connectance", "0.25"));
    NicheWeb drawn = recipe.draw(seed, MONITOR);
    byte[] file = ModelFiles.toBytes(drawn.network());
    assertArrayEquals(file, ModelFiles.toBytes(recipe.draw(seed, MONITOR).network()));
    Web web = Web.of(ModelFiles.parse("web", file));
    for (int i = 0; i < web.size(); i++) {
      assertArrayEquals(drawn.diets().prey(i), web.diets().prey(i));
      assertEquals(drawn.metabolicRate(i), web.trait(i, Literals.SPECIES_TRAITS__METABOLIC_RATE));
    }
  }

  @Property(tries = 25, seed = "7")
  void higherLevelsAreDrawnHigherAndNoTwoSpeciesOverlap(@ForAll long seed) {
    Web web = Web.of(new Recipe(DEFAULTS).draw(seed, MONITOR).network());
    for (int i = 0; i < web.size(); i++) {
      for (int j = 0; j < i; j++) {
        int above = web.species(j).getY() - web.species(i).getY();
        assertTrue(above * (web.level(i) - web.level(j)) >= 0);
        assertTrue(
            Math.abs(above) > 50 || Math.abs(web.species(j).getX() - web.species(i).getX()) > 80);
      }
    }
  }

  @Test
  void theAcceptedWebDoesNotDependOnThreadsAndItsSeedDrawsItAgain() {
    Recipe recipe = new Recipe(DEFAULTS);
    RunLength span = new RunLength(2000, 400);
    SettledWeb one = SettledWeb.find(recipe, 8, 22, span, 1, MONITOR);
    SettledWeb three = SettledWeb.find(recipe, 8, 22, span, 3, MONITOR);
    assertTrue(one.draws() > 1 && one.survival().survivors().length >= 22);
    assertEquals(one.survivorsOfDraws(), three.survivorsOfDraws());
    assertArrayEquals(one.survival().end(), three.survival().end());
    assertArrayEquals(
        one.web().initialBiomass(), recipe.draw(one.web().seed(), MONITOR).initialBiomass());
  }

  @Test
  void impossibleRecipesAreRefused() {
    assertTrue(
        assertThrows(InputException.class, () -> new NicheModel(30, 0.01, 0.03))
            .getMessage()
            .contains("too few links"));
    assertTrue(
        assertThrows(InputException.class, () -> new NicheModel(1000, 0.15, 0.03))
            .getMessage()
            .contains("limit"));
    assertTrue(
        assertThrows(
                InputException.class, () -> new Recipe(DEFAULTS.with("trait", "hill-exponent=0.5")))
            .getMessage()
            .contains("hill"));
  }
}
