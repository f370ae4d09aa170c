package org.ecoloop.analysis.dynamics.bifurcation;

import java.util.List;
import java.util.Locale;
import org.ecoloop.simulation.steady.Spectrum;

/**
 * A curve of equilibria, as points close enough to be joined by lines.
 *
 * @param complete false if it could not be followed to its end
 */
record Branch(List<Station> stations, List<Change> changes, boolean complete) {
  /** A point, which is the state and then the parameter, with its eigenvalues. */
  record Station(double[] point, Spectrum spectrum) {
    double parameter() {
      return point[point.length - 1];
    }
  }

  /** The kinds of bifurcation. */
  enum Type {
    FOLD,
    HOPF,
    /** Two branches cross; most often a stock invades or dies out. */
    TRANSCRITICAL;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    String word() {
      return this == HOPF ? "Hopf" : key();
    }
  }

  /**
   * A point at which an eigenvalue crosses the imaginary axis.
   *
   * @param period of the cycles that are born at a Hopf point; otherwise NaN
   * @param invader the stock that enters or leaves here, or -1
   * @param decisive whether the equilibrium is stable on one side
   */
  record Change(Type type, double[] point, double period, int invader, boolean decisive) {
    double parameter() {
      return point[point.length - 1];
    }
  }
}
