package org.ecoloop.numerics.optimise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.numerics.optimise.SmoothFunction.Evaluation;
import org.junit.jupiter.api.Test;

class BoundedBfgsTest {
  private static double[] climb(SmoothFunction function, Box box, double... start) {
    return new BoundedBfgs<>(function, box, 1e-12).from(function.at(start, null)).position();
  }

  @Property(tries = 100, seed = "1")
  void rosenbrocksValleyIsFollowedFromAnywhereInAnyUnits(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] units = random.doubles(3, -6, 6).map(power -> Math.pow(10, power)).toArray();
    SmoothFunction valley =
        (at, gradient) -> {
          double x = at[0] / units[0];
          double off = at[1] / units[1] - x * x;
          gradient[0] = units[2] * (2 * (1 - x) + 400 * x * off) / units[0];
          gradient[1] = units[2] * -200 * off / units[1];
          return units[2] * (1 - (1 - x) * (1 - x) - 100 * off * off);
        };
    boolean bounded = random.nextBoolean();
    double most = bounded ? 0.5 : 3;
    Box box =
        new Box(
            new double[] {-3 * units[0], -3 * units[1]},
            new double[] {most * units[0], 9 * units[1]});
    double[] top = climb(valley, box, box.scatter(1, seed).get(0));
    assertEquals(bounded ? 0.5 : 1, top[0] / units[0], 1e-6);
    assertEquals(bounded ? 0.25 : 1, top[1] / units[1], 1e-6);
  }

  @Test
  void itStepsBackFromWhereTheFunctionIsUndefined() {
    SmoothFunction utility =
        (at, gradient) -> {
          gradient[0] = 1 / at[0] - 1 / (1 - at[0]);
          return Math.log(at[0]) + Math.log(1 - at[0]);
        };
    Box box = new Box(new double[] {-100, 7}, new double[] {100, 7});
    assertArrayEquals(new double[] {0.5, 7}, climb(utility, box, 0.999, 7), 1e-7);
  }

  @Test
  void theTopOfASharpRidgeIsReachedButIsNotStationary() {
    SmoothFunction ridge =
        (at, gradient) -> {
          double side = Math.copySign(10, at[0] - at[1]);
          gradient[0] = -side - 2 * (at[0] - 0.3);
          gradient[1] = side;
          return 1 - side * (at[0] - at[1]) - (at[0] - 0.3) * (at[0] - 0.3);
        };
    Box box = new Box(new double[2], new double[] {1, 1});
    BoundedBfgs<Evaluation> optimiser = new BoundedBfgs<>(ridge, box, 1e-12);
    Evaluation top = optimiser.from(ridge.at(new double[] {0.9, 0.6}, null));
    assertArrayEquals(new double[] {0.3, 0.3}, top.position(), 1e-5);
    assertFalse(optimiser.isStationary(top));
    Box below = new Box(new double[] {0, 0.8}, new double[] {0.2, 1});
    assertTrue(
        new BoundedBfgs<>(ridge, below, 1e-12)
            .isStationary(ridge.at(new double[] {0.2, 0.8}, null)));
  }
}
