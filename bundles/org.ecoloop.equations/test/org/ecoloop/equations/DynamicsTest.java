package org.ecoloop.equations;

import static org.ecoloop.equations.Models.dynamics;
import static org.ecoloop.equations.Models.hessian;
import static org.ecoloop.equations.Models.jacobian;
import static org.ecoloop.equations.Models.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoloop.equations.meaning.ExpressionUse;
import org.ecoloop.equations.meaning.Vocabulary;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DynamicsTest {
  private static String refusal(String... lines) {
    return assertThrows(InputException.class, () -> dynamics(lines)).getMessage();
  }

  @Test
  void formulasAndFunctionsAreWrittenOutAndArgumentsHideSymbols() {
    Dynamics model =
        dynamics(
            "x' = eat(2*x, half) + loss",
            "K = 6",
            "half := K/2",
            "loss := -x",
            "eat(x, K) := x/(K + x)");
    assertArrayEquals(new double[] {0.4 - 1}, values(model.rates(), 0, 1));
  }

  @Test
  void aModelsSymbolHidesABuiltInName() {
    Dynamics model =
        dynamics(
            "x' = t + time + pi + exp(x) + min(min, 9)", "t = 100", "min = 3", "exp(a) := 1000");
    assertEquals(1105 + Math.PI, values(model.rates(), 2, 0)[0], 1e-12);
  }

  @Test
  void otherValuesReuseTheTranslationAndOtherTextDoesNot() {
    Vocabulary slow = new Vocabulary(Models.network("x' = r*x", "r = 1"));
    Vocabulary fast = new Vocabulary(Models.network("x' = r*x", "r = 2"));
    List<CodeKey.Part> rate =
        List.of(new CodeKey.Part(new Source("rate", "r*x"), ExpressionUse.RATE));
    assertSame(
        Translation.of("a", CodeKey.of(slow, rate)), Translation.of("b", CodeKey.of(fast, rate)));
    assertEquals(3, values(dynamics("x' = f*x", "r = 1", "f := r").rates(), 0, 3)[0]);
    assertEquals(6, values(dynamics("x' = f*x", "r = 2", "f := r").rates(), 0, 3)[0]);
    assertEquals(12, values(dynamics("x' = f*x", "r = 2", "f := r*r").rates(), 0, 3)[0]);
  }

  @Test
  void aChangedParameterReachesOnlyItsOwnEvaluator() {
    Dynamics model = dynamics("x' = sqrt(r)*x", "r = 4");
    Evaluator evaluator = model.rates().evaluator();
    double[] out = new double[1];
    evaluator.values(0, new double[] {1}, out);
    evaluator.setParameter(0, 9);
    evaluator.values(0, new double[] {1}, out);
    assertEquals(3, out[0]);
    assertEquals(4, values(model.with("r", 16).rates(), 0, 1)[0]);
    assertEquals(2, values(model.rates(), 0, 1)[0]);
  }

  @Test
  void delaysReachThroughFormulasControlsAndTime() {
    Dynamics model =
        dynamics("x' = delay(f, tau) + delay(x, tau)", "u = 7", "tau = 2", "f := u*x*t");
    assertEquals(7 * 3 * 8 + 3, values(model.rates(), 10, 100, 3)[0]);

    VectorFunction controlled = model.rates().withControls(0);
    assertEquals(2, controlled.lags().size());
    double[] inputs = {100, 100, 0, 0};
    for (int lag = 0; lag < 2; lag++) {
      inputs[2 + lag] = controlled.lags().get(lag).source() == 0 ? 3 : 5;
    }
    assertEquals(5 * 3 * 8 + 3, values(controlled, 10, inputs)[0]);
    assertArrayEquals(new double[] {2, 2}, controlled.evaluator().delays());
    assertEquals(5 * 3 * 10 + 3, values(controlled.steady(), 10, 3, 5)[0]);
  }

  @Test
  void nestedDelaysAddUp() {
    VectorFunction rates = dynamics("x' = delay(delay(x, 1), 2)").rates();
    int input = rates.jacobianPattern().column(0);
    assertEquals(3, rates.evaluator().delays()[input - 1]);
  }

  @Test
  void aNegativeDelayIsNamed() {
    Evaluator evaluator = dynamics("x' = delay(x, 2*tau)", "tau = -1").rates().evaluator();
    assertEquals(
        "model: the delay 2*tau of x is -2. A delay must be finite and not negative.",
        assertThrows(InputException.class, evaluator::delays).getMessage());
  }

  @Test
  void theHistoryIsTheInitialValueUnlessOneIsGiven() {
    Network network = Models.network("x' = 0", "y' = 0");
    network.getVariables().get(1).setHistory("y + t");
    Dynamics model = Dynamics.of(Snapshot.of("model", network)).with("x", 4);
    assertThrows(InputException.class, model::initialState);
    assertArrayEquals(new double[] {4, -1}, values(model.history(), -2, model.initialState(1)));
  }

  @Test
  void aPayoffReadsTheUnharvestedState() {
    Dynamics model = dynamics("x' = 0", "y' = 0", "h = 2", "cost := 0.1*unharvested(y)");
    VectorFunction payoff =
        model.function(List.of(new Source("the payoff", "h*(y - cost)"))).withControls(0);
    assertArrayEquals(new int[] {1}, payoff.unharvested());
    Evaluator evaluator = payoff.evaluator();
    evaluator.setUnharvested(new double[] {0, 10});
    double[] gradient = new double[3];
    evaluator.pullBack(0, new double[] {0, 5, 3}, new double[] {1}, gradient);
    assertArrayEquals(new double[] {0, 3, 4}, gradient);
    assertEquals(5, model.constant(new Source("the horizon", "2*h + 1")));
    assertThrows(InputException.class, () -> model.constant(new Source("the horizon", "x")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max(x, 0)^1.2",
        "max(x, 0)^h",
        "if(x > 0, ln(x)*y, 0)",
        "sqrt(y*max(0, x))",
        "if(x < 0, 0, y/(x + 1))"
      })
  void aBranchThatIsNotTakenAddsNothingToDerivatives(String rate) {
    VectorFunction rates = dynamics("x' = " + rate, "y' = 0", "h = 0.5").rates().withControls(0);
    assertArrayEquals(new double[3], jacobian(rates, -1, 2, 0.5)[0], 0);
    for (double[] row : hessian(rates, new double[] {1, 1}, -1, 2, 0.5)) {
      assertArrayEquals(new double[3], row, 0);
    }
  }

  @Test
  void interpolationIsStraightBetweenPointsAndFlatBeyond() {
    VectorFunction rates = dynamics("x' = interpolate(t, 0, 1, 2, 5, 2, 8, 4, 6)").rates();
    assertArrayEquals(
        new double[] {1, 3, 8, 7, 6},
        DoubleStream.of(-1, 1, 2, 3, 9).map(time -> values(rates, time, 0)[0]).toArray());
    assertArrayEquals(
        new double[] {-3, -1, 1},
        DoubleStream.of(values(rates.switches(), 1, 0)).sorted().toArray());
  }

  @Test
  void faultsNameTheirPlaceAndCause() {
    assertEquals(
        "model: in the rate of x, at character 3: There is no variable, parameter or formula grwoth. Did you mean growth?",
        refusal("x' = x*grwoth", "growth = 1"));
    assertEquals(
        "model: in the formula f, at character 5: The formula is circular: f uses g uses f.",
        refusal("x' = f", "f := 1 + g", "g := f"));
    assertTrue(refusal("x' = delay(x, x)").contains("A delay is fixed"));
    assertTrue(refusal("x' = x(t - 1)").contains("delay(x, lag)"));
    assertTrue(refusal("x' = unharvested(x)").contains("A rate cannot use"));
    assertTrue(refusal("x' = atan2(x)").contains("Write atan2(y, x)"));
    assertTrue(refusal("x' = 1", "y' =  ").contains("no rate equation for y"));
  }

  @Test
  void formulasThatExplodeWhenWrittenOutAreRefused() {
    List<String> deep = new ArrayList<>(List.of("x' = f0", "f2000 := x"));
    IntStream.range(0, 2000).forEach(i -> deep.add("f" + i + " := f" + (i + 1)));
    assertTrue(refusal(deep.toArray(String[]::new)).contains("nested more than 700"));

    List<String> wide = new ArrayList<>(List.of("x' = f0(x)", "f60(a) := a"));
    IntStream.range(0, 60)
        .forEach(i -> wide.add("f%1$s(a) := f%2$s(a + 1) + f%2$s(a*a)".formatted(i, i + 1)));
    assertTrue(refusal(wide.toArray(String[]::new)).contains("more than 3,000,000 terms"));
  }
}
