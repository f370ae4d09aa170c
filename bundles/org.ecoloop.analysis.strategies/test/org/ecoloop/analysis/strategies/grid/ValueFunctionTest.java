package org.ecoloop.analysis.strategies.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class ValueFunctionTest {
  private static final double[] UNEVEN = {-4, -3, -1.5, 0.2, 1, 3, 7};

  private static ValueFunction of(StateGrid grid, ToDoubleFunction<double[]> function) {
    double[] state = new double[grid.dimension()];
    double[] values = new double[grid.size()];
    for (int node = 0; node < values.length; node++) {
      grid.state(node, state);
      values[node] = function.applyAsDouble(state);
    }
    return new ValueFunction(grid, values, true);
  }

  @Property(tries = 50, seed = "3")
  void aQuadraticIsInterpolatedExactly(
      @ForAll @DoubleRange(min = -3, max = 3) double x,
      @ForAll @DoubleRange(min = -3, max = 3) double y,
      @ForAll @DoubleRange(min = -3, max = 3) double z) {
    ToDoubleFunction<double[]> quadratic =
        s -> 2 * s[0] * s[0] - s[1] * s[1] + 3 * s[2] * s[2] + s[0] * s[2] - s[1] * s[2] + s[1];
    assertEquals(
        quadratic.applyAsDouble(new double[] {x, y, z}),
        of(new StateGrid(UNEVEN, UNEVEN, UNEVEN), quadratic).at(x, y, z),
        1e-10);
  }

  @Property(tries = 50, seed = "4")
  void aKinkAtANodeDoesNotRing(@ForAll @DoubleRange(min = -4, max = 7) double x) {
    assertEquals(
        Math.min(x, 0.2), of(new StateGrid(UNEVEN), s -> Math.min(s[0], 0.2)).at(x), 1e-12);
  }
}
