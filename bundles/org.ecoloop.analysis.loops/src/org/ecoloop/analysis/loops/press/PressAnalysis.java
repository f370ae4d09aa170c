package org.ecoloop.analysis.loops.press;

import java.math.BigInteger;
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
import org.ecoloop.analysis.ensemble.SelfLimitation;
import org.ecoloop.analysis.loops.exact.Adjoint;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.report.WorkLimit;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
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
    PressMatrices matrices =
        PressMatrices.of(
            signs,
            adjoint.get(),
            limit.budget(COUNTING_WORK, progress.split(2)),
            limit.budget(ADJOINT_WORK, progress.newChild(0)));
    progress.subTask("Sampling");
    Predictions predictions = new Predictions(request, matrices, proviso, press, progress.split(1));
    ResponseSection responses = new ResponseSection(subject, predictions, press);
    if (proviso.neverStable()) {
      report.verdict(
          Tone.BAD,
          "This system is unstable whatever its strengths, so a press has no lasting outcome to predict.");
      SelfLimitation.offer(subject.digraph(), report);
    } else {
      writeVerdict(responses.prediction(), predictions, proviso, report);
      responses.write(report);
      warnOfChances(predictions, responses.isProved(), report);
    }
    if (!press.isEmpty()) {
      report.value("response", responses.values()).section("All presses");
    }
    proviso.write(report);
    warn(signs, matrices.counts().isPresent(), report);
    new MatrixSections(subject, predictions, report).write(!proviso.neverStable());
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

  private static void writeVerdict(
      String prediction, Predictions predictions, StabilityProviso proviso, Report.Builder report) {
    if (predictions.isUnstableAsGiven()) {
      report.verdict(
          Tone.BAD,
          "At the given strengths this system is unstable, so a press has no lasting outcome. For"
              + " strengths that make it stable, "
              + prediction
              + ".");
    } else if (proviso.isFirm() || predictions.isStableAsGiven()) {
      report.verdict(Tone.NEUTRAL, "Once the system settles, " + prediction + ".");
    } else {
      report.verdict(Tone.MIXED, "If the strengths make this system stable, " + prediction + ".");
    }
  }

  private static void warnOfChances(
      Predictions predictions, boolean proved, Report.Builder report) {
    if (!proved && predictions.source().isEmpty() && !predictions.isUnstableAsGiven()) {
      report.warn(
          "Signs that are not proved have no probability: the model is outside the range of the"
              + " empirical fit, and too few stable draws were found within the work limit. Sample"
              + " Responses (ensemble) draws more."
              + WorkLimit.REMEDY);
    }
  }

  private static void warn(SignMatrix signs, boolean counted, Report.Builder report) {
    if (!counted) {
      report.warn(
          "Absolute feedback was not counted, so there are no weights, and fewer signs may be proved:"
              + " the model is so densely linked that counting passes the work limit."
              + WorkLimit.REMEDY);
    }
    if (signs.hasUnknownSigns()) {
      report.warn("Cells of the adjoint that a link of unknown sign changes have no number.");
    }
    if (signs.hasUncertainLinks()) {
      report.warn(
          "Uncertain links count as present here. Sample Responses (ensemble) allows for their absence.");
    }
  }
}
