package org.ecoloop.analysis.fit.problem;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.simulation.sensitivity.Sensitivities;

/** A model with its data and its unknowns. It does not change. */
public final class FitProblem {
  private static final int MOST_UNKNOWNS = 300;

  private final Setting setting;
  private final List<Unknown> unknowns;
  private final ProcessModel process;

  private FitProblem(Setting setting, List<Unknown> unknowns) {
    this.setting = setting;
    this.unknowns = unknowns;
    ProcessModel guessed = setting.process();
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
  public static FitProblem of(Snapshot model, Wishes wishes, List<String> rivals) {
    Setting setting = Setting.of(model, wishes);
    EstimatedSymbols choice =
        new EstimatedSymbols(
            model,
            setting.network(),
            setting.process().dynamics(),
            setting.reach(),
            setting.series());
    ParameterScales scales =
        new ParameterScales(
            setting.process(), setting.network(), setting.reach(), setting.series());
    List<Unknown> unknowns =
        choice.symbols(wishes, rivals).stream()
            .map(symbol -> scales.of(symbol, choice.optional.contains(symbol)))
            .toList();
    FitProblem problem = new FitProblem(setting, unknowns);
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

  /** Whether the model has no variables, and so is a curve in the time or in its inputs. */
  public boolean isCurve() {
    return setting.evidence().network.getVariables().isEmpty();
  }

  /** The same problem with these unknowns held at their guesses. */
  public FitProblem holding(Collection<Unknown> held) {
    return new FitProblem(setting, unknowns.stream().filter(each -> !held.contains(each)).toList());
  }

  /** The model as the run gave it, without the table. */
  public Snapshot model() {
    return setting.given();
  }

  /** The equations, with each unknown at its guess. */
  public ProcessModel process() {
    return process;
  }

  public List<Unknown> unknowns() {
    return unknowns;
  }

  public List<Measured> series() {
    return setting.series();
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
    return new Sensitivities(model, outputs, symbols, times, setting.jumps());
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
          if (i != argument || !setting.reach().isFactor(symbol, text)) {
            return false;
          }
        }
      }
    }
    return found && candidate.logarithmic() && isOfErrors(unknown);
  }

  /** Whether an expression depends on a symbol, by any way. */
  public boolean reads(String expression, String symbol) {
    return setting.reach().of(expression).contains(symbol);
  }

  /** The series that came from the table, by the name of their input or observation. */
  public Map<String, TimeSeries> columns() {
    Map<String, TimeSeries> series = new LinkedHashMap<>();
    setting
        .evidence()
        .columns
        .forEach((name, each) -> series.put(name, setting.evidence().series(each)));
    return series;
  }

  /** The start, if it was taken from the data. */
  public OptionalDouble startOfData() {
    return setting.start();
  }

  /** Whether an unknown concerns the measurements alone, and not the run. */
  public boolean isOfErrors(int unknown) {
    return !setting
        .reach()
        .from(process.dynamics().symbols())
        .contains(unknowns.get(unknown).symbol());
  }

  public boolean hasInputs() {
    return !setting.network().getInputs().isEmpty();
  }

  public ProblemSummary outline() {
    return new ProblemSummary(this, setting);
  }
}
