package org.ecoloop.analysis.strategies.loop;

/** The mean catch and harvested biomass of some runs in each period. */
public final class MeanPath {
  private final int[] stocks;
  private final double[] catches;
  private final double[] biomasses;

  MeanPath(int[] stocks, int periods) {
    this.stocks = stocks;
    catches = new double[periods];
    biomasses = new double[periods];
  }

  void stock(int period, double[] state) {
    for (int stock : stocks) {
      biomasses[period] += state[stock];
    }
  }

  void caught(int period, double rate) {
    catches[period] += rate;
  }

  void add(MeanPath other, double weight) {
    for (int k = 0; k < catches.length; k++) {
      catches[k] += weight * other.catches[k];
      biomasses[k] += weight * other.biomasses[k];
    }
  }

  public double[] catches() {
    return catches.clone();
  }

  public double[] biomasses() {
    return biomasses.clone();
  }
}
