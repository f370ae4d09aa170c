package org.ecoloop.analysis.fit.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.analysis.dynamics.jumps.Jumps;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Source;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Formula;
import org.ecoloop.model.Input;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.simulation.process.Simulator;
import org.ecoloop.simulation.sensitivity.Sensitivities;

/** A model with its data and its unknowns. It does not change. */
public final class Problem {
  private static final int MOST_UNKNOWNS = 300;

  private final Setting setting;
  private final List<Unknown> unknowns;
  private final ProcessModel process;

  /** All that does not depend on the choice of unknowns. */
  private record Setting(
      Snapshot given,
      Network network,
      ProcessModel process,
      Reach reach,
      Evidence evidence,
      List<Measured> series,
      OptionalDouble start,
      Optional<UnaryOperator<Simulator>> jumps) {}

  private Problem(Setting setting, List<Unknown> unknowns) {
    this.setting = setting;
    this.unknowns = unknowns;
    ProcessModel guessed = setting.process;
    for (Unknown each : unknowns) {
      guessed = guessed.with(each.symbol(), each.guess());
    }
    process = guessed;
  }

  /**
   * Reads the problem, or throws {@link InputException} with the reason why there is none.
   *
   * @param rivals those of the model's scenarios whose values are never estimated
   */
  public static Problem of(Snapshot model, Wishes wishes, List<String> rivals) {
    Setting setting = setting(model, wishes);
    Choice choice =
        new Choice(
            model, setting.network, setting.process.dynamics(), setting.reach, setting.series);
    Scales scales = new Scales(setting.process, setting.network, setting.reach, setting.series);
    List<Unknown> unknowns =
        choice.symbols(wishes, rivals).stream()
            .map(symbol -> scales.of(symbol, choice.optional.contains(symbol)))
            .toList();
    Problem problem = new Problem(setting, unknowns);
    if (unknowns.size() > Math.min(MOST_UNKNOWNS, problem.rows())) {
      throw InputException.at(
          model.name(),
          0,
          "there are %s unknowns (%s), but %s. Name fewer with --estimate."
              .formatted(
                  unknowns.size(),
                  Words.list(unknowns.stream().map(Unknown::name).toList()),
                  unknowns.size() > MOST_UNKNOWNS
                      ? "a fit takes at most " + MOST_UNKNOWNS
                      : "the data have only " + Words.count(problem.rows(), "value")));
    }
    return problem;
  }

  private static Setting setting(Snapshot model, Wishes wishes) {
    Evidence evidence = new Evidence(model, wishes);
    OptionalDouble start = Clocks.start(model.name(), evidence.network);
    if (start.isPresent()) {
      new NetworkBuilder(evidence.network).clock().setStart(start.getAsDouble());
      evidence.warnings.add(
          "The model states no start, so it starts with the data in %s."
              .formatted(Numbers.format(start.getAsDouble())));
    }
    Snapshot filled = Snapshot.of(model.name(), runnable(evidence.network));
    for (Map.Entry<String, Double> each : model.settings().entrySet()) {
      filled = filled.withSetting(each.getKey(), each.getValue());
    }
    Snapshot prepared = Jumps.prepared(filled);
    ProcessModel process = ProcessModel.of(prepared);
    Network network = prepared.expanded();
    Reach reach = new Reach(network);
    List<Measured> series = new Measurements(process, network, reach, evidence).read();
    Optional<UnaryOperator<Simulator>> jumps =
        Jumps.of(filled)
            .map(
                kind -> {
                  var runs = kind.runs(prepared, process.dynamics());
                  return simulator -> simulator.withJumps(kind.period(), runs);
                });
    return new Setting(model, network, process, reach, evidence, series, start, jumps);
  }

  /** A curve without variables runs as a model with one that rests, from its first time. */
  private static Network runnable(Network network) {
    if (!network.getVariables().isEmpty()) {
      return network;
    }
    NetworkBuilder builder = new NetworkBuilder(EcoreUtil.copy(network));
    Variable resting = builder.variable("resting");
    resting.setRate("0");
    resting.setInitialValue(1.0);
    network.getObservations().stream()
        .filter(each -> each.getSeries() != null)
        .mapToDouble(each -> each.getSeries().times().get(0))
        .min()
        .ifPresent(builder.clock()::setStart);
    return builder.network();
  }

  /** Whether the model has no variables, and so is a curve in the time or in its inputs. */
  public boolean isCurve() {
    return setting.evidence.network.getVariables().isEmpty();
  }

  /** The same problem with these unknowns held at their guesses. */
  public Problem holding(Collection<Unknown> held) {
    return new Problem(setting, unknowns.stream().filter(each -> !held.contains(each)).toList());
  }

  /** The model as the run gave it, without the table. */
  public Snapshot model() {
    return setting.given;
  }

  /** The equations, with each unknown at its guess. */
  public ProcessModel process() {
    return process;
  }

  public List<Unknown> unknowns() {
    return unknowns;
  }

  public List<Measured> series() {
    return setting.series;
  }

  /** The number of values in all series. */
  public int rows() {
    return series().stream().mapToInt(Measured::size).sum();
  }

  /** The times that have data, in order and each once. */
  public double[] times() {
    return series().stream()
        .flatMapToDouble(each -> Arrays.stream(each.times()))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The values of the unknowns at these coordinates. */
  public double[] values(double[] coordinates) {
    double[] values = new double[coordinates.length];
    Arrays.setAll(values, k -> unknowns.get(k).value(coordinates[k]));
    return values;
  }

  /** Runs of some expressions in which these unknowns vary, and any other is 1. */
  public Sensitivities runs(List<Source> outputs, int[] varying, double[] times) {
    List<String> symbols = Arrays.stream(varying).mapToObj(k -> unknowns.get(k).symbol()).toList();
    ProcessModel model = process;
    for (Unknown each : unknowns) {
      model = symbols.contains(each.symbol()) ? model : model.with(each.symbol(), 1);
    }
    return new Sensitivities(model, outputs, symbols, times, setting.jumps);
  }

  /**
   * Whether an unknown does nothing but multiply that argument of some series: 0 for the centre, as
   * a catchability does, and 1 for the spread.
   */
  public boolean isFactor(int unknown, int argument) {
    Unknown candidate = unknowns.get(unknown);
    String symbol = candidate.symbol();
    boolean found = false;
    for (Measured each : series()) {
      for (int i = 0; i < each.arguments().size(); i++) {
        String text = each.arguments().get(i).text();
        if (reads(text, symbol)) {
          found = true;
          if (i != argument || !setting.reach.isFactor(symbol, text)) {
            return false;
          }
        }
      }
    }
    return found && candidate.logarithmic() && isOfErrors(unknown);
  }

  /** Whether an expression depends on a symbol, by any way. */
  public boolean reads(String expression, String symbol) {
    return setting.reach.of(expression).contains(symbol);
  }

  /** The user's formulas that depend on unknowns, and on nothing that changes over time. */
  public List<String> constants() {
    return formulas().stream()
        .filter(formula -> !moves(formula))
        .filter(formula -> unknowns.stream().anyMatch(each -> reads(formula, each.symbol())))
        .toList();
  }

  /** The user's formulas that depend on the state alone, and so have a curve. */
  public List<String> followed() {
    return formulas().stream()
        .filter(formula -> !reads(formula, "unharvested"))
        .filter(formula -> process.dynamics().symbols().stream().anyMatch(s -> reads(formula, s)))
        .toList();
  }

  private List<String> formulas() {
    return setting.evidence.network.getFormulas().stream()
        .filter(formula -> Expressions.arguments(formula).isEmpty())
        .map(Formula::getSymbol)
        .filter(this::compiles)
        .toList();
  }

  /** A formula that the fit does not need may be half typed. */
  private boolean compiles(String formula) {
    try {
      return process.dynamics().function(List.of(new Source(formula, formula))).size() > 0;
    } catch (InputException e) {
      return false;
    }
  }

  private boolean moves(String formula) {
    Set<String> read = setting.reach.of(formula);
    Network network = setting.network;
    return Clocks.isRead(read, network)
        || read.contains("delay")
        || process.dynamics().symbols().stream().anyMatch(read::contains)
        || network.getInputs().stream().anyMatch(each -> read.contains(each.getSymbol()))
        || network.getNoises().stream().anyMatch(each -> read.contains(each.getSymbol()));
  }

  /** The user's parameters and initial values on which the data depend, but which are given. */
  public List<String> held() {
    Set<String> stored = Names.symbols(setting.evidence.network);
    List<String> arguments =
        series().stream().flatMap(each -> each.arguments().stream()).map(Source::text).toList();
    List<String> held = new ArrayList<>();
    double[] values = process.dynamics().parameterValues();
    IntStream.range(0, values.length)
        .filter(i -> stored.contains(process.dynamics().parameters().get(i)))
        .forEach(i -> hold(process.dynamics().parameters().get(i), "", values[i], arguments, held));
    setting.evidence.network.getVariables().stream()
        .filter(each -> each.getInitialValue() != null)
        .forEach(
            each ->
                hold(
                    Expressions.symbol(each), "initial ", each.getInitialValue(), arguments, held));
    return held;
  }

  private void hold(
      String symbol, String kind, double value, List<String> laws, List<String> held) {
    if (unknowns.stream().noneMatch(each -> each.symbol().equals(symbol))
        && laws.stream().anyMatch(law -> reads(law, symbol))) {
      held.add(kind + symbol + " = " + Words.number(value));
    }
  }

  /** The one input against which the data of a model without variables are best drawn. */
  public Optional<String> regressor() {
    List<Input> inputs = setting.network.getInputs();
    return isCurve()
            && inputs.size() == 1
            && series().stream()
                .noneMatch(
                    each -> Clocks.isRead(setting.reach.of(each.centre().text()), setting.network))
        ? Optional.of(inputs.get(0).getSymbol())
        : Optional.empty();
  }

  /** What an axis calls the time. */
  public String timeLabel() {
    Evidence evidence = setting.evidence;
    if (evidence.numbered) {
      return "Row";
    }
    return evidence.timeHeading.length() > 1 && setting.network.getEcopath() == null
        ? Words.capitalised(evidence.timeHeading)
        : Words.withUnit("Time", setting.network.getTimeUnit());
  }

  /** The series that came from the table, by the name of their input or observation. */
  public Map<String, TimeSeries> columns() {
    Map<String, TimeSeries> series = new LinkedHashMap<>();
    setting.evidence.columns.forEach(
        (name, each) -> series.put(name, setting.evidence.series(each)));
    return series;
  }

  /** The start, if it was taken from the data. */
  public OptionalDouble startOfData() {
    return setting.start;
  }

  /** Whether an unknown concerns the measurements alone, and not the run. */
  public boolean isOfErrors(int unknown) {
    return !setting
        .reach
        .from(process.dynamics().symbols())
        .contains(unknowns.get(unknown).symbol());
  }

  public boolean hasInputs() {
    return !setting.network.getInputs().isEmpty();
  }

  /** What had to be assumed. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(setting.evidence.warnings);
    double[] times = times();
    for (Input input : setting.evidence.network.getInputs()) {
      if (!isCurve() && input.getSeries() != null) {
        warnings.addAll(
            Clocks.gaps(
                input, process.dynamics().start(), times[times.length - 1], process.inSteps()));
      }
    }
    if (!process.noises().isEmpty()) {
      warnings.add(
          "The model's noise stands at its centre, so all scatter is put down to measurement. Where the noise matters, the intervals are too narrow.");
    }
    return warnings;
  }
}
