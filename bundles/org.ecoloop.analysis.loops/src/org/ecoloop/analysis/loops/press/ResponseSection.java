package org.ecoloop.analysis.loops.press;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.report.LoopText;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;

/** The responses to one chosen press, on one or several variables. */
final class ResponseSection {
  private final SignedModel subject;
  private final Map<Integer, Double> press;
  private final List<Response> responses;

  ResponseSection(SignedModel subject, Predictions predictions, Map<Integer, Double> press) {
    this.subject = subject;
    this.press = press;
    responses =
        IntStream.range(0, subject.size()).mapToObj(v -> predictions.response(v, press)).toList();
  }

  /** Returns what the press does, as a clause. */
  String prediction() {
    List<String> outcomes = new ArrayList<>();
    for (Response.Certainty certainty :
        List.of(
            Response.Certainty.CERTAIN, Response.Certainty.LIKELY, Response.Certainty.UNWEIGHTED)) {
      String before = certainty == Response.Certainty.LIKELY ? "probably " : "";
      String after = certainty == Response.Certainty.UNWEIGHTED ? " at unit strengths" : "";
      describe(
          before + "raises ", r -> r.certainty() == certainty && r.sign() > 0, after, outcomes);
      describe(
          before + "lowers ", r -> r.certainty() == certainty && r.sign() < 0, after, outcomes);
    }
    describe("could move ", response -> response.symbol().equals("?"), " either way", outcomes);
    return pressInWords()
        + " "
        + (outcomes.isEmpty() ? "changes no variable's level" : String.join("; ", outcomes));
  }

  private void describe(
      String before, Predicate<Response> test, String after, List<String> outcomes) {
    List<Integer> variables =
        IntStream.range(0, subject.size())
            .filter(v -> test.test(responses.get(v)))
            .boxed()
            .toList();
    if (!variables.isEmpty()) {
      outcomes.add(before + subject.list(variables) + after);
    }
  }

  private String pressInWords() {
    List<String> parts = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      List<Integer> pressed = press.keySet().stream().filter(v -> sign * press.get(v) > 0).toList();
      if (!pressed.isEmpty()) {
        parts.add(
            (sign > 0 ? "a lasting boost to " : "a lasting drain on ") + subject.list(pressed));
      }
    }
    return String.join(" with ", parts);
  }

  void write(Report.Builder report) {
    Focus painted =
        PressTargets.paint(
            subject, subject.focusOn(press.keySet()), pressInWords(), responses::get);
    List<Table.Row> rows = new ArrayList<>();
    Map<String, Object> values = new LinkedHashMap<>();
    for (int v = 0; v < subject.size(); v++) {
      int variable = v;
      Response response = responses.get(v);
      Focus focus = painted.lighting(subject.focusOn(List.of(v)));
      rows.add(
          Table.Row.of(
                  Cell.text(subject.label(v)),
                  Cell.text(response.words()).withShade(response.shade()),
                  net(response.net()),
                  LoopText.integer(response.terms()),
                  Cell.number(response.weight()),
                  Cell.percent(response.probability()))
              .leadingTo(
                  focus,
                  press.keySet().stream()
                      .map(from -> PressTargets.paths(subject, from, variable))
                      .toArray(Action[]::new)));
      values.put(subject.symbol(v), values(response));
    }
    report.focus(painted).value("response", values);
    report.add(
        new Table(
            "response",
            "Responses to " + pressInWords(),
            "",
            List.of("Variable", "Response", "Net terms", "All terms", "Weight", "Sign probability"),
            rows));
  }

  private static Cell net(BigDecimal net) {
    if (net == null || net.stripTrailingZeros().scale() <= 0) {
      return LoopText.integer(net == null ? null : net.toBigInteger());
    }
    return Cell.number(net.doubleValue());
  }

  private static Map<String, Object> values(Response response) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("prediction", response.symbol());
    values.put(
        "net", response.net() == null ? null : response.net().stripTrailingZeros().toPlainString());
    values.put("terms", response.terms());
    values.put("weight", response.weight());
    values.put("signProbability", response.probability());
    return values;
  }
}
