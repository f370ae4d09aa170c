package org.ecoloop.analysis.dynamics.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.dynamics.report.AnalysedModel;
import org.ecoloop.analysis.points.Evaluation;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Values;
import org.ecoloop.equations.Source;
import org.ecoloop.model.scenario.Expansion;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.simulation.ode.Extremes;
import org.ecoloop.simulation.ode.Samples;
import org.ecoloop.simulation.process.Realisation;
import org.ecoloop.simulation.process.Simulator;

/** One run for each of many draws, with its course in place of plots and tables. */
final class Tracer implements Evaluation {
  private static final int MOST_TIMES = 101;
  private static final int FEWEST_TIMES = 3;
  private static final int FEWEST_NOISY_STEPS = 1000;

  private final Function<Map<String, Double>, Setup> setups;
  private final Optional<Source> risk;
  private final double[] times;

  Tracer(Snapshot model, Function<Snapshot, Setup> setUp, int numbers, Optional<String> risk) {
    Setup stated = setUp.apply(model);
    setups =
        Expansion.applyingTo(stated.network()).isEmpty()
            ? stated::with
            : settings -> setUp.apply(Evaluation.withSettings(model, settings));
    this.risk = risk.map(text -> new Source("the risk (--risk)", text));
    int width = stated.process().dynamics().size() + stated.formulas().size();
    int count = Math.min(MOST_TIMES, numbers / width);
    times =
        count < FEWEST_TIMES
            ? new double[0]
            : RunCharts.evenTimes(stated.times(), count - 1, stated.process().inSteps());
  }

  /** Under white noise, a draw cannot afford the short steps of a run that stands alone. */
  private static Simulator fineEnough(Setup setup) {
    Simulator simulator = setup.simulator();
    double steps = setup.times().length() / simulator.timeStep();
    return simulator.hasWhiteNoise()
        ? simulator.withTimeStep(simulator.timeStep() / Math.ceil(FEWEST_NOISY_STEPS / steps))
        : simulator;
  }

  @Override
  public Report at(Map<String, Double> settings, long seed, IProgressMonitor monitor) {
    Setup setup = setups.apply(settings);
    AnalysedModel subject = setup.subject();
    Simulator plain = fineEnough(setup);
    Samples samples = new Samples(times);
    Extremes extremes = new Extremes(setup.times().from());
    Report.Builder report = setup.report();
    Realisation run =
        new SingleRun(
                subject, setup.formulas(), setup.times(), risk.map(plain::watching).orElse(plain))
            .addTo(report, Optional.empty(), seed, monitor, samples, extremes);

    double[] start = subject.dynamics().initialState();
    double[] lowest = start.clone();
    double[] reached = extremes.lowest();
    Arrays.setAll(lowest, i -> i < reached.length && reached[i] < start[i] ? reached[i] : start[i]);
    report.value("initial", subject.keyed(start)).value("lowest", subject.keyed(lowest));
    report.value("firstHeld", run.firstHeld()).value("times", times);
    List<String> symbols = new ArrayList<>(subject.dynamics().symbols());
    symbols.addAll(setup.formulas());
    double[][] rows = samples.values();
    report.value(
        "courses",
        Values.bySymbol(
            times.length == 0 ? List.of() : symbols,
            i -> Arrays.stream(rows).map(row -> row[i]).toList()));
    return report.build();
  }
}
