package org.ecoloop.analysis.ecopath;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.ecopath.ecosim.EcosimExpansion;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Source;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.EcopathProgram;
import org.ecoloop.model.Group;
import org.ecoloop.model.Network;
import org.ecoloop.model.SeriesKind;
import org.ecoloop.model.scenario.Expansion.Origin;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.simulation.ode.Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The settings of feeding, on the chain of algae, krill, cod and detritus. */
class ArenaTest {
  private static final double[] BALANCED = {10, 4, 2, 50};

  private static Web chain(EcopathProgram program) {
    Web web = Web.chain();
    web.tables().setProgram(program);
    return web;
  }

  private static double[] rates(Dynamics dynamics, double... state) {
    double[] rates = new double[state.length];
    dynamics.rates().evaluator().values(0, state, rates);
    return rates;
  }

  /**
   * A flow as Walters and others write it: prey enter the arena at the rate v, leave it at v, and
   * are searched for at the rate a, where both rates are those that give the balanced flow.
   */
  private static double arena(
      double flow,
      double vulnerability,
      int prey,
      int predator,
      double[] state,
      double search,
      double exposure) {
    double exchange = vulnerability * flow / BALANCED[prey];
    double rate = 2 * flow * exchange / ((exchange * BALANCED[prey] - flow) * BALANCED[predator]);
    double attack = rate * search * state[predator];
    return attack * exchange * exposure * state[prey] / (exchange + exchange * exposure + attack);
  }

  @Property(seed = "5", tries = 25)
  void theRatesOfAModelFromEweAreThoseOfItsArenas(@ForAll long seed) {
    Random random = new Random(seed);
    double[] limits = random.doubles(3, 1.05, 20).toArray();
    double power = random.nextDouble(2);
    Web web = chain(EcopathProgram.EWE);
    web.tables().setFreeNutrientShare(0.6);
    web.group(0).setMaxProductionRatio(3.0);
    Group krill = web.group(1);
    krill.setVulnerability(limits[0]);
    krill.setForagingAdjustment(0.5);
    krill.setForagingMortalityShare(0.7);
    krill.setAdditivePredationShare(0.5);
    Group cod = web.group(2);
    cod.setVulnerability(limits[1]);
    cod.getDiet().get(0).setShare(0.6);
    Web.eat(cod, web.group(3), 0.3).setVulnerability(limits[2]);
    cod.setImportedShare(0.1);
    cod.setSwitchingPower(power);
    cod.setMaxCatchabilityRatio(4);
    ForcingTest.add(web, SeriesKind.SEARCH_FACTOR, krill, 1.3);
    ForcingTest.add(web, SeriesKind.ARENA_FACTOR, krill, 2);
    ForcingTest.add(web, SeriesKind.VULNERABILITY_FACTOR, cod, 0.8).setPrey(krill);
    ForcingTest.add(web, SeriesKind.NUTRIENT_FACTOR, null, 1.2);
    double[] state =
        IntStream.range(0, 5)
            .mapToDouble(i -> (i < 4 ? BALANCED[i] : 1) * random.nextDouble(0.3, 2))
            .toArray();

    double time = state[4];
    double free = 1.2 * 66 / 0.4 - (state[0] + state[1] + state[2] + state[3]);
    double production = 2 * free / (free + 99) * 60 / (1 + 0.2 * state[0]) * state[0];
    double grazed = arena(100, limits[0], 0, 1, state, time * 1.3 / 2, 1);
    double forKrill = 6 * limits[1] / (limits[1] - 1) / 4;
    double forDetritus = 3 * limits[2] / (limits[2] - 1) / 50;
    double turning =
        (forKrill * Math.pow(4, power) + forDetritus * Math.pow(50, power))
            / (forKrill * Math.pow(state[1], power) + forDetritus * Math.pow(state[3], power));
    double hunted =
        arena(6, limits[1], 1, 2, state, turning * Math.pow(state[1] / 4, power), 0.8 * time);
    double scavenged =
        arena(3, limits[2], 3, 2, state, turning * Math.pow(state[3] / 50, power), 1);
    double eaten = hunted + scavenged + 0.5 * state[2];
    double dying = (3.5 + 0.75) / (1 + 0.75 / 3.5 * hunted / 6) * (0.3 + 0.7 * time);
    double caught = 0.5 * state[2] * 4 / (1 + 3 * state[2] / 2);
    double waste =
        10 * state[0] + 3.5 * state[1] + 0.5 * state[2] + 0.2 * (grazed + eaten + caught);
    double outflow = (100 + 14 + 1 + 0.2 * (100 + 10 + 1) - 3) / 50;
    double wanted = 0.1 + 0.9 * time * (0.5 + 0.5 * 25 / (grazed / state[1]));
    assertArrayEquals(
        new double[] {
          production - grazed - 10 * state[0],
          0.2 * grazed - hunted - dying * state[1],
          0.2 * eaten - caught - 0.5 * state[2],
          waste - scavenged - outflow * state[3],
          12 * (Math.min(2, wanted) - time)
        },
        rates(web.dynamics(), state),
        1e-7);
  }

  @Property(seed = "6", tries = 30)
  void aBalancedWebRestsUnderAnySettings(@ForAll long seed, @ForAll EcopathProgram program) {
    Random random = new Random(seed);
    Web web = chain(program);
    web.tables().setFreeNutrientShare(random.nextDouble());
    web.group(3).setDetritusInput(random.nextDouble(5));
    web.tables().getFleets().get(0).getCatches().get(0).setDiscardMortality(random.nextDouble());
    for (Group group : web.tables().getGroups().subList(0, 3)) {
      group.setForagingAdjustment(random.nextDouble());
      group.setForagingMortalityShare(random.nextDouble());
      group.setRiskResponse(random.nextDouble());
      group.setHandlingLimit(random.nextDouble(1.1, 20));
      group.setMaxCatchabilityRatio(random.nextDouble(1, 5));
      group.setAdditivePredationShare(random.nextDouble());
      group.setImmigration(random.nextDouble(0.2));
      group.setEmigrationRate(random.nextDouble(0.2));
    }
    Dynamics dynamics = web.dynamics();
    assertArrayEquals(new double[dynamics.size()], rates(dynamics, dynamics.initialState()), 1e-11);
  }

  @ParameterizedTest
  @EnumSource(EcopathProgram.class)
  void foragingTimeEndsWhereTheMonthlyRuleDoes(EcopathProgram program) {
    for (double krill : new double[] {0.4, 3, 12}) {
      Web web = chain(program);
      web.tables().setHandlingLimit(1e12);
      web.group(2).setForagingAdjustment(0.5);
      web.group(2).setRiskResponse(0.3);
      ForcingTest.add(web, SeriesKind.FORCED_BIOMASS, web.group(1), krill);
      ForcingTest.add(web, SeriesKind.FORCED_BIOMASS, web.group(2), 2);
      double time = 1;
      for (int month = 0; month < 1000; month++) {
        double ration = 2 * time / (1 + time) * krill / 4;
        time = Math.min(2, 0.1 + 0.9 * time * (0.5 + 0.5 / ration));
      }
      assertEquals(time, run(web.dynamics())[4], 1e-7);
    }
  }

  @Test
  void aPreyThatHeedsRiskForagesLessAmongMorePredators() {
    Web web = chain(EcopathProgram.EWE);
    web.tables().setVulnerability(1e9);
    web.group(1).setForagingAdjustment(1);
    web.group(1).setRiskResponse(1);
    // Thrice the cod double the mortality of krill, from 2.5 + 2.5 to 7.5 + 2.5.
    assertEquals(12 * (0.1 + 0.9 * 0.5 - 1), rates(web.dynamics(), 10, 4, 6, 50, 1)[4], 1e-6);
  }

  @ParameterizedTest
  @EnumSource(EcopathProgram.class)
  void withOnePreyAHandlingLimitGivesHollingsDisc(EcopathProgram program) {
    Web web = chain(program);
    web.tables().setVulnerability(1e12);
    web.group(2).setHandlingLimit(3.0);
    ForcingTest.add(web, SeriesKind.FORCED_BIOMASS, web.group(1), 20);
    ForcingTest.add(web, SeriesKind.FORCED_BIOMASS, web.group(2), 2);
    Dynamics dynamics = web.dynamics();
    assertEquals(
        10 * 3 * 5 / (2 + 5.0), ForcingTest.value(dynamics, "intake_cod", 0, run(dynamics)), 1e-6);
  }

  private static double[] run(Dynamics dynamics) {
    return Integrator.of(dynamics)
        .newIntegration()
        .integrate(dynamics.initialState(), 50, null)
        .state();
  }

  @Test
  void aPredatorsVulnerabilityOverrulesTheWebsOnceItIsMoved() {
    Dynamics dynamics = Web.chain().dynamics().with("vulnerability", 4);
    double[] state = {10, 4, 4, 50};
    assertEquals(10 * 4 * 2 / 5.0, ForcingTest.value(dynamics, "intake_cod", 0, state), 1e-12);
    Dynamics moved = dynamics.with("vulnerability_cod", 9);
    assertEquals(10 * 9 * 2 / 10.0, ForcingTest.value(moved, "intake_cod", 0, state), 1e-12);
    Network set = Web.chain().network();
    new EcosimExpansion().expand(set, Map.of("vulnerability", 4.0, "vulnerability_cod", 2.0));
    set.setEcopath(null);
    Dynamics usual =
        Dynamics.of(Snapshot.of("web", set)).with("vulnerability", 4).with("vulnerability_cod", 2);
    assertEquals(10 * 2 * 2 / 3.0, ForcingTest.value(usual, "intake_cod", 0, state), 1e-12);
  }

  @Test
  void theDerivativeByAnUnmovedVulnerabilityIsExact() {
    Dynamics dynamics = Web.chain().dynamics();
    for (String symbol : List.of("vulnerability", "vulnerability_cod")) {
      double[][] slopes = new double[1][5];
      dynamics
          .function(List.of(new Source("it", "intake_cod")))
          .withControls(new int[] {dynamics.parameterIndex(symbol)})
          .evaluator()
          .jacobian(0, new double[] {10, 4, 6, 50, 2}, slopes);
      // Of Q p V / (V - 1 + p), it is Q p (p - 1) / (V - 1 + p)^2.
      assertEquals(10 * 3 * 2 / 16.0, slopes[0][4], 1e-12);
    }
  }

  @Test
  void aDerivedParameterKnowsWhereItIsStored() {
    Web web = Web.chain();
    EcosimExpansion expansion = new EcosimExpansion();
    assertEquals(
        Optional.of(new Origin(web.group(2), Literals.GROUP__VULNERABILITY)),
        expansion.origin(web.network(), "vulnerability_cod"));
    assertEquals(
        Optional.of(new Origin(web.group(2).getDiet().get(0), Literals.DIET_ITEM__VULNERABILITY)),
        expansion.origin(web.network(), "vulnerability_krill_cod"));
    assertEquals(Optional.empty(), expansion.origin(web.network(), "growth_cod"));
  }
}
