package org.ecoloop.analysis.loops.press;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.report.LoopText;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.analysis.report.Report;

/** The responses of all variables to a press on each, as heat maps. */
final class MatrixSections {
  private final SignedModel subject;
  private final Predictions predictions;
  private final Report.Builder report;

  MatrixSections(SignedModel subject, Predictions predictions, Report.Builder report) {
    this.subject = subject;
    this.predictions = predictions;
    this.report = report;
  }

  /** Adds the table of predicted signs to the current section, and the rest in their own. */
  void write() {
    boolean counted = predictions.terms().isPresent();
    addResponses(
        "predictions",
        "Predicted responses",
        "How the row responds to a lasting boost to the column. "
            + (counted
                ? "+, - and 0 hold for all stable strengths; (+) and (-) are likely; ? is ambiguous."
                : "+? and -? are the signs at unit strengths; 0 means that no path leads there."),
        response -> Cell.text(response.symbol()));
    report.section("Adjoint");
    add(
        "adjoint",
        "Adjoint",
        "adj(-A): the positive less the negative terms in the row's response to the column.",
        (i, j) ->
            LoopText.integer(predictions.adjoint()[i][j])
                .withShade(predictions.response(i, j).shade()));
    report
        .value("predictions", values(Response::symbol))
        .value("adjoint", predictions.adjoint())
        .value("absoluteFeedback", predictions.terms().orElse(null))
        .value("weighted", counted ? values(Response::weight) : null)
        .value("signProbability", counted ? values(Response::probability) : null)
        .value("signProbabilityBound", counted ? values(Response::probabilityBound) : null);
    if (counted) {
      writeWeights();
    }
    writeLifeExpectancy();
  }

  private void writeWeights() {
    add(
        "terms",
        "Absolute feedback",
        "The number of terms, of either sign, in each cell of the adjoint.",
        (i, j) -> LoopText.integer(predictions.response(i, j).terms()));
    report.section("Weights");
    addResponses(
        "weighted",
        "Weighted predictions",
        "The size of the adjoint over the absolute feedback: 1 when all terms agree or there are none.",
        response -> Cell.number(response.weight()));
    addResponses(
        "probability",
        "Sign probability",
        "The chance that the sign of the adjoint holds for random strengths, by an empirical fit.",
        response -> Cell.percent(response.probability()));
    if (values(Response::isOverrated).stream().anyMatch(row -> row.contains(true))) {
      report.warn(
          "Sign probabilities come from a fit to small models, and overstate certainty where a cell has"
              + " hundreds of terms, as here. Go by the weights, or measure the probabilities with"
              + " Sample Responses (ensemble).");
    }
  }

  private void writeLifeExpectancy() {
    BigInteger[][] births = predictions.lifeExpectancy(true);
    BigInteger[][] deaths = predictions.lifeExpectancy(false);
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
    Map<String, BigInteger[][]> both = new LinkedHashMap<>();
    both.put("birth", births);
    both.put("death", deaths);
    report.value("lifeExpectancy", both);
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
