package org.ecoloop.analysis.uncertainty.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.analysis.points.ValuePaths;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.equations.Source;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Formula;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Names;
import org.ecoloop.model.Variable;

/** What is asked when the user asks nothing, chosen by the keys that a result has. */
public record UsualQuestions(DrawnAnalysis study) {
  private static final double LOW_SHARE_OF_START = 0.2;

  /** Payoffs that differ by less than this share are those of one solution, found twice. */
  private static final double SAME = 1e-6;

  /** The keys that are a result's answer, as against its evidence. */
  private static final List<String> ANSWERS =
      List.of(
          "jsv",
          "tra",
          "eve",
          "nash.total",
          "cooperative.total",
          "nash.controls",
          "cooperative.controls",
          "objective",
          "value",
          "controls",
          "criticalPlayers",
          "soleOwnerEffort",
          "final",
          "biomass",
          "ecotrophicEfficiency",
          "loss");

  /**
   * The values that matter most.
   *
   * @param ofRuns the key of those to take from a simulation
   */
  public List<Question> values(String ofRuns) {
    TypedQuestions typed = new TypedQuestions(study);
    Report sample = study.sample();
    List<Question> values = new ArrayList<>();
    if (StableEquilibria.areIn(sample)) {
      study
          .network
          .getVariables()
          .forEach(
              each ->
                  values.add(typed.value(StableEquilibria.PATH + Expressions.symbol(each), false)));
      values.add(typed.value("stableCount", false));
      return values;
    }
    Stream<String> groups = study.isOverTime() ? Stream.of(ofRuns) : ANSWERS.stream();
    groups
        .flatMap(group -> ValuePaths.below(sample, group).keySet().stream())
        .forEach(path -> values.add(typed.value(path, false)));
    if (study.isOverTime()) {
      for (Formula formula : study.model().baseNetwork().getFormulas()) {
        String symbol = formula.getSymbol();
        String path = "formulas." + ofRuns + "." + symbol;
        if (study.isConstant(symbol)) {
          values.addAll(typed.values(symbol, false));
        } else if (ValuePaths.has(sample, path)) {
          values.add(typed.value(path, false));
        }
      }
    } else if (values.isEmpty()) {
      ValuePaths.first(sample).keySet().forEach(path -> values.add(typed.value(path, false)));
    }
    return values;
  }

  /** The formulas of several drawn parameters, which may be easier to learn than any of these. */
  public List<Question> factors(Question explained) {
    List<String> drawn = study.draws().symbols();
    return study.model().baseNetwork().getFormulas().stream()
        .map(Formula::getSymbol)
        .filter(symbol -> !symbol.equals(explained.key()))
        .filter(study::isConstant)
        .filter(
            symbol -> study.constants.namesIn(symbol).stream().filter(drawn::contains).count() > 1)
        .map(this::factor)
        .toList();
  }

  private Question factor(String symbol) {
    Function<Map<String, Double>, double[]> formula =
        study.constants.compile(List.of(new Source("", symbol)));
    return new Question(
        symbol, symbol, Measure.Kind.FACTOR, false, (at, report) -> formula.apply(at)[0]);
  }

  public List<Question> chances() {
    Map<String, Object> result = study.sample().values();
    if (study.isTraced()) {
      return study.network.getVariables().stream()
          .filter(each -> each.getKind() == Kind.ECOLOGICAL)
          .filter(each -> number(study.sample(), "initial", each) > 0)
          .map(this::fallsLow)
          .toList();
    } else if (StableEquilibria.areIn(study.sample())) {
      return List.of(
          chance(
              "stable",
              "the system has a stable state with all stocks present",
              report ->
                  StableEquilibria.of(report).stream()
                          .anyMatch(each -> each.get("interior").equals(true))
                      ? 1
                      : 0),
          chance(
              "alternatives",
              "it has several stable states",
              report -> StableEquilibria.of(report).size() > 1 ? 1 : 0));
    } else if (result.containsKey("nash") && result.containsKey("cooperative")) {
      return List.of(
          chance("pays", "cooperation pays in total", report -> pays(report, "total")),
          chance(
              "paysEach",
              "cooperation pays each player without side payments",
              report -> pays(report, "payoffs")));
    }
    return List.of();
  }

  private Question fallsLow(Variable stock) {
    return new Question(
        "low." + Expressions.symbol(stock),
        "%s falls below a fifth of its initial value by time %s"
            .formatted(Names.of(stock), new TypedQuestions(study).end()),
        Measure.Kind.RISK,
        false,
        (at, report) ->
            Question.ever(
                number(report, "lowest", stock)
                    < LOW_SHARE_OF_START * number(report, "initial", stock),
                report));
  }

  private static double number(Report report, String group, Variable variable) {
    return ValuePaths.number(report, group + "." + Expressions.symbol(variable));
  }

  private static Question chance(String key, String clause, ToDoubleFunction<Report> truth) {
    return new Question(
        key,
        clause,
        Measure.Kind.CHANCE,
        false,
        (at, report) -> Question.failed(report) ? Double.NaN : truth.applyAsDouble(report));
  }

  /** 1 if cooperation raises one of the payoffs under a key and lowers none. */
  private static double pays(Report report, String key) {
    List<Double> apart = List.copyOf(ValuePaths.below(report, "nash." + key).values());
    List<Double> together = List.copyOf(ValuePaths.below(report, "cooperative." + key).values());
    if (apart.isEmpty() || apart.size() != together.size()) {
      return Double.NaN;
    }
    double same = SAME * together.stream().mapToDouble(Math::abs).sum();
    DoubleSummaryStatistics gains =
        IntStream.range(0, apart.size())
            .mapToDouble(i -> together.get(i) - apart.get(i))
            .summaryStatistics();
    return gains.getMax() > same && gains.getMin() >= -same ? 1 : 0;
  }
}
