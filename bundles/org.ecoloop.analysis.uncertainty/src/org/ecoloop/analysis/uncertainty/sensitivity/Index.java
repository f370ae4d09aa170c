package org.ecoloop.analysis.uncertainty.sensitivity;

import java.util.function.ToDoubleFunction;
import org.ecoloop.analysis.uncertainty.study.Jackknife;

/** A share of a variance with its 95% interval, all from 0 to 1; NaN where there is none. */
record Index(double value, double low, double high) {
  static final Index NONE = new Index(Double.NaN, Double.NaN, Double.NaN);

  /** Sampling can put an estimate outside the range that the share itself must lie in. */
  static Index of(int[] rows, ToDoubleFunction<int[]> estimator) {
    double value = estimator.applyAsDouble(rows);
    double reach = Jackknife.REACH * Jackknife.error(rows, estimator);
    return Double.isNaN(reach)
        ? new Index(share(value), 0, 1)
        : new Index(share(value), share(value - reach), share(value + reach));
  }

  private static double share(double value) {
    return Math.max(0, Math.min(1, value));
  }
}
