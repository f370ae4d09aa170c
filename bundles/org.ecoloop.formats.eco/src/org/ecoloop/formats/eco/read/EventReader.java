package org.ecoloop.formats.eco.read;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ecoloop.formats.eco.naming.Keywords;
import org.ecoloop.formats.eco.syntax.Cursor;
import org.ecoloop.formats.eco.syntax.Span;
import org.ecoloop.formats.eco.syntax.Statement;
import org.ecoloop.model.Decision;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Event;

/** Reads events and harvest rules, which both give values to symbols. */
final class EventReader {
  private final NetworkDraft draft;
  private final Properties properties;

  EventReader(Properties properties) {
    this.properties = properties;
    draft = properties.draft();
  }

  /** Reads an event from after its first word: every, at, when or event. */
  void event(Span word, Statement statement, Cursor at) {
    Event event = (Event) draft.add(draft.network(), Literals.NETWORK__EVENTS, word);
    String usage = "every 1 from 0.5 until 10: x = 0.9*x";
    switch (word.text()) {
      case "every" -> {
        trigger(event, Literals.EVENT__PERIOD, statement, at, "from", "until", "to", ":");
        if (at.take("from")) {
          trigger(event, Literals.EVENT__TIMES, statement, at, "until", "to", ":");
        }
        if (at.take("until", "to")) {
          trigger(event, Literals.EVENT__LAST_TIME, statement, at, ":");
        }
      }
      case "at" -> {
        usage = "at 5, 10: x = 0.9*x";
        trigger(event, Literals.EVENT__TIMES, statement, at, ":");
      }
      case "when" -> {
        usage = "when x < 20: E = 0";
        trigger(event, Literals.EVENT__CONDITION, statement, at, ":");
      }
      default -> trigger(event, Literals.EVENT__NAME, statement, at, ":");
    }
    if (!word.text().equals("event") && at.atEnd() && statement.children().isEmpty()) {
      throw word.fault("The event sets nothing, or lacks its colon. Write " + usage + ".");
    }
    body(event, Literals.EVENT__ASSIGNMENTS, statement, at, usage);
  }

  void rule(Span word, Statement statement, Cursor at) {
    EObject rule = draft.add(draft.network(), Literals.NETWORK__HARVEST_RULES, word);
    trigger(rule, Literals.HARVEST_RULE__NAME, statement, at, ":");
    body(rule, Literals.HARVEST_RULE__DECISIONS, statement, at, "rule NAME: h = expression");
  }

  private void trigger(
      EObject object, EAttribute attribute, Statement statement, Cursor at, String... marks) {
    properties.values().set(object, attribute, statement, at, marks);
    if (object.eIsSet(attribute)) {
      draft.once(statement.span(), object, Keywords.of(attribute));
    }
  }

  private void body(
      EObject owner, EReference settings, Statement statement, Cursor at, String usage) {
    draft.remarks().anchor(statement, owner, null);
    if (at.take(":") && !at.atEnd()) {
      Definitions.items(at, usage, () -> setting(owner, settings, statement, at));
    }
    at.expectEnd(usage);
    for (Statement line : statement.children()) {
      draft.attempt(() -> line(owner, settings, line));
    }
  }

  private void line(EObject owner, EReference settings, Statement line) {
    Cursor at = line.cursor();
    if (Definitions.isEquation(line) || at.take("set")) {
      EObject last =
          Definitions.items(at, "set x = expression", () -> setting(owner, settings, line, at));
      draft.remarks().anchor(line, last, null);
      properties.below(last, line);
    } else {
      properties.line(owner, line);
    }
  }

  private EObject setting(EObject owner, EReference settings, Statement statement, Cursor at) {
    Span symbol = at.copy().symbol("x = expression");
    draft.once(symbol, owner, settings, symbol.text());
    EObject setting = draft.add(owner, settings, symbol);
    EReference target = (EReference) Keywords.head(settings).get(0);
    draft.once(symbol, setting, Keywords.of(target));
    properties.references().refer(setting, target, at);
    // A decision that is a table has it on the lines below.
    if (!(setting instanceof Decision && at.atEnd() && !statement.children().isEmpty())) {
      at.expect("=", symbol.text() + " = expression");
      EAttribute expression = (EAttribute) setting.eClass().getEStructuralFeature("expression");
      trigger(setting, expression, statement, at, ",", ";");
    }
    return setting;
  }
}
