package org.ecoloop.formats.xpp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.equations.drawing.SampledSigns;
import org.ecoloop.formats.text.Source;
import org.ecoloop.formats.xpp.Statement.Kind;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Formula;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Limits;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Changes;
import org.ecoloop.model.scenario.Snapshot;

/** Builds the network of one ODE file: first its names, then its formulas, then its values. */
final class OdeImport {
  private final Source source;
  private final List<Statement> statements;
  private final NetworkBuilder builder = new NetworkBuilder();
  private final Declarations names;
  private final List<String> options = new ArrayList<>();

  /** The last line x(0)=NUMBER of each variable, which overrules an earlier init. */
  private final Map<Variable, Integer> startLines = new HashMap<>();

  OdeImport(Source source, List<Statement> statements) {
    this.source = source;
    this.statements = statements;
    names = new Declarations(source);
  }

  Network network() {
    Network network = builder.network();
    statements.forEach(this::declare);
    if (network.getVariables().isEmpty()) {
      throw source.fault(0, "the file has no rate equation, such as x'=-x or dx/dt=-x.");
    }
    statements.forEach(this::define);
    Dynamics dynamics = Dynamics.of(Snapshot.of(source.name(), network));
    all(Kind.START).forEach(statement -> start(statement, dynamics));
    all(Kind.INITS).forEach(this::init);
    network.getVariables().forEach(this::complete);
    all(Kind.SET).forEach(this::scenario);
    describe(network);
    SampledSigns.draw(builder, Dynamics.of(Snapshot.of(source.name(), network)), source::notice);
    return network;
  }

  private List<Statement> all(Kind kind) {
    return statements.stream().filter(statement -> statement.kind() == kind).toList();
  }

  private void declare(Statement statement) {
    int line = statement.line();
    switch (statement.kind()) {
      case RATE -> {
        Limits.checkSize(source.name(), builder.network().getVariables().size() + 1, 0);
        names.declare(statement.head(), line, builder::variable);
      }
      case QUANTITY -> names.declare(statement.head(), line, name -> builder.formula(name, ""));
      case FUNCTION -> {
        String[] head = statement.head().split("[()]");
        names
            .declare(head[0], line, name -> builder.formula(name, ""))
            .setArguments(head[1].replace(",", ", "));
      }
      case PARAMETERS, NUMBERS -> {
        for (Assignment item : Assignment.of(statement, source)) {
          double value = item.number(source);
          names.declare(item.name(), line, name -> builder.parameter(name, value));
        }
      }
      case OPTIONS -> Assignment.of(statement, source).forEach(this::option);
      case IGNORED -> source.notice("Line " + line + ": " + statement.body() + " was left out.");
      default -> {}
    }
  }

  private void option(Assignment option) {
    refuseDiscrete(option);
    String name = Words.lower(option.name());
    if (name.equals("t0") && option.number(source) != 0) {
      source.notice("Line " + option.line() + ": Ecoloop starts at time 0, not at " + option + ".");
    }
    options.add(option.toString());
  }

  private void refuseDiscrete(Assignment option) {
    if (Words.lower(option.toString()).matches("meth\\w*=d.*")) {
      throw source.fault(
          option.line(), "Ecoloop does not support a difference equation (" + option + ").");
    }
  }

  private void define(Statement statement) {
    switch (statement.kind()) {
      case RATE ->
          variable(statement.head(), statement.line())
              .setRate(names.translate(statement, List.of()));
      case QUANTITY, FUNCTION -> {
        Formula formula = (Formula) names.find(statement.head().split("\\(")[0]);
        formula.setExpression(names.translate(statement, Expressions.arguments(formula)));
      }
      case AUX -> {
        try {
          builder.formula(Names.symbolFor(statement.head()), names.translate(statement, List.of()));
        } catch (InputException e) {
          source.notice("The output " + statement.head() + " was left out. " + e.getMessage());
        }
      }
      default -> {}
    }
  }

  /** The line x(0)=... gives the initial value, and the history if x is delayed. */
  private void start(Statement statement, Dynamics dynamics) {
    Variable variable = variable(statement.head(), statement.line());
    if (Assignment.isNumber(statement.body())) {
      startLines.put(variable, statement.line());
      variable.setInitialValue(Double.valueOf(statement.body()));
      variable.setHistory(
          names.isDelayed(variable) ? Numbers.format(variable.getInitialValue()) : null);
      return;
    }
    String text = names.translate(statement, List.of());
    VectorFunction start =
        dynamics.function(
            List.of(new org.ecoloop.equations.Source(statement.head() + "(0)", text)));
    double[] state = new double[start.inputCount()];
    Arrays.fill(state, Double.NaN);
    double[] value = new double[1];
    start.evaluator().values(0, state, value);
    if (!Double.isFinite(value[0])) {
      throw source.fault(
          statement.line(), "the initial value must be finite, and cannot depend on variables.");
    }
    variable.setInitialValue(value[0]);
    variable.setHistory(names.isDelayed(variable) ? text : null);
    source.notice(
        "Line %s: %s(0) is a formula, whose value at time 0 is %s. For the initial value XPPAUT may read its leading number only."
            .formatted(statement.line(), statement.head(), Numbers.format(value[0], 6)));
  }

  private void init(Statement statement) {
    for (Assignment item : Assignment.of(statement, source)) {
      Variable variable = variable(item.name(), item.line());
      if (startLines.getOrDefault(variable, 0) < item.line()) {
        variable.setInitialValue(item.number(source));
      }
    }
  }

  private void complete(Variable variable) {
    if (variable.getInitialValue() == null) {
      variable.setInitialValue(0.0);
    }
    String initial = Numbers.format(variable.getInitialValue());
    if (names.isDelayed(variable) && variable.getHistory() == null && !initial.equals("0")) {
      variable.setHistory("0");
      source.notice(
          "The history of %1$s is 0, as in XPPAUT, since there is no line %1$s(0)=."
              .formatted(variable.getSymbol()));
    } else if (initial.equals(variable.getHistory())) {
      variable.setHistory(null);
    }
  }

  private void scenario(Statement statement) {
    Set<String> taken =
        builder.network().getScenarios().stream()
            .map(Scenario::getName)
            .collect(Collectors.toSet());
    Scenario scenario =
        builder.scenario(
            Names.unique(statement.head().isEmpty() ? "set" : statement.head(), " ", taken));
    List<String> others = new ArrayList<>();
    for (Assignment item : Assignment.of(statement, source)) {
      Element element = names.find(item.name());
      if (element instanceof Parameter) {
        Changes.put(scenario, element, Literals.PARAMETER__VALUE, item.number(source));
      } else if (element instanceof Variable) {
        Changes.put(scenario, element, Literals.VARIABLE__INITIAL_VALUE, item.number(source));
      } else {
        others.add(item.toString());
      }
    }
    if (!others.isEmpty()) {
      scenario.setDescription("@ " + String.join(", ", others));
      source.notice(
          "Line %s: these name no parameter or variable, and are kept in the scenario's description only: %s."
              .formatted(statement.line(), Names.listed(others)));
    }
  }

  /** The comments at the top, and the options, which the writer finds there again. */
  private void describe(Network network) {
    List<String> lines =
        statements.stream()
            .takeWhile(statement -> statement.kind() == Kind.COMMENT)
            .map(Statement::body)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.toCollection(ArrayList::new));
    if (!options.isEmpty()) {
      lines.add("@ " + String.join(", ", options));
      source.notice(
          "XPPAUT's options are kept in the description, but do not steer Ecoloop's analyses: "
              + Names.listed(options)
              + ".");
    }
    network.setDescription(lines.isEmpty() ? null : String.join("\n", lines));
  }

  private Variable variable(String name, int line) {
    if (names.find(name) instanceof Variable variable) {
      return variable;
    }
    throw source.fault(line, name + " has an initial value but no rate equation.");
  }
}
