package org.ecoloop.analysis.foodweb.kernel;

import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.foodweb.structure.Diets;
import org.ecoloop.model.AllometricWeb;

/**
 * A web as the niche model makes them: each diet is one stretch of neighbouring species, and
 * species differ only in their growth and metabolic rates. It is simulated without compiling its
 * equations, which would cost more than a thousand runs. Immutable.
 */
public final class IntervalWeb {
  final AllometricWeb defaults;
  final Diets diets;
  final double[] growthRates;
  final double[] metabolicRates;
  final Power hill;

  /** The defaults must not change afterwards. A consumer's growth rate is ignored. */
  public IntervalWeb(
      AllometricWeb defaults, Diets diets, double[] growthRates, double[] metabolicRates) {
    for (int i = 0; i < diets.size(); i++) {
      int[] prey = diets.prey(i);
      if (prey.length > 0 && prey[prey.length - 1] - prey[0] >= prey.length) {
        throw new IllegalArgumentException("The diet of species " + i + " has a gap");
      }
    }
    this.defaults = defaults;
    this.diets = diets;
    this.growthRates = growthRates.clone();
    this.metabolicRates = metabolicRates.clone();
    hill = new Power(defaults.getHillExponent());
  }

  /**
   * Simulates the web at constant harvest rates, with the same bits on every machine.
   *
   * @param tolerance the relative error allowed in a step
   * @throws InputException if the web is too stiff to be followed
   */
  public Survival simulate(
      double[] start,
      double[] harvestRates,
      RunLength span,
      double tolerance,
      IProgressMonitor monitor) {
    return new IntervalRun(this, harvestRates, tolerance).run(start, span, monitor);
  }
}
