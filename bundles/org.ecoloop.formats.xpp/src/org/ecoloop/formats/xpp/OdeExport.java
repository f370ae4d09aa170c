package org.ecoloop.formats.xpp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Lag;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Scope;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.equations.syntax.Expression;
import org.ecoloop.formats.Exported;
import org.ecoloop.model.Change;
import org.ecoloop.model.Clock;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Event;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Formula;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.Timing;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Changes;
import org.ecoloop.model.scenario.Snapshot;

/** Writes the ODE file of one model. */
final class OdeExport {
  private static final int LONGEST_COMMENT = 240;
  private static final int LONGEST_SET = 900;
  private static final int MOST_PARAMETERS = 200;
  private static final Pattern NUMERICAL_OPTION =
      Pattern.compile(
          "(?i)(total|dt|meth|method|toler|tol|atoler|atol|bounds?|maxstor|njmp|nout|trans)=[\\w.+-]{1,30}");

  private final Network network;
  private final ProcessModel process;
  private final Dynamics dynamics;
  private final VectorFunction motion;
  private final OdeNames names;
  private final FormulaWriter formulas;
  private final List<String> lines = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();

  OdeExport(Snapshot model) {
    network = model.expanded();
    process = ProcessModel.of(model);
    dynamics = process.dynamics();
    motion = process.inSteps() ? process.next() : dynamics.rates();
    if (process.inSteps() && !process.events().isEmpty()) {
      throw InputException.at(
          model.name(),
          0,
          "XPPAUT would put the events of a model in steps between two steps. Write an .eco file.");
    }
    network.getFormulas().stream()
        .filter(formula -> Expressions.arguments(formula).isEmpty())
        .forEach(formula -> formula.setArguments(null));
    network.getFormulas().removeIf(formula -> !Names.isSymbol(formula.getSymbol()));
    List<String> symbols = new ArrayList<>(dynamics.symbols());
    symbols.addAll(dynamics.parameters());
    network.getFormulas().forEach(formula -> symbols.add(formula.getSymbol()));
    network.getNoises().forEach(noise -> symbols.add(noise.getSymbol()));
    names = new OdeNames(symbols);
    formulas = new FormulaWriter(network, names);
  }

  Exported exported() {
    heading();
    double[] values = dynamics.parameterValues();
    for (int i = 0; i < values.length; i++) {
      lines.add("par " + names.of(dynamics.parameters().get(i)) + "=" + Numbers.format(values[i]));
    }
    equations();
    starts();
    network.getScenarios().forEach(this::set);
    options();
    lines.add("done");
    notices.add(
        "An ODE file holds equations and values only: the drawing, units, ranges, priors, observations, inactive events, agents, rules and control problem are left out.");
    if (values.length > MOST_PARAMETERS) {
      notices.add(
          "The model has "
              + values.length
              + " parameters, which may be more than XPPAUT was built for.");
    }
    return Exported.text(String.join("\n", lines) + "\n", notices);
  }

  private void heading() {
    Stream.of(network.getTitle(), network.getDescription(), network.getCitation())
        .filter(Objects::nonNull)
        .flatMap(String::lines)
        .filter(line -> !line.startsWith("@ "))
        .forEach(this::comment);
    for (int i = 0; i < dynamics.size(); i++) {
      String name = names.of(dynamics.symbols().get(i));
      if (!name.equals(dynamics.labels().get(i))) {
        comment(name + ": " + dynamics.labels().get(i));
      }
    }
    if (!names.changes().isEmpty()) {
      notices.add(
          "XPPAUT needs short names that differ in more than case, so "
              + Names.listed(names.changes())
              + ".");
      names.changes().forEach(change -> comment("Ecoloop's " + change));
    }
  }

  /** Even in a comment XPPAUT joins lines at a backslash, and expands arrays. */
  private void comment(String text) {
    String safe = Names.oneLine(text).replace('\\', '/').replace('[', '(').replace(']', ')');
    for (int from = 0; from < safe.length(); from += LONGEST_COMMENT) {
      lines.add("# " + safe.substring(from, Math.min(safe.length(), from + LONGEST_COMMENT)));
    }
  }

  /** A formula that no rate needs is an output. */
  private void equations() {
    List<String> rates = new ArrayList<>();
    for (Variable variable : network.getVariables()) {
      String name = names.of(Expressions.symbol(variable));
      rates.add(
          process.inSteps()
              ? formulas.line(name + "(t+1)", variable.getNext())
              : formulas.line(name + "'", variable.getRate()));
    }
    for (Event event : network.getEvents()) {
      if (event.isActive() && !event.getAssignments().isEmpty()) {
        rates.addAll(new EventWriter(event, dynamics, names, formulas).lines());
      }
    }
    Scope scope = Scope.shown(network);
    Map<Formula, String> outputs = new LinkedHashMap<>();
    for (Formula formula : network.getFormulas()) {
      if (!formulas.isDefined(formula)
          && formula.getArguments() == null
          && scope
              .check(network.getVariables().get(0), Literals.VARIABLE__RATE, formula.getSymbol())
              .isEmpty()) {
        outputs.put(
            formula,
            formulas.line("aux " + names.of(formula.getSymbol()), formula.getExpression()));
      }
    }
    lines.addAll(formulas.definitions());
    lines.addAll(rates);
    List<String> dropped = new ArrayList<>();
    for (Formula formula : network.getFormulas()) {
      if (!formulas.isDefined(formula) && outputs.containsKey(formula)) {
        lines.add(outputs.get(formula));
      } else if (!formulas.isDefined(formula)) {
        dropped.add(formula.getSymbol());
      }
    }
    if (!dropped.isEmpty()) {
      notices.add(
          "These formulas are written out where they are used, or else left out: "
              + Names.listed(dropped)
              + ".");
    }
  }

  /**
   * XPPAUT takes a history from x(0)= alone, and the initial value from the last line to give one.
   */
  private void starts() {
    double[] state = dynamics.initialState(0);
    Map<String, String> initial = new HashMap<>();
    for (int i = 0; i < state.length; i++) {
      initial.put(dynamics.symbols().get(i), "(" + Numbers.format(state[i]) + ")");
    }
    Set<Integer> delayed = motion.lags().stream().map(Lag::source).collect(Collectors.toSet());
    for (int i = 0; i < state.length; i++) {
      String name = names.of(dynamics.symbols().get(i));
      Variable variable = network.getVariables().get(i);
      if (delayed.contains(i) && variable.getHistory() != null) {
        Expression history =
            dynamics
                .history()
                .derivative(i)
                .orElseThrow(
                    () ->
                        new InputException("The history of " + name + " is too long for XPPAUT."));
        lines.add(formulas.history(name + "(0)", history, initial));
      } else if (delayed.contains(i)) {
        lines.add(name + "(0)=" + Numbers.format(state[i]));
      }
      lines.add("init " + name + "=" + Numbers.format(state[i]));
      if (variable.getInitialExpression() != null) {
        notices.add("The initial value of " + Names.of(variable) + " is written as a number.");
      } else if (variable.getInitialValue() == null) {
        notices.add(Names.of(variable) + " has no initial value, and starts at 0.");
      }
    }
  }

  private void set(Scenario scenario) {
    List<String> items = new ArrayList<>();
    boolean numeric = true;
    for (Change change : scenario.getChanges()) {
      if (change.getElement() instanceof Parameter parameter
          && Changes.value(change) instanceof Double value) {
        items.add(names.of(parameter.getSymbol()) + "=" + Numbers.format(value));
      } else if (change.getElement() instanceof Variable variable
          && Changes.value(change) instanceof Double value) {
        items.add(names.of(Expressions.symbol(variable)) + "=" + Numbers.format(value));
      } else if (change.getElement() instanceof Clock
          && Changes.value(change) instanceof Double value) {
        items.add(
            (Changes.attribute(change) == Literals.CLOCK__START ? "t0=" : "total=")
                + Numbers.format(value));
      } else {
        numeric &= change.getElement() instanceof Interaction;
      }
    }
    String list = String.join(",", items);
    if (numeric && !items.isEmpty() && list.length() < LONGEST_SET) {
      String name = Names.symbolFor(scenario.getName()).replaceAll("\\W", "_");
      lines.add("set " + name.substring(0, Math.min(name.length(), 30)) + " {" + list + "}");
    } else {
      notices.add(
          "The scenario \"%s\" is left out, as it is not a short list of values. Export the model under it."
              .formatted(scenario.getName()));
    }
  }

  private void options() {
    Map<String, String> options = new LinkedHashMap<>();
    Objects.toString(network.getDescription(), "")
        .lines()
        .filter(line -> line.startsWith("@ "))
        .flatMap(line -> Stream.of(line.substring(2).split("[, ]+")))
        .filter(NUMERICAL_OPTION.asMatchPredicate())
        .forEach(
            option -> options.put(ReservedWords.lower(option).replaceFirst("s?=.*", ""), option));
    if (dynamics.start() != 0) {
      options.put("t0", "t0=" + Numbers.format(dynamics.start()));
    }
    Timing.duration(network)
        .ifPresent(total -> options.put("total", "total=" + Numbers.format(total)));
    if (process.inSteps() || process.noises().stream().anyMatch(ProcessModel.Noise::isWhite)) {
      options.remove("method");
      options.put("meth", process.inSteps() ? "meth=discrete" : "meth=euler");
    } else {
      options.values().removeIf(option -> option.matches("(?i)meth\\w*=d.*"));
    }
    // XPPAUT stops when a variable passes 100 unless it is told otherwise.
    options.putIfAbsent("bound", "bounds=1e30");
    Arrays.stream(motion.evaluator().delays())
        .max()
        .ifPresent(longest -> options.put("delay", "delay=" + Numbers.format(2 * longest)));
    options.values().forEach(option -> lines.add("@ " + option));
  }
}
