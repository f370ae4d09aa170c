package org.ecoloop.analysis.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.fit.estimate.MaximumLikelihood;
import org.ecoloop.analysis.fit.problem.FitProblem;
import org.ecoloop.analysis.fit.problem.Measured;
import org.ecoloop.analysis.fit.problem.Unknown;
import org.ecoloop.analysis.fit.problem.Wishes;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Values;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.model.InputException;
import org.ecoloop.model.scenario.Snapshot;

/** Fits scenarios as rival models of the same data, and ranks them by AIC. */
record ModelSelection(Fitter fitter, Wishes wishes) {
  /** Models whose AIC differs by less are about equally good (Burnham and Anderson 2002). */
  private static final double CLOSE = 2;

  private record Entry(String name, MaximumLikelihood estimate) {}

  /** Adds the comparison, and returns its outcome as a sentence. */
  String compare(
      MaximumLikelihood own, List<String> names, Report.Builder report, IProgressMonitor monitor) {
    Snapshot model = own.problem().model();
    SubMonitor progress = SubMonitor.convert(monitor, names.size());
    List<Entry> entries = new ArrayList<>();
    entries.add(
        new Entry(
            model.scenarios().isEmpty() ? "base model" : String.join(" + ", model.scenarios()),
            own));
    for (String name : names.stream().distinct().toList()) {
      if (!model.scenarios().contains(name)) {
        fit(own.problem(), name, progress.split(1))
            .ifPresentOrElse(
                estimate -> entries.add(new Entry(name, estimate)),
                () ->
                    report.warn("The rival " + name + " is left out, as it fails at every start."));
      }
    }
    entries.sort(Comparator.comparingDouble(entry -> entry.estimate.aic()));
    write(entries, report);
    if (entries.size() == 1) {
      return "";
    }
    double lead = entries.get(1).estimate.aic() - entries.get(0).estimate.aic();
    return (lead < CLOSE
            ? " By AIC the data hardly tell %s from %s (a lead of %s)."
            : " By AIC the data favour %s over %s (a lead of %s).")
        .formatted(
            entries.get(0).name, entries.get(1).name, Words.number(Math.rint(100 * lead) / 100));
  }

  private Optional<MaximumLikelihood> fit(FitProblem own, String name, IProgressMonitor monitor) {
    List<String> scenarios = new ArrayList<>(own.model().scenarios());
    scenarios.add(name);
    FitProblem rival;
    try {
      rival = FitProblem.of(own.model().withScenarios(scenarios), wishes, List.of(name));
    } catch (InputException e) {
      throw new InputException(e.getMessage() + " This is in the scenario " + name + ".", e);
    }
    if (rival.series().size() != own.series().size()
        || !IntStream.range(0, own.series().size())
            .allMatch(s -> isSame(own.series().get(s), rival.series().get(s)))) {
      throw new InputException(
          "The scenario %s has other data or weights, so AIC cannot compare it. Give all rivals the same."
              .formatted(name));
    }
    return fitter.estimate(rival, wishes.estimate().isEmpty(), monitor);
  }

  /** The chance of a count and a density have different units. */
  private static boolean isSame(Measured one, Measured other) {
    return Arrays.equals(one.values(), other.values())
        && one.weight() == other.weight()
        && (one.family() == Family.POISSON) == (other.family() == Family.POISSON);
  }

  private static void write(List<Entry> entries, Report.Builder report) {
    double least = entries.get(0).estimate.aic();
    double total =
        entries.stream().mapToDouble(e -> Math.exp((least - e.estimate.aic()) / 2)).sum();
    List<Table.Row> rows = new ArrayList<>();
    List<Map<String, Object>> values = new ArrayList<>();
    for (Entry entry : entries) {
      MaximumLikelihood estimate = entry.estimate;
      FitProblem problem = estimate.problem();
      double weight = Math.exp((least - estimate.aic()) / 2) / total;
      int rank = estimate.identification().rank();
      int spare = problem.rows() - rank - 1;
      double small = spare > 0 ? estimate.aic() + 2.0 * rank * (rank + 1) / spare : Double.NaN;
      List<String> symbols = problem.unknowns().stream().map(Unknown::symbol).toList();
      rows.add(
          Table.Row.of(
              Cell.text(entry.name),
              Cell.of(Words.amount(estimate.aic()), estimate.aic()),
              Cell.number(estimate.aic() - least),
              Cell.percent(weight),
              Cell.of(Words.amount(small), small),
              Cell.text(
                  estimate.search().agreeing(estimate.best())
                      + " of "
                      + estimate.search().starts()),
              Cell.text(Words.list(symbols, 12))));
      Map<String, Object> own = new LinkedHashMap<>();
      own.put("name", entry.name);
      own.put("aic", estimate.aic());
      own.put("aicc", small);
      own.put("weight", weight);
      own.put("rank", rank);
      own.put("estimates", Values.bySymbol(symbols, problem.values(estimate.best().at())));
      values.add(own);
    }
    report
        .section("Rivals")
        .add(
            new Table(
                "rivals",
                "Rival models",
                "The lower its AIC, the better a model should predict. AICc corrects it for short series.",
                List.of("Model", "AIC", "Behind", "Weight", "AICc", "Starts agreed", "Estimated"),
                rows))
        .value("rivals", values);
  }
}
