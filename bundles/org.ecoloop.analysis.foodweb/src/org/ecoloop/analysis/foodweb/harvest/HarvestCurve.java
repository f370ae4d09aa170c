package org.ecoloop.analysis.foodweb.harvest;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoloop.analysis.foodweb.kernel.Survival;

/**
 * How one stock answers to rising harvest rates.
 *
 * @param rates ascending from 0
 * @param survivals the run at each rate
 */
public record HarvestCurve(int species, double[] rates, List<Survival> survivals) {
  /** A stock must rise by this share under its own harvest to count as a hydra effect. */
  public static final double HYDRA_GAIN = 0.01;

  /** Zero and so many more rates. They rise as squares, since most stocks are lost at low ones. */
  public static double[] rates(double highest, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> highest * (k * k) / (steps * steps))
        .toArray();
  }

  /** The mean biomass at the rate with this index. */
  public double biomass(int k) {
    return survivals.get(k).mean()[species];
  }

  public double yieldAt(int k) {
    return rates[k] * biomass(k);
  }

  /** The least rate at which the stock is lost; NaN if it outlasts them all. */
  public double collapseRate() {
    return indices()
        .filter(k -> !survivals.get(k).survives(species))
        .mapToDouble(k -> rates[k])
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The least rate that halves the stock from its peak, interpolated; NaN if none does. */
  public double halvingRate() {
    int peak = peak();
    double half = biomass(peak) / 2;
    for (int k = peak + 1; k < rates.length && half > 0; k++) {
      if (biomass(k) <= half) {
        double part = (biomass(k - 1) - half) / (biomass(k - 1) - biomass(k));
        return rates[k - 1] + part * (rates[k] - rates[k - 1]);
      }
    }
    return Double.NaN;
  }

  /** The index of the largest biomass. */
  public int peak() {
    return largest(this::biomass);
  }

  /** The index of the largest yield. */
  public int bestYield() {
    return largest(this::yieldAt);
  }

  /** By what share the peak lies above the unharvested biomass. */
  public double gain() {
    return biomass(peak()) / biomass(0) - 1;
  }

  /** Whether harvest raises the stock at the rate with this index. */
  public boolean isHydra(int k) {
    return biomass(0) > 0 && biomass(k) > biomass(0) * (1 + HYDRA_GAIN);
  }

  /** The first index at which a value is largest. */
  public int largest(IntToDoubleFunction value) {
    return indices()
        .reduce(0, (best, k) -> value.applyAsDouble(k) > value.applyAsDouble(best) ? k : best);
  }

  private IntStream indices() {
    return IntStream.range(0, rates.length);
  }
}
