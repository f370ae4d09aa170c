package org.ecoloop.analysis.loops.press;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.loops.exact.Adjoint;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.report.WorkLimit;
import org.ecoloop.analysis.loops.terms.TermCounts;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.InputException;
import org.ecoloop.model.scenario.Basis;

/** The {@code press} analysis: which way does each variable move under a lasting push on others? */
public final class PressAnalysis implements Analysis {
  static final double ADJOINT_WORK = 3;

  private static final double COUNTING_WORK = 4;
  private static final Option PRESS =
      Option.of(
              Option.Kind.SIGNED_VARIABLES,
              "press",
              "Press",
              "The variables to press together, such as Kelp=+,Fishers=-; without it, each in turn.")
          .fromSelection();

  @Override
  public List<Option> options() {
    return List.of(PRESS, WorkLimit.OPTION);
  }

  @Override
  public Set<Basis> basis() {
    return Set.of(Basis.SIGNS);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    SignedModel subject = SignedModel.of(request.digraph());
    SignMatrix signs = subject.signs();
    Map<Integer, Double> press = press(request);
    WorkLimit limit = WorkLimit.of(request);
    SubMonitor progress = SubMonitor.convert(monitor, 5);
    Report.Builder report = Report.builder().value("variables", subject.digraph().labels());
    if (subject.size() == 0) {
      return withoutMatrices(List.of(), report).verdict(Tone.NEUTRAL, SignedModel.EMPTY).build();
    }
    progress.subTask("Computing the adjoint");
    Optional<BigInteger[][]> adjoint =
        limit.budget(ADJOINT_WORK, progress.split(1)).attempt(steps -> Adjoint.of(signs, steps));
    if (adjoint.isEmpty()) {
      return withoutMatrices(null, report)
          .verdict(
              Tone.NO_ANSWER,
              "The model is too large for its exact adjoint within the work limit."
                  + WorkLimit.REMEDY)
          .build();
    }
    StabilityProviso proviso = StabilityProviso.of(signs, limit, progress.split(1));
    progress.subTask("Counting terms");
    Optional<BigInteger[][]> terms =
        limit
            .budget(COUNTING_WORK, progress.split(3))
            .attempt(steps -> TermCounts.absoluteFeedback(signs, steps));
    Predictions predictions = new Predictions(signs, adjoint.get(), terms);

    Tone tone = proviso.isFirm() ? Tone.NEUTRAL : Tone.MIXED;
    String prediction = overview(subject, predictions);
    if (!press.isEmpty()) {
      ResponseSection responses = new ResponseSection(subject, predictions, press);
      prediction = responses.prediction();
      responses.write(report);
      report.section("All presses");
    }
    report.verdict(proviso.neverStable() ? Tone.BAD : tone, proviso.qualify(prediction));
    proviso.write(report);
    warn(signs, terms.isPresent(), report);
    new MatrixSections(subject, predictions, report).write();
    return report.build();
  }

  private static Map<Integer, Double> press(Request request) {
    Map<Integer, Double> press = new LinkedHashMap<>();
    request.signedVariables(PRESS).forEach(press::putAll);
    press.values().removeIf(amount -> amount == 0);
    if (press.isEmpty() && request.has(PRESS)) {
      throw new InputException(
          "Press (--press): give at least one variable an amount other than 0.");
    }
    return press;
  }

  private static Report.Builder withoutMatrices(Object value, Report.Builder report) {
    return report.value("adjoint", value).value("absoluteFeedback", value).value("weighted", value);
  }

  private static String overview(SignedModel subject, Predictions predictions) {
    int n = subject.size();
    if (predictions.terms().isEmpty()) {
      return "each response has a known direction at unit strengths, but how sure it is was not counted";
    }
    Map<Response.Certainty, Integer> counts = new EnumMap<>(Response.Certainty.class);
    for (int cell = 0; cell < n * n; cell++) {
      counts.merge(predictions.response(cell / n, cell % n).certainty(), 1, Integer::sum);
    }
    int likely = counts.getOrDefault(Response.Certainty.LIKELY, 0);
    int ambiguous = counts.getOrDefault(Response.Certainty.AMBIGUOUS, 0);
    if (likely + ambiguous == 0) {
      return "every response to a lasting boost follows from the signs of the links alone";
    }
    String decided =
        "the signs of the links decide %s of the %s responses"
            .formatted(Words.whole(n * n - likely - ambiguous), Words.whole(n * n));
    String leaning = "make " + Words.whole(likely) + " likely";
    String open = "leave " + Words.whole(ambiguous) + " open";
    if (likely > 0 && ambiguous > 0) {
      return decided + ", " + leaning + " and " + open;
    }
    return decided + " and " + (likely > 0 ? leaning : open);
  }

  private static void warn(SignMatrix signs, boolean counted, Report.Builder report) {
    if (!counted) {
      report.warn(
          "Absolute feedback was not counted, so there are no weights or sign probabilities: the model"
              + " is so densely linked that counting passes the work limit. Sample Responses"
              + " (ensemble) estimates the probabilities instead."
              + WorkLimit.REMEDY);
    }
    if (signs.hasUnknownSigns()) {
      report.warn(
          "Responses that a link of unknown sign changes have no number and are marked ? or n/a.");
    }
    if (signs.hasUncertainLinks()) {
      report.warn(
          "Uncertain links count as present here. Sample Responses (ensemble) allows for their absence.");
    }
  }
}
