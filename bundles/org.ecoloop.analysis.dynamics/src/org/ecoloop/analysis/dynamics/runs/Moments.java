package org.ecoloop.analysis.dynamics.runs;

/**
 * The mean and spread of numbers that are not kept (Welford 1962; Chan, Golub and LeVeque 1979).
 */
final class Moments {
  private long count;
  private double mean;
  private double squares;

  void add(double value) {
    double gap = value - mean;
    mean += gap / ++count;
    squares += gap * (value - mean);
  }

  void add(Moments other) {
    if (other.count > 0) {
      double gap = other.mean - mean;
      double share = other.count / (double) (count + other.count);
      squares += other.squares + gap * gap * count * share;
      mean += gap * share;
      count += other.count;
    }
  }

  long count() {
    return count;
  }

  double mean() {
    return count == 0 ? Double.NaN : mean;
  }

  double sd() {
    return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
  }

  double standardError() {
    return sd() / Math.sqrt(count);
  }
}
