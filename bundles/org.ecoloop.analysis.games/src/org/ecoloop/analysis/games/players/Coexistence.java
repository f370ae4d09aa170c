package org.ecoloop.analysis.games.players;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.ecoloop.simulation.steady.SteadySolver;

/** Whether the species can live together without fishing, and if not, why. */
public enum Coexistence {
  COEXIST,
  /** A stable state exists, but lacks a species. */
  EXCLUSION,
  /** All species balance, but the least disturbance lets some of them take over. */
  SADDLE,
  /** All species balance, but the stocks swing away from there. */
  CYCLING,
  /** Nothing holds the stocks in check. */
  UNBOUNDED,
  /** The interactions cancel the self-limitation exactly. */
  SINGULAR;

  public static Coexistence of(ProfitFunction profits) {
    SteadySolver solver = profits.solverWithoutFishing();
    double[] start = profits.system().start();
    Predicate<double[]> whole =
        state -> Arrays.stream(profits.species()).allMatch(i -> state[i] > 0);
    Optional<double[]> together = profits.unfished().stream().filter(whole).findFirst();
    solver.moveTo(together.orElse(start));
    if (solver.isSingular()) {
      return SINGULAR;
    }
    if (together.isPresent()) {
      return COEXIST;
    }
    double[] balance = solver.solveSigned(start);
    if (balance != null && whole.test(balance)) {
      return solver.spectrum(balance).imaginary(0) == 0 ? SADDLE : CYCLING;
    }
    return profits.unfished().isEmpty() ? UNBOUNDED : EXCLUSION;
  }
}
