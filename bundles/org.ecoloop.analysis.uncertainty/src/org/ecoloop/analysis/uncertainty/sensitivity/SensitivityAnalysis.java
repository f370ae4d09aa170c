package org.ecoloop.analysis.uncertainty.sensitivity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.Sharded;
import org.ecoloop.analysis.points.ChosenAnalysis;
import org.ecoloop.analysis.points.PointResult;
import org.ecoloop.analysis.points.PointShards;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.analysis.uncertainty.study.DrawnAnalysis;
import org.ecoloop.analysis.uncertainty.study.Question;
import org.ecoloop.analysis.uncertainty.study.SamplingDesign;
import org.ecoloop.analysis.uncertainty.study.TypedQuestions;
import org.ecoloop.analysis.uncertainty.study.UsualQuestions;
import org.ecoloop.model.InputException;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.simulation.random.JointDraws;

/** Sobol's indices for the values of any installed analysis, or for formulas of parameters. */
public final class SensitivityAnalysis implements Sharded {
  private static final int FEWEST_SAMPLES = 64;
  private static final Option SAMPLES =
      Option.of(
              Option.Kind.INTEGER,
              "samples",
              "Draws",
              "How many, best a power of two; each takes a run for each parameter, and two more. By default up to 4096.")
          .withRange(FEWEST_SAMPLES, 131_072);
  private static final int QUICK_SAMPLES = 4096;
  private static final int SLOW_SAMPLES = 512;

  /** The default number of draws shrinks once each takes more runs than this. */
  private static final int USUAL_WIDTH = 8;

  private static final int MOST_PARAMETERS = 500;
  private static final int MOST_RUNS = 1_000_000;

  @Override
  public List<Option> options() {
    return List.of(
        ChosenAnalysis.OF,
        TypedQuestions.VALUE,
        DrawnAnalysis.UNTIL,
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
    DrawnAnalysis study = new DrawnAnalysis(request, "sensitivity");
    JointDraws draws = study.draws();
    if (draws.isEmpty()) {
      throw study.certain();
    }
    List<String> texts = TypedQuestions.valueTexts(request);
    if (study.needsRuns(texts)) {
      study.start(0, Optional.empty(), monitor);
    }
    if (study.failure().isPresent()) {
      String text = "Neither the model's values nor the first draws have an answer. ";
      return study.report().verdict(Tone.NO_ANSWER, text + study.failure().get()).build();
    }
    List<Question> questions = questions(study, texts);
    SamplingDesign design = study.design(samples(request, study), questions);
    int[] indices = PointShards.indices(request, runs(design));
    SaltelliDesign saltelli = SaltelliDesign.of(design);
    List<PointResult> points =
        design.independent()
            ? study
                .runner(questions, indices.length, saltelli::luck)
                .run(indices, saltelli.settings(draws, request.seed()), monitor)
            : study
                .runner(questions, indices.length, index -> index)
                .run(indices, index -> draws.at(request.seed(), index, design.count()), monitor);
    return PointShards.asked(request)
        .map(shard -> design.ofShard(study.report(), shard, request.model(), points))
        .orElseGet(
            () -> new SensitivityReport(design, points, Places.of(study)).addTo(study.report()));
  }

  @Override
  public Report merge(Request request, List<Map<String, Object>> shards) {
    SamplingDesign design = PointShards.reading(() -> SamplingDesign.read(shards));
    List<PointResult> points = PointShards.reading(() -> PointShards.joined(shards, runs(design)));
    return new SensitivityReport(design, points, Places.NONE).addTo(Report.builder());
  }

  private static List<Question> questions(DrawnAnalysis study, List<String> texts) {
    TypedQuestions typed = new TypedQuestions(study);
    List<Question> questions =
        texts.isEmpty()
            ? new UsualQuestions(study).values("mean")
            : texts.stream().flatMap(text -> typed.values(text, true).stream()).toList();
    if (questions.isEmpty()) {
      throw new InputException(
          "Values (--value): name a formula of the parameters, such as r*K/4.");
    }
    List<Question> factors =
        study.draws().areIndependent()
            ? List.of()
            : new UsualQuestions(study).factors(questions.get(0));
    List<String> keys = factors.stream().map(Question::key).toList();
    return Stream.concat(
            questions.stream().filter(each -> each.asked() || !keys.contains(each.key())),
            factors.stream())
        .toList();
  }

  private static int samples(Request request, DrawnAnalysis study) {
    JointDraws draws = study.draws();
    int usual = study.isQuick() ? QUICK_SAMPLES : SLOW_SAMPLES;
    if (draws.areIndependent()) {
      usual =
          Integer.highestOneBit(
              usual * USUAL_WIDTH / Math.max(USUAL_WIDTH, draws.symbols().size() + 2));
    }
    int samples =
        request.has(SAMPLES) ? (int) request.integer(SAMPLES) : Math.max(FEWEST_SAMPLES, usual);
    return draws.areIndependent() || study.isNoisy() ? samples : Math.min(samples, draws.most());
  }

  private static int runs(SamplingDesign design) {
    long runs =
        (long) design.count() * (design.independent() ? SaltelliDesign.of(design).width() : 1);
    if (runs > MOST_RUNS || design.factors().size() > MOST_PARAMETERS) {
      throw new InputException(
          "This takes %s runs for %s. The limits are %s and %d; take fewer draws (--samples) or distributions."
              .formatted(
                  Words.whole(runs),
                  Words.count(design.factors().size(), "parameter"),
                  Words.whole(MOST_RUNS),
                  MOST_PARAMETERS));
    }
    return (int) runs;
  }
}
