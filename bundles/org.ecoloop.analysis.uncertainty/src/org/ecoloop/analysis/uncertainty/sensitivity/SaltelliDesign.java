package org.ecoloop.analysis.uncertainty.sensitivity;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ecoloop.analysis.uncertainty.study.SamplingDesign;
import org.ecoloop.simulation.random.JointDraws;

/**
 * The design of Saltelli et al. (2010) for independent factors. Each row has two draws, A and B,
 * and for each factor i the draw AB_i, which is A with that factor from B. Noise is a last factor.
 *
 * <p>With the variance V and the mean m of f, the first-order index is the mean of (f(B) - m)
 * (f(AB_i) - f(A)) / V, and the total index that of (f(AB_i) - f(A))^2 / 2V (Jansen 1999).
 */
record SaltelliDesign(int rows, int parameters, boolean noisy) {
  private static final int B = 1;
  private static final int MIXED = 2;

  static SaltelliDesign of(SamplingDesign design) {
    return new SaltelliDesign(design.count(), design.factors().size(), design.noisy());
  }

  /** The runs of one row. */
  int width() {
    return MIXED + parameters + (noisy ? 1 : 0);
  }

  /** The draw of each run, by its index. */
  IntFunction<Map<String, Double>> settings(JointDraws draws, long seed) {
    double[][] levels = SobolPoints.of(rows, 2 * parameters, seed);
    return index ->
        draws.at(
            factor -> levels[index / width()][factor + (isOfB(index, factor) ? parameters : 0)]);
  }

  /** The number of the noise of a run. */
  int luck(int index) {
    return 2 * (index / width()) + (isOfB(index, parameters) ? 1 : 0);
  }

  private boolean isOfB(int index, int factor) {
    return index % width() == B || index % width() == MIXED + factor;
  }

  /** The rows in which every run has a value. */
  int[] complete(double[] values) {
    return IntStream.range(0, rows)
        .filter(
            row ->
                Arrays.stream(values, row * width(), (row + 1) * width())
                    .allMatch(Double::isFinite))
        .toArray();
  }

  double firstOrder(double[] values, int[] used, int factor) {
    double mean = mean(values, used);
    double sum = 0;
    for (int row : used) {
      sum += (values[row * width() + B] - mean) * change(values, row, factor);
    }
    return sum / used.length / variance(values, used, mean);
  }

  double total(double[] values, int[] used, int factor) {
    double sum = 0;
    for (int row : used) {
      sum += change(values, row, factor) * change(values, row, factor);
    }
    return sum / (2 * used.length) / variance(values, used, mean(values, used));
  }

  private double change(double[] values, int row, int factor) {
    return values[row * width() + MIXED + factor] - values[row * width()];
  }

  private double mean(double[] values, int[] used) {
    double sum = 0;
    for (int row : used) {
      sum += values[row * width()] + values[row * width() + B];
    }
    return sum / (2 * used.length);
  }

  private double variance(double[] values, int[] used, double mean) {
    double sum = 0;
    for (int row : used) {
      double a = values[row * width()] - mean;
      double b = values[row * width() + B] - mean;
      sum += a * a + b * b;
    }
    return sum / (2 * used.length);
  }
}
