package org.ecoloop.analysis.loops.press;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.press.Response.Certainty;
import org.ecoloop.analysis.loops.report.LoopText;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.analysis.report.Report;

/** The responses of all variables to a press on each, as heat maps. */
final class MatrixSections {
  private static final double ONE_SIDED_95 = 1.645;

  private final SignedModel subject;
  private final Predictions predictions;
  private final Report.Builder report;

  MatrixSections(SignedModel subject, Predictions predictions, Report.Builder report) {
    this.subject = subject;
    this.predictions = predictions;
    this.report = report;
  }

  /**
   * Adds the table of predicted signs to the current section, and the rest in their own.
   *
   * @param predicts false for a model that is never stable, which gets the classical matrices alone
   */
  void write(boolean predicts) {
    PressMatrices matrices = predictions.matrices();
    boolean counted = matrices.counts().isPresent();
    if (predicts) {
      addResponses(
          "predictions",
          "Predicted responses",
          "How the row responds to a lasting boost to the column. +, - and 0 hold for all stable"
              + " strengths; a sign in brackets is "
              + (predictions.isStableAsGiven() ? "that at the given strengths" : "likely")
              + (counted ? "" : "; +? and -? are the signs at unit strengths")
              + "; ? is ambiguous.",
          response -> Cell.text(response.symbol()));
    }
    report.section("Adjoint");
    addResponses(
        "adjoint",
        "Adjoint",
        "adj(-A): the positive less the negative terms in the row's response to the column.",
        response ->
            LoopText.integer(
                response.terms().net() == null ? null : response.terms().net().toBigInteger()));
    if (counted) {
      writeWeights();
    }
    if (predicts && !predictions.source().isEmpty()) {
      report.section("Weights");
      addResponses("probability", "Sign probability", predictions.source(), Response::chance);
    }
    writeLifeExpectancy(predicts);
    report
        .value("predictions", values(Response::symbol))
        .value("adjoint", matrices.adjoint())
        .value("absoluteFeedback", matrices.counts().orElse(null))
        .value("weighted", counted ? values(each -> each.terms().weight()) : null)
        .value("direction", values(Response::sign))
        .value("signProbability", values(Response::probability))
        .value("signProbabilityBound", values(this::bound))
        .value(
            "fittedProbability", counted ? values(each -> each.terms().fittedProbability()) : null)
        .value("draws", predictions.draws());
  }

  /** A lower 95% bound: the fit's own, or Wilson's for a sampled share. */
  private double bound(Response response) {
    Certainty certainty = response.certainty();
    if (certainty != Certainty.LIKELY && certainty != Certainty.AMBIGUOUS) {
      return response.probability();
    }
    if (predictions.isFitted()) {
      return response.terms().fittedBound();
    }
    double share = response.probability();
    double spread = ONE_SIDED_95 * ONE_SIDED_95 / predictions.draws();
    return (share + spread / 2 - Math.sqrt(spread * (share * (1 - share) + spread / 4)))
        / (1 + spread);
  }

  private void writeWeights() {
    add(
        "terms",
        "Absolute feedback",
        "The number of terms, of either sign, in each cell of the adjoint.",
        (i, j) -> LoopText.integer(predictions.response(i, j).terms().count()));
    report.section("Weights");
    addResponses(
        "weighted",
        "Weighted predictions",
        "The size of the adjoint over the absolute feedback: 1 when all terms agree or there are none.",
        response -> Cell.number(response.terms().weight()));
  }

  private void writeLifeExpectancy(boolean shown) {
    BigInteger[][] births = predictions.matrices().lifeExpectancy(true);
    BigInteger[][] deaths = predictions.matrices().lifeExpectancy(false);
    Map<String, BigInteger[][]> both = new LinkedHashMap<>();
    both.put("birth", births);
    both.put("death", deaths);
    report.value("lifeExpectancy", both);
    if (!shown) {
      return;
    }
    report.section("Life expectancy");
    add(
        "life",
        "Change in life expectancy",
        "How the row's life expectancy responds to a boost to the column, at unit strengths. On the"
            + " diagonal: a boost through more births / through fewer deaths.",
        (i, j) -> {
          Cell cell = LoopText.integer(births[i][j]);
          return i == j
              ? Cell.text(cell.text() + " / " + LoopText.integer(deaths[i][j]).text())
              : cell.withShade(births[i][j] == null ? 0 : births[i][j].signum() / 2.0);
        });
  }

  private void addResponses(
      String id, String title, String caption, Function<Response, Cell> cell) {
    add(
        id,
        title,
        caption,
        (i, j) ->
            cell.apply(predictions.response(i, j)).withShade(predictions.response(i, j).shade()));
  }

  private void add(String id, String title, String caption, Matrix.Grid<Cell> cells) {
    List<String> labels = subject.digraph().labels();
    report.add(
        new Matrix(
            id,
            title,
            caption,
            labels,
            labels,
            cells,
            (i, j) -> PressTargets.cell(subject, predictions, i, j)));
  }

  private <T> List<List<T>> values(Function<Response, T> value) {
    int n = subject.size();
    return IntStream.range(0, n)
        .mapToObj(
            i ->
                IntStream.range(0, n)
                    .mapToObj(j -> value.apply(predictions.response(i, j)))
                    .toList())
        .toList();
  }
}
