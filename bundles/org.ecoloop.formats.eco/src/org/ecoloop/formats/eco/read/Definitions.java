package org.ecoloop.formats.eco.read;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ecoloop.equations.meaning.Constants;
import org.ecoloop.equations.meaning.Fault;
import org.ecoloop.formats.eco.naming.Keywords;
import org.ecoloop.formats.eco.syntax.Cursor;
import org.ecoloop.formats.eco.syntax.Span;
import org.ecoloop.formats.eco.syntax.Statement;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Formula;
import org.ecoloop.model.Observation;
import org.ecoloop.model.Parameter;

/** Reads the statements that define symbols: equations, formulas, parameters, noise and data. */
final class Definitions {
  static final String[] PRIMES = {"'", "\u2032", "\u2019"};

  private static final Pattern LEIBNIZ = Pattern.compile("d([\\p{L}_][\\p{L}\\p{Nd}_]*+) *+/ *+dt");
  private static final Pattern ARGUMENTS =
      Pattern.compile("\\( *+([\\p{L}_][\\p{L}\\p{Nd}_ ,]*+)\\)");
  private static final Pattern INDEXED = Pattern.compile("[(\\[] *+(0|[tn] *+\\+ *+1) *+[)\\]]");

  private final NetworkDraft draft;
  private final Properties properties;
  private final ValueReader values;

  Definitions(Properties properties) {
    this.properties = properties;
    draft = properties.draft();
    values = properties.values();
  }

  /**
   * Whether the statement has the shape {@code x' = }, {@code dx/dt = }, {@code f = } or {@code
   * f(a) = }.
   */
  static boolean isEquation(Statement statement) {
    Cursor at = statement.cursor();
    Span left = at.until("=");
    if (!at.sees("=") || at.sees("==")) {
      return false;
    }
    Cursor side = at.over(left);
    Span name = side.symbol();
    return LEIBNIZ.matcher(left.text()).matches()
        || !name.isEmpty()
            && (side.atEnd()
                || side.sees(PRIMES)
                || side.sees("(", "[") && !Keywords.STATEMENTS.contains(name.text()));
  }

  /** Reads an equation or a formula from its symbol on. */
  Element equation(Statement statement, Cursor at) {
    Span left = at.until("=");
    Matcher leibniz = LEIBNIZ.matcher(left.text());
    if (leibniz.matches()) {
      Span symbol = new Span(left.start() + 1, left.start() + leibniz.end(1), leibniz.group(1));
      return motion(symbol, Literals.VARIABLE__RATE, statement, at);
    }
    Cursor side = at.over(left);
    Span symbol = side.symbol("name = expression");
    if (side.take(PRIMES)) {
      side.expectEnd("x' = expression; for a second derivative add a variable");
      return motion(symbol, Literals.VARIABLE__RATE, statement, at);
    }
    Span brackets = side.rest();
    Matcher arguments = ARGUMENTS.matcher(brackets.text());
    if (!brackets.isEmpty() && !arguments.matches()) {
      Matcher indexed = INDEXED.matcher(brackets.text());
      throw brackets.fault(
          indexed.matches()
              ? "Write %s %s = expression."
                  .formatted(indexed.group(1).equals("0") ? "init" : "next", symbol.text())
              : "The arguments of a function are names, as in f(x, y) = expression.");
    }
    Formula formula = (Formula) draft.declare(Literals.NETWORK__FORMULAS, symbol);
    formula.setArguments(brackets.isEmpty() ? null : arguments.group(1).strip());
    if (at.take("=")) {
      properties.property(
          formula, Literals.FORMULA__EXPRESSION, symbol, anchored(statement, formula), at);
    }
    return formula;
  }

  Element next(Statement statement, Cursor at) {
    return motion(at.symbol("next x = expression"), Literals.VARIABLE__NEXT, statement, at);
  }

  private Element motion(Span symbol, EAttribute kind, Statement statement, Cursor at) {
    Element variable = draft.declare(Literals.NETWORK__VARIABLES, symbol);
    if (draft.isStated(variable, "rate") || draft.isStated(variable, "next")) {
      throw symbol.fault(symbol.text() + " has an equation already. Keep one.");
    }
    at.expect("=", (kind == Literals.VARIABLE__NEXT ? "next x" : "x'") + " = expression");
    properties.property(variable, kind, symbol, anchored(statement, variable), at);
    return variable;
  }

  private Statement anchored(Statement statement, Element element) {
    draft.remarks().anchor(statement, element, null);
    return statement;
  }

  /** Reads a statement that is a word and a symbol. */
  Element symbol(EReference containment, Cursor at) {
    String usage = Keywords.of(containment) + " SYMBOL, and a label on an indented line";
    Element element = draft.declare(containment, at.symbol(usage));
    at.expectEnd(usage);
    return element;
  }

  /**
   * Reads the items of a statement that are separated by commas, and returns what the last made.
   */
  static <T> T items(Cursor at, String usage, Supplier<T> item) {
    T last;
    do {
      if (!at.copy().digits().isEmpty()) {
        throw ValueReader.commaInNumber(at.digits());
      }
      last = item.get();
    } while (at.take(",", ";") && !at.atEnd());
    at.expectEnd(usage);
    return last;
  }

  void initialValues(Statement statement, Cursor at) {
    String usage = "init x = 1, y = 2";
    items(
        at,
        usage,
        () -> {
          Span symbol = at.symbol(usage);
          at.expect("=", usage);
          ValueReader.Value value =
              values.read(Literals.VARIABLE__INITIAL_VALUE, statement, at, ",", ";");
          draft.later(NetworkDraft.Phase.REFERENCES, () -> initialValue(statement, symbol, value));
          return symbol;
        });
  }

  private void initialValue(Statement statement, Span symbol, ValueReader.Value value) {
    EObject variable =
        properties.references().find(Literals.VARIABLE, new References.Key(symbol, false));
    draft.once(symbol, variable, "init");
    draft.remarks().anchor(statement, variable, "init");
    variable.eSet(value.attribute(), value.content());
    values.check(variable, value, null);
  }

  /** Returns the parameter, or null if there are several. */
  Element parameters(Statement statement, Cursor at) {
    String usage = "param r = 0.5, K = 100";
    int before = draft.network().getParameters().size();
    Element last = items(at, usage, () -> parameter(statement, at, usage));
    return draft.network().getParameters().size() == before + 1 ? last : null;
  }

  private Element parameter(Statement statement, Cursor at, String usage) {
    Span symbol = at.symbol(usage);
    Parameter parameter = (Parameter) draft.declare(Literals.NETWORK__PARAMETERS, symbol);
    anchored(statement, parameter);
    boolean valued = !at.sees("~");
    if (valued) {
      at.expect("=", usage);
      values.set(parameter, Literals.PARAMETER__VALUE, statement, at, ",", ";", "~", "from", "to");
      draft.once(symbol, parameter, "value");
    }
    properties.bounds(parameter, Literals.PARAMETER__MIN, Literals.PARAMETER__MAX, statement, at);
    if (at.take("~")) {
      Span law = at.copy().until(",", ";");
      draft.once(symbol, parameter, "distribution");
      values.set(parameter, Literals.PARAMETER__DISTRIBUTION, statement, at, ",", ";");
      if (!valued) {
        parameter.setValue(centre(law));
      }
    }
    return parameter;
  }

  private static double centre(Span law) {
    try {
      double centre = Constants.centre(law.text());
      if (Double.isFinite(centre)) {
        return centre;
      }
    } catch (Fault fault) {
      if (fault.problems().get(0).unknownName().isEmpty()) {
        throw ValueReader.located(law, fault.problems().get(0));
      }
    }
    throw law.fault("This has no number as its centre. Give a value too: param r = 0.5 ~ ...");
  }

  Element noises(Statement statement, Cursor at) {
    String usage = "noise z ~ normal(0, 1), or noise W ~ white";
    return items(
        at,
        usage,
        () -> {
          Element noise = draft.declare(Literals.NETWORK__NOISES, at.symbol(usage));
          at.expect("~", usage);
          values.set(noise, Literals.NOISE__DISTRIBUTION, anchored(statement, noise), at, ",");
          return noise;
        });
  }

  Element inputs(Statement statement, Cursor at) {
    String usage = "input catch, with any rows of a time and a value indented below";
    return items(
        at,
        usage,
        () -> {
          Span symbol = at.symbol(usage);
          Element input = draft.declare(Literals.NETWORK__INPUTS, symbol);
          if (at.take("=") || !at.atEnd() && !at.sees(",")) {
            properties.property(
                input, Literals.INPUT__SERIES, symbol, anchored(statement, input), at);
          }
          return input;
        });
  }

  Element observation(Statement statement, Cursor at) {
    String usage = "observe COLUMN ~ lognormal(expression, sd)";
    Observation observation =
        (Observation) draft.add(draft.network(), Literals.NETWORK__OBSERVATIONS, statement.span());
    observation.setName(ValueReader.text(at, "~", "="));
    at.expect("~", usage);
    values.set(observation, Literals.OBSERVATION__DISTRIBUTION, statement, at);
    at.expectEnd(usage);
    return observation;
  }

  /** Reads the rows that stand directly below an input or an observation. */
  void rows(Element holder, Statement statement) {
    EStructuralFeature series = Keywords.properties(holder.eClass()).get("data");
    if (!holder.eIsSet(series) && statement.children().stream().anyMatch(Statement::isRow)) {
      Span place = statement.span();
      draft.once(place, holder, "data");
      holder.eSet(
          series,
          ValueReader.numbers(
              Literals.TIME_SERIES, statement, new Span(place.end(), place.end(), "")));
    }
  }
}
