package org.ecoloop.equations;

import static org.ecoloop.equations.Models.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.model.Input;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interpolation;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;

class InputsTest {
  private final Network network = Models.network("x' = C", "y' = C(y)*C(a)", "a = 3");
  private final Input input =
      new NetworkBuilder(network).input("C", TimeSeries.parse("1 10; 2 30; 4 20"));

  private VectorFunction rates() {
    return Dynamics.of(Snapshot.of("model", network)).rates();
  }

  @Test
  void anInputIsHeldUntilItsNextRow() {
    assertArrayEquals(new double[] {10, 600}, values(rates(), 0, 0, 9));
    assertArrayEquals(new double[] {10, 300}, values(rates(), 1.999, 0, 1));
    assertArrayEquals(new double[] {30, 900}, values(rates(), 2, 0, 3.9));
  }

  @Test
  void aLinearInputHasItsSlopeAndWrapsRoundItsPeriod() {
    input.setInterpolation(Interpolation.LINEAR);
    assertArrayEquals(new double[] {15, 500}, values(rates(), 1.25, 0, 9));
    assertEquals(20 * 25, Models.jacobian(rates(), 0, 1.5)[1][1]);
    input.setPeriod(5.0);
    assertEquals(15, values(rates(), -5, 0, 0)[0]);
  }

  @Property(tries = 30, seed = "1")
  void theValueChangesAtEachBreakAndNowhereElse(@ForAll long seed) {
    Random random = new Random(seed);
    double first = random.nextDouble(-5, 2000);
    input.setSeries(TimeSeries.even(first, 1.0 / 12, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11));
    input.setPeriod(1.0);
    Evaluator season = rates().evaluator();
    double[] out = new double[2];
    double time = first;
    for (int month = 0; month < 60; month++) {
      double next = season.nextBreak(time);
      for (double moment : new double[] {time, Math.nextDown(next)}) {
        season.values(moment, new double[2], out);
        assertEquals(month % 12, out[0]);
      }
      time = next;
    }
  }

  @Test
  void aShiftedInputBreaksLater() {
    network.getVariables().get(0).setRate("delay(C, a)");
    assertEquals(5, rates().evaluator().nextBreak(4));
    assertEquals(Double.POSITIVE_INFINITY, rates().evaluator().nextBreak(7));
  }

  @Test
  void anInputWithoutDataIsValidButCannotRunUntilItIsSet() {
    input.setSeries(null);
    assertEquals(List.of(), Models.findings(network));
    assertTrue(assertThrows(InputException.class, this::rates).getMessage().contains("--set C="));
    VectorFunction set = Dynamics.of(Snapshot.of("model", network).withSetting("C", 4)).rates();
    assertArrayEquals(new double[] {4, 16}, values(set, 0, 0, 0));
    assertFalse(set.dependsOnTime());
  }
}
