package org.ecoloop.analysis.dynamics.simulate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.dynamics.jumps.Jumps;
import org.ecoloop.analysis.dynamics.phase.PhasePlot;
import org.ecoloop.analysis.dynamics.report.AnalysedModel;
import org.ecoloop.analysis.dynamics.report.Times;
import org.ecoloop.analysis.dynamics.runs.ManyRuns;
import org.ecoloop.analysis.points.Evaluation;
import org.ecoloop.analysis.points.OverTime;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.scenario.Basis;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.simulation.ode.Integrator;
import org.ecoloop.simulation.process.Simulator;

/** Follows a model's equations from its initial values. */
public final class SimulateAnalysis implements OverTime {
  /** With the value 0, nothing but the summary is recorded. */
  private static final Option POINTS =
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
              "When the run ends. By default after the model's duration; without one after 100, or 2000 if the time unit is the day.")
          .withRange(-1e15, 1e15);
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
  private static final long MOST_STEPS = 10_000_000_000L;
  private static final int MOST_CELLS = 1_000_000;

  @Override
  public List<Option> options() {
    return List.of(
        UNTIL,
        MEAN_OVER,
        ManyRuns.RUNS,
        ManyRuns.RISK,
        EXTINCTION,
        TOLERANCE,
        POINTS,
        PHASE_X,
        PHASE_Y);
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
    Setup setup = setUp(request, request.model());
    AnalysedModel subject = setup.subject();
    List<String> formulas = setup.formulas();
    Times times = setup.times();
    Simulator simulator = setup.simulator();
    Report.Builder report = setup.report();
    Optional<RunCharts> charts = charts(request, subject, formulas, times);
    int rows = (int) request.integer(POINTS);
    Optional<ManyRuns> many =
        Optional.of(request)
            .filter(ManyRuns::isAsked)
            .map(it -> new ManyRuns(it, subject, formulas, simulator, times, rows, monitor));
    if (many.isPresent() && simulator.isRandom()) {
      many.get().addTo(report);
    } else {
      new SingleRun(subject, formulas, times, simulator.finer())
          .addTo(report, charts, request.seed(), monitor);
      if (simulator.isRandom()) {
        report.warn(
            "This is one random run, with the seed %d. To see what is likely, ask for many Random runs (--runs)."
                .formatted(request.seed()));
      }
      many.ifPresent(each -> each.addToSingle(report, request));
      charts.ifPresent(
          each ->
              each.addSections(
                  report,
                  Optional.of(setup.process()).filter(it -> Jumps.of(request.model()).isEmpty()),
                  monitor));
    }
    subject.addSliders(report);
    return report.build();
  }

  @Override
  public Request withoutCharts(Request request) {
    return request.withModel(Jumps.prepared(request.model())).with(POINTS.name(), "0");
  }

  @Override
  public Optional<Evaluation> tracing(Request request, int numbers, Optional<String> risk) {
    return ManyRuns.isAsked(request)
        ? Optional.empty()
        : Optional.of(new Tracer(request.model(), model -> setUp(request, model), numbers, risk));
  }

  private static Setup setUp(Request request, Snapshot stated) {
    Optional<Jumps> installed = Jumps.of(stated);
    Snapshot model = installed.map(jumps -> jumps.prepare(stated)).orElse(stated);
    ProcessModel process = AnalysedModel.process(model);
    AnalysedModel subject = new AnalysedModel(process.dynamics(), model.expanded());
    Report.Builder notes = Report.builder().verdict(Tone.NEUTRAL, "");
    Times times = times(request, process, subject, notes);
    List<String> formulas = Formulas.followed(model, subject, process, notes);
    new InputRanges(model, process, subject.network(), times).warn(notes);
    double tolerance = request.number(TOLERANCE);
    double threshold = threshold(request, subject.network());
    UnaryOperator<Simulator> options =
        bare -> {
          Simulator plain = bare.withTolerance(tolerance).withExtinctionThreshold(threshold);
          return installed
              .map(jumps -> plain.withJumps(jumps.period(), jumps.runs(model, subject.dynamics())))
              .orElse(plain);
        };
    return new Setup(
        process, subject.network(), formulas, times, options, notes.build().warnings());
  }

  private static Times times(
      Request request, ProcessModel process, AnalysedModel subject, Report.Builder report) {
    double from = process.dynamics().start();
    boolean days = Names.oneLine(subject.network().getTimeUnit()).matches("(?i)d|days?");
    double until =
        request.has(UNTIL)
            ? request.number(UNTIL)
            : from + process.duration().orElse(days ? 2000 : 100);
    if (!(until > from)) {
      throw new InputException(
          "Until time (--until) must be greater than %s%s."
              .formatted(Numbers.format(from), from == 0 ? "" : ", when the model starts"));
    }
    if (process.inSteps()) {
      double steps = Math.floor(until - from + 1e-9);
      if (steps < 1 || steps > MOST_STEPS) {
        throw new InputException(
            "Until time (--until) must be from 1 to %s steps after the start."
                .formatted(Words.whole(MOST_STEPS)));
      } else if (until - from - steps > 1e-9) {
        report.warn(
            "The run ends with its last whole step, at " + Numbers.format(from + steps) + ".");
      }
      until = from + steps;
    }
    double length = until - from;
    double window =
        request.has(MEAN_OVER)
            ? request.number(MEAN_OVER)
            : Math.max(length / 5, process.inSteps() ? Math.min(2, length) : 0);
    if (until - window == until) {
      throw new InputException("Mean over the last (--mean-over) must be greater than 0.");
    }
    if (window > length) {
      report.warn(
          "The run is shorter than the stretch for means, so the means are over the whole run.");
    }
    return new Times(from, until, Math.min(process.inSteps() ? Math.ceil(window) : window, length));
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
      Request request, AnalysedModel subject, List<String> formulas, Times times) {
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
    return Optional.of(new RunCharts(subject, formulas, times, rows, phase));
  }
}
