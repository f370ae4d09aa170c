package org.ecoloop.analysis.fit.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Source;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Formula;
import org.ecoloop.model.Input;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;

/**
 * What a report shows of a problem beside its unknowns: formulas, given values, axes and caveats.
 */
public final class ProblemSummary {
  private final FitProblem problem;
  private final Setting setting;
  private final ProcessModel process;
  private final List<Unknown> unknowns;

  ProblemSummary(FitProblem problem, Setting setting) {
    this.problem = problem;
    this.setting = setting;
    process = problem.process();
    unknowns = problem.unknowns();
  }

  /** The user's formulas that depend on unknowns, and on nothing that changes over time. */
  public List<String> constants() {
    return formulas().stream()
        .filter(formula -> !moves(formula))
        .filter(
            formula -> unknowns.stream().anyMatch(each -> problem.reads(formula, each.symbol())))
        .toList();
  }

  /** The user's formulas that depend on the state alone, and so have a curve. */
  public List<String> followed() {
    return formulas().stream()
        .filter(formula -> !problem.reads(formula, "unharvested"))
        .filter(
            formula ->
                process.dynamics().symbols().stream().anyMatch(s -> problem.reads(formula, s)))
        .toList();
  }

  private List<String> formulas() {
    return setting.evidence().network.getFormulas().stream()
        .filter(formula -> Expressions.arguments(formula).isEmpty())
        .map(Formula::getSymbol)
        .filter(this::compiles)
        .toList();
  }

  /** A formula that the fit does not need may be half typed. */
  private boolean compiles(String formula) {
    try {
      return process.dynamics().function(List.of(new Source(formula, formula))).size() > 0;
    } catch (InputException e) {
      return false;
    }
  }

  private boolean moves(String formula) {
    Set<String> read = setting.reach().of(formula);
    Network network = setting.network();
    return Clocks.isRead(read, network)
        || read.contains("delay")
        || process.dynamics().symbols().stream().anyMatch(read::contains)
        || network.getInputs().stream().anyMatch(each -> read.contains(each.getSymbol()))
        || network.getNoises().stream().anyMatch(each -> read.contains(each.getSymbol()));
  }

  /** The user's parameters and initial values on which the data depend, but which are given. */
  public List<String> held() {
    Set<String> stored = Names.symbols(setting.evidence().network);
    List<String> arguments =
        problem.series().stream()
            .flatMap(each -> each.arguments().stream())
            .map(Source::text)
            .toList();
    List<String> held = new ArrayList<>();
    double[] values = process.dynamics().parameterValues();
    IntStream.range(0, values.length)
        .filter(i -> stored.contains(process.dynamics().parameters().get(i)))
        .forEach(i -> hold(process.dynamics().parameters().get(i), "", values[i], arguments, held));
    setting.evidence().network.getVariables().stream()
        .filter(each -> each.getInitialValue() != null)
        .forEach(
            each ->
                hold(
                    Expressions.symbol(each), "initial ", each.getInitialValue(), arguments, held));
    return held;
  }

  private void hold(
      String symbol, String kind, double value, List<String> laws, List<String> held) {
    if (unknowns.stream().noneMatch(each -> each.symbol().equals(symbol))
        && laws.stream().anyMatch(law -> problem.reads(law, symbol))) {
      held.add(kind + symbol + " = " + Words.number(value));
    }
  }

  /** The one input against which the data of a model without variables are best drawn. */
  public Optional<String> regressor() {
    List<Input> inputs = setting.network().getInputs();
    return problem.isCurve()
            && inputs.size() == 1
            && problem.series().stream()
                .noneMatch(
                    each ->
                        Clocks.isRead(setting.reach().of(each.centre().text()), setting.network()))
        ? Optional.of(inputs.get(0).getSymbol())
        : Optional.empty();
  }

  /** What an axis calls the time. */
  public String timeLabel() {
    DataBinding evidence = setting.evidence();
    if (evidence.numbered) {
      return "Row";
    }
    return evidence.timeHeading.length() > 1 && setting.network().getEcopath() == null
        ? Words.capitalised(evidence.timeHeading)
        : Words.withUnit("Time", setting.network().getTimeUnit());
  }

  /** What had to be assumed. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(setting.evidence().warnings);
    double[] times = problem.times();
    for (Input input : setting.evidence().network.getInputs()) {
      if (!problem.isCurve() && input.getSeries() != null) {
        warnings.addAll(
            Clocks.gaps(
                input, process.dynamics().start(), times[times.length - 1], process.inSteps()));
      }
    }
    if (!process.noises().isEmpty()) {
      warnings.add(
          "The model's noise stands at its centre, so all scatter is put down to measurement. Where the noise matters, the intervals are too narrow.");
    }
    return warnings;
  }
}
