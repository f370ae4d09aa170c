package org.ecoloop.analysis.dynamics.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.dynamics.jumps.Jumps;
import org.ecoloop.analysis.dynamics.report.Subject;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.scenario.Basis;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.simulation.ode.Extremes;
import org.ecoloop.simulation.ode.Failure;
import org.ecoloop.simulation.ode.Integrator;
import org.ecoloop.simulation.ode.Means;
import org.ecoloop.simulation.ode.Observer;
import org.ecoloop.simulation.ode.Outcome;

/** Follows a model's equations from its initial values. */
public final class SimulateAnalysis implements Analysis {
  /** With the value 0, nothing but the summary is recorded. */
  public static final Option POINTS =
      Option.of(
              Option.Kind.INTEGER,
              "points",
              "Rows of the trajectory",
              "Into how many equal intervals the trajectory table is cut; 0 leaves out table and plots.")
          .withDefault("100")
          .withRange(0, 1e6);

  private static final Option UNTIL =
      Option.of(
              Option.Kind.NUMBER,
              "until",
              "Until time",
              "When the run ends. By default at 100, or at 2000 if the time unit is the day.")
          .withRange(0, 1e15);
  private static final Option MEAN_OVER =
      Option.of(
              Option.Kind.NUMBER,
              "mean-over",
              "Mean over the last",
              "The time at the end over which means and ranges are taken. By default the last fifth.")
          .withRange(0, 1e15);
  private static final Option EXTINCTION =
      Option.of(
              Option.Kind.NUMBER,
              "extinction",
              "Extinction threshold",
              "An ecological variable that falls below it is zero for good. By default none, or"
                  + " a food web's own.")
          .withRange(0, Double.MAX_VALUE);
  private static final Option TOLERANCE =
      Option.of(
              Option.Kind.NUMBER,
              "tolerance",
              "Tolerance",
              "The relative error allowed in one step.")
          .withDefault(Numbers.format(Integrator.DEFAULT_TOLERANCE))
          .withRange(1e-13, 1e-2);
  private static final Option PHASE_X =
      Option.of(
              Option.Kind.VARIABLE,
              "phase-x",
              "Phase plot, across",
              "The variable on the phase plot's x axis.")
          .fromSelection();
  private static final Option PHASE_Y =
      Option.of(
              Option.Kind.VARIABLE,
              "phase-y",
              "Phase plot, up",
              "The variable on the phase plot's y axis.")
          .fromSelection();
  private static final int MOST_CELLS = 1_000_000;

  @Override
  public List<Option> options() {
    return List.of(UNTIL, MEAN_OVER, EXTINCTION, TOLERANCE, POINTS, PHASE_X, PHASE_Y);
  }

  @Override
  public boolean appliesTo(Snapshot model) {
    return Dynamics.isAvailable(model);
  }

  @Override
  public Set<Basis> ignores() {
    return Set.of(Basis.SIGNS, Basis.PAYOFFS);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    Optional<Jumps> installed = Jumps.of(request.model());
    Snapshot model = installed.map(jumps -> jumps.prepare(request.model())).orElse(request.model());
    Subject subject = Subject.of(model);
    Dynamics dynamics = subject.dynamics();
    double[] start = dynamics.initialState();
    double until = until(request, subject);
    Report.Builder report = Report.builder();
    double window = window(request, until, report);
    List<String> formulas = Formulas.followed(model, subject, report);
    Means means = new Means(until - window);
    Extremes extremes = new Extremes(until - window);
    Optional<RunCharts> charts = charts(request, subject, formulas, until);
    List<Observer> observers = new ArrayList<>(List.of(means, extremes));
    charts.ifPresent(each -> observers.addAll(each.observers()));
    Integrator smooth =
        Integrator.of(dynamics, Formulas.sources(formulas))
            .withTolerance(request.number(TOLERANCE))
            .withExtinctionThreshold(threshold(request, subject.network()));
    Outcome outcome =
        installed
            .map(
                jumps ->
                    smooth.withJumps(jumps.period(), first -> jumps.start(model, dynamics, first)))
            .orElse(smooth)
            .newIntegration()
            .integrate(start, until, monitor, observers.toArray(Observer[]::new));
    report.value("variables", dynamics.labels()).value("until", until).value("meanOver", window);
    charts.ifPresent(each -> report.add(each.overview()));
    if (outcome.succeeded()) {
      Summary summary =
          new Summary(
              subject,
              formulas,
              outcome,
              window,
              means.means(),
              extremes.lowest(),
              extremes.highest());
      summary.addValues(report);
      summary.addVerdict(report, start);
      report.add(summary.table()).value("failure", null);
    } else {
      addFailure(report, subject, outcome.failure().orElseThrow());
    }
    addWork(report, outcome.work());
    charts.ifPresent(each -> each.addSections(report));
    subject.addSliders(report);
    return report.build();
  }

  private static double until(Request request, Subject subject) {
    if (!request.has(UNTIL)) {
      return Names.oneLine(subject.network().getTimeUnit()).matches("(?i)d|days?") ? 2000 : 100;
    }
    if (request.number(UNTIL) == 0) {
      throw new InputException("Until time (--until) must be greater than 0.");
    }
    return request.number(UNTIL);
  }

  private static double window(Request request, double until, Report.Builder report) {
    double window = request.has(MEAN_OVER) ? request.number(MEAN_OVER) : until / 5;
    if (until - window == until) {
      throw new InputException("Mean over the last (--mean-over) must be greater than 0.");
    }
    if (window > until) {
      report.warn(
          "The run is shorter than the stretch for means, so the means are over the whole run.");
    }
    return Math.min(window, until);
  }

  private static double threshold(Request request, Network network) {
    if (request.has(EXTINCTION)) {
      return request.number(EXTINCTION);
    }
    return network.getAllometricWeb() == null
        ? 0
        : network.getAllometricWeb().getExtinctionThreshold();
  }

  private static Optional<RunCharts> charts(
      Request request, Subject subject, List<String> formulas, double until) {
    int rows = (int) request.integer(POINTS);
    int size = subject.dynamics().size();
    int most = MOST_CELLS / (size + formulas.size());
    if (rows > most) {
      throw new InputException(
          "Rows of the trajectory (--points): the most for this model is " + most + ".");
    }
    if (rows == 0) {
      return Optional.empty();
    }
    int up = request.has(PHASE_Y) ? request.variable(PHASE_Y) : -1;
    int across = request.has(PHASE_X) ? request.variable(PHASE_X) : up == 0 ? 1 : 0;
    up = up >= 0 ? up : across == 1 ? 0 : 1;
    Optional<PhasePlot> phase =
        size < 2 ? Optional.empty() : Optional.of(new PhasePlot(across, up));
    return Optional.of(new RunCharts(subject, formulas, until, rows, phase));
  }

  private static void addFailure(Report.Builder report, Subject subject, Failure failure) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("kind", failure.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    facts.put("time", failure.time());
    facts.put("variable", subject.dynamics().symbols().get(failure.variable()));
    report.verdict(Tone.NO_ANSWER, "The simulation stopped early. " + failure.message());
    report.focus(subject.focus(failure.variable()));
    report.value("final", null).value("mean", null).value("failure", facts);
  }

  private static void addWork(Report.Builder report, Outcome.Work work) {
    report.value("steps", work.steps()).value("stiffSteps", work.stiffSteps());
    report.paragraph(
        "The run took "
            + Words.count(work.steps(), "step", "steps")
            + (work.stiffSteps() == 0
                ? "."
                : ", " + work.stiffSteps() + " of them with the method for stiff equations."));
  }
}
