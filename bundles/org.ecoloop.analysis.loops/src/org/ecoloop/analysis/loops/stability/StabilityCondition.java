package org.ecoloop.analysis.loops.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.analysis.loops.report.LoopText;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.verdict.SignVerdict;
import org.ecoloop.analysis.loops.verdict.Witness;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Numbers;

/** Where strengths matter: the condition for stability, and a stable and an unstable example. */
final class StabilityCondition {
  private StabilityCondition() {}

  static void write(
      StabilityVerdicts verdicts,
      Optional<WeightedFeedback> weighted,
      Optional<FeedbackFormulas> formulas,
      Report.Builder report) {
    SignedModel subject = verdicts.subject();
    report.value("condition", null).value("stableExample", null).value("unstableExample", null);
    if (verdicts.signs() instanceof SignVerdict.SometimesUnstable sometimes) {
      String condition = condition(verdicts, weighted, formulas);
      report.paragraph(condition).value("condition", condition);
      List<Witness> examples = new ArrayList<>(List.of(sometimes.unstable()));
      List<String> columns = new ArrayList<>(List.of("Effect of", "On", "Unstable example"));
      report.value("unstableExample", matrix(sometimes.unstable(), subject.size()));
      if (sometimes instanceof SignVerdict.Depends depends) {
        examples.add(0, depends.stable());
        columns.add(2, "Stable example");
        report.value("stableExample", matrix(depends.stable(), subject.size()));
      }
      report.add(
          new Table(
              "examples",
              "Strengths that prove the verdict",
              "Links that are not listed have strength 1. The examples follow the signs alone,"
                  + " not any ranges of strength in the model.",
              columns,
              rows(subject, examples)));
    }
  }

  // By Lienard and Chipart, once all F_k are negative every other Hurwitz determinant suffices.
  private static String condition(
      StabilityVerdicts verdicts,
      Optional<WeightedFeedback> weighted,
      Optional<FeedbackFormulas> formulas) {
    int n = verdicts.subject().size();
    boolean allPresent = !verdicts.subject().signs().hasUncertainLinks();
    List<Integer> levels =
        IntStream.rangeClosed(1, n)
            .filter(
                k ->
                    !allPresent
                        || weighted.filter(each -> isAllNegative(verdicts, each, k)).isEmpty())
            .boxed()
            .toList();
    List<String> orders =
        IntStream.range(2, n)
            .filter(k -> (n - k) % 2 == 1)
            .filter(
                k -> !allPresent || formulas.filter(each -> each.hurwitzAlwaysHolds(k)).isEmpty())
            .mapToObj(k -> "Δ" + k)
            .toList();
    List<String> parts = new ArrayList<>();
    if (!levels.isEmpty()) {
      parts.add(LoopText.runs("F", levels) + (levels.size() == 1 ? " is" : " are") + " negative");
    }
    if (!orders.isEmpty()) {
      String names =
          orders.size() > 4
              ? orders.get(0) + ", " + orders.get(1) + ", ..., " + orders.get(orders.size() - 1)
              : Words.list(orders);
      parts.add(names + (orders.size() == 1 ? " is" : " are") + " positive");
    }
    return "The system is stable exactly when " + String.join(", and ", parts) + ".";
  }

  private static boolean isAllNegative(
      StabilityVerdicts verdicts, WeightedFeedback weighted, int level) {
    return weighted.terms()[level].negate().equals(verdicts.unit().feedback()[level]);
  }

  private static List<Table.Row> rows(SignedModel subject, List<Witness> examples) {
    List<Table.Row> rows = new ArrayList<>();
    for (int from = 0; from < subject.size(); from++) {
      int cause = from;
      for (int to : subject.signs().targets(cause)) {
        double[] effects =
            examples.stream().mapToDouble(each -> each.effect(to, cause).doubleValue()).toArray();
        if (Arrays.stream(effects).anyMatch(effect -> Math.abs(effect) != 1)
            || Math.abs(subject.signs().sign(to, cause)) != 1) {
          Stream<Cell> names = Stream.of(cause, to).map(subject::label).map(Cell::text);
          Stream<Cell> values =
              Arrays.stream(effects)
                  .mapToObj(
                      effect -> Cell.of(effect == 0 ? "absent" : Numbers.format(effect), effect));
          rows.add(
              Table.Row.of(Stream.concat(names, values).toArray(Cell[]::new))
                  .leadingTo(subject.focusAlong(List.of(cause, to))));
        }
      }
    }
    return rows;
  }

  private static double[][] matrix(Witness witness, int size) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      int row = i;
      Arrays.setAll(matrix[i], j -> witness.effect(row, j).doubleValue());
    }
    return matrix;
  }
}
