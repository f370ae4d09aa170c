package org.ecoloop.analysis.ecopath;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Source;
import org.ecoloop.model.Fleet;
import org.ecoloop.model.Group;
import org.ecoloop.simulation.ode.Integrator;
import org.junit.jupiter.api.Test;

class EcosimTest {
  private static double[] rates(Dynamics dynamics, double[] state) {
    double[] rates = new double[state.length];
    dynamics.rates().evaluator().values(0, state, rates);
    return rates;
  }

  private static double[] run(Dynamics dynamics, double[] start, double years) {
    return Integrator.of(dynamics).newIntegration().integrate(start, years, null).state();
  }

  /** Kelp (B 10, P/B 1), of which a fleet cuts 4 a year, so that F = 0.4 and M0 = 0.6. */
  private static Web kelp(double vulnerability, String schedule) {
    Web web = new Web();
    Fleet fleet = web.fleet("cutters");
    Web.take(fleet, web.producer("kelp", 10, 1), 4, 0);
    fleet.setSchedule(schedule);
    web.tables().setVulnerability(vulnerability);
    return web;
  }

  @Property(seed = "21", tries = 40)
  void theRatesAreThoseOfTheForagingArenaAndVanishAtBaseEffort(@ForAll long seed) {
    RandomWeb truth = new RandomWeb(seed);
    Dynamics dynamics = truth.web().dynamics();
    double[] start = dynamics.initialState();
    assertArrayEquals(truth.biomass(), start);
    double rounding = 1e-12 * truth.productionRate(0) * start[0];
    assertArrayEquals(new double[start.length], rates(dynamics, start), rounding);
    Random random = new Random(~seed);
    double[] state = Arrays.stream(start).map(each -> each * random.nextDouble(3)).toArray();
    double[] efforts = random.doubles(2, 0, 3).toArray();
    assertArrayEquals(
        truth.rates(state, efforts),
        rates(dynamics.with("f0", efforts[0]).with("f1", efforts[1]), state),
        rounding);
  }

  @Test
  void aClosedWebLosesMassOnlyToLandings() {
    Web web = Web.chain();
    // Nothing is respired, and the pool's surplus returns to it.
    web.group(1).setUnassimilatedShare(0.8);
    web.group(2).setUnassimilatedShare(0.8);
    Web.send(web.group(3).getFates(), web.group(3), 1);
    double[] state = {30, 1, 5, 7};
    double primary = 200 * (2 * 3.0 / (1 + 3));
    double landings = 1.5 * 0.8 * 2.5;
    assertEquals(
        primary - landings,
        Arrays.stream(rates(web.dynamics().with("trawl", 1.5), state)).sum(),
        1e-10);
  }

  @Test
  void aFishedStockSettlesWhereItsProductionMeetsItsLosses() {
    // V / (V - 1 + b) = M0 + F E
    for (double vulnerability : new double[] {1.2, 2, 3}) {
      Dynamics dynamics = kelp(vulnerability, null).dynamics().with("cutters", 2);
      double expected = 10 * (vulnerability / 1.4 - (vulnerability - 1));
      assertEquals(expected, run(dynamics, new double[] {10}, 1000)[0], 1e-8);
    }
  }

  @Test
  void effortOverTimeActsThroughItsIntegral() {
    // Without any limit by density, B = B0 exp(F * integral of (1 - E)).
    Dynamics ramp = kelp(1e13, "interpolate(t, 0, 1, 4, 3)").dynamics();
    assertEquals(10 * Math.exp(-0.4 * (4 + 2)), run(ramp, new double[] {10}, 5)[0], 1e-8);
    Dynamics closure = kelp(1e13, "if(t < 2, 1, 0)").dynamics().with("cutters", 2);
    assertEquals(10 * Math.exp(0.4 * (-2 + 3)), run(closure, new double[] {10}, 5)[0], 1e-7);
  }

  @Test
  void accumulationMakesTheBalancedStateDrift() {
    Web web = Web.chain();
    web.group(2).setAccumulation(-0.25);
    Dynamics dynamics = web.dynamics();
    assertArrayEquals(
        new double[] {0, 0, -0.25, 0}, rates(dynamics, dynamics.initialState()), 1e-12);
  }

  @Test
  void aFleetEarnsItsLandingsAtTheirPriceLessACostInProportionToEffort() {
    Web web = Web.chain();
    web.group(2).setPrice(5.0);
    web.tables().getFleets().get(0).setCost(1.5);
    assertEquals(3 * (5 * 0.8 * 0.5 - 1.5), payoff(web), 1e-12);
    web.tables().getFleets().get(0).setCost(null);
    web.group(2).setPrice(null);
    assertEquals(3 * (0.8 * 0.5 - 0.4), payoff(web), 1e-12);
  }

  /** At three times the base effort, with half the cod. */
  private static double payoff(Web web) {
    Source payoff = new Source("the payoff", web.expanded().getAgents().get(0).getPayoff());
    double[] value = new double[1];
    web.dynamics()
        .with("trawl", 3)
        .function(List.of(payoff))
        .evaluator()
        .values(0, new double[] {10, 4, 1, 50}, value);
    return value[0];
  }

  @Test
  void groupsMayBeNamedLikeTimeFunctionsAndDerivedSymbols() {
    Web plain = Web.chain();
    Web odd = Web.chain();
    List<String> names = List.of("t", "exp", "vulnerability", "base_t");
    for (int k = 0; k < names.size(); k++) {
      Group group = odd.group(k);
      group.getVariable().setSymbol(names.get(k));
    }
    double[] state = {30, 1, 5, 7};
    assertArrayEquals(rates(plain.dynamics(), state), rates(odd.dynamics(), state));
  }
}
