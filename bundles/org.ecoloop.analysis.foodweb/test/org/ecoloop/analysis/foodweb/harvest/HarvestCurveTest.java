package org.ecoloop.analysis.foodweb.harvest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoloop.analysis.foodweb.kernel.Survival;
import org.junit.jupiter.api.Test;

class HarvestCurveTest {
  @Test
  void aLogisticStockMeetsItsAdvice() {
    Logistic stock = new Logistic(0.5, 200);
    double[] rates = IntStream.rangeClosed(0, 16).mapToDouble(k -> k / 16.0).toArray();
    HarvestCurve curve =
        curve(rates, DoubleStream.of(rates).map(f -> Math.max(0, 200 - 400 * f)).toArray());
    assertEquals(0.5, curve.collapseRate());
    assertEquals(stock.bestRate(), curve.halvingRate());
    assertEquals(25, curve.yieldAt(curve.bestYield()));
    assertEquals(25, stock.bestYield());
    assertEquals(0, curve.gain());
  }

  @Test
  void aHydraIsHalvedFromItsPeak() {
    HarvestCurve curve = curve(new double[] {0, 1, 2, 3}, 100, 100.5, 120, 40);
    assertEquals(
        List.of(false, false, true, false),
        IntStream.range(0, 4).mapToObj(curve::isHydra).toList());
    assertEquals(2.75, curve.halvingRate());
    assertTrue(Double.isNaN(curve.collapseRate()));
  }

  private static HarvestCurve curve(double[] rates, double... biomass) {
    return new HarvestCurve(
        0,
        rates,
        DoubleStream.of(biomass)
            .mapToObj(b -> new Survival(new double[] {b}, new double[] {b}))
            .toList());
  }
}
