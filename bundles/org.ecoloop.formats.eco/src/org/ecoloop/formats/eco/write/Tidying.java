package org.ecoloop.formats.eco.write;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.formats.eco.naming.Keywords;
import org.ecoloop.model.Alternatives;
import org.ecoloop.model.Change;
import org.ecoloop.model.Comment;
import org.ecoloop.model.Element;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Changes;

/** Takes from a copy of a network what has no effect and no spelling. */
final class Tidying {
  private Tidying() {}

  static Network copy(Network original) {
    Network network = EcoreUtil.copy(original);
    network.setShownScenario(null);
    nameAll(network);
    EcoreUtil.<EObject>getAllContents(List.of(network)).forEachRemaining(Tidying::tidy);
    return network;
  }

  /** Statements refer to each other by symbols, so each must be one and stand for one thing. */
  private static void nameAll(Network network) {
    Set<String> taken = Names.symbols(network);
    for (Variable variable : network.getVariables()) {
      if (variable.getSymbol() == null) {
        variable.setSymbol(Names.unique(Expressions.symbol(variable), "_", taken));
        taken.add(variable.getSymbol());
      }
    }
    Set<String> seen = new HashSet<>();
    for (Element element : Names.withSymbols(network)) {
      String symbol = Names.symbolOf(element);
      if (!Names.isSymbol(symbol) || !seen.add(symbol)) {
        throw new InputException(
            "The model cannot be written as text, since the symbol \"%s\" is %s. Change it."
                .formatted(
                    Names.oneLine(symbol), Names.isSymbol(symbol) ? "used twice" : "not one word"));
      }
    }
  }

  private static void tidy(EObject object) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if ("".equals(object.eGet(attribute)) && !(object instanceof Comment)) {
        object.eUnset(attribute);
      } else if (object.eGet(attribute) instanceof Double value) {
        Alternatives.set(object, attribute, value);
      }
    }
    if (object instanceof Scenario scenario) {
      // Of two changes to one attribute the later counts.
      Set<List<Object>> changed = new HashSet<>();
      List<Change> changes = scenario.getChanges();
      for (int i = changes.size() - 1; i >= 0; i--) {
        Change change = changes.get(i);
        EAttribute attribute = Changes.attribute(change);
        boolean unsets = change.getValue() == null || change.getValue().isEmpty();
        if (!changed.add(
            List.of(change.getElement(), unsets ? attribute : Keywords.of(attribute)))) {
          changes.remove(i);
        }
      }
    }
  }
}
