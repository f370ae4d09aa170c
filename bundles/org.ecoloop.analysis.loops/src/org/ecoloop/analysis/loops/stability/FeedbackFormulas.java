package org.ecoloop.analysis.loops.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.symbolic.FeedbackNotation;
import org.ecoloop.analysis.loops.symbolic.SparsePolynomial;
import org.ecoloop.analysis.loops.symbolic.SymbolicFeedback;
import org.ecoloop.analysis.report.Equation;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.model.digraph.Node;
import org.ecoloop.numerics.exact.Budget;

/** F_0..F_n and Delta_1..Delta_(n-1) in symbols, as far as they are short enough to read. */
final class FeedbackFormulas {
  private static final int MOST_TERMS = 200;

  private final SignedModel subject;
  private final SymbolicFeedback symbolic;
  private final List<SparsePolynomial> feedback = new ArrayList<>();
  private final List<SparsePolynomial> hurwitz = new ArrayList<>();

  /** Expands the formulas, with null for each that is too long. */
  FeedbackFormulas(SignedModel subject, Budget budget) {
    this.subject = subject;
    symbolic = new SymbolicFeedback(subject.signs(), budget);
    for (int k = 0; k <= subject.size(); k++) {
      feedback.add(ifShort(symbolic.feedback(k)));
    }
    for (int k = 1; k < subject.size(); k++) {
      int order = k;
      hurwitz.add(
          hurwitz.contains(null)
              ? null
              : budget.attempt(steps -> ifShort(symbolic.hurwitz(order, steps))).orElse(null));
    }
  }

  private static SparsePolynomial ifShort(SparsePolynomial polynomial) {
    return polynomial.size() <= MOST_TERMS ? polynomial : null;
  }

  /** Tells whether Delta_k is known to be positive for all strengths. */
  boolean hurwitzAlwaysHolds(int order) {
    SparsePolynomial determinant = hurwitz.get(order - 1);
    return determinant != null
        && determinant.size() > 0
        && !symbolic.hasTermOfSign(determinant, -1);
  }

  /** Sets the keys that {@link #write} would, for a model too large for formulas. */
  static void writeNone(Report.Builder report) {
    for (String key :
        List.of("feedbackSymbolic", "hurwitzSymbolic", "feedbackLatex", "hurwitzLatex")) {
      report.value(key, null);
    }
  }

  void write(Report.Builder report) {
    FeedbackNotation notation =
        new FeedbackNotation(subject.digraph().variables().stream().map(Node::symbol).toList());
    int last = subject.size() - 1;
    report.paragraph(
        ("%s is the strength of the effect of %s on %s, and so on: a positive number%s."
                + " Formulas of more than %s terms are left out.")
            .formatted(
                notation.strength(0, last),
                subject.label(last),
                subject.label(0),
                subject.signs().hasUnknownSigns() ? ", but signed where the sign is unknown" : "",
                MOST_TERMS));
    for (int k = 1; k < feedback.size(); k++) {
      add("F" + k, "F_{" + k + "}", feedback.get(k), notation, report);
    }
    for (int k = 2; k <= hurwitz.size(); k++) {
      add("Δ" + k, "\\Delta_{" + k + "}", hurwitz.get(k - 1), notation, report);
    }
    report
        .value("feedbackSymbolic", texts(feedback, notation::text))
        .value("hurwitzSymbolic", texts(hurwitz, notation::text))
        .value("feedbackLatex", texts(feedback, notation::latex))
        .value("hurwitzLatex", texts(hurwitz, notation::latex));
  }

  private static void add(
      String name,
      String latexName,
      SparsePolynomial formula,
      FeedbackNotation notation,
      Report.Builder report) {
    if (formula != null) {
      report.add(
          new Equation(
              name + " = " + notation.text(formula), latexName + " = " + notation.latex(formula)));
    }
  }

  private static List<String> texts(
      List<SparsePolynomial> formulas, Function<SparsePolynomial, String> writer) {
    return formulas.stream()
        .map(formula -> formula == null ? null : writer.apply(formula))
        .toList();
  }
}
