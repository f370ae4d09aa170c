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
    TRANSCRITICAL,
    /** A multiplier of a map passes -1. */
    FLIP,
    /** A complex pair of a map's multipliers leaves the unit circle. */
    NEIMARK_SACKER;

    String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String word() {
      return this == HOPF ? "Hopf" : this == NEIMARK_SACKER ? "Neimark-Sacker" : key();
    }
  }

  /**
   * A point at which an eigenvalue crosses the imaginary axis or, in steps, the unit circle.
   *
   * @param period of the cycles that are born here; otherwise NaN
   * @param invader the stock that enters or leaves here, or -1
   * @param decisive whether the equilibrium is stable on one side
   */
  record Change(Type type, double[] point, double period, int invader, boolean decisive) {
    double parameter() {
      return point[point.length - 1];
    }
  }
}
