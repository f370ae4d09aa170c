package org.ecoloop.analysis.uncertainty.chances;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.Shard;
import org.ecoloop.analysis.Sharded;
import org.ecoloop.analysis.points.ChosenAnalysis;
import org.ecoloop.analysis.points.PointResult;
import org.ecoloop.analysis.points.PointShards;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Slider;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.analysis.uncertainty.study.DrawnAnalysis;
import org.ecoloop.analysis.uncertainty.study.Question;
import org.ecoloop.analysis.uncertainty.study.SamplingDesign;
import org.ecoloop.analysis.uncertainty.study.TypedQuestions;
import org.ecoloop.analysis.uncertainty.study.UsualQuestions;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.scenario.Snapshot;

/** Runs any installed analysis over joint draws of the uncertain parameters. */
public final class UncertaintyAnalysis implements Sharded {
  private static final String COMMAND = "uncertainty";
  private static final Option RISK =
      Option.of(
          Option.Kind.TEXT,
          "risk",
          "Risk at any time",
          "A condition such as B < 0.2*K. Gives the chance that it ever holds in a simulation.");
  private static final Option CHANCE =
      Option.of(
              Option.Kind.TEXT,
              "chance",
              "Chance in the result",
              "A condition on the result, such as jsv > 5; for a simulation, on its end, such as B < 0.2*K.")
          .repeatable();
  private static final Option SAMPLES =
      Option.of(
              Option.Kind.INTEGER,
              "samples",
              "Draws",
              "How many. By default 2000 for formulas and simulations of small models, and otherwise 400.")
          .withRange(2, 250_000);
  private static final int QUICK_DRAWS = 2000;
  private static final int SLOW_DRAWS = 400;
  private static final int MOST_NUMBERS_IN_COURSES = 2_000_000;
  private static final int MOST_DECISIONS = 3;
  private static final int POINTS_OF_A_DECISION = 11;

  @Override
  public List<Option> options() {
    return List.of(
        RISK,
        CHANCE,
        DrawnAnalysis.UNTIL,
        ChosenAnalysis.OF,
        TypedQuestions.VALUE,
        ChosenAnalysis.WITH,
        DrawnAnalysis.DRAW,
        SAMPLES,
        PointShards.SHARD);
  }

  @Override
  public boolean appliesTo(Snapshot model) {
    return DrawnAnalysis.appliesTo(model);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    DrawnAnalysis study = new DrawnAnalysis(request, COMMAND);
    List<String> values = TypedQuestions.valueTexts(request);
    List<String> chances = request.texts(CHANCE).stream().map(String::strip).distinct().toList();
    Optional<String> risk = request.texts(RISK).stream().map(String::strip).findFirst();
    long asked =
        request.has(SAMPLES)
            ? request.integer(SAMPLES)
            : study.isQuick() ? QUICK_DRAWS : SLOW_DRAWS;
    if (study.draws().isEmpty() && study.network().getNoises().isEmpty()) {
      throw study.certain();
    }
    if (risk.isPresent()
        || study.needsRuns(Stream.concat(values.stream(), chances.stream()).toList())) {
      study.start((int) (MOST_NUMBERS_IN_COURSES / asked), risk, monitor);
    }
    int count = (int) (study.isNoisy() ? asked : Math.min(asked, study.draws().most()));
    List<Question> questions = questions(study, values, chances, risk);
    SamplingDesign design = study.design(count, questions);
    int[] indices = PointShards.indices(request, count);
    List<PointResult> points =
        study
            .runner(questions, indices.length, index -> index)
            .run(indices, index -> study.draws().at(request.seed(), index, count), monitor);

    Report.Builder report = study.report();
    if (count < asked && request.has(SAMPLES)) {
      report.warn("The fit keeps " + Words.count(count, "draw") + ", so no more are made.");
    }
    Optional<Shard> shard = PointShards.asked(request);
    if (shard.isPresent()) {
      return design.ofShard(report, shard.get(), request.model(), points);
    }
    UncertaintyReport outcomes = new UncertaintyReport(design, points);
    outcomes.addTo(report);
    addDecisions(report, request, study, outcomes.leadingChance().isPresent());
    return report.build();
  }

  @Override
  public Report merge(Request request, List<Map<String, Object>> shards) {
    SamplingDesign design = PointShards.reading(() -> SamplingDesign.read(shards));
    Report.Builder report = Report.builder();
    new UncertaintyReport(
            design, PointShards.reading(() -> PointShards.joined(shards, design.count())))
        .addTo(report);
    return report.build();
  }

  private static List<Question> questions(
      DrawnAnalysis study, List<String> values, List<String> chances, Optional<String> risk) {
    TypedQuestions typed = new TypedQuestions(study);
    UsualQuestions usual = new UsualQuestions(study);
    List<Question> questions = new ArrayList<>();
    risk.map(typed::risk).ifPresent(questions::add);
    chances.stream().map(typed::chance).forEach(questions::add);
    if (questions.isEmpty() && values.isEmpty()) {
      questions.addAll(usual.chances());
    }
    values.forEach(text -> questions.addAll(typed.values(text, true)));
    if (values.isEmpty()) {
      questions.addAll(usual.values("final"));
    }
    if (questions.isEmpty() && study.failure().isEmpty()) {
      throw new InputException(
          "Values (--value): name a formula of the parameters, such as r*K/4.");
    }
    return questions;
  }

  /** A parameter that has a range and is not drawn is what a user can decide. */
  private static void addDecisions(
      Report.Builder report, Request request, DrawnAnalysis study, boolean hasChance) {
    List<String> drawn = study.draws().symbols();
    List<String> options = new ArrayList<>();
    request
        .arguments()
        .forEach((name, texts) -> texts.forEach(text -> options.add(name + "=" + text)));
    List<Parameter> open =
        study.model().network().getParameters().stream()
            .filter(each -> each.getMin() != null && each.getMax() != null)
            .filter(each -> each.getMin() < each.getMax() && !drawn.contains(each.getSymbol()))
            .limit(MOST_DECISIONS)
            .toList();
    for (Parameter each : open) {
      double value = each.getValue();
      if (study.isQuick()) {
        report.slider(
            new Slider(
                each.getSymbol(),
                Math.min(each.getMin(), value),
                Math.max(each.getMax(), value),
                value));
      }
      if (hasChance) {
        String span =
            "%s=%s:%s:%d"
                .formatted(
                    each.getSymbol(),
                    Numbers.format(each.getMin()),
                    Numbers.format(each.getMax()),
                    POINTS_OF_A_DECISION);
        report.action(
            new Action.RunAnalysis(
                "Chance against " + each.getSymbol(),
                "sweep",
                Map.of(
                    "vary", List.of(span),
                    "of", List.of(COMMAND),
                    "value", List.of("chance"),
                    "with", options)));
      }
    }
  }
}
