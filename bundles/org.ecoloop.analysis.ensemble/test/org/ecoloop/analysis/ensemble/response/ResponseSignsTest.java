package org.ecoloop.analysis.ensemble.response;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ecoloop.analysis.ensemble.Models;
import org.ecoloop.analysis.ensemble.draw.Magnitude;
import org.ecoloop.analysis.ensemble.draw.Prior;
import org.ecoloop.analysis.ensemble.draw.Sampler;
import org.ecoloop.analysis.ensemble.sampling.RejectionSampling;
import org.ecoloop.analysis.ensemble.sampling.ResponseCounts;
import org.ecoloop.analysis.ensemble.sampling.Sample;
import org.ecoloop.analysis.ensemble.sampling.StoppingRule;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class ResponseSignsTest {
  private static Sample sample(Prior prior, double zero, int draws) {
    return RejectionSampling.sample(
        new Sampler(prior, 1), List.of(), zero, StoppingRule.drawing(draws), 1, null);
  }

  private static ResponseCounts tally(Prior prior, int draws) {
    Sample sample = sample(prior, ResponseSigns.defaultZero(prior), draws);
    return ResponseCounts.of(sample, ResponseCounts.unitPresses(prior.size()), 2, null);
  }

  @Property(tries = 40, seed = "1", maxDiscardRatio = 20)
  void signsAgreeWithHipparchus(@ForAll @IntRange(min = 1, max = 16) int size, @ForAll long seed) {
    Sample sample = sample(Models.random(size, seed), 1e-5, 200);
    Assume.that(sample.stable() > 0);
    double[] press = new Random(seed).ints(size, -1, 2).asDoubleStream().toArray();
    ResponseSigns responder = new ResponseSigns(sample.sampler(), 1e-5);
    responder.load(sample.accepted());
    responder.press(press);
    for (int lane = 0; lane < sample.stable(); lane++) {
      double[][] matrix = sample.sampler().matrix(sample.accepted()[lane]);
      double[] opposite = MatrixUtils.inverse(MatrixUtils.createRealMatrix(matrix)).operate(press);
      for (int i = 0; i < size; i++) {
        int expected = Math.abs(opposite[i]) <= 1e-5 ? 0 : (int) -Math.signum(opposite[i]);
        assertEquals(expected, responder.sign(i, lane));
      }
    }
  }

  @Property(tries = 10, seed = "2")
  void signsAgreeWithFractionsOverTwelveDecades(@ForAll long seed) {
    Magnitude wide = new Magnitude.LogUniform(Math.log(1e-6), Math.log(1e6));
    Sample sample = sample(Models.prior(Models.web(6, 8, seed), wide, wide), 0, 25);
    ResponseSigns responder = new ResponseSigns(sample.sampler(), 0);
    responder.load(sample.accepted());
    double[] press = {0, 0, 1, 0, 0, 0};
    responder.press(press);
    for (int lane = 0; lane < sample.stable(); lane++) {
      BigFraction[] opposite = solve(sample.sampler().matrix(sample.accepted()[lane]), press);
      for (int i = 0; i < press.length; i++) {
        assertEquals(-opposite[i].getNumerator().signum(), responder.sign(i, lane));
      }
    }
  }

  private static BigFraction[] solve(double[][] matrix, double[] right) {
    BigFraction[][] cells = new BigFraction[matrix.length][];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = fractions(matrix[i]);
    }
    return new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(cells))
        .getSolver()
        .solve(new ArrayFieldVector<>(fractions(right)))
        .toArray();
  }

  private static BigFraction[] fractions(double[] values) {
    return Arrays.stream(values).mapToObj(BigFraction::new).toArray(BigFraction[]::new);
  }

  @Test
  void anUndampedPredatorHoldsItsPreyStillInAnyUnits() {
    int[][] signs = {{-1, -1}, {1, 0}};
    for (double scale : new double[] {1e-12, 1, 1e12}) {
      Magnitude scaled = new Magnitude.Uniform(0, scale);
      ResponseCounts tally = tally(Models.prior(signs, scaled, scaled), 1000);
      assertEquals(1, tally.stays(0, 0).value());
      assertEquals(1, tally.rises(1, 0).value());
      assertEquals(1, tally.falls(0, 1).value());
    }
  }

  @Test
  void pathsThatCancelAtFixedStrengthsGiveNoResponse() {
    double[][] matrix = {{-1, 0, 0}, {0.1, -0.7, 0}, {-0.3, 2.1, -1}};
    ResponseCounts tally = tally(Models.fixed(matrix), 10);
    assertEquals(1, tally.stays(2, 0).value());
    assertEquals(1, tally.rises(1, 0).value());
  }
}
