package org.ecoloop.analysis.uncertainty.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.points.ChosenAnalysis;
import org.ecoloop.analysis.points.Evaluation;
import org.ecoloop.analysis.points.OverTime;
import org.ecoloop.analysis.points.PointResult;
import org.ecoloop.analysis.points.PointRunner;
import org.ecoloop.analysis.points.ValueNames;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Source;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.numerics.statistics.Seeds;
import org.ecoloop.simulation.random.JointDraws;
import org.ecoloop.simulation.random.ParameterFormulas;
import org.hipparchus.exception.MathRuntimeException;

/** A chosen analysis, ready to run over the draws of a model's uncertain values. */
public final class DrawnAnalysis {
  public static final Option DRAW =
      Option.of(
              Option.Kind.TEXT,
              "draw",
              "Further distributions",
              "A parameter or initial value with a distribution for this run, such as r ~ uniform(0.1, 0.5).")
          .repeatable();

  public static final Option UNTIL =
      Option.of(Option.Kind.NUMBER, "until", "Until time", "When a simulation ends.");

  private static final int MOST_NUMBERS = 5_000_000;
  private static final int MOST_QUICK_VARIABLES = 10;

  /** If the model's own values give no answer, so many draws are tried for the shape of one. */
  private static final int PROBES = 16;

  private static final Report NOTHING = Report.builder().verdict(Tone.NEUTRAL, "").build();

  final Network network;
  final ParameterFormulas constants;
  final Map<String, String> labels;
  private final ChosenAnalysis chosen;
  private final JointDraws draws;
  private Evaluation evaluation = (settings, seed, monitor) -> NOTHING;
  private Report stated = NOTHING;
  private Report sample = NOTHING;
  private boolean traced;

  /** Until it is {@linkplain #start started}, it runs nothing and answers formulas alone. */
  public DrawnAnalysis(Request request, String command) {
    List<String> options = new ArrayList<>(request.texts(ChosenAnalysis.WITH));
    request.texts(UNTIL).forEach(time -> options.add(UNTIL.name() + "=" + time));
    chosen =
        ChosenAnalysis.of(
            request.with(ChosenAnalysis.WITH.name(), options), command, "run over draws here");
    network = model().expanded();
    constants = new ParameterFormulas(model().name(), network, List.of());
    labels = ValueNames.labels(network);
    draws = JointDraws.of(model(), given(request));
  }

  public static boolean appliesTo(Snapshot model) {
    return !model.network().getParameters().isEmpty() || Dynamics.isAvailable(model);
  }

  private Map<String, Source> given(Request request) {
    Map<String, Source> given = new LinkedHashMap<>();
    for (String text : request.texts(DRAW)) {
      String[] sides = text.strip().split("\\s*[~=]\\s*", 2);
      boolean known = constants.isParameter(sides[0]) || variable(sides[0]).isPresent();
      if (sides.length < 2 || !known || given.containsKey(sides[0])) {
        throw new InputException(
            "Further distributions (--draw) \"%s\": name a parameter or variable once, as in r ~ uniform(0.1, 0.5)."
                .formatted(text));
      }
      given.put(sides[0], new Source("the distribution of " + sides[0] + " (--draw)", sides[1]));
    }
    return given;
  }

  public Snapshot model() {
    return chosen.request().model();
  }

  /** The model with all that is derived. It is not to be changed. */
  public Network network() {
    return network;
  }

  public ParameterFormulas constants() {
    return constants;
  }

  public JointDraws draws() {
    return draws;
  }

  Optional<Variable> variable(String symbol) {
    return network.getVariables().stream()
        .filter(each -> symbol.equals(Expressions.symbol(each)))
        .findFirst();
  }

  boolean isOverTime() {
    return chosen.analysis() instanceof OverTime;
  }

  /** Whether each draw is one run over time. */
  public boolean isTraced() {
    return traced;
  }

  /** Whether thousands of runs take seconds. */
  public boolean isQuick() {
    return isOverTime()
        && network.getVariables().size() <= MOST_QUICK_VARIABLES
        && !chosen.request().arguments().containsKey("runs");
  }

  public boolean isNoisy() {
    return sample != NOTHING && !network.getNoises().isEmpty();
  }

  /** Whether the analysis must run for these values and conditions; none stands for the usual. */
  public boolean needsRuns(List<String> texts) {
    return !isOverTime()
        || Dynamics.isAvailable(model())
            && (texts.isEmpty() || !texts.stream().allMatch(this::isConstant));
  }

  /** Whether an expression reads parameters alone. */
  boolean isConstant(String text) {
    try {
      constants.compile(List.of(new Source("", text)));
      return true;
    } catch (InputException readsMore) {
      return false;
    }
  }

  /**
   * Readies the analysis, and runs it once for the shape of its result.
   *
   * @param numbers the most that a draw may keep of its courses over time
   */
  public void start(int numbers, Optional<String> risk, IProgressMonitor monitor) {
    Optional<Evaluation> tracing =
        chosen.analysis() instanceof OverTime timed
            ? timed.tracing(chosen.request(), numbers, risk)
            : Optional.empty();
    traced = tracing.isPresent();
    if (risk.isPresent() && !traced) {
      throw new InputException(
          "Risk (--risk) watches one simulation in each draw. For a condition on another result, use Chance (--chance).");
    }
    evaluation = tracing.orElseGet(chosen::evaluation);
    InputException refusal = null;
    long seed = chosen.request().seed();
    for (int k = -1; k < PROBES && (sample == NOTHING || Question.failed(sample)); k++) {
      try {
        Map<String, Double> at = k < 0 ? Map.of() : draws.at(seed, k, PROBES);
        sample = evaluation.at(at, seed, Parallel.cancelOnly(monitor));
        stated = k < 0 ? sample : stated;
      } catch (InputException e) {
        refusal = refusal == null ? e : refusal;
      } catch (MathRuntimeException e) {
        refusal = refusal == null ? new InputException(e.getMessage(), e) : refusal;
      }
    }
    if (sample == NOTHING) {
      throw refusal;
    }
  }

  /** A result such as the draws will give. */
  Report sample() {
    return sample;
  }

  /** The reason, if neither the model's own values nor the first draws have an answer. */
  public Optional<String> failure() {
    return Optional.of(sample).filter(Question::failed).map(each -> each.verdict().text());
  }

  /** The refusal of a model in which nothing is drawn. */
  public InputException certain() {
    return InputException.at(
        model().name(),
        0,
        "no parameter is uncertain. "
            + draws.notices().stream().map(each -> each + " ").collect(Collectors.joining())
            + "Give one a distribution, such as r ~ uniform(0.1, 0.5), in the model or with --draw;"
            + " or apply the scenario of a fit.");
  }

  /** A report with what holds for all draws. */
  public Report.Builder report() {
    Report.Builder report = Report.builder();
    draws.notices().forEach(report::warn);
    if (traced) {
      chosen.unreached().forEach(report::warn);
    }
    return report;
  }

  public SamplingDesign design(int count, List<Question> questions) {
    boolean known = !isNoisy() && (stated != NOTHING || sample == NOTHING);
    List<Measure> measures = new ArrayList<>();
    for (Question each : questions) {
      double number = known ? each.answer().applyAsDouble(Map.of(), stated) + 0.0 : Double.NaN;
      number = Double.isFinite(number) ? number : Double.NaN;
      measures.add(new Measure(each.key(), each.name(), each.kind(), each.asked(), number));
    }
    Map<String, String> axes = new LinkedHashMap<>();
    axes.put("", Words.withUnit("Time", network.getTimeUnit()));
    for (String symbol : courses(sample).keySet()) {
      if (!isConstant(symbol)) {
        axes.put(
            symbol,
            variable(symbol)
                .map(each -> Words.withUnit(Names.of(each), each.getUnit()))
                .orElse(symbol));
      }
    }
    List<?> times = traced ? (List<?>) sample.values().get("times") : List.of();
    return new SamplingDesign(
        count,
        draws.symbols(),
        draws.origin(),
        draws.areFitted(),
        draws.areIndependent(),
        isNoisy(),
        measures,
        times.stream().map(Double.class::cast).toList(),
        axes);
  }

  private Map<String, List<Double>> courses(Report report) {
    return PointResult.courses(traced ? report.values().get("courses") : null);
  }

  /**
   * The runner of so many points.
   *
   * @param luck the number of the noise at an index
   */
  public PointRunner runner(List<Question> questions, int points, IntUnaryOperator luck) {
    if ((long) points * (questions.size() + draws.symbols().size()) > MOST_NUMBERS) {
      throw new InputException(
          "The result would have more than %s numbers. Choose fewer Values (--value) or draws (--samples)."
              .formatted(Words.whole(MOST_NUMBERS)));
    }
    long seed = chosen.request().seed();
    boolean noisy = isNoisy();
    return new PointRunner(
        evaluation,
        chosen.request().threads(),
        index -> noisy ? Seeds.derive(seed, luck.applyAsInt(index)) : seed,
        (index, at, report) -> point(questions, index, at, report));
  }

  private PointResult point(
      List<Question> questions, int index, Map<String, Double> at, Report report) {
    Map<String, Double> values = new LinkedHashMap<>();
    String problem = Question.failed(report) ? report.verdict().text() : "";
    for (Question question : questions) {
      double number = question.answer().applyAsDouble(at, report);
      if (Double.isFinite(number)) {
        values.put(question.key(), number + 0.0);
      } else if (question.asked() && problem.isEmpty()) {
        problem = "There is no number for " + question.key() + ".";
      }
    }
    return new PointResult(index, at, values, courses(report), problem, report.warnings());
  }
}
