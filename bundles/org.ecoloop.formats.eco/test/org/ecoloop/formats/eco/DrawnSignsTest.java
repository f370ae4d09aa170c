package org.ecoloop.formats.eco;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.ecoloop.model.Sign;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawnSignsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x' = 0.4*x*(1 - x/2e9)",
        "next x = x*exp(0.4*(1 - x/2e9))",
        "next x = 2*x/(1 + x/2e9)"
      })
  void aStockThatStartsFarBelowItsCapacityIsNotDrawnAsEnhancingItself(String equation) {
    assertEquals(Sign.UNKNOWN, selfEffect(equation));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x' = 1e6 - 0.4*x", "x' = -x^3"})
  void aSignThatHoldsAllTheWayIsKept(String equation) {
    assertEquals(Sign.NEGATIVE, selfEffect(equation));
  }

  private static Sign selfEffect(String equation) {
    return ModelText.read("m.eco", equation + "\ninit x = 10\n")
        .getInteractions()
        .get(0)
        .getTargetSign();
  }
}
