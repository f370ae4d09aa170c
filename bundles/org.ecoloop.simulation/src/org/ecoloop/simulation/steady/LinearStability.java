package org.ecoloop.simulation.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Lag;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.numerics.linear.Eigenvalues.Root;

/**
 * The one verdict on small disturbances of a steady state, for one thread. A disturbance leaves
 * constants and conserved totals as they are, and may bring in an absent stock.
 */
final class LinearStability {
  /** A growth rate above this share of the fastest response is beyond doubt. */
  private static final double CLEAR = 1e-6;

  /** Two derivatives that agree to this share cancel. */
  private static final double CANCELLED = 1e-13;

  private static final int MOST_BY_HURWITZ = 3;

  private final SteadySystem system;
  private final Residual residual;
  private final int size;
  private final int[] controls;
  private final int[] independent;
  private final List<Lag> lags;
  private final Evaluator evaluator;
  private final Sparsity pattern;
  private final double[] inputs;
  private final double[] entries;
  private final double[][] jacobian;
  private final int[] present;

  LinearStability(SteadySystem system, Residual residual) {
    this.system = system;
    this.residual = residual;
    size = system.size();
    controls = system.controls();
    independent = Arrays.stream(system.moving()).filter(i -> !residual.isTotal(i)).toArray();
    lags = system.dynamics().rates().lags();
    VectorFunction rates = lags.isEmpty() ? system.rates() : system.dynamics().rates();
    evaluator = rates.evaluator();
    pattern = rates.jacobianPattern();
    inputs = new double[size + Math.max(controls.length, lags.size())];
    entries = new double[pattern.size()];
    jacobian = new double[size][inputs.length];
    present = new int[size];
  }

  /** The verdict of {@link #spectrum}, without eigenvalues where it is clear from few variables. */
  Stability verdict(double[] state, double[] point) {
    Stability clear = null;
    if (lags.isEmpty() && !system.dynamics().isChangeInSteps()) {
      differentiate(state, point);
      clear = clearVerdict(state);
    }
    return clear != null ? clear : spectrum(state, point, null).stability();
  }

  /**
   * The eigenvalues under the controls of a point. One near zero is in doubt by as much as an error
   * in the state moves it, so that a fold is marginal while a slow but sure return is stable.
   *
   * @param run if not null, a state whose absent variables are left out
   */
  Spectrum spectrum(double[] state, double[] point, double[] run) {
    int[] kept =
        run == null
            ? independent
            : Arrays.stream(independent).filter(i -> run[i] != 0 || state[i] != 0).toArray();
    Spectrum spectrum = eigenvalues(state, point, kept);
    double pace = Math.max(system.pace(), Scales.pace(pattern, entries));
    if (spectrum.size() == 0 || !(Math.abs(spectrum.abscissa()) < CLEAR * pace)) {
      return spectrum;
    }
    double[] moved = new double[size];
    Arrays.setAll(moved, i -> state[i] * (1 + SteadySolver.ROOT_ERROR * (1 + Math.sin(i) / 2)));
    double shift = eigenvalues(moved, point, kept).abscissa() - spectrum.abscissa();
    return Double.isNaN(shift) ? spectrum : spectrum.doubting(Math.abs(shift));
  }

  private void differentiate(double[] state, double[] point) {
    System.arraycopy(state, 0, inputs, 0, size);
    for (int c = 0; c < controls.length; c++) {
      inputs[size + c] = point[size + c];
      if (!lags.isEmpty() || pattern.columns() == size) {
        evaluator.setParameter(controls[c], point[size + c]);
      }
    }
    for (int k = 0; k < lags.size(); k++) {
      inputs[size + k] = state[lags.get(k).source()];
    }
    evaluator.jacobian(0, inputs, entries);
    pattern.toDense(entries, jacobian);
    for (ConservedTotal total : residual.totals(point)) {
      for (int i : independent) {
        for (int j : independent) {
          double through = jacobian[i][total.dependent()] * total.weights()[j];
          boolean cancels = Math.abs(jacobian[i][j] - through) < CANCELLED * Math.abs(through);
          jacobian[i][j] = cancels ? 0 : jacobian[i][j] - through;
        }
      }
    }
  }

  private Spectrum eigenvalues(double[] state, double[] point, int[] kept) {
    differentiate(state, point);
    double[][] instant = new double[kept.length][kept.length];
    for (int a = 0; a < kept.length; a++) {
      for (int b = 0; b < kept.length; b++) {
        // What an absent stock does to others changes no eigenvalue, and may be infinite.
        boolean apart = a != b && (isAbsent(state, kept[a]) || isAbsent(state, kept[b]));
        instant[a][b] = apart ? 0 : jacobian[kept[a]][kept[b]];
      }
      if (isAbsent(state, kept[a]) && instant[a][a] == Double.POSITIVE_INFINITY) {
        double infinite = Double.POSITIVE_INFINITY;
        return new Spectrum(List.of(new Root(infinite, 0, infinite)), 0);
      }
    }
    List<DelayedSpectrum.Term> terms = new ArrayList<>();
    double[] delays = lags.isEmpty() ? new double[0] : evaluator.delays();
    for (int k = 0; k < delays.length; k++) {
      for (int b = 0; b < kept.length; b++) {
        double share = share(lags.get(k).source(), kept[b], point);
        for (int a = 0; a < kept.length && share != 0; a++) {
          double entry = share * jacobian[kept[a]][size + k];
          if (delays[k] == 0) {
            instant[a][b] += entry;
          } else if (entry != 0) {
            terms.add(new DelayedSpectrum.Term(a, b, entry, delays[k]));
          }
        }
      }
    }
    return spectrum(instant, terms);
  }

  private Spectrum spectrum(double[][] instant, List<DelayedSpectrum.Term> terms) {
    if (system.dynamics().isChangeInSteps()) {
      return Multipliers.of(instant, terms);
    }
    return terms.isEmpty() ? Spectrum.of(instant) : DelayedSpectrum.of(instant, terms);
  }

  private boolean isAbsent(double[] state, int variable) {
    return state[variable] == 0 && system.isPerCapita(variable);
  }

  /** By how much a variable moves with an independent one. */
  private double share(int variable, int cause, double[] point) {
    for (ConservedTotal total : residual.totals(point)) {
      if (total.dependent() == variable) {
        return -total.weights()[cause];
      }
    }
    return variable == cause ? 1 : 0;
  }

  /** The growth of absent stocks, and the Routh-Hurwitz conditions on the rest; null if unclear. */
  private Stability clearVerdict(double[] state) {
    int count = 0;
    double pace = system.pace();
    double invasion = Double.NEGATIVE_INFINITY;
    for (int i : independent) {
      pace = Math.max(pace, Math.abs(jacobian[i][i]));
      if (isAbsent(state, i)) {
        invasion = Math.max(invasion, jacobian[i][i]);
      } else {
        present[count++] = i;
      }
    }
    double margin = -invasion / pace;
    if (count > 0 && !(margin < -CLEAR)) {
      margin = count > MOST_BY_HURWITZ ? 0 : Math.min(margin, hurwitzMargin(count, pace));
    }
    if (independent.length == 0 || !(Math.abs(margin) > CLEAR)) {
      return null;
    }
    return margin > 0 ? Stability.STABLE : Stability.UNSTABLE;
  }

  /** The least of a1, a2, a3 and a1 a2 - a3, in units of the fastest response. */
  private double hurwitzMargin(int count, double slowest) {
    double pace = slowest;
    double first = 0;
    double second = 0;
    double third = 0;
    for (int a = 0; a < count; a++) {
      first -= at(a, a);
      for (int b = 0; b < a; b++) {
        second += at(a, a) * at(b, b) - at(a, b) * at(b, a);
        pace = Math.max(pace, Math.sqrt(Math.abs(at(a, b) * at(b, a))));
      }
      if (count == MOST_BY_HURWITZ) {
        int b = (a + 1) % count;
        int c = (a + 2) % count;
        third -= at(0, a) * (at(1, b) * at(2, c) - at(1, c) * at(2, b));
      }
    }
    double margin = count == 1 ? first / pace : Math.min(first / pace, second / pace / pace);
    return count < MOST_BY_HURWITZ
        ? margin
        : Math.min(margin, Math.min(third, first * second - third) / (pace * pace * pace));
  }

  private double at(int row, int column) {
    return jacobian[present[row]][present[column]];
  }
}
