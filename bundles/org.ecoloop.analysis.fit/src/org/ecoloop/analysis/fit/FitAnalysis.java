package org.ecoloop.analysis.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Option.Kind;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.ScenarioMaker;
import org.ecoloop.analysis.fit.estimate.Fit;
import org.ecoloop.analysis.fit.estimate.Interval;
import org.ecoloop.analysis.fit.estimate.LikelihoodSetup;
import org.ecoloop.analysis.fit.estimate.MaximumLikelihood;
import org.ecoloop.analysis.fit.posterior.NormalDraws;
import org.ecoloop.analysis.fit.posterior.Posterior;
import org.ecoloop.analysis.fit.problem.FitProblem;
import org.ecoloop.analysis.fit.problem.Wishes;
import org.ecoloop.analysis.fit.report.FitReport;
import org.ecoloop.analysis.fit.report.PosteriorSection;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Verdict;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.model.InputException;
import org.ecoloop.model.scenario.Snapshot;

/** Estimates parameters and initial values from data, and says how well the data determine them. */
public final class FitAnalysis implements ScenarioMaker {
  private static final String AUTOMATIC = "automatic";
  private static final int DEFAULT_DRAWS = 2000;

  private static final Option DATA =
      Option.of(
          Kind.TABLE,
          "data",
          "Data",
          "A table with a column of times, and one for each input and observation. Default: the data in the model.");
  private static final Option ESTIMATE =
      Option.of(
              Kind.TEXT,
              "estimate",
              "Estimate",
              "Parameters and variables (for their initial values), separated by commas. Default: those marked as estimated, or else all on which the data depend.")
          .repeatable();
  private static final Option AMONG =
      Option.of(Kind.SCENARIOS, "among", "Rivals", "Scenarios to fit too, and to compare by AIC.");
  private static final Option ERRORS =
      Option.choice(
          "errors",
          "Errors",
          "How columns scatter that no observation describes. Automatic is lognormal if all values are positive, else normal.",
          AUTOMATIC,
          "lognormal",
          "normal",
          "poisson");
  private static final Option RELATIVE =
      Option.of(
          Kind.FLAG,
          "relative",
          "Columns are indices",
          "Gives each such column an unknown factor, as a catchability.");
  private static final Option STARTS =
      Option.of(
              Kind.INTEGER,
              "starts",
              "Starts",
              "How many searches to make. Default: 24, more if few agree, fewer if runs are long.")
          .withRange(1, 10_000);
  private static final Option INTERVALS =
      Option.choice(
          "intervals",
          "Intervals",
          "By profile likelihood, or from the standard errors. Automatic is the first unless runs are long.",
          AUTOMATIC,
          "profile",
          "normal");
  private static final Option POSTERIOR =
      Option.of(
              Kind.INTEGER,
              "posterior",
              "Posterior draws",
              "The effective draws wanted, or 0 for no posterior. Default: 2,000 if runs are short.")
          .withRange(0, 20_000);

  @Override
  public List<Option> options() {
    return List.of(DATA, ESTIMATE, AMONG, ERRORS, RELATIVE, STARTS, INTERVALS, POSTERIOR);
  }

  @Override
  public boolean appliesTo(Snapshot model) {
    return Dynamics.isAvailable(model) || !model.network().getObservations().isEmpty();
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    List<String> rivals = request.scenarios(AMONG);
    SubMonitor progress = SubMonitor.convert(monitor, 3 + rivals.size());
    Wishes wishes = wishes(request, !rivals.isEmpty());
    FitProblem problem = FitProblem.of(request.model(), wishes, List.of());
    Report.Builder report = Report.builder();
    Fitter fitter =
        new Fitter(
            request.has(STARTS)
                ? OptionalInt.of((int) request.integer(STARTS))
                : OptionalInt.empty(),
            request.seed(),
            request.threads());
    Optional<MaximumLikelihood> found =
        fitter.estimate(problem, wishes.estimate().isEmpty(), progress.split(1));
    problem.outline().warnings().forEach(report::warn);
    if (found.isEmpty()) {
      String reason =
          MaximumLikelihood.failureAtGuess(new LikelihoodSetup(problem, progress), progress);
      return report
          .verdict(
              Tone.NO_ANSWER,
              "The model cannot give these data at any start. At the guesses: "
                  + reason
                  + " Check that the data have the model's units and times, and simulate to find guesses at which the stocks survive.")
          .build();
    }
    Fit fit = intervals(request, found.get(), report, progress.split(1));
    Verdict verdict = FitReport.write(fit, report, progress);
    List<double[]> draws = draws(request, fit, report, progress.split(1));
    String comparison =
        rivals.isEmpty()
            ? ""
            : new ModelSelection(fitter, wishes)
                .compare(fit.estimate(), rivals, report, progress.split(rivals.size()));
    KeptFit kept = new KeptFit(fit.estimate().problem(), fit.estimate().best().at(), draws);
    return report
        .verdict(verdict.tone(), verdict.text() + comparison)
        .action(
            new Action.KeepScenario(
                draws.isEmpty() ? "Keep as Scenario, without Draws" : "Keep as Scenario",
                "fit",
                kept))
        .build();
  }

  private static Wishes wishes(Request request, boolean comparing) {
    return new Wishes(
        request.has(DATA) ? Optional.of(request.table(DATA)) : Optional.empty(),
        request.texts(ESTIMATE).stream()
            .flatMap(text -> Arrays.stream(text.split("[,;]")))
            .map(String::strip)
            .filter(symbol -> !symbol.isEmpty())
            .toList(),
        Family.named(request.choice(ERRORS)),
        request.flag(RELATIVE),
        comparing);
  }

  private static Fit intervals(
      Request request,
      MaximumLikelihood estimate,
      Report.Builder report,
      IProgressMonitor monitor) {
    String choice = request.choice(INTERVALS);
    boolean automatic = choice.equals(AUTOMATIC);
    if (automatic ? new FitBudget(estimate.design()).profiles() : choice.equals("profile")) {
      return Fit.profiled(estimate, request.threads(), monitor);
    }
    if (automatic) {
      report.warn(
          "Runs of this model are long, so the intervals come from the standard errors. Ask for --intervals profile to see where they are lopsided or open.");
    }
    return Fit.approximate(estimate);
  }

  /** Samples the posterior where that is wanted, and returns the draws for a scenario. */
  private static List<double[]> draws(
      Request request, Fit fit, Report.Builder report, IProgressMonitor monitor) {
    List<String> open =
        fit.ofUnknowns().stream()
            .filter(each -> isImproper(fit, each))
            .map(each -> each.quantity().name())
            .toList();
    Optional<Posterior> posterior = sample(request, fit, open, report, monitor);
    boolean sampled = posterior.filter(Posterior::hasMixed).isPresent();
    boolean closed = fit.ofUnknowns().stream().allMatch(each -> each.interval().isClosed());
    List<double[]> draws =
        sampled
            ? posterior.get().thinned(KeptFit.DRAWS)
            : closed
                ? NormalDraws.of(fit.estimate(), KeptFit.DRAWS, request.seed(), monitor)
                : List.of();
    String source = sampled ? "posterior" : "normal approximation";
    report
        .section(PosteriorSection.TITLE)
        .paragraph(
            draws.isEmpty()
                ? "A kept scenario gets no draws, as neither the posterior nor a normal approximation can be relied on."
                : "A kept scenario gets %s from the %s. The analysis uncertainty carries them into any result."
                    .formatted(Words.count(draws.size(), "joint draw"), source))
        .value("draws", draws.isEmpty() ? null : sampled ? "posterior" : "normal");
    return draws;
  }

  private static Optional<Posterior> sample(
      Request request,
      Fit fit,
      List<String> open,
      Report.Builder report,
      IProgressMonitor monitor) {
    FitBudget effort = new FitBudget(fit.estimate().design());
    boolean asked = request.has(POSTERIOR);
    int wanted = asked ? (int) request.integer(POSTERIOR) : DEFAULT_DRAWS;
    report.section(PosteriorSection.TITLE);
    try {
      if (wanted > 0 && !open.isEmpty()) {
        throw Posterior.improper(open);
      }
      if (wanted == 0 || !asked && !effort.samples()) {
        Map<String, List<String>> arguments = new LinkedHashMap<>(request.arguments());
        arguments.put(POSTERIOR.name(), List.of("1000"));
        report.paragraph("The posterior was not sampled. Ask for it with --posterior 1000.");
        report.action(new Action.RunAnalysis("Sample the Posterior", "fit", arguments));
        return Optional.empty();
      }
      Posterior posterior =
          new Posterior(
              fit.estimate(),
              wanted,
              effort.moves(wanted, asked),
              request.seed(),
              request.threads(),
              monitor);
      PosteriorSection.add(fit, posterior, report);
      return Optional.of(posterior);
    } catch (InputException e) {
      report.paragraph(e.getMessage());
      if (asked) {
        report.warn(e.getMessage());
      }
      return Optional.empty();
    }
  }

  /**
   * Whether a flat prior leaves an unknown without a posterior. Priors on others may close a flat
   * direction, and then the chains tell.
   */
  private static boolean isImproper(Fit fit, Fit.Result result) {
    var unknowns = fit.estimate().problem().unknowns();
    boolean closedByOthers =
        fit.ofUnknowns().stream()
            .filter(each -> !each.interval().isClosed())
            .anyMatch(each -> unknowns.get(each.quantity().unknown()).isConfined());
    return !closedByOthers
        && (result.interval().has(Interval.Kind.OPEN)
            || result.interval().has(Interval.Kind.RUNAWAY));
  }
}
