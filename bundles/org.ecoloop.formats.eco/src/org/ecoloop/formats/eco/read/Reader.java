package org.ecoloop.formats.eco.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ecoloop.formats.eco.naming.Keywords;
import org.ecoloop.formats.eco.syntax.Arrow;
import org.ecoloop.formats.eco.syntax.Cursor;
import org.ecoloop.formats.eco.syntax.Span;
import org.ecoloop.formats.eco.syntax.Statement;
import org.ecoloop.formats.eco.syntax.StatementTree;
import org.ecoloop.formats.eco.syntax.TextFault;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Goal;
import org.ecoloop.model.Ids;
import org.ecoloop.model.Input;
import org.ecoloop.model.Network;
import org.ecoloop.model.Observation;

/** Reads a whole text: each statement by its first word or its shape, in any order. */
public final class Reader {
  private static final Map<String, String> SPELLINGS =
      Map.of("maximize", "maximise", "minimize", "minimise", "par", "param", "parameter", "param");
  private static final Set<String> BEFORE_TEXT =
      Set.of("title", "description", "authors", "citation", "note", "scenario", "agent", "rule");
  private static final Pattern BROKEN_LINK =
      Pattern.compile("[^=]*(?:-[>*]|[<*]-|[\u2190-\u21ff])[^=]*");

  private final NetworkDraft draft = new NetworkDraft();
  private final Network network = draft.network();
  private final Properties properties = new Properties(draft);
  private final Definitions definitions = new Definitions(properties);
  private final Links links = new Links(properties);
  private final EventReader events = new EventReader(properties);
  private final Objectives objectives = new Objectives(properties);
  private final ScenarioReader scenarios = new ScenarioReader(properties, links);
  private final List<String> notices = new ArrayList<>();

  /** Reads at once; the name is for notices. */
  public Reader(String name, String text) {
    draft.attempt(() -> read(name, new StatementTree(text)));
    draft.faults().sort(Comparator.comparingInt(TextFault::start));
  }

  /** The model, which is whole only if there are no faults. */
  public Network network() {
    return network;
  }

  public List<TextFault> faults() {
    return draft.faults();
  }

  public List<String> notices() {
    return notices;
  }

  private void read(String name, StatementTree outline) {
    outline.statements().forEach(statement -> draft.attempt(() -> statement(statement)));
    for (NetworkDraft.Phase phase : NetworkDraft.Phase.values()) {
      if (phase == NetworkDraft.Phase.EXPRESSIONS) {
        identify();
      }
      draft.run(phase);
    }
    if (draft.faults().isEmpty()) {
      draft.remarks().store(outline, network);
      DefaultDrawing.place(network, shape -> draft.isStated(shape, Keywords.AT));
      if (!draft.isStated("links")) {
        DefaultDrawing.link(name, network, notices::add);
      }
    }
  }

  private void identify() {
    Ids ids = new Ids(network);
    network
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof Element element) {
                ids.assign(element);
              }
            });
  }

  private void statement(Statement statement) {
    Cursor at = statement.cursor();
    Span typed = at.word();
    Span word =
        new Span(typed.start(), typed.end(), SPELLINGS.getOrDefault(typed.text(), typed.text()));
    boolean keyword = Keywords.STATEMENTS.contains(word.text());
    Optional<Arrow> arrow =
        Arrow.of(statement).filter(each -> !keyword || isLink(each, word, statement));
    if (arrow.isPresent()) {
      below(links.arrow(arrow.get(), statement), statement);
    } else if (Definitions.isEquation(statement)
        && !(Keywords.isSetting(word.text()) && at.sees("="))) {
      below(definitions.equation(statement, statement.cursor()), statement);
    } else if (!keyword) {
      throw stranger(statement, word);
    } else if (!block(word, statement, at)) {
      below(line(word, statement, at), statement);
    }
  }

  /** A name in a link may start with a keyword, and a title or an expression may hold an arrow. */
  private static boolean isLink(Arrow arrow, Span keyword, Statement statement) {
    return Arrow.standsApartIn(statement.span().text())
        && (arrow.source().end() == keyword.end() || !BEFORE_TEXT.contains(keyword.text()));
  }

  /** Reads a statement that owns all lines below it, and tells whether it is one. */
  private boolean block(Span word, Statement statement, Cursor at) {
    switch (word.text()) {
      case "every", "at", "when", "event" -> events.event(word, statement, at);
      case "rule" -> events.rule(word, statement, at);
      case "scenario" -> scenarios.scenario(word, statement, at);
      case "link" -> links.unsigned(statement, at);
      case "choose" ->
          properties.part(draft.problem(word), Literals.CONTROL_PROBLEM__CONTROLS, statement, at);
      case "agent", "note", "problem", "shared-fishery", "food-web", "ecopath" ->
          properties.part(network, (EReference) feature(word), statement, at);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static EStructuralFeature feature(Span word) {
    return Keywords.properties(Literals.NETWORK).get(word.text());
  }

  /** Reads any other statement, and returns the element whose properties may follow, or null. */
  private Element line(Span word, Statement statement, Cursor at) {
    return switch (word.text()) {
      case "variable" -> definitions.symbol(Literals.NETWORK__VARIABLES, at);
      case "formula" -> definitions.equation(statement, at);
      case "next" -> definitions.next(statement, at);
      case "param" -> definitions.parameters(statement, at);
      case "noise" -> definitions.noises(statement, at);
      case "input" -> definitions.inputs(statement, at);
      case "observe" -> definitions.observation(statement, at);
      case "maximise" -> objectives.payoff(Goal.MAXIMISE, word, statement, at);
      case "minimise" -> objectives.payoff(Goal.MINIMISE, word, statement, at);
      case "keep" ->
          objectives.conditions(Literals.CONTROL_PROBLEM__PATH_LIMITS, word, statement, at);
      case "reach" ->
          objectives.conditions(Literals.CONTROL_PROBLEM__END_CONDITIONS, word, statement, at);
      default -> {
        setting(word, statement, at);
        yield null;
      }
    };
  }

  private void setting(Span word, Statement statement, Cursor at) {
    EAttribute setting = Keywords.SETTINGS.get(word.text());
    if (word.text().equals("init")) {
      definitions.initialValues(statement, at);
    } else if (word.text().equals("terminal")) {
      objectives.terminal(word, statement, at);
    } else if (word.text().equals("links")) {
      at.expect("none", "links none, so that no links are derived from the equations");
      at.expectEnd("links none");
      draft.once(word, "links");
      draft.remarks().anchor(statement, network, "links");
    } else if (setting != null) {
      properties.property(draft.holder(setting, word), setting, word, statement, at);
    } else {
      properties.property(network, feature(word), word, statement, at);
    }
  }

  /** A line that is indented by mistake, and can only be a statement of its own, is read as one. */
  private void below(Element element, Statement statement) {
    boolean hasData = element instanceof Input || element instanceof Observation;
    if (element != null) {
      draft.remarks().anchor(statement, element, null);
    }
    if (hasData) {
      definitions.rows(element, statement);
    }
    for (Statement line : statement.children()) {
      if (!(hasData && line.isRow())) {
        draft.attempt(() -> indented(element, line));
      }
    }
  }

  private void indented(Element element, Statement line) {
    Cursor at = line.cursor();
    String word = at.word().text();
    boolean assigns = !at.symbol().isEmpty() && at.sees("=");
    boolean own =
        Definitions.isEquation(line)
            || Keywords.STATEMENTS.contains(word)
            || Arrow.of(line).isPresent();
    if (element != null && (!own || Properties.isProperty(element, line) && !assigns)) {
      properties.line(element, line);
    } else if (own) {
      statement(line);
    } else {
      throw line.span()
          .fault(
              "The line above takes no lines below it. A parameter with properties needs a line of its own.");
    }
  }

  private static TextFault stranger(Statement statement, Span word) {
    String text = statement.span().text();
    if (word.isEmpty()) {
      return statement
          .span()
          .fault(
              "A statement starts with a word, and a comment with #. To carry on the line above, indent this one.");
    } else if (text.length() < 1_000 && BROKEN_LINK.matcher(text).matches()) {
      return statement
          .span()
          .fault(
              "This is not one whole link. Write a name, an arrow such as ->, -* or *-> and a name; a name with marks in it goes in quotation marks.");
    } else if (List.of("payoff", "set", "label", "unit").contains(word.text())) {
      return word.fault(word.shown() + " belongs to the statement above. Indent it.");
    } else if (text.contains("~")
        && !text.contains("=")
        && text.substring(word.text().length()).strip().startsWith("~")) {
      return word.fault(
          "Say what %s is: noise %1$s ~ ..., param %1$s ~ ... or observe %1$s ~ ...."
              .formatted(word.text()));
    }
    return word.fault(
        word.shown()
            + " starts no statement."
            + Keywords.choices(word.text(), Keywords.STATEMENTS)
            + " Other lines are equations such as x' = r*x, formulas such as y = 2*x, and links such as A *-> B.");
  }
}
