package org.ecoloop.checks.games;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * A random model without units, whose stock x is fished at the rate e and whose steady state has a
 * closed form.
 *
 * @param steadyState under an effort that pays, in the order of the equations
 * @param stableStates how many are stable under such an effort
 * @param bifurcation the type of the change that ends this state, at the last effort
 * @param cost of a unit of effort, where a unit of catch fetches 1
 */
record SolvableFishery(
    List<Equation> equations,
    DoubleFunction<double[]> steadyState,
    int stableStates,
    String bifurcation,
    double lastEffort,
    double cost) {

  record Equation(String symbol, String rate, double start) {}

  enum Kind {
    DEPENSATION,
    THRESHOLD,
    RIVALS,
    CLOSED_CYCLE,
    CLOSED_DEPENSATION
  }

  static SolvableFishery draw(Kind kind, Random random) {
    return switch (kind) {
      case DEPENSATION -> depensation(random);
      case THRESHOLD -> threshold(random);
      case RIVALS -> rivals(random);
      case CLOSED_CYCLE -> closedCycle(random);
      case CLOSED_DEPENSATION -> closedDepensation(random);
    };
  }

  /** A stock that collapses below a critical size. */
  private static SolvableFishery depensation(Random random) {
    double critical = random.nextDouble(0.05, 0.4);
    double fold = Math.pow((1 - critical) / 2, 2);
    String rate = "x*((x - %s)*(1 - x) - e)".formatted(critical);
    return new SolvableFishery(
        List.of(new Equation("x", rate, random.nextDouble(0.8, 2))),
        e -> new double[] {(1 + critical) / 2 + Math.sqrt(fold - e)},
        2,
        "fold",
        fold,
        random.nextDouble(0.4, 0.8));
  }

  /** Predators that arrive only while the stock exceeds a threshold. */
  private static SolvableFishery threshold(Random random) {
    double threshold = random.nextDouble(0.05, 0.2);
    double gain = random.nextDouble(0.2, 1.5);
    String arrival = "if(x > %s, %s*(x - %1$s), 0) - y".formatted(threshold, gain);
    return new SolvableFishery(
        List.of(
            new Equation("x", "x*(1 - x - y - e)", random.nextDouble(0.01, 1)),
            new Equation("y", arrival, random.nextDouble(0.01, 0.5))),
        e -> {
          double x = (1 - e + gain * threshold) / (1 + gain);
          return new double[] {x, gain * (x - threshold)};
        },
        1,
        "transcritical",
        1,
        threshold + random.nextDouble(0.02, 0.1));
  }

  /** Two species that exclude each other. The rival starts rare, and fails while x is plentiful. */
  private static SolvableFishery rivals(Random random) {
    double pressure = random.nextDouble(3, 6);
    String stock = "x*(1 - x - %s*y - e)".formatted(random.nextDouble(1.2, 2));
    String rival = "%s*y*(1 - y - %s*x)".formatted(random.nextDouble(0.5, 3), pressure);
    return new SolvableFishery(
        List.of(new Equation("x", stock, 1), new Equation("y", rival, 1e-3)),
        e -> new double[] {1 - e, 0},
        2,
        "transcritical",
        1 - 1 / pressure,
        random.nextDouble(0.35, 0.6));
  }

  /** A fixed total that passes from nutrient y to the stock, to detritus z and back. */
  private static SolvableFishery closedCycle(Random random) {
    double uptake = random.nextDouble(1, 3);
    double death = random.nextDouble(0.1, 0.3);
    double decay = random.nextDouble(1, 4);
    double[] start = random.doubles(2, 0.05, 0.45).toArray();
    String growth = uptake + "*y*x";
    String loss = "(%s + e)*x".formatted(death);
    return new SolvableFishery(
        List.of(
            new Equation("x", growth + " - " + loss, start[0]),
            new Equation("y", decay + "*z - " + growth, 1 - start[0] - start[1]),
            new Equation("z", loss + " - " + decay + "*z", start[1])),
        e -> {
          double y = (death + e) / uptake;
          double x = (1 - y) / (1 + (death + e) / decay);
          return new double[] {x, y, 1 - x - y};
        },
        1,
        "transcritical",
        uptake - death,
        random.nextDouble(0.05, 0.3));
  }

  /** A stock that needs its own kind to settle on the free part y of a fixed area. */
  private static SolvableFishery closedDepensation(Random random) {
    double death = random.nextDouble(0.02, 0.15);
    double start = random.nextDouble(0.6, 0.95);
    String rate = "x*(x*y - %s - e)".formatted(death);
    return new SolvableFishery(
        List.of(new Equation("x", rate, start), new Equation("y", "-" + rate, 1 - start)),
        e -> {
          double x = 0.5 + Math.sqrt(0.25 - death - e);
          return new double[] {x, 1 - x};
        },
        2,
        "fold",
        0.25 - death,
        random.nextDouble(0.3, 0.6));
  }

  Map<String, Double> state(double effort) {
    Map<String, Double> state = new LinkedHashMap<>();
    for (Equation each : equations) {
      state.put(each.symbol(), steadyState.apply(effort)[state.size()]);
    }
    return state;
  }

  double profit(double effort) {
    return effort * (steadyState.apply(effort)[0] - cost);
  }

  /** The total effort of n equal players, at which (n - 1) P + E P' = 0, by bisection. */
  double nashEffort(int players) {
    double step = 1e-6 * lastEffort;
    DoubleUnaryOperator slope = e -> (profit(e + step) - profit(e - step)) / (2 * step);
    double low = 0;
    double high = lastEffort - step;
    while (high - low > 1e-12 * lastEffort) {
      double middle = (low + high) / 2;
      if ((players - 1) * profit(middle) + middle * slope.applyAsDouble(middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
