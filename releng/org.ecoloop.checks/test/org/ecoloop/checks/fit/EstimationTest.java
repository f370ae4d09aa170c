package org.ecoloop.checks.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.checks.FitProblems;
import org.hipparchus.distribution.continuous.TDistribution;
import org.junit.jupiter.api.Test;

/** Fits whose answers have closed forms, or whose data were made from known values. */
class EstimationTest {
  /** Half of the 95% point of chi-squared with one degree of freedom. */
  private static final double RISE = 1.920729410347062;

  private static final String MEAN = "observe y ~ normal(m, s)\n";

  /** Eight values with the mean 5 and the sum of squares 32. */
  private static final String SAMPLE = "t,y\n1,2\n2,5\n3,4\n4,7\n5,4\n6,9\n7,4\n8,5\n";

  private static String table(int rows, double noise, DoubleUnaryOperator curve) {
    SplittableRandom random = new SplittableRandom(5);
    StringBuilder text = new StringBuilder("t,y\n");
    for (int time = 0; time < rows; time++) {
      double value = curve.applyAsDouble(time) * Math.exp(noise * random.nextGaussian());
      text.append(time).append(',').append(value).append('\n');
    }
    return text.toString();
  }

  /** Pella and Tomlinson's stock under a catch that rises and falls, in a unit of biomass. */
  static String stock(double shape, double unit, double noise) {
    SplittableRandom random = new SplittableRandom(7);
    StringBuilder text = new StringBuilder("year,catch,cpue\n");
    double biomass = 1000;
    for (int year = 0; year < 40; year++) {
      double taken = 130 * Math.exp(-Math.pow((year - 12) / 9.0, 2)) + 15;
      double index = 0.01 * biomass * Math.exp(noise * random.nextGaussian());
      text.append(1967 + year)
          .append(',')
          .append(taken * unit)
          .append(',')
          .append(index)
          .append('\n');
      biomass += 0.4 / shape * biomass * (1 - Math.pow(biomass / 1000, shape)) - taken;
    }
    return text.toString();
  }

  @Test
  void aMeanHasTheTextbookErrorsProfileAndPosterior() {
    Fitted fit =
        Fitted.of(MEAN + "param m = -1, s = 9\nshifted = m - 5\n", SAMPLE, "posterior", "4000");
    fit.assertNear(5, "estimates.m", 1e-9);
    fit.assertNear(2, "estimates.s", 1e-9);
    double error = Math.sqrt(32.0 / 7 / 8);
    fit.assertNear(error, "standardErrors.m", 1e-9);
    fit.assertNear(2 / Math.sqrt(8), "hessianErrors.m", 1e-4);
    double reach = 2 * Math.sqrt(Math.expm1(2 * RISE / 8));
    fit.assertNear(5 + reach, "intervals.m.1", 1e-3);
    fit.assertNear(-reach, "intervals.shifted.0", 2e-3);
    fit.assertNear(8 * Math.log(2 * Math.PI * 4) + 8 + 4, "aic", 1e-9);
    double student = new TDistribution(7).inverseCumulativeProbability(0.9);
    assertEquals(5 + student * error, fit.number("posterior.quantiles.m.3"), 0.1 * error);
  }

  @Test
  void countsWithAGammaPriorHaveTheConjugatePosterior() {
    Fitted fit =
        Fitted.of(
            "observe y ~ poisson(m)\nparam m = 1 ~ gamma(10, 0.5)\n", SAMPLE, "posterior", "4000");
    fit.assertNear(5, "estimates.m", 1e-8);
    fit.assertNear(Math.sqrt(5.0 / 8), "standardErrors.m", 1e-4);
    fit.assertNear(50.0 / 10, "posterior.mean.m", 0.01);
    fit.assertNear(Math.sqrt(50) / 10, "posterior.sd.m", 0.05);
  }

  @Property(tries = 8, seed = "2")
  void unitsChangeNothingEvenIfTheGuessesIgnoreThem(
      @ForAll @IntRange(min = -3, max = 6) int decades) {
    double unit = Math.pow(10, decades);
    String model = FitProblems.SCHAEFER.replaceAll(" ~ loguniform.*", "");
    Fitted plain = Fitted.of(model, stock(1, 1, 0.1));
    Fitted scaled = Fitted.of(model, stock(1, unit, 0.1));
    for (String path : List.of("estimates.%s", "standardErrors.%s", "intervals.%s.0")) {
      scaled.assertNear(plain.number(path.formatted("r")), path.formatted("r"), 1e-3);
      scaled.assertNear(unit * plain.number(path.formatted("MSY")), path.formatted("MSY"), 1e-3);
    }
  }

  @Test
  void exactDataGiveBackTheirValuesWithAWarning() {
    Fitted fit =
        Fitted.of(
            "y' = r*y*(1 - y/K)\ninit y = 1\nparam r = 3, K = 10\n",
            table(15, 0, time -> 4e6 / (1 + 79 * Math.exp(-0.6 * time))));
    fit.assertNear(0.6, "estimates.r", 1e-6);
    fit.assertNear(4e6, "estimates.K", 1e-6);
    fit.assertNear(5e4, "estimates.y", 1e-6);
    fit.assertWarns("almost exactly");
  }

  @Test
  void growthThatDoesNotSlowSetsNoUpperLimitToTheCapacity() {
    Fitted fit =
        Fitted.of(
            "y' = r*y*(1 - y/K)\ninit y = 1\nparam r = 1, K = 100\n",
            table(12, 0.05, time -> 2 * Math.exp(0.3 * time + 0.002 * time * time)));
    assertTrue(fit.number("intervals.K.0") > 50);
    assertTrue(fit.at("intervals.K.1").isJsonNull());
    assertTrue(fit.at("standardErrors.K").isJsonNull());
    assertTrue(fit.at("draws").isJsonNull());
    assertEquals("[]", fit.at("unidentified").toString());
    fit.assertWarns("as K grows without end");
  }

  @Test
  void aSumIsDeterminedButNotItsTerms() {
    Fitted fit =
        Fitted.of(
            "observe y ~ normal(a + b, s)\nparam a = 1, b = 1, s = 1\ntotal = a + b\n", SAMPLE);
    assertEquals("[\"a\",\"b\"]", fit.at("unidentified").toString());
    assertEquals("[null,null]", fit.at("intervals.a").toString());
    fit.assertNear(5 - 2 * Math.sqrt(Math.expm1(2 * RISE / 8)), "intervals.total.0", 1e-3);
    fit.assertWarns("cannot tell a and b apart: a change in one is made up by the others");
  }

  @Test
  void aRangeBindsTheEstimateAndOpensItsInterval() {
    Fitted fit = Fitted.of(MEAN + "param m = 1 from 0 to 4, s = 1\n", SAMPLE);
    fit.assertNear(4, "estimates.m", 1e-12);
    assertTrue(fit.at("intervals.m.1").isJsonNull());
    fit.assertWarns("at the end of its range");
  }

  @Test
  void aWrongShapeShowsInStreaksAndAWrongSpreadInAWarning() {
    String curved = table(30, 0.01, time -> 10 + time * time);
    Fitted fit = Fitted.of(MEAN + "param m = 1, s = 1\n", curved, "estimate", "m");
    fit.assertWarns("run in streaks");
    fit.assertWarns("do not scatter as the model says");
    assertFalse(Fitted.of(MEAN + "param m = 1, s = 1\n", SAMPLE).warns("streaks"));
  }

  @Test
  void rivalsAreRankedAndRoundingFitsNothing() {
    String model =
        FitProblems.SCHAEFER.replace("r*B*(1 - B/K)", "r/p*B*(1 - (B/K)^p)")
            + "param p = 1\nscenario Schaefer\n  set p = 1\nscenario Fox\n  set p = 1e-6\n";
    Fitted fit = Fitted.of(model, stock(-0.2, 1, 0.01), "among", "Schaefer,Fox");
    assertEquals("Fox", fit.at("rivals.0.name").getAsString());
    assertEquals("Schaefer", fit.at("rivals.2.name").getAsString());
    assertEquals(2, fit.number("rivals.1.aic") - fit.number("rivals.0.aic"), 0.01);
    assertTrue(fit.at("intervals.p.0").isJsonNull());
  }

  @Test
  void aKnownInitialStockIsHeldWhereItSetsTheScale() {
    Fitted fit =
        Fitted.of(
            "x' = r*x\ninit x = 50\nparam r = 1, q = 1, s = 1\nobserve y ~ lognormal(q*x, s)\n",
            table(10, 0.01, time -> 5 * Math.exp(0.2 * time)));
    assertEquals("[\"r\",\"q\",\"s\"]", fit.at("estimated").toString());
    fit.assertNear(0.1, "estimates.q", 0.02);
  }

  @Test
  void aDelayAndTheTimeOfAnEventAreFound() {
    Fitted fit =
        Fitted.of(
            "x' = -k*x\ninit x = 100\nat stocked: x = x + 50\nparam k = 1, stocked = 4.2, lag = 0.3\ny = delay(x, lag)\n",
            table(
                10,
                0.001,
                time ->
                    100 * Math.exp(-0.2 * Math.max(0, time - 0.5))
                        + (time > 5 ? 50 * Math.exp(-0.2 * (time - 5.2)) : 0)),
            "intervals",
            "normal");
    fit.assertNear(0.2, "estimates.k", 0.01);
    fit.assertNear(0.5, "estimates.lag", 0.03);
    fit.assertNear(4.7, "estimates.stocked", 0.01);
    assertFalse(fit.at("exactSensitivities").getAsBoolean());
  }

  @Test
  void aModelThatCannotGiveTheDataSaysWhyAndWhatToTry() {
    Fitted fit = Fitted.of("y' = r*y\ninit y = 0\nparam r = 1\n", SAMPLE, "starts", "2");
    assertEquals(Tone.NO_ANSWER, fit.report().verdict().tone());
    assertTrue(fit.report().verdict().text().contains("The expected value of y is 0 at time 1."));
  }

  @Test
  void threadsChangeNothing() {
    Request request =
        FitProblems.request(
                FitProblems.model(FitProblems.SCHAEFER), Fitted.table(stock(1, 0.5, 0.1)))
            .with("posterior", "400");
    assertEquals(
        Fitted.of(request.withThreads(1)).json(), Fitted.of(request.withThreads(3)).json());
  }
}
