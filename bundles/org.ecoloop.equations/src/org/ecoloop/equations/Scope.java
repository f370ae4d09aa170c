package org.ecoloop.equations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.equations.meaning.Bindings;
import org.ecoloop.equations.meaning.BuiltIn;
import org.ecoloop.equations.meaning.ExpressionUse;
import org.ecoloop.equations.meaning.Fault;
import org.ecoloop.equations.meaning.Items;
import org.ecoloop.equations.meaning.Law;
import org.ecoloop.equations.meaning.Translator;
import org.ecoloop.equations.meaning.Vocabulary;
import org.ecoloop.equations.syntax.Problem;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Formula;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.scenario.Changes;
import org.ecoloop.model.scenario.Expansion;
import org.ecoloop.model.scenario.ScenarioView;

/** The names of a model at one moment, for checking and completing text while it is typed. */
public final class Scope {
  private final Network network;
  private final Vocabulary vocabulary;
  private final boolean complete;
  private Translator shared;

  private Scope(Network network, boolean complete) {
    this.network = network;
    this.complete = complete;
    vocabulary = new Vocabulary(network);
  }

  /** The names under the scenario that the network shows, derived ones included. */
  public static Scope shown(Network network) {
    Network copy = EcoreUtil.copy(network);
    Scenario scenario = ScenarioView.shown(network).scenario();
    if (scenario != null) {
      Changes.apply(copy.getScenarios().get(network.getScenarios().indexOf(scenario)));
    }
    try {
      Expansion.applyingTo(copy).forEach(expansion -> expansion.expand(copy));
      return new Scope(copy, true);
    } catch (InputException incomplete) {
      // A half-made food web has findings of its own, and its stored names can still be used.
      return new Scope(copy, false);
    }
  }

  /** What would be wrong if the attribute of the element held this text; nothing for blank text. */
  public List<Problem> check(Element element, EAttribute attribute, String text) {
    return fault(translator(), element, attribute, text).map(Fault::problems).orElse(List.of());
  }

  /**
   * Like {@link #check}, but without the faults of the formulas that the text uses, and without
   * unknown names while some cannot be derived. Calls share their work, so a whole model is checked
   * in the time that it takes to read.
   */
  public synchronized List<Problem> checkItself(
      Element element, EAttribute attribute, String text) {
    if (shared == null) {
      shared = translator();
    }
    return fault(shared, element, attribute, text)
        .filter(Fault::isOwn)
        .map(Fault::problems)
        .filter(problems -> complete || problems.get(0).unknownName().isEmpty())
        .orElse(List.of());
  }

  /** The names that start as the word before the caret does, whatever their case. */
  public List<Completion> complete(Element element, String text, int caret) {
    int start = caret;
    while (start > 0 && isInName(text.charAt(start - 1))) {
      start--;
    }
    int end = caret;
    while (end < text.length() && isInName(text.charAt(end))) {
      end++;
    }
    String prefix = text.substring(start, caret);
    List<Completion> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Offer offer : offers(element)) {
      boolean fits =
          startsWith(offer.insertion(), prefix)
              || offer.byLabel() && startsWith(offer.description(), prefix);
      if (fits && seen.add(offer.insertion())) {
        found.add(
            new Completion(start, end, offer.insertion(), offer.label(), offer.description()));
      }
    }
    found.sort(Comparator.comparing(each -> !each.insertion().startsWith(prefix)));
    return found;
  }

  /** The labels of the variables that still need a rate; none while a derivation is incomplete. */
  public List<String> lackingRates() {
    return network.getVariables().stream()
        .filter(variable -> complete && variable.getRate() == null && variable.getNext() == null)
        .map(Names::of)
        .toList();
  }

  Translator translator() {
    return new Translator(vocabulary, Bindings.CHECK);
  }

  static Optional<Fault> fault(
      Translator translator, Element element, EAttribute attribute, String text) {
    if (text == null || text.isBlank()) {
      return Optional.empty();
    }
    try {
      if (element instanceof Formula formula) {
        translator.check(
            new Vocabulary.Definition(formula.getSymbol(), Expressions.arguments(formula), text));
      } else {
        for (Items.Item item : items(attribute, text)) {
          translate(translator, item, ExpressionUse.of(attribute));
        }
      }
      return Optional.empty();
    } catch (Fault fault) {
      return Optional.of(fault);
    }
  }

  private static List<Items.Item> items(EAttribute attribute, String text) {
    return switch (Expressions.form(attribute)) {
      case EXPRESSION -> List.of(new Items.Item(0, text));
      case LIST -> Items.of(text, 0);
      case DISTRIBUTION -> Law.parse(text, attribute == Literals.NOISE__DISTRIBUTION).arguments();
    };
  }

  private static void translate(Translator translator, Items.Item item, ExpressionUse role) {
    try {
      translator.translate(item.text(), role);
    } catch (Fault fault) {
      throw fault.shifted(item.start());
    }
  }

  private record Offer(String insertion, String label, String description, boolean byLabel) {
    Offer(String name, String description) {
      this(name, name, description, false);
    }
  }

  private List<Offer> offers(Element element) {
    List<Offer> offers = new ArrayList<>();
    if (element instanceof Formula formula) {
      Expressions.arguments(formula).forEach(name -> offers.add(new Offer(name, "Argument")));
    }
    for (int i = 0; i < vocabulary.variables().size(); i++) {
      String symbol = vocabulary.variables().get(i);
      offers.add(new Offer(symbol, symbol, vocabulary.labels().get(i), true));
    }
    for (int i = 0; i < vocabulary.parameters().size(); i++) {
      Parameter parameter = network.getParameters().get(i);
      String value =
          Numbers.format(parameter.getValue()) + " " + Names.oneLine(parameter.getUnit());
      String note = Names.oneLine(parameter.getNote());
      offers.add(
          new Offer(
              vocabulary.parameters().get(i), (note.isEmpty() ? "" : note + ": ") + value.strip()));
    }
    for (Vocabulary.Definition formula : vocabulary.formulas()) {
      String insertion = formula.symbol() + (formula.arguments().isEmpty() ? "" : "(");
      offers.add(new Offer(insertion, formula.usage(), formula.text(), false));
    }
    vocabulary.noises().forEach(noise -> offers.add(new Offer(noise.symbol(), noise.text())));
    vocabulary.inputs().forEach(input -> offers.add(new Offer(input.symbol(), "Input")));
    Vocabulary.BUILT_IN.forEach(
        name -> offers.add(new Offer(name, name.equals("pi") ? "3.14159\u2026" : "Time")));
    for (BuiltIn function : BuiltIn.values()) {
      offers.add(new Offer(function.text() + "(", function.usage(), function.description(), false));
    }
    return offers;
  }

  private static boolean startsWith(String text, String prefix) {
    return text.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  private static boolean isInName(char character) {
    return character == '_' || Character.isLetterOrDigit(character);
  }
}
