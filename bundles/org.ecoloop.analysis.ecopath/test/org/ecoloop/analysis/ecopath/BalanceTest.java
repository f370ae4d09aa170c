package org.ecoloop.analysis.ecopath;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.FlowTrophicLevels;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Group;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.scenario.Changes;
import org.ecoloop.model.scenario.ScenarioView;
import org.junit.jupiter.api.Test;

class BalanceTest {
  private final Web web = Web.chain();

  private static void assertEach(IntToDoubleFunction actual, double... expected) {
    assertArrayEquals(
        expected, IntStream.range(0, expected.length).mapToDouble(actual).toArray(), 1e-12);
  }

  @Test
  void aChainUsesHalfOfEachProduction() {
    Balance balance = web.balance();
    assertEquals(List.of(), web.problems());
    assertEach(balance::ecotrophicEfficiency, 0.5, 0.5, 0.5, 0);
    // Algae 100; krill 10 dead and 20 unassimilated; cod 1 and 2; discards 0.2.
    assertEquals(133.2, balance.production(3), 1e-12);
    FlowTrophicLevels levels = new FlowTrophicLevels(balance.tables());
    assertEach(levels::of, 1, 2, 3, 1);
    assertEquals(4, levels.ofFleet(0), 1e-12);
  }

  @Test
  void biomassesFollowFromTheCatchDownwards() {
    for (int group = 0; group < 4; group++) {
      web.group(group).setBiomass(null);
      web.group(group).setEcotrophicEfficiency(group < 3 ? 0.5 : null);
    }
    assertEach(web.balance()::biomass, 10, 4, 2, 133.2 / 0.5);
  }

  @Test
  void grossEfficiencyStandsInForEitherRate() {
    web.group(1).setProductionRate(null);
    web.group(2).setConsumptionRate(null);
    List.of(1, 2).forEach(group -> web.group(group).setGrossEfficiency(0.2));
    assertEach(web.balance()::productionRate, 20, 5, 1);
    assertEach(web.balance()::consumptionRate, 0, 25, 5);
  }

  @Test
  void accumulationCountsAsUsedProduction() {
    web.group(2).setAccumulation(0.5);
    assertEquals(0.75, web.balance().ecotrophicEfficiency(2), 1e-12);
  }

  @Test
  void importsLeaveTheLevelAloneWhileCannibalismRaisesItAndAutotrophyLowersIt() {
    Group cod = web.group(2);
    cod.getDiet().get(0).setShare(0.4);
    Web.eat(cod, cod, 0.1);
    cod.setImportedShare(0.5);
    web.group(1).setAutotrophicShare(0.5);
    // TL = 1 + 0.8 * 1.5 + 0.2 * TL
    assertEach(new FlowTrophicLevels(Tables.of(web.network()))::of, 1, 1.5, 2.75);
  }

  @Test
  void consumersThatEatOnlyEachOtherHaveNoLevel() {
    web.group(1).getDiet().get(0).setPrey(web.group(2));
    assertTrue(Double.isNaN(new FlowTrophicLevels(Tables.of(web.network())).of(1)));
  }

  @Test
  void aScenarioHasABalanceOfItsOwn() {
    Scenario scenario = new NetworkBuilder(web.network()).scenario("More cod");
    Changes.put(scenario, web.group(2), Literals.GROUP__BIOMASS, 3.0);
    Balance changed = new Balance(new Tables(web.tables(), new ScenarioView(scenario)));
    assertEach(changed::ecotrophicEfficiency, 0.5, 0.75, 1.0 / 3);
    assertEach(web.balance()::ecotrophicEfficiency, 0.5, 0.5, 0.5);
  }

  @Property(seed = "11", tries = 300)
  void whicheverValuesAreMissingTheWebComesBack(@ForAll long seed) {
    RandomWeb truth = new RandomWeb(seed);
    Random random = new Random(~seed);
    for (int index = 0; index < truth.living(); index++) {
      Group group = truth.web().group(index);
      int missing = random.nextInt(3);
      group.setEcotrophicEfficiency(missing == 0 ? null : truth.efficiency(index));
      if (missing == 1) {
        group.setBiomass(null);
      } else if (missing == 2) {
        group.setProductionRate(null);
      }
    }
    Balance balance = truth.web().balance();
    double[] biomass = truth.biomass();
    assertEquals(List.of(), truth.web().problems());
    for (int group = 0; group < biomass.length; group++) {
      assertEquals(1, balance.biomass(group) / biomass[group], 1e-9);
      assertEquals(1, balance.productionRate(group) / truth.productionRate(group), 1e-9);
      assertEquals(truth.efficiency(group), balance.ecotrophicEfficiency(group), 1e-9);
    }
  }
}
