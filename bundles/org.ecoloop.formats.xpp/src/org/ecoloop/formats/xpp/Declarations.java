package org.ecoloop.formats.xpp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ecoloop.equations.syntax.Expression;
import org.ecoloop.equations.syntax.Parser;
import org.ecoloop.equations.syntax.Printer;
import org.ecoloop.formats.text.Source;
import org.ecoloop.formats.xpp.OdeLine.Kind;
import org.ecoloop.model.Element;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Formula;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Variable;

/** The names that an ODE file defines, whatever their case, and its formulas in their terms. */
final class Declarations {
  private static final int MOST_TOKENS = 5_000_000;

  private final Source source;
  private final NetworkBuilder builder;
  private final boolean inSteps;
  private final Map<String, Element> elements = new HashMap<>();
  private final Map<Element, Integer> lines = new HashMap<>();
  private final Set<String> delayed = new HashSet<>();

  /** The names of each kind of statement in their order, which is what {@code shift} counts in. */
  private final Map<Kind, List<Element>> rows = new EnumMap<>(Kind.class);

  private final Map<Element, Kind> kinds = new HashMap<>();
  private final Map<String, List<String>> arrays = new HashMap<>();
  private long tokens;

  Declarations(Source source, NetworkBuilder builder, boolean inSteps) {
    this.source = source;
    this.builder = builder;
    this.inSteps = inSteps;
  }

  <T extends Element> T declare(String name, OdeLine statement, Function<String, T> maker) {
    int line = statement.line();
    Element earlier = find(name);
    if (earlier != null) {
      throw source.fault(
          line,
          "%s is defined in line %s already; XPPAUT ignores case. Rename one."
              .formatted(name, lines.get(earlier)));
    } else if (ReservedWords.isTranslated(name)) {
      throw source.fault(line, name + " is a reserved word in XPPAUT. Choose another name.");
    }
    // A function called floor would hide the one that flr becomes.
    T element = maker.apply(name.equals("floor") ? "floor_" : name);
    elements.put(ReservedWords.lower(name), element);
    lines.put(element, line);
    kinds.put(element, statement.kind() == Kind.NEXT ? Kind.RATE : statement.kind());
    rows.computeIfAbsent(kinds.get(element), kind -> new ArrayList<>()).add(element);
    return element;
  }

  /** Notes the formulas that stand for the elements of a {@code special} line. */
  void declareArray(OdeLine statement, List<String> symbols) {
    if (find(statement.head()) != null
        || arrays.put(ReservedWords.lower(statement.head()), symbols) != null) {
      throw source.fault(statement.line(), statement.head() + " is defined twice. Rename one.");
    }
  }

  /** The symbol that is declared so many places after another of its kind. */
  String shifted(String symbol, int places) {
    Element from = find(symbol);
    List<Element> row = from == null ? List.of() : rows.get(kinds.get(from));
    int place = row.indexOf(from) + places;
    if (place < 0 || place >= row.size()) {
      throw new InputException(
          "shift(%s,%s) leaves the names of that kind.".formatted(symbol, places));
    }
    return Names.symbolOf(row.get(place));
  }

  /** Counts the terms that sums add when they are written out. */
  void spend(long count) {
    tokens += count;
    if (tokens > MOST_TOKENS) {
      throw new InputException("written out, the sums pass Ecoloop's limit of 5,000,000 terms.");
    }
  }

  /** Null if there is none. */
  Element find(String name) {
    return elements.get(ReservedWords.lower(name));
  }

  boolean isDelayed(Variable variable) {
    return delayed.contains(variable.getSymbol());
  }

  /** The statement's formula in Ecoloop's language. */
  String translate(OdeLine statement, List<String> arguments) {
    boolean onceInStep =
        inSteps && Set.of(Kind.RATE, Kind.NEXT, Kind.QUANTITY).contains(statement.kind());
    return Printer.text(parse(statement, arguments, onceInStep));
  }

  /** The same as a tree; only a formula that is computed once in a step or event may draw. */
  Expression parse(OdeLine statement, List<String> arguments, boolean mayDraw) {
    var parser = new FormulaParser(statement.body(), new Place(statement, arguments, mayDraw));
    Expression expression;
    try {
      expression = parser.parse();
    } catch (InputException e) {
      throw source.fault(statement.line(), e.getMessage());
    }
    delayed.addAll(parser.delayed());
    if (parser.isSurprising()) {
      source.notice(
          "Line %s: XPPAUT compares before it adds or multiplies, so the formula was read as %s."
              .formatted(statement.line(), Printer.text(expression)));
    }
    return expression;
  }

  /** Whether it names the time, a variable or a quantity that may follow these. */
  boolean varies(Expression expression) {
    return Trees.names(expression)
        .anyMatch(
            name ->
                name.equals("t")
                    || find(name) instanceof Variable
                    || kinds.get(find(name)) == Kind.QUANTITY);
  }

  /** The names that the functions which it calls read by themselves. */
  Set<String> readThroughFunctions(Expression expression) {
    Set<String> read = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(Trees.names(expression).toList());
    while (!open.isEmpty()) {
      if (find(open.pop()) instanceof Formula function && kinds.get(function) == Kind.FUNCTION) {
        Trees.names(Parser.parse(function.getExpression()))
            .filter(name -> !Expressions.arguments(function).contains(name) && read.add(name))
            .forEach(open::add);
      }
    }
    return read;
  }

  /** The meaning of names in one formula. */
  private final class Place implements FormulaParser.Resolver {
    private final OdeLine statement;
    private final List<String> arguments;
    private final boolean mayDraw;

    Place(OdeLine statement, List<String> arguments, boolean mayDraw) {
      this.statement = statement;
      this.arguments = arguments;
      this.mayDraw = mayDraw;
    }

    @Override
    public String symbol(String typed, boolean called) {
      return Declarations.this.symbol(statement, arguments, typed, called);
    }

    @Override
    public boolean isDeclared(String typed) {
      return find(typed) != null;
    }

    @Override
    public String shifted(String symbol, int places) {
      if (arguments.contains(symbol)) {
        throw new InputException("Ecoloop does not support shift of an argument.");
      }
      return Declarations.this.shifted(symbol, places);
    }

    @Override
    public Optional<List<String>> array(String typed) {
      Optional<List<String>> array = Optional.ofNullable(arrays.get(ReservedWords.lower(typed)));
      if (array.isPresent() && statement.kind() == Kind.QUANTITY) {
        noteEarlyUse(statement, typed);
      }
      return array;
    }

    @Override
    public String draw(String function, List<Expression> values) {
      if (!mayDraw) {
        throw new InputException(
            "Ecoloop supports XPPAUT's function %s only in the equations and quantities of a model in steps, and in the values of an event."
                .formatted(function));
      }
      String list = values.stream().map(Printer::text).collect(Collectors.joining(", "));
      String law = function.equals("ran") ? "uniform(0, " : function + "(";
      return builder.noise("draw", law + list + ")").getSymbol();
    }

    @Override
    public void spend(long count) {
      Declarations.this.spend(count);
    }
  }

  private String symbol(OdeLine statement, List<String> arguments, String typed, boolean called) {
    Optional<String> argument = arguments.stream().filter(typed::equalsIgnoreCase).findFirst();
    Element element = find(typed);
    if (argument.isPresent() && !called) {
      return argument.get();
    } else if (element == null) {
      return builtIn(typed, called);
    }
    boolean function = element instanceof Formula formula && formula.getArguments() != null;
    if (called != function) {
      throw new InputException(
          typed + (called ? " is not a function. To multiply, use *." : " needs its arguments."));
    }
    if (statement.kind() == OdeLine.Kind.QUANTITY
        && element instanceof Formula
        && !function
        && lines.get(element) > statement.line()) {
      noteEarlyUse(statement, typed);
    }
    return Names.symbolOf(element);
  }

  private void noteEarlyUse(OdeLine statement, String typed) {
    source.notice(
        "Line %s: %s is used before it is defined. Ecoloop takes its present value; XPPAUT may take an earlier one."
            .formatted(statement.line(), typed));
  }

  private static String builtIn(String typed, boolean called) {
    String word = ReservedWords.lower(typed);
    if (called ? ReservedWords.SHARED.contains(word) : word.equals("t") || word.equals("pi")) {
      return word;
    } else if (called && word.equals("flr")) {
      return "floor";
    } else if (called && ReservedWords.UNSUPPORTED.contains(word)) {
      throw new InputException("Ecoloop does not support XPPAUT's function " + word + ".");
    }
    throw new InputException((called ? "the function " : "") + typed + " is not defined.");
  }
}
