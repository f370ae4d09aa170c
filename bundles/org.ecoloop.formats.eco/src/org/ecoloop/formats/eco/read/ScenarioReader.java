package org.ecoloop.formats.eco.read;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.formats.eco.naming.Keywords;
import org.ecoloop.formats.eco.syntax.Arrow;
import org.ecoloop.formats.eco.syntax.Cursor;
import org.ecoloop.formats.eco.syntax.Span;
import org.ecoloop.formats.eco.syntax.Statement;
import org.ecoloop.model.Change;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Names;
import org.ecoloop.model.Noise;
import org.ecoloop.model.NumberList;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Changes;

/** Reads a scenario and its changes. */
final class ScenarioReader {
  private static final String USAGE = "set p = 500, or set PROPERTY of PART NAME = VALUE";
  private static final List<String> WORDS = List.of("set", "unset", "title", "description");

  private record Target(Element element, EAttribute attribute) {}

  private final NetworkDraft draft;
  private final Properties properties;
  private final Links links;

  ScenarioReader(Properties properties, Links links) {
    this.properties = properties;
    this.links = links;
    draft = properties.draft();
  }

  void scenario(Span word, Statement statement, Cursor at) {
    Scenario scenario = (Scenario) draft.add(draft.network(), Literals.NETWORK__SCENARIOS, word);
    draft.remarks().anchor(statement, scenario, null);
    Span name = at.copy().until(":");
    scenario.setName(ValueReader.text(at, ":"));
    if (Names.oneLine(scenario.getName()).isEmpty()) {
      throw word.fault("The scenario has no name. Write scenario \"cheap fish\".");
    }
    draft.once(name, Literals.SCENARIO, Names.oneLine(scenario.getName()));
    if (at.take(":") && !at.atEnd()) {
      Cursor changes = at.copy();
      changes.take("set");
      draft.later(NetworkDraft.Phase.CHANGES, () -> changes(scenario, statement, changes));
    } else {
      at.expectEnd("scenario NAME, with its changes indented below");
    }
    statement.children().forEach(line -> draft.attempt(() -> line(scenario, line)));
  }

  private void line(Scenario scenario, Statement line) {
    Cursor at = line.cursor();
    Optional<Arrow> arrow = Arrow.of(line);
    if (arrow.isPresent() && !at.sees("title", "description")) {
      Properties.checkBare(line, false);
      draft.later(NetworkDraft.Phase.NEW_LINKS, () -> links.between(arrow.get()));
      draft.later(NetworkDraft.Phase.CHANGES, () -> signs(scenario, line, arrow.get()));
    } else if (Definitions.isEquation(line)
        || at.take("set", "init", "param")
        || at.sees("next", "horizon", "discount", "start", "duration")) {
      draft.later(NetworkDraft.Phase.CHANGES, () -> below(changes(scenario, line, at), line));
    } else if (at.take("unset")) {
      Properties.checkBare(line, false);
      draft.later(NetworkDraft.Phase.CHANGES, () -> unset(scenario, line, at));
    } else if (at.sees("title", "description")) {
      properties.line(scenario, line);
    } else {
      throw Properties.stranger(line, "a scenario", WORDS);
    }
  }

  private Change changes(Scenario scenario, Statement line, Cursor at) {
    return Definitions.items(at, USAGE, () -> change(scenario, line, at));
  }

  private Change change(Scenario scenario, Statement line, Cursor at) {
    boolean bare =
        Keywords.SETTINGS.containsKey(at.copy().word().text()) && !line.span().text().contains("=");
    Span left = bare ? at.word() : at.until("=", "~");
    Target target = target(at.over(left));
    if (target.element() instanceof Parameter && at.take("~")) {
      target = new Target(target.element(), Literals.PARAMETER__DISTRIBUTION);
    } else if (!bare && !(target.element() instanceof Noise && at.take("~"))) {
      at.expect("=", USAGE);
    }
    EAttribute attribute = target.attribute();
    String[] marks = attribute == Literals.EVENT__TIMES ? new String[0] : new String[] {",", ";"};
    ValueReader.Value value = properties.values().read(attribute, line, at, marks);
    properties.values().check(target.element(), value, scenario);
    return add(
        scenario, line, left, new Target(target.element(), value.attribute()), value.content());
  }

  private void unset(Scenario scenario, Statement line, Cursor at) {
    Span place = at.copy().rest();
    Target target = target(at);
    add(scenario, line, place, target, null);
  }

  private Change add(Scenario scenario, Statement line, Span place, Target target, Object value) {
    EAttribute attribute = target.attribute();
    draft.once(
        place, scenario, target.element(), value == null ? attribute : Keywords.of(attribute));
    Change change = (Change) draft.add(scenario, Literals.SCENARIO__CHANGES, place);
    draft.remarks().anchor(line, scenario, "set " + scenario.getChanges().size());
    change.setElement(target.element());
    change.setAttribute(attribute.getName());
    change.setValue(
        value == null ? null : EcoreUtil.convertToString(attribute.getEAttributeType(), value));
    return change;
  }

  private void below(Change change, Statement line) {
    EClassifier type = Changes.attribute(change).getEType();
    for (Statement below : line.children()) {
      Cursor at = below.cursor();
      Span word = at.word();
      if (word.text().equals("draws") && Changes.value(change) instanceof Double) {
        draft.once(word, change);
        change.setDraws((NumberList) ValueReader.numbers(Literals.NUMBER_LIST, below, at.rest()));
        Properties.checkBare(below, true);
      } else if (!(below.isRow() && type == Literals.TIME_SERIES)) {
        throw below
            .span()
            .fault("Only the draws of a number stand below a change. Indent this line less.");
      }
    }
  }

  /** An arrow sets the effects that it marks, and leaves the other end as it is. */
  private void signs(Scenario scenario, Statement line, Arrow arrow) {
    Variable source = links.known(arrow.source());
    Variable target = links.known(arrow.target());
    Set<Interaction> signed = new LinkedHashSet<>();
    for (End end : End.values()) {
      Sign sign = end == End.TARGET ? arrow.targetSign() : arrow.sourceSign();
      Variable affected = end == End.TARGET ? target : source;
      if (sign != Sign.NONE) {
        Interaction link =
            links
                .holding(end == End.TARGET ? source : target, affected)
                .orElse(links.between(arrow));
        End at = link.getTarget() == affected ? End.TARGET : End.SOURCE;
        add(scenario, line, line.span(), new Target(link, at.sign()), sign);
        signed.add(link);
      }
    }
    for (Interaction link : signed) {
      if (link.isUncertain() != arrow.uncertain()) {
        add(
            scenario,
            line,
            line.span(),
            new Target(link, Literals.INTERACTION__UNCERTAIN),
            arrow.uncertain());
      }
    }
  }

  /** What the left side of a change names. */
  private Target target(Cursor at) {
    Span word = at.word();
    Target target;
    if (at.copy().take("of") && !at.copy().rest().text().equals("of")) {
      at.take("of");
      Element element = properties.references().path(at);
      target = new Target(element, changeable(element, word));
    } else if (word.text().equals("next") && !at.atEnd() && !at.sees(Definitions.PRIMES)) {
      target = new Target(variable(at.symbol(USAGE)), Literals.VARIABLE__NEXT);
    } else if (at.take(Definitions.PRIMES)) {
      target = new Target(variable(word), Literals.VARIABLE__RATE);
    } else {
      target = named(word);
    }
    at.expectEnd(USAGE);
    return target;
  }

  private Element variable(Span symbol) {
    return (Element)
        properties.references().find(Literals.VARIABLE, new References.Key(symbol, false));
  }

  private Target named(Span word) {
    Element element = draft.symbols().get(word.text());
    EAttribute setting = Keywords.SETTINGS.get(word.text());
    if (element != null) {
      return new Target(element, Keywords.valueOf(element));
    } else if (setting != null) {
      return new Target(draft.holder(setting, word), setting);
    }
    Set<String> known = draft.symbols().keySet();
    throw word.fault(
        "There is no parameter, variable or formula %s.%s The model has: %s."
            .formatted(
                word.shown(),
                Keywords.meant(word.text(), known),
                known.isEmpty() ? "none" : Names.listed(known)));
  }

  /** The attribute of that word; an expression also goes by its full name, which unset needs. */
  private static EAttribute changeable(Element element, Span word) {
    Map<String, EAttribute> known = new LinkedHashMap<>();
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      if (Changes.canChange(attribute)) {
        known.putIfAbsent(Keywords.of(attribute), attribute);
        if (known.get(Keywords.of(attribute)) != attribute) {
          known.put(Keywords.inFull(attribute), attribute);
        }
      }
    }
    if (!known.containsKey(word.text())) {
      throw word.fault(
          "A scenario cannot change %s of %s.%s"
              .formatted(
                  word.shown(),
                  NetworkDraft.kind(element.eClass()),
                  Keywords.choices(word.text(), known.keySet())));
    }
    return known.get(word.text());
  }
}
