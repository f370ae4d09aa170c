package org.ecoloop.analysis.dynamics.phase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.dynamics.report.AnalysedModel;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.simulation.steady.Equilibrium;
import org.ecoloop.simulation.steady.EquilibriumSearch;
import org.ecoloop.simulation.steady.SteadySystem;

/**
 * What lies behind and on the path in a phase plot, where its two variables decide their own
 * course.
 *
 * @param behind basins and nullclines
 * @param marks the equilibria
 * @param caption sentences on what is drawn, or why nothing is
 */
record Portrait(List<Series> behind, List<Series> marks, String caption) {
  /** Larger models have further variables that move, all but surely. */
  private static final int MOST_VARIABLES = 8;

  /** An equilibrium further out than this many times the path would squeeze that into a corner. */
  private static final double FURTHEST = 10;

  private static final int STARTS = 24;
  private static final int MOST_BASINS = 5;

  /** The values of one variable along a run. */
  record Path(int variable, double[] values) {
    private Window window(List<Equilibrium> equilibria) {
      DoubleStream rests = equilibria.stream().mapToDouble(each -> each.state()[variable]);
      return Window.around(variable, DoubleStream.concat(Arrays.stream(values), rests).toArray());
    }
  }

  static Portrait none(String caption) {
    return new Portrait(List.of(), List.of(), caption);
  }

  static Portrait of(
      AnalysedModel subject, ProcessModel model, Path across, Path up, IProgressMonitor monitor) {
    if (model.dynamics().size() > MOST_VARIABLES || across.variable() == up.variable()) {
      return none("");
    }
    Dynamics change = model.change();
    if (!model.events().isEmpty() || change.rates().dependsOnTime()) {
      return none("Events or the time change this model, so no nullclines are drawn.");
    }
    SteadySystem system = SteadySystem.of(change);
    if (Arrays.stream(system.moving())
                .filter(i -> i == across.variable() || i == up.variable())
                .count()
            != 2
        || system.moving().length != 2) {
      return none("Nullclines and basins are drawn where only these two variables move.");
    }
    double wide = FURTHEST * across.window(List.of()).width();
    double high = FURTHEST * up.window(List.of()).width();
    List<Equilibrium> equilibria =
        new EquilibriumSearch(system)
            .run(STARTS, Request.DEFAULT_SEED, 1, monitor).equilibria().stream()
                .filter(each -> each.isFeasible() || each.isReached())
                .filter(each -> Math.abs(each.state()[across.variable()]) <= wide)
                .filter(each -> Math.abs(each.state()[up.variable()]) <= high)
                .toList();
    Portrait portrait =
        drawn(
            subject, system, equilibria, across.window(equilibria), up.window(equilibria), monitor);
    String noise = model.noises().isEmpty() ? "" : " These are of the model without its noise.";
    return new Portrait(portrait.behind, portrait.marks, portrait.caption + noise);
  }

  private static Portrait drawn(
      AnalysedModel subject,
      SteadySystem system,
      List<Equilibrium> equilibria,
      Window across,
      Window up,
      IProgressMonitor monitor) {
    List<Equilibrium> stable = equilibria.stream().filter(Equilibrium::isStable).toList();
    List<String> names =
        IntStream.rangeClosed(1, stable.size())
            .mapToObj(k -> stable.size() == 1 ? "Stable" : "Stable " + k)
            .toList();
    List<Series> behind = new ArrayList<>();
    String caption = "A variable stands still on its nullcline, and both do at an equilibrium.";
    boolean remembers = !system.dynamics().rates().lags().isEmpty();
    if (stable.size() > 1 && stable.size() <= MOST_BASINS && !remembers) {
      List<String> basins = names.stream().map(name -> "Leads to s" + name.substring(1)).toList();
      behind.addAll(new Basins(system, stable, across, up).series(basins, monitor));
      caption += " Each dot is a start, in the colour of the stable state that it leads to.";
    }
    Nullclines nullclines = new Nullclines(system, across, up);
    for (int variable : new int[] {across.variable(), up.variable()}) {
      behind.add(nullclines.of(variable, subject.label(variable) + " stands still"));
    }
    behind.removeIf(each -> each.size() == 0);
    List<Series> marks = new ArrayList<>();
    for (Equilibrium each : equilibria) {
      String name =
          each.isStable()
              ? names.get(stable.indexOf(each))
              : Words.capitalised(each.spectrum().stability().word());
      marks.add(
          Series.landmark(name, each.state()[across.variable()], each.state()[up.variable()]));
    }
    return new Portrait(behind, marks, caption);
  }
}
