package org.ecoloop.equations;

import static org.ecoloop.equations.Models.jacobian;
import static org.ecoloop.equations.Models.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.model.Control;
import org.ecoloop.model.ControlProblem;
import org.ecoloop.model.Event;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.digraph.Link;
import org.ecoloop.model.edit.HarvestEdits;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessModelTest {
  private static ProcessModel process(Network network) {
    return ProcessModel.of(Snapshot.of("model", network));
  }

  private static void assertRefused(String cause, Executable use) {
    String message = assertThrows(InputException.class, use).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static Event event(Network network, String value) {
    NetworkBuilder builder = new NetworkBuilder(network);
    Event event = builder.event();
    builder.assignment(event, network.getVariables().get(0), value);
    return event;
  }

  @Test
  void noOneReadsAStepAsARate() {
    Network ricker = Models.network("next x = x*exp(r*(1 - x))", "r = 1.5");
    assertRefused("goes in steps", () -> Dynamics.of(Snapshot.of("model", ricker)));
    assertRefused("goes in steps", () -> process(ricker).dynamics().rates());
    assertEquals(0.2 * Math.exp(1.2), values(process(ricker).next(), 0, 0.2)[0], 1e-15);
    assertEquals(-0.5, jacobian(process(ricker).next(), 1)[0][0], 1e-15);
    assertRefused(
        "x has a rate but y a next", () -> process(Models.network("x' = 1", "next y = 1")));
  }

  @Test
  void plainDynamicsRefuseWhatTheyWouldLeaveOut() {
    Network network = Models.network("x' = t");
    Executable plain = () -> Dynamics.of(Snapshot.of("model", network));
    new NetworkBuilder(network).clock().setStart(5);
    assertRefused("starts at 5", plain);
    new NetworkBuilder(network).noise("W", "white");
    assertRefused("has noise", plain);
    event(network, "0").setPeriod("1");
    assertRefused("has events", plain);
  }

  @Test
  void aStockThatKeepsPartOfItselfLimitsItself() {
    Dynamics change = process(Models.network("next x = 0.8*x + 1 # survivors")).change();
    assertEquals(
        List.of(Link.of(0, 0, Sign.NEGATIVE)),
        DerivedSigns.at(change, new double[] {5}).digraph().links());
    assertEquals(0, values(change.rates(), 0, 5)[0], 1e-15);
  }

  @Test
  void whiteNoiseSplitsIntoDriftAndDiffusion() {
    ProcessModel model =
        process(
            Models.network(
                "x' = x*(r + s*W)", "y' = V/2 - W", "r = 2", "s = 0.3", "W ~ white", "V ~ white"));
    assertArrayEquals(new double[] {20, 0}, values(model.dynamics().rates(), 0, 10, 1));
    assertArrayEquals(new double[] {3, 0, -1, 0.5}, values(model.diffusion(), 0, 10, 1), 1e-15);
    assertArrayEquals(
        new double[] {0.3, 0, 10}, jacobian(model.diffusion().withControls(1), 10, 1, 0.3)[0]);
  }

  @Test
  void aDrawIsAnInputOrStandsAtItsCentre() {
    VectorFunction next =
        process(Models.network("next x = z*x - h", "h = 1", "z ~ uniform(h, 4)")).next();
    assertEquals(24, values(next, 0, 10)[0]);
    assertArrayEquals(
        new double[] {3, -1, 10}, jacobian(next.withNoise().withControls(0), 10, 1, 3)[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x' = exp(W)           | white             | a term of its own
      x' = W*W              | white             | a term of its own
      x' = delay(W, 1)      | white             | Noise has no past
      x' = x*W              | normal(0, 1)      | a rate cannot read it
      next x = x + W        | white             | White noise belongs in rates
      next x = x + W        | normal(W, 1)      | cannot read the noise W
      next x = x + W        | nromal(0, 1)      | Did you mean normal?
      next x = x + W        | normal(1)         | Write normal(mean, sd).
      next x = x + W        | normal(0, sigma)  | at character 11: There is no variable
      """)
  void misplacedNoiseIsRefused(String equation, String law, String cause) {
    Network network = Models.network(equation, "W ~ " + law);
    assertRefused(cause, () -> process(network));
    assertTrue(Models.findings(network).stream().anyMatch(each -> each.message().contains(cause)));
  }

  @Test
  void anEventComputesAllItsValuesFromTheOldState() {
    Network network = Models.network("x' = 0", "y' = 0", "z' = 0");
    Event swap = event(network, "y");
    new NetworkBuilder(network).assignment(swap, network.getVariables().get(1), "2*x");
    swap.setCondition("x < 20 and not(y >= 3 or z > 9)");
    EventEquations event = process(network).events().get(0);
    assertArrayEquals(new double[] {2, 2, 7}, values(event.jump(), 0, 1, 2, 7));
    assertEquals(1, values(event.condition(), 0, 1, 2, 7)[0]);
    assertEquals(0.5, values(event.margin(), 0, 19.5, 2, 7)[0]);
    assertEquals(-4, values(event.margin(), 0, 1, 7, 7)[0]);
    swap.setCondition("x == 20");
    assertRefused("Use >= or <=", () -> process(network).events().get(0).condition());
  }

  @Test
  void setTimesFollowTheParametersAndTheStart() {
    Network network = Models.network("x' = 0", "p = 0.1");
    new NetworkBuilder(network).clock().setStart(2);
    Event event = event(network, "0");
    event.setPeriod("p");
    assertEquals(2.5, process(network).with("p", 0.5).events().get(0).timetable().from(2));
    event.setTimes("0, min(p/2, 1)");
    event.setLastTime("0.3");
    Timetable times = process(network).events().get(0).timetable();
    double time = times.from(0);
    for (int k = 0; k <= 6; k++) {
      assertEquals(0.05 * k, time, 1e-15);
      time = times.after(time);
    }
    assertEquals(Double.POSITIVE_INFINITY, time);
  }

  @Test
  void initialValuesFollowTheParametersAndEachOther() {
    Network network = Models.network("S' = 0", "I' = 0", "R' = 0", "N = 10");
    network.getVariables().get(0).setInitialExpression("N^2 - I - R");
    network.getVariables().get(1).setInitialExpression("N/5");
    network.getVariables().get(2).setInitialValue(1.0);
    Dynamics dynamics = process(network).dynamics();
    assertArrayEquals(new double[] {97, 2, 1}, dynamics.initialState());
    assertArrayEquals(new double[] {23, 1, 1}, dynamics.with("N", 5).initialState());
    assertArrayEquals(new double[] {92, 7, 1}, dynamics.with("I", 7).initialState());
    assertArrayEquals(
        new double[] {0, 0, -1, 19.8},
        jacobian(dynamics.initial().withControls(0), 0, 0, 1, 10)[0],
        1e-14);
    network.getVariables().get(1).setInitialExpression("S");
    assertRefused("circular", () -> process(network).dynamics().initialState());
  }

  @Test
  void generatedEquationsReplaceNoStepAndNoInitialExpression() {
    assertRefused("goes in steps", () -> LotkaVolterra.generate(Models.network("next x = x")));
    NetworkBuilder drawing = new NetworkBuilder();
    drawing.variable("x").setInitialExpression("K");
    assertRefused("a number as its initial value", () -> LotkaVolterra.generate(drawing.network()));
  }

  @Test
  void boundsAreFixedUnlessTheyReadTheState() {
    Network network = Models.network("x' = -h", "h = 0", "r = 6");
    ControlProblem problem = HarvestEdits.controlProblem(network);
    Control control = HarvestEdits.addControl(problem, network.getParameters().get(0));
    control.setMaxExpression("r/2");
    Bounds fixed = new Bounds(process(network).dynamics(), List.of(control));
    assertEquals(
        List.of(Double.NEGATIVE_INFINITY, 3.0), List.of(fixed.lower()[0], fixed.upper()[0]));
    control.setMaxExpression("x/2");
    Bounds moving = new Bounds(process(network).dynamics(), List.of(control));
    assertFalse(moving.areFixed());
    assertEquals(4, values(moving.function(), 0, 8)[1]);
    assertRefused("the upper bound of h reads the state", moving::upper);
  }

  @Test
  void stepsAreDiscountedByPowersAndRatesExponentially() {
    for (String equation : List.of("next x = x", "x' = 0")) {
      Network network = Models.network(equation);
      HarvestEdits.controlProblem(network).setHorizon("infinite");
      network.getControlProblem().setDiscountRate("0.25");
      ProcessModel model = process(network);
      assertEquals(Double.POSITIVE_INFINITY, model.horizon().orElseThrow());
      assertEquals(model.inSteps() ? 0.64 : Math.exp(-0.5), model.discountFactor(2), 1e-15);
      assertEquals(List.of(), Scope.shown(network).lackingRates());
    }
  }

  @Test
  void observationsAndPriorsKeepTheirArguments() {
    Network network = Models.network("x' = 0", "q = 2");
    new NetworkBuilder(network).observation("x", "lognormal(q*max(x, 1), 0.1)");
    network.getParameters().get(0).setDistribution("uniform(3, 1)");
    ProcessModel model = process(network);
    Distribution seen = model.observations().get(0).distribution();
    assertEquals(Family.LOGNORMAL, seen.family());
    assertArrayEquals(
        new double[] {8, 0.1}, values(model.dynamics().function(seen.arguments()), 0, 4));
    assertRefused("needs low <= high", () -> model.priors().get("q").constants(model.dynamics()));
  }
}
