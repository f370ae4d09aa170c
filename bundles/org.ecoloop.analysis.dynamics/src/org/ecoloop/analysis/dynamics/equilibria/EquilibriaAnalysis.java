package org.ecoloop.analysis.dynamics.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.dynamics.report.AnalysedModel;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.Names;
import org.ecoloop.model.digraph.SignedDigraph;
import org.ecoloop.model.scenario.Basis;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.simulation.steady.Equilibrium;
import org.ecoloop.simulation.steady.EquilibriumSearch;
import org.ecoloop.simulation.steady.Spectrum;
import org.ecoloop.simulation.steady.Stability;
import org.ecoloop.simulation.steady.SteadySystem;

/** Lists the states at which a model rests, and checks the drawing against its equations. */
public final class EquilibriaAnalysis implements Analysis {
  private static final Option STARTS =
      Option.of(
              Option.Kind.INTEGER,
              "starts",
              "Starts",
              "From how many states to search. By default it depends on the size of the model.")
          .withRange(1, 100_000);

  @Override
  public List<Option> options() {
    return List.of(STARTS);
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
    AnalysedModel subject = AnalysedModel.atRest(request.model());
    EquilibriumSearch.checkSize(subject.dynamics());
    SteadySystem system = SteadySystem.of(subject.dynamics());
    EquilibriumSearch search = new EquilibriumSearch(system);
    int starts = request.has(STARTS) ? (int) request.integer(STARTS) : search.usualStarts();
    EquilibriumSearch.Found found = search.run(starts, request.seed(), request.threads(), monitor);
    List<Equilibrium> all = found.equilibria();
    SignedDigraph drawn = request.model().withSelfLimitation(false).digraph();
    List<Optional<SignCheck>> signs =
        all.stream()
            .map(
                each ->
                    each.isFeasible()
                        ? SignCheck.at(system, drawn, each.state())
                        : Optional.<SignCheck>empty())
            .toList();
    Report.Builder report = Report.builder();
    addVerdict(report, subject, found);
    addWarnings(report, subject, found);
    EquilibriumTables tables = new EquilibriumTables(subject, all);
    tables.overview(true, signs).ifPresent(report::add);
    IntStream.range(0, all.size())
        .filter(k -> signs.get(k).isPresent())
        .boxed()
        .min(Comparator.comparing(k -> search.isExhaustive() ? all.get(k).absent().size() : 0))
        .ifPresent(k -> signs.get(k).orElseThrow().addTo(report, k + 1));
    report.paragraph(searched(subject, system, search, starts));
    if (subject.inSteps()) {
      report.paragraph(
          "The signs of a model in steps are those of the change in one step, so a stock of which only a part survives limits itself.");
    }
    system.totals().forEach(total -> report.paragraph(subject.conserved(total)));
    tables.overview(false, signs).ifPresent(report.section("Infeasible")::add);
    tables.addDetails(report);
    report.value("variables", subject.dynamics().labels());
    report.value(
        "equilibria",
        IntStream.range(0, all.size())
            .mapToObj(k -> values(subject, all.get(k), signs.get(k)))
            .toList());
    report.value("feasibleCount", all.stream().filter(Equilibrium::isFeasible).count());
    report.value(
        "stableCount",
        all.stream().filter(Equilibrium::isFeasible).filter(Equilibrium::isStable).count());
    report.value("restOnSwitch", found.onSwitch().map(subject::keyed).orElse(null));
    return report.value("starts", starts).build();
  }

  private static void addVerdict(
      Report.Builder report, AnalysedModel subject, EquilibriumSearch.Found found) {
    List<Equilibrium> feasible =
        found.equilibria().stream().filter(Equilibrium::isFeasible).toList();
    List<Equilibrium> stable = feasible.stream().filter(Equilibrium::isStable).toList();
    String end = otherEnd(subject, found);
    String among =
        end
            + " Found "
            + Words.count(feasible.size(), "feasible equilibrium.", "feasible equilibria.");
    if (found.equilibria().isEmpty() && end.isEmpty()) {
      report.verdict(
          Tone.NO_ANSWER, "No equilibrium was found: the search did not converge from any start.");
    } else if (stable.size() > 1) {
      report.verdict(
          Tone.MIXED,
          "The system can rest in "
              + stable.size()
              + " stable states, so its start decides where it ends."
              + among);
    } else if (stable.size() == 1) {
      List<String> absent = stable.get(0).absent().stream().map(subject::label).toList();
      String who =
          absent.isEmpty() ? "with every variable present." : "without " + Words.list(absent) + ".";
      report.verdict(
          absent.isEmpty() && end.isEmpty() ? Tone.GOOD : Tone.MIXED,
          "The system has one stable state, " + who + among);
    } else if (!end.isEmpty()) {
      report.verdict(Tone.MIXED, among.strip() + (feasible.isEmpty() ? "" : " None is stable."));
    } else if (feasible.isEmpty()) {
      report.verdict(Tone.BAD, "No feasible equilibrium was found: each has a negative variable.");
    } else if (feasible.stream()
        .allMatch(each -> each.spectrum().stability() == Stability.UNSTABLE)) {
      report.verdict(
          Tone.BAD,
          "No feasible equilibrium is stable, so expect cycles or runaway growth." + among);
    } else {
      report.verdict(
          Tone.MIXED,
          "No feasible equilibrium is shown to be stable; the eigenvalues leave some undecided."
              + among);
    }
  }

  /** A sentence on where a run ends, if that is no feasible and stable equilibrium. */
  private static String otherEnd(AnalysedModel subject, EquilibriumSearch.Found found) {
    String lead = " A run from the initial values ends at ";
    for (Equilibrium each : found.equilibria()) {
      if (each.isReached() && !each.isFeasible()) {
        return lead
            + subject.state(each.state())
            + ", which counts as infeasible. If a variable may be negative, start it below zero.";
      } else if (each.isReached() && !each.isStable()) {
        return lead + subject.state(each.state()) + ".";
      }
    }
    return found
        .onSwitch()
        .map(
            state -> lead + subject.state(state) + ", held on a switch by the rates on both sides.")
        .orElse("");
  }

  private static void addWarnings(
      Report.Builder report, AnalysedModel subject, EquilibriumSearch.Found found) {
    subject.warnOfNoise(report);
    if (subject.dynamics().rates().dependsOnTime()) {
      report.warn("The rates depend on time. These are the equilibria with time held at 0.");
    }
    if (found.equilibria().stream().anyMatch(each -> each.spectrum().isDegenerate())) {
      report.warn(
          "A degenerate equilibrium has %s and may be one of a continuum, of which one is listed."
              .formatted(subject.inSteps() ? "an eigenvalue of 1" : "a zero eigenvalue"));
    }
    if (found.equilibria().stream()
        .anyMatch(each -> each.spectrum().stability() == Stability.UNDECIDED)) {
      report.warn(
          "Stability is undecided where a rate has no derivative, or delays are too many or too long. Simulate from near the state.");
    }
    if (found.omitted() > 0) {
      report.warn(found.omitted() + " more equilibria were found and are not listed.");
    }
  }

  private static String searched(
      AnalysedModel subject, SteadySystem system, EquilibriumSearch search, int starts) {
    Dynamics dynamics = subject.dynamics();
    List<String> constant = new ArrayList<>();
    int[] moving = system.moving();
    IntStream.range(0, dynamics.size())
        .filter(i -> Arrays.binarySearch(moving, i) < 0)
        .forEach(
            i ->
                constant.add(
                    subject.label(i) + " at " + Words.number(dynamics.initialState(1)[i])));
    return "Newton's method ran from %s: the initial values, the state that they lead to, %s. Such a search can miss an equilibrium."
            .formatted(
                Words.count(starts, "start", "starts"),
                search.isExhaustive()
                    ? "and random states with each set of variables absent in turn"
                    : "that state with single variables removed or added, and random states near it; most sets of absent variables were not tried")
        + (constant.isEmpty() ? "" : " Held constant: " + Names.listed(constant) + ".")
        + (dynamics.rates().lags().isEmpty()
            ? ""
            : " Eigenvalues and stability take the delays into account.");
  }

  private static Map<String, Object> values(
      AnalysedModel subject, Equilibrium each, Optional<SignCheck> signs) {
    Spectrum spectrum = each.spectrum();
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("state", subject.keyed(each.state()));
    values.put("stable", each.isStable());
    values.put("stability", spectrum.stability().word());
    values.put("feasible", each.isFeasible());
    values.put("reached", each.isReached());
    values.put("interior", each.absent().isEmpty());
    values.put("residual", each.residual());
    values.put("largestRealPart", subject.inSteps() ? null : spectrum.abscissa());
    if (subject.inSteps()) {
      values.put("largestModulus", Math.exp(spectrum.abscissa()));
    }
    values.put(
        "eigenvalues",
        IntStream.range(0, spectrum.size())
            .mapToObj(k -> EquilibriumTables.parts(subject, spectrum, k))
            .toList());
    values.put("contradictions", signs.map(SignCheck::values).orElse(null));
    return values;
  }
}
