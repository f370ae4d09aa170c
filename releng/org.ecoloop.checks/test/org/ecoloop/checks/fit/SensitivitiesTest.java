package org.ecoloop.checks.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ecoloop.checks.FitProblems;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Source;
import org.ecoloop.simulation.sensitivity.Sensitivities;
import org.ecoloop.simulation.sensitivity.SensitivityRun;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensitivitiesTest {
  private static final double[] TIMES = {0, 1, 2, 3, 7};

  private static Sensitivities of(String equations, String output) {
    String text = equations.replace("; ", "\n") + "\nparam a = 0.5, b = 2\ninit x = 3\n";
    return new Sensitivities(
        ProcessModel.of(FitProblems.model(text)),
        List.of(new Source("the output", output)),
        List.of("a", "b", "x"),
        TIMES,
        Optional.empty());
  }

  @Property(tries = 40, seed = "1")
  void relaxationHasItsClosedFormHoweverStiff(
      @ForAll @DoubleRange(min = -2, max = 4) double decades,
      @ForAll @DoubleRange(min = 0.5, max = 9) double level,
      @ForAll boolean atRest) {
    double rate = Math.pow(10, decades);
    double[] values = {rate, level, atRest ? level : 3};
    SensitivityRun run = of("x' = a*(b - x)", "x").newResponse(1e-9, 100_000);
    assertTrue(run.runWithSlopes(values, new double[] {rate, 1, 1}, TIMES.length));
    for (int i = 0; i < TIMES.length; i++) {
      double left = Math.exp(-rate * TIMES[i]);
      assertEquals((level - values[2]) * rate * TIMES[i] * left, run.slope(i, 0, 0), 1e-6);
      assertEquals(1 - left, run.slope(i, 0, 1), 1e-6);
      assertEquals(left, run.slope(i, 0, 2), 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "true | x' = a*x - b*x*y; y' = y*(x - 2); init y = a*x | x*y + b",
        "true | x' = -30*a*x*b | ln(x)",
        "true | x' = a*x - b*C; input C;   data from 0 by 1.5: 0.1 0.9 0.2 | x + a*C",
        "true | x' = a*x*(1 - x/9); every 1 from 0: x = x/b; at 2: x = x^a | x",
        "true | x' = if(t < 2.5, a, -b)*x | x",
        "true | next x = x*exp(a*(1 - x/b)) | x",
        "true | next x = x*exp(a*(1 - x/9)); at 0, 2, 5: x = x/b + a | b*x",
        "false | x' = a*x*(1 - delay(x, b)/9) | x",
        "false | next x = x*exp(a*(b - delay(x, 1))) | x",
        "false | x' = a*x; when x > 5: x = b | x",
        "false | x' = a*x; at 1.25*b: x = x - 1 | x",
        "false | x' = if(x < 2*b, a*x, a) | x",
        "false | x' = a*C(t - b); input C;   data from 0 by 1.7: 1 4 2 | x"
      })
  void slopesAgreeWithDifferencesOfRuns(boolean exact, String equations, String output) {
    Sensitivities plan = of(equations, output);
    assertEquals(exact, plan.isExact());
    double[] values = {0.55, 2.1, 2.9};
    SensitivityRun sloped = plan.newResponse(1e-9, 100_000);
    SensitivityRun plain = plan.newResponse(1e-12, 100_000);
    assertTrue(sloped.runWithSlopes(values, values, TIMES.length));
    for (int k = 0; k < values.length; k++) {
      double[] differences = new double[TIMES.length];
      for (double step : new double[] {-2e-5, 2e-5}) {
        double[] moved = values.clone();
        moved[k] *= Math.exp(step);
        assertTrue(plain.run(moved, TIMES.length));
        for (int i = 0; i < TIMES.length; i++) {
          differences[i] += plain.value(i, 0) / (2 * step);
        }
      }
      for (int i = 0; i < TIMES.length; i++) {
        double size = 1 + Math.abs(differences[i]) + Math.abs(sloped.value(i, 0));
        assertEquals(differences[i], sloped.slope(i, 0, k), 2e-5 * size, k + " at " + TIMES[i]);
      }
    }
  }
}
