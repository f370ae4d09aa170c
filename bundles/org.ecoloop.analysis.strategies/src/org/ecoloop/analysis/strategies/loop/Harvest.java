package org.ecoloop.analysis.strategies.loop;

import org.ecoloop.analysis.strategies.problem.Objective;

/**
 * What one control takes from which stocks, as the equations show it.
 *
 * @param stocks the variables that it lowers; none if it is no harvest
 * @param weights of the stocks in the biomass that it exploits; 1 for a single stock
 * @param absolute whether what it takes is independent of the stock, as a catch is
 * @param most the greatest level that a standard rule asks for, unless it is absolute
 */
public record Harvest(
    Objective.Lever lever,
    Form form,
    int[] stocks,
    double[] weights,
    boolean absolute,
    double most) {

  /** How a level of the control becomes a catch. */
  public enum Form {
    /** It is the catch, taken before a step's growth. */
    CATCH_FIRST,
    /** It is the catch, subtracted from the rate or the next value. */
    CATCH,
    /** It takes a share of the stock before a step's growth. */
    SHARE_FIRST,
    /** The catch is that by which it lowers the rates or next values. */
    REMOVAL
  }

  public boolean isFishing() {
    return stocks.length > 0;
  }

  boolean isCatch() {
    return isFishing() && (form == Form.CATCH_FIRST || form == Form.CATCH);
  }

  /** The biomass that it exploits in a state. */
  public double biomass(double[] state) {
    double sum = 0;
    for (int k = 0; k < stocks.length; k++) {
      sum += weights[k] * state[stocks[k]];
    }
    return sum;
  }
}
