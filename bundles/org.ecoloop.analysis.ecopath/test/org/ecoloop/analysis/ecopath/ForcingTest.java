package org.ecoloop.analysis.ecopath;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.ecoloop.analysis.ecopath.ecosim.EcosimExpansion;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Source;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.EcopathProgram;
import org.ecoloop.model.EcosimSeries;
import org.ecoloop.model.Fleet;
import org.ecoloop.model.Group;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Observation;
import org.ecoloop.model.SeriesKind;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.scenario.Basis;
import org.ecoloop.simulation.ode.Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Series on kelp (B 10, P/B 1, F 0.4, M0 0.6) that has no limit by density, so is exponential. */
class ForcingTest {
  private final Web web = new Web();
  private final Group kelp = web.producer("kelp", 10, 1);
  private final Fleet cutters = web.fleet("cutters");

  ForcingTest() {
    Web.take(cutters, kelp, 3, 1);
    web.tables().setProgram(EcopathProgram.EWE);
    kelp.setMaxProductionRatio(1.0);
  }

  /** A series with a row a year. */
  static EcosimSeries add(Web web, SeriesKind kind, Group group, double... values) {
    EcosimSeries series = EcoloopFactory.eINSTANCE.createEcosimSeries();
    series.setName(kind.getLiteral());
    series.setKind(kind);
    series.setGroup(group);
    series.setSeries(TimeSeries.even(0, 1, values));
    web.tables().getTimeSeries().add(series);
    return series;
  }

  static double value(Dynamics dynamics, String expression, double time, double... state) {
    double[] value = new double[1];
    dynamics.function(List.of(new Source("it", expression))).evaluator().values(time, state, value);
    return value[0];
  }

  private double kelpAt(double time) {
    Dynamics dynamics = web.dynamics();
    return Integrator.of(dynamics)
        .newIntegration()
        .integrate(dynamics.initialState(), time, null)
        .state()[0];
  }

  private List<String> warnings() {
    return new EcosimExpansion().caveats(web.network(), Basis.EQUATIONS);
  }

  @Test
  void factorsOnProductionAndMortalityActThroughTheirIntegrals() {
    add(web, SeriesKind.PRODUCTION_FACTOR, kelp, 1.5, 1, 0.8);
    add(web, SeriesKind.PRODUCTION_FACTOR, null, 1, 2, 1);
    add(web, SeriesKind.MORTALITY_FACTOR, kelp, 1, 3, 1);
    assertEquals(10 * Math.exp(0.5 + 1 - 2 * 0.2 - 0.6 * 2), kelpAt(4), 1e-7);
    assertEquals(List.of(), warnings());
  }

  @Test
  void aSeasonRepeats() {
    EcosimSeries season = add(web, SeriesKind.PRODUCTION_FACTOR, kelp, 1);
    season.setSeries(TimeSeries.even(0, 0.5, 1.6, 0.6));
    season.setPeriod(1.0);
    assertEquals(10 * Math.exp(3 * 0.1 + 0.3), kelpAt(3.5), 1e-7);
  }

  @Test
  void theLastSeriesOfEffortCountsAndTheOtherIsNamed() {
    add(web, SeriesKind.EFFORT_FACTOR, null, 5).setName("old effort");
    add(web, SeriesKind.EFFORT_FACTOR, null, 2, 0).setFleet(cutters);
    assertEquals(10 * Math.exp(-0.4 + 2 * 0.4), kelpAt(3), 1e-7);
    assertTrue(warnings().get(0).endsWith("replaces them: old effort."), warnings().toString());
  }

  @Test
  void aForcedFishingMortalityReplacesTheFleetsUntilItEnds() {
    add(web, SeriesKind.FORCED_FISHING_MORTALITY, kelp, 1, 0, -1);
    assertEquals(10 * Math.exp(-0.6 + 0.4), kelpAt(5), 1e-7);
  }

  @Test
  void aForcedCatchIsTakenWhateverTheStockAndIsSharedAsEffortIs() {
    add(web, SeriesKind.FORCED_CATCH, kelp, 6, 6, -1);
    // B' = 0.4 B - 6
    assertEquals(15 - 5 * Math.exp(0.8), kelpAt(3), 1e-7);
    Dynamics dynamics = web.dynamics();
    assertEquals(4.5, value(dynamics, "landings_cutters", 0.5, 7), 1e-12);
    assertEquals(4.5, value(dynamics, "landings_cutters", 2, 7), 1e-12, "at its very end");
    assertEquals(0, value(dynamics.with("cutters", 0), "landings_cutters", 0.5, 7));
    assertEquals(3 * 0.5, value(dynamics, "catch_kelp", 0.5, 0.5), 1e-12, "F is at most 3");
  }

  @Test
  void aForcedTotalMortalityLeavesTheRestToFishing() {
    add(web, SeriesKind.FORCED_TOTAL_MORTALITY, kelp, 1.5, 0.1, -1);
    assertEquals(10 * Math.exp(-0.5 + 0.4), kelpAt(3), 1e-7);
  }

  @Test
  void aForcedBiomassHoldsAndThenMovesOnFromThere() {
    add(web, SeriesKind.FORCED_BIOMASS, kelp, 20, 5, -1);
    add(web, SeriesKind.EFFORT_FACTOR, null, 2);
    assertEquals(20, kelpAt(0));
    assertEquals(5, kelpAt(1.5), 1e-7);
    assertEquals(5 * Math.exp(-0.4), kelpAt(3), 1e-7);
    assertEquals(2 * 0.3 * 5, value(web.dynamics(), "landings_cutters", 1, 20), 1e-12);
  }

  @Test
  void discardsThatSurviveStayAndEarnNothing() {
    add(web, SeriesKind.FORCED_DISCARD_SHARE, kelp, 0.5, -1).setFleet(cutters);
    add(web, SeriesKind.FORCED_DISCARD_MORTALITY, kelp, 0.2, 0, -1);
    assertEquals(10 * Math.exp(0.8 * 0.2 + 0.1), kelpAt(3), 1e-7);
    assertEquals(2, value(web.dynamics(), "revenue_cutters", 0, 10), 1e-12);
  }

  @Test
  void aFleetIsPaidItsOwnPriceAndBearsItsShareOfFixedAndRunningCosts() {
    kelp.setPrice(100.0);
    cutters.getCatches().get(0).setPrice(2.0);
    cutters.setFixedCostShare(0.1);
    cutters.setEffortCostShare(0.3);
    cutters.setSailingCostShare(0.2);
    add(web, SeriesKind.PRICE_FACTOR, kelp, 1, 4);
    add(web, SeriesKind.COST_FACTOR, null, 1, 2);
    add(web, SeriesKind.CATCHABILITY_FACTOR, null, 1, 1.5);
    String payoff = web.expanded().getAgents().get(0).getPayoff();
    Dynamics dynamics = web.dynamics().with("cutters", 3);
    assertEquals(3 * (6 * 0.5 - 3) - 0.6, value(dynamics, payoff, 0, 5), 1e-12);
    assertEquals(3 * (6 * 0.5 * 4 * 1.5 - 3 * 2) - 0.6, value(dynamics, payoff, 1, 5), 1e-12);
  }

  @Test
  void immigrantsComeAtTheirOwnRateAndEmigrantsInProportion() {
    kelp.setImmigration(2);
    kelp.setEmigration(3);
    add(web, SeriesKind.IMMIGRATION_FACTOR, kelp, 2);
    // M0 = 0.5, so B' = 4 - 0.2 B
    assertEquals(20 - 10 * Math.exp(-0.2 * 3), kelpAt(3), 1e-7);
  }

  @ParameterizedTest
  @EnumSource(EcopathProgram.class)
  void onlyRpathForcesWhatPredatorsKill(EcopathProgram program) {
    Web chain = Web.chain();
    chain.tables().setProgram(program);
    add(chain, SeriesKind.MORTALITY_FACTOR, chain.group(1), 1.5);
    Dynamics dynamics = chain.dynamics();
    double[] rates = new double[4];
    dynamics.rates().evaluator().values(0, dynamics.initialState(), rates);
    assertArrayEquals(
        new double[] {0, program == EcopathProgram.EWE ? -5 : -10, 0, 5}, rates, 1e-12);
  }

  @Test
  void observedSeriesBecomeObservationsAndAnIndexGetsAScale() {
    add(web, SeriesKind.OBSERVED_RELATIVE_BIOMASS, kelp, 20, 0, 80).setWeight(2);
    add(web, SeriesKind.OBSERVED_CATCH, kelp, 4, 5);
    add(web, SeriesKind.OBSERVED_MEAN_WEIGHT, kelp, 1);
    List<Observation> observations = web.expanded().getObservations();
    assertEquals(
        List.of("lognormal(q_kelp*(kelp), sigma)", "lognormal(catch_kelp, sigma)"),
        observations.stream().map(Observation::getDistribution).toList());
    assertEquals(TimeSeries.even(0, 2, 20, 80), observations.get(0).getSeries());
    assertEquals(2, observations.get(0).getWeight());
    assertEquals(4, value(web.dynamics(), "q_kelp", 0, 10), 1e-12);
    assertTrue(warnings().get(0).endsWith(": observed-mean-weight."), warnings().toString());
  }

  @Test
  void whatTheSourceHadAndTheEquationsLackIsNamed() {
    web.tables().setUnsupported("mediation; price elasticity");
    for (Basis basis : List.of(Basis.SIGNS, Basis.EQUATIONS)) {
      String first = new EcosimExpansion().caveats(web.network(), basis).get(0);
      assertTrue(first.endsWith("not supported: mediation; price elasticity."), first);
    }
  }

  @Test
  void aNegativeFactorIsRefusedByName() {
    add(web, SeriesKind.PRODUCTION_FACTOR, kelp, 1, -0.5).setName("Upwelling");
    assertTrue(
        assertThrows(InputException.class, web::dynamics).getMessage().contains("Upwelling"));
  }
}
