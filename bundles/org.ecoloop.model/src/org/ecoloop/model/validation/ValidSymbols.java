package org.ecoloop.model.validation;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.ecoloop.model.Element;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.ScenarioView;

/** A symbol is one word, and stands for one thing. */
final class ValidSymbols implements Rule {
  @Override
  public void check(Network network, ScenarioView view, Consumer<Finding> findings) {
    Set<String> seen = new HashSet<>();
    for (Element element : Names.withSymbols(network)) {
      String symbol = Names.symbolOf(element);
      if (symbol != null || !(element instanceof Variable)) {
        check(element, symbol, seen, findings);
      }
    }
  }

  private static void check(
      Element element, String symbol, Set<String> seen, Consumer<Finding> findings) {
    if (!Names.isSymbol(symbol)) {
      findings.accept(
          Finding.error(
              element,
              "\""
                  + Names.oneLine(symbol)
                  + "\" cannot be a symbol. Start with a letter and use only letters, digits and _."));
    } else if (!seen.add(symbol)) {
      findings.accept(
          Finding.error(element, "The symbol " + symbol + " is used twice. Change one."));
    }
  }
}
