package org.ecoloop.analysis.ecopath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.FlowTrophicLevels;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.model.EcopathProgram;
import org.ecoloop.model.Group;
import org.junit.jupiter.api.Test;

/**
 * What EwE adds to the balance, and where it differs from Rpath. The chain is {@link Web#chain}.
 */
class ConventionsTest {
  private final Web web = Web.chain();
  private final Group algae = web.group(0);
  private final Group krill = web.group(1);
  private final Group cod = web.group(2);
  private final Group detritus = web.group(3);

  private Balance byEwe() {
    web.tables().setProgram(EcopathProgram.EWE);
    return web.balance();
  }

  @Test
  void ewesMixotrophEatsItsWholeRation() {
    krill.setAutotrophicShare(0.6);
    assertEquals(0.2, web.balance().ecotrophicEfficiency(0), 1e-12);
    assertEquals(0.5, byEwe().ecotrophicEfficiency(0), 1e-12);
    assertEquals(1.4, new FlowTrophicLevels(byEwe().tables()).of(1), 1e-12);
  }

  @Test
  void eweLeavesACannibalsShareOfItselfUnscaled() {
    krill.getDiet().get(0).setShare(0.3);
    Web.eat(krill, krill, 0.2);
    krill.setImportedShare(0.5);
    assertEquals(1.6 / 0.6, new FlowTrophicLevels(Tables.of(web.network())).of(1), 1e-12);
    assertEquals(1.6 / 0.8, new FlowTrophicLevels(byEwe().tables()).of(1), 1e-12);
  }

  @Test
  void eweScalesADietThatMissesOne() {
    cod.getDiet().get(0).setShare(0.8);
    assertEquals(0.4, web.balance().ecotrophicEfficiency(1), 1e-12);
    assertEquals(0.5, byEwe().ecotrophicEfficiency(1), 1e-12);
    assertTrue(web.problems().get(0).endsWith("it is scaled to 1."));
  }

  @Test
  void survivorsAreNotCaughtThoughEweSendsThemToThePool() {
    web.tables().getFleets().get(0).getCatches().get(0).setDiscardMortality(0.5);
    assertEquals(0.45, web.balance().ecotrophicEfficiency(2), 1e-12);
    assertEquals(133.2, web.balance().production(3), 1e-12);
    assertEquals(133.3, byEwe().production(3), 1e-12);
  }

  @Test
  void aSurplusPassesThroughAllPoolsButInEweOnlyInTheirOrder() {
    Group deep = web.pool("deep", 1);
    Group drift = web.pool("drift", 1);
    drift.setDetritusInput(10);
    Web.send(drift.getFates(), detritus, 1);
    Web.send(detritus.getFates(), deep, 0.5);
    assertEquals(143.2 / 2, web.balance().production(4), 1e-12);
    assertEquals(133.2 / 2, byEwe().production(4), 1e-12);
  }

  @Test
  void poolsInACircleGetTheSumOfTheSeries() {
    Group deep = web.pool("deep", 1);
    Web.send(detritus.getFates(), deep, 0.5);
    Web.send(deep.getFates(), detritus, 0.5);
    assertEquals(133.2 / 0.75, web.balance().production(3), 1e-10);
  }

  @Test
  void ofANutrientAllThatIsNotGrownIsWaste() {
    web.tables().setNutrient(true);
    // The 200 that algae produce, less what is landed.
    assertEquals(199.2, byEwe().production(3), 1e-12);
  }

  @Test
  void eweEstimatesTheAccumulationOfAGroupThatLacksNothing() {
    cod.setEcotrophicEfficiency(0.75);
    assertEquals(0.5, web.balance().ecotrophicEfficiency(2), 1e-12);
    assertEquals(0.75, byEwe().ecotrophicEfficiency(2));
    assertEquals(0.5, byEwe().accumulation(2), 1e-12);
  }

  @Test
  void eweFitsAnEquationTooManyByLeastSquares() {
    krill.setBiomass(null);
    krill.setEcotrophicEfficiency(0.9);
    cod.setBiomass(null);
    cod.setEcotrophicEfficiency(0.5);
    cod.getDiet().get(0).setShare(0.5);
    Web.eat(cod, algae, 0.5);
    algae.setEcotrophicEfficiency(0.2);
    // Cod follows from its catch alone, and then krill from cod, so the algae change nothing.
    assertEquals(5 / 4.5, byEwe().biomass(1), 1e-12);
    krill.getDiet().get(0).setShare(0.99);
    Web.eat(krill, cod, 0.01);
    // With k and c: 4.5 k - 2.5 c = 0, 0.5 c - 0.25 k = 1 and 24.75 k + 2.5 c = 40.
    double kk = 4.5 * 4.5 + 0.25 * 0.25 + 24.75 * 24.75;
    double kc = -4.5 * 2.5 - 0.25 * 0.5 + 24.75 * 2.5;
    double cc = 2 * 2.5 * 2.5 + 0.25;
    assertEquals(((990 - 0.25) * cc - 100.5 * kc) / (kk * cc - kc * kc), byEwe().biomass(1), 1e-12);
    assertTrue(web.problems().get(0).contains("least squares"), web.problems()::toString);
  }

  @Test
  void aConsumerWithoutBiomassAndQbTakesItsIntakeFromAPrey() {
    cod.setBiomass(null);
    cod.setEcotrophicEfficiency(0.25);
    cod.setConsumptionRate(null);
    krill.setEcotrophicEfficiency(0.5);
    assertEquals(
        List.of(4.0, 2.5), List.of(web.balance().biomass(2), web.balance().consumptionRate(2)));
  }

  @Property(seed = "15", tries = 200)
  void biomassesComeBackWhateverPartOfTheirLossIsMigration(@ForAll long seed) {
    RandomWeb truth = new RandomWeb(seed);
    Random random = new Random(~seed);
    double[] biomass = truth.biomass();
    for (int index = 0; index < truth.living(); index++) {
      Group group = truth.web().group(index);
      double rate = random.nextDouble();
      group.setEmigrationRate(rate * truth.productionRate(index) / 10);
      group.setImmigration(group.getEmigrationRate() * biomass[index] / 2);
      group.setEcotrophicEfficiency(truth.efficiency(index) + rate / 20);
      group.setBiomass(null);
    }
    Balance balance = truth.web().balance();
    for (int group = 0; group < truth.living(); group++) {
      assertEquals(1, balance.biomass(group) / biomass[group], 1e-8);
    }
  }
}
