package org.ecoloop.analysis.loops.press;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Target;

/** Where a click in a report on presses leads. */
final class PressTargets {
  private PressTargets() {}

  /** Paints the whole response to a press on the column, and offers the paths behind the cell. */
  static Target cell(SignedModel subject, Predictions predictions, int variable, int pressed) {
    return Target.of(
        paint(
            subject,
            subject.focusOn(List.of(pressed, variable)),
            "a lasting boost to " + subject.label(pressed),
            v -> predictions.response(v, pressed)),
        paths(subject, pressed, variable));
  }

  /** Adds a badge with its response to each variable. */
  static Focus paint(
      SignedModel subject, Focus focus, String press, IntFunction<Response> responses) {
    Map<Integer, Focus.Mark> marks = new HashMap<>();
    for (int v = 0; v < subject.size(); v++) {
      Response response = responses.apply(v);
      marks.put(v, new Focus.Mark(response.symbol(), response.shade()));
    }
    return focus
        .withMarks(subject.digraph(), marks)
        .withLegend(
            Focus.Quantity.LABEL,
            "Response to "
                + press
                + ": + rises, - falls, 0 stays, ? ambiguous; a sign in brackets is only likely.");
  }

  static Action paths(SignedModel subject, int from, int to) {
    return new Action.RunAnalysis(
        "Paths from " + subject.label(from) + " to " + subject.label(to),
        "paths",
        Map.of(
            PathsAnalysis.FROM.name(), List.of(subject.symbol(from)),
            PathsAnalysis.TO.name(), List.of(subject.symbol(to))));
  }
}
