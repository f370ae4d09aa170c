package org.ecoloop.analysis.loops.stability;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.loops.report.LoopText;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.report.WorkLimit;
import org.ecoloop.analysis.loops.terms.TermWeights;
import org.ecoloop.analysis.loops.verdict.SignVerdict;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Facts;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Target;
import org.ecoloop.analysis.report.Tone;

/** The community matrix, and feedback and Hurwitz determinants level by level. */
final class FeedbackSection {
  private static final Cell BLANK = Cell.text("");

  private FeedbackSection() {}

  static void writeMatrix(SignedModel subject, Report.Builder report) {
    SignMatrix signs = subject.signs();
    List<String> labels = subject.digraph().labels();
    Integer[][] entries = new Integer[signs.size()][signs.size()];
    for (int i = 0; i < entries.length; i++) {
      int row = i;
      Arrays.setAll(entries[i], j -> LoopText.signValue(signs.sign(row, j)));
    }
    report.value("variables", labels).value("matrix", entries);
    report.add(
        new Matrix(
            "matrix",
            "Community matrix",
            "The direct effect of the column on the row."
                + (signs.hasUncertainLinks() ? " Uncertain links are in brackets." : ""),
            labels,
            labels,
            (i, j) -> {
              String sign = LoopText.symbol(signs.sign(i, j));
              return Cell.of(signs.isUncertain(i, j) ? "(" + sign + ")" : sign, entries[i][j])
                  .withShade(entries[i][j] == null ? 0 : entries[i][j] / 2.0);
            },
            (i, j) -> Target.of(subject.focusAlong(List.of(j, i)))));
  }

  static void write(
      StabilityVerdicts verdicts, Optional<WeightedFeedback> weighted, Report.Builder report) {
    UnitVerdict unit = verdicts.unit();
    int n = verdicts.subject().size();
    List<Table.Row> rows = new ArrayList<>();
    for (int k = 0; k <= n; k++) {
      rows.add(row(k, unit, weighted));
    }
    report.add(
        new Table(
            "feedback",
            "Feedback and Hurwitz determinants at unit strengths",
            "Stability needs (i) every F negative and (ii) every Δ positive. A weight is the net value"
                + " over the number of terms: wF is -1 when all terms are negative."
                + (n > TermWeights.MOST_VARIABLES
                    ? " wΔ is given for up to " + TermWeights.MOST_VARIABLES + " variables."
                    : "")
                + (rows.stream().anyMatch(row -> row.cells().get(4).text().contains("e"))
                    ? " JSON and CSV hold all digits."
                    : ""),
            List.of("Level", "Feedback F", "Terms", "wF", "Hurwitz Δ", "wΔ", "Fails"),
            rows));
    report
        .value("feedback", unit.feedback())
        .value("hurwitz", unit.hurwitz())
        .value("failingFeedback", unit.failingFeedback())
        .value("failingHurwitz", unit.failingHurwitz())
        .value("absoluteFeedbackLevels", weighted.map(WeightedFeedback::terms).orElse(null))
        .value("weightedFeedback", weighted.map(WeightedFeedback::feedback).orElse(null))
        .value("weightedHurwitz", weighted.map(WeightedFeedback::hurwitz).orElse(null))
        .value("dambacher", weighted.map(each -> classify(verdicts, each, report)).orElse(null));
    warn(unit, weighted.isPresent(), report);
  }

  private static Table.Row row(int k, UnitVerdict unit, Optional<WeightedFeedback> weighted) {
    boolean first = unit.failingFeedback().contains(k);
    boolean second = unit.failingHurwitz().contains(k);
    String fails = ((first ? "(i)" : "") + (second ? " (ii)" : "")).strip();
    BigInteger determinant = k == 0 ? null : unit.hurwitz()[k - 1];
    return Table.Row.of(
        Cell.integer(k),
        LoopText.integer(unit.feedback()[k]).withTone(first ? Tone.BAD : Tone.NEUTRAL),
        LoopText.integer(weighted.map(each -> each.terms()[k]).orElse(null)),
        Cell.number(weighted.map(each -> each.feedback()[k]).orElse(Double.NaN)),
        k == 0 ? BLANK : LoopText.integer(determinant).withTone(second ? Tone.BAD : Tone.NEUTRAL),
        k == 0
            ? BLANK
            : Cell.number(weighted.map(each -> each.hurwitz()[k - 1]).orElse(Double.NaN)),
        Cell.text(fails));
  }

  private static Map<String, Object> classify(
      StabilityVerdicts verdicts, WeightedFeedback weighted, Report.Builder report) {
    int n = verdicts.subject().size();
    Optional<String> modelClass =
        verdicts.signs() instanceof SignVerdict.Stable
            ? Optional.of("sign stable")
            : weighted.modelClass();
    double ratio = weighted.lastHurwitz() / weighted.modelC();
    if (modelClass.isPresent()) {
      String meaning =
          switch (modelClass.get()) {
            case "I" ->
                "if it fails, it is likely to be through positive feedback at the top level";
            case "II" ->
                "it is prone to fail at lower levels, or through long loops that overcorrect";
            default -> "it cannot fail";
          };
      report.add(
          new Facts(
              List.of(
                  new Facts.Fact("Dambacher's class", Cell.text(modelClass.get()), meaning),
                  new Facts.Fact(
                      "Ratio to model c",
                      Cell.number(ratio),
                      "wΔ"
                          + (n - 1)
                          + " over that of a food chain of this size with one damped end"))));
    }
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("wFn", weighted.feedback()[n]);
    values.put("wDelta", weighted.lastHurwitz());
    values.put("wDeltaModelC", weighted.modelC());
    values.put("ratioToModelC", ratio);
    values.put("class", modelClass.orElse(null));
    return values;
  }

  private static void warn(UnitVerdict unit, boolean counted, Report.Builder report) {
    if (!unit.complete()) {
      report.warn(
          "The model is too large for its exact feedback and Hurwitz determinants within the work"
              + " limit; those left out are marked n/a."
              + WorkLimit.REMEDY);
    } else if (Arrays.asList(unit.feedback()).contains(null)) {
      report.warn(
          "A link of unknown sign lies on a loop, so some numbers at unit strengths are not defined."
              + " Give it a sign, in a scenario if you like, to get them.");
    }
    if (!counted) {
      report.warn(
          "The terms of each level were not counted, so there are no weights and no class: the model"
              + " is so densely linked that counting passes the work limit."
              + WorkLimit.REMEDY);
    }
  }
}
