package org.ecoloop.simulation.steady;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Network;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.simulation.Models;
import org.junit.jupiter.api.Test;

class SteadySystemTest {
  private static List<Role> roles(SteadySystem system) {
    return IntStream.range(0, system.size()).mapToObj(system::role).toList();
  }

  private static List<ConservedTotal> totals(String... lines) {
    return SteadySystem.of(Models.dynamics(lines)).totals();
  }

  @Test
  void rolesFollowFromTheFormOfTheRates() {
    Dynamics dynamics =
        Models.dynamics(
            "x' = x*(1 - x) - x*E/(1 + x) @ 0.5",
            "E' = if(x > 1e9, 1, 0) @ 1",
            "z' = 1 - exp(z) @ 2",
            "w' = -w @ -1",
            "v' = w - v @ 1",
            "h' = h*(1 - 0.1/h) @ 1",
            "c' = x - x @ 1");
    assertEquals(
        List.of(
            Role.STOCK, Role.POOL, Role.SIGNED, Role.SIGNED, Role.SIGNED, Role.POOL, Role.CONSTANT),
        roles(SteadySystem.of(dynamics)));
  }

  @Test
  void aNegativeEffortIsInfeasibleThoughTheRatesAllowIt() {
    Network network = Models.network("x' = x*(1 - x - E) @ 1", "E' = x - 2 @ 1");
    network.getVariables().get(1).setKind(Kind.SOCIAL);
    SteadySystem system = SteadySystem.of(Dynamics.of(Snapshot.of("test", network)));
    assertEquals(Role.SIGNED, system.role(1));
    assertFalse(system.isFeasible(new double[] {2, -1}));
  }

  @Test
  void aControlThatIsZeroNowStillCounts() {
    Dynamics dynamics =
        Models.dynamics("a' = b - a - h*a @ 1", "b' = a - b @ 1", "c' = h @ 1", "h = 0");
    assertEquals(Role.CONSTANT, SteadySystem.of(dynamics).role(2));
    assertEquals(1, SteadySystem.of(dynamics).totals().size());
    assertEquals(Role.POOL, SteadySystem.of(dynamics, 0).role(2));
    assertEquals(0, SteadySystem.of(dynamics, 0).totals(0).size());
  }

  @Test
  void anAbsentStockIsHeldOnlyOnRequest() {
    SteadySystem system = SteadySystem.of(Models.dynamics("x' = x*(1 - y) @ 0", "y' = x*y @ 2"));
    assertEquals(List.of(Role.STOCK, Role.STOCK), roles(system));
    assertEquals(List.of(Role.CONSTANT, Role.CONSTANT), roles(system.holdingAbsentStocks()));
  }

  @Test
  void totalsAreFoundHoweverTheFlowsAreWritten() {
    List<ConservedTotal> found =
        totals(
            "N' = -P*(2*N/(1 + N) - 0.1) + if(P > 1, 0.02, 0.01)*Z",
            "P' = 2*P*N/(N + 1) - 0.1*P - 26.02*P*Z",
            "Z' = 1000*Z*(26*P + 0.02*P) - if(P > 1, 20*Z, 10*Z)");
    assertArrayEquals(new double[] {1, 1, 0.001}, found.get(0).weights(), 1e-15);
  }

  @Test
  void aLeakBeyondAThresholdOrInTransitBreaksATotal() {
    assertEquals(List.of(), totals("a' = b - a - if(a > 1e12, a, 0)", "b' = a - b"));
    assertEquals(List.of(), totals("a' = b - a", "b' = delay(a, 1) - b"));
    assertEquals(List.of(), totals("a' = b - 1.000001*a", "b' = a - b"));
  }
}
