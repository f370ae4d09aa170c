package org.ecoloop.analysis.dynamics.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ecoloop.analysis.dynamics.report.AnalysedModel;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.model.Formula;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.scenario.Snapshot;

/** Chooses the named formulas that a simulation follows. */
final class Formulas {
  private Formulas() {}

  /**
   * The symbols of the user's formulas without arguments, and of derived ones that have a note. A
   * formula that cannot be computed along a run is left out with a warning.
   */
  static List<String> followed(
      Snapshot model, AnalysedModel subject, ProcessModel process, Report.Builder report) {
    Set<String> stored = Names.symbols(model.baseNetwork());
    List<String> symbols =
        subject.network().getFormulas().stream()
            .filter(formula -> Names.oneLine(formula.getArguments()).isEmpty())
            .filter(formula -> stored.contains(formula.getSymbol()) || formula.getNote() != null)
            .map(Formula::getSymbol)
            .filter(Names::isSymbol)
            .toList();
    if (symbols.isEmpty() || objection(process, symbols).isEmpty()) {
      return symbols;
    }
    List<String> sound = new ArrayList<>();
    for (String symbol : symbols) {
      objection(process, List.of(symbol))
          .ifPresentOrElse(
              reason -> report.warn("The formula " + symbol + " is left out: " + reason),
              () -> sound.add(symbol));
    }
    return sound;
  }

  static List<Source> sources(List<String> symbols) {
    return symbols.stream().map(symbol -> new Source("the formula " + symbol, symbol)).toList();
  }

  private static Optional<String> objection(ProcessModel process, List<String> symbols) {
    try {
      List<Source> sources = sources(symbols);
      VectorFunction all =
          process.inSteps() ? process.nextAnd(sources) : process.dynamics().ratesAnd(sources);
      return all.unharvested().length == 0
          ? Optional.empty()
          : Optional.of("it needs the unharvested state, which only games compute.");
    } catch (InputException e) {
      return Optional.of(e.getMessage());
    }
  }
}
