package org.ecoloop.analysis.loops.press;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ecoloop.analysis.ensemble.ResponseSizes;
import org.ecoloop.analysis.loops.press.Predictions.Ranked;
import org.ecoloop.analysis.loops.press.Response.Certainty;
import org.ecoloop.analysis.loops.report.LoopText;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Words;

/** The responses that lead the report: to the chosen press, or else to a boost to any variable. */
final class ResponseSection {
  private final SignedModel subject;
  private final Predictions predictions;
  private final Map<Integer, Double> press;
  private final List<Ranked> ranked;

  ResponseSection(SignedModel subject, Predictions predictions, Map<Integer, Double> press) {
    this.subject = subject;
    this.predictions = predictions;
    this.press = press;
    ranked = predictions.ranked();
  }

  boolean isProved() {
    return count(Certainty.CERTAIN) + count(Certainty.UNMOVED) == ranked.size();
  }

  /** Returns what is predicted, as a clause. */
  String prediction() {
    if (press.isEmpty()) {
      return overview();
    }
    List<String> outcomes = new ArrayList<>();
    for (Certainty certainty :
        List.of(Certainty.CERTAIN, Certainty.GIVEN, Certainty.LIKELY, Certainty.UNWEIGHTED)) {
      String before = certainty == Certainty.LIKELY ? "probably " : "";
      String after =
          certainty == Certainty.CERTAIN || certainty == Certainty.LIKELY
              ? ""
              : " " + certainty.words;
      describe(
          before + "raises ", r -> r.certainty() == certainty && r.sign() > 0, after, outcomes);
      describe(
          before + "lowers ", r -> r.certainty() == certainty && r.sign() < 0, after, outcomes);
    }
    describe("could move ", r -> r.certainty() == Certainty.AMBIGUOUS, " either way", outcomes);
    return pressInWords()
        + " "
        + (outcomes.isEmpty() ? "changes no variable's level" : String.join("; ", outcomes));
  }

  private String overview() {
    if (isProved()) {
      return "every response to a lasting boost follows from the signs of the links alone";
    }
    long decided = count(Certainty.CERTAIN) + count(Certainty.UNMOVED);
    String opening =
        "the signs of the links decide %s of the %s responses"
            .formatted(Words.whole(decided), Words.whole(ranked.size()));
    if (predictions.isStableAsGiven()) {
      return opening + ", and the given strengths the rest";
    }
    long likely = count(Certainty.LIKELY);
    long open = ranked.size() - decided - likely;
    List<String> parts = new ArrayList<>(List.of(opening));
    if (likely > 0) {
      parts.add("make " + Words.whole(likely) + " likely");
    }
    if (open > 0) {
      parts.add("leave " + Words.whole(open) + " open");
    }
    return Words.list(parts);
  }

  private long count(Certainty certainty) {
    return ranked.stream().filter(each -> each.response().certainty() == certainty).count();
  }

  private void describe(
      String before, Predicate<Response> test, String after, List<String> outcomes) {
    List<Integer> variables =
        ranked.stream().filter(each -> test.test(each.response())).map(Ranked::variable).toList();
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

  /** Adds the chart, and for a chosen press its table and its painting on the diagram. */
  void write(Report.Builder report) {
    ResponseSizes.chart(
        report,
        press.isEmpty() ? "a lasting boost (boosted → responding)" : pressInWords(),
        predictions.sizeSource(),
        ranked.stream()
            .filter(each -> each.response().certainty() != Certainty.UNMOVED)
            .filter(each -> each.variable() != each.press())
            .map(
                each ->
                    ResponseSizes.bar(name(each), each.response().certainty().words, each.size())));
    if (press.isEmpty()) {
      return;
    }
    Focus painted =
        PressTargets.paint(
            subject, subject.focusOn(press.keySet()), pressInWords(), predictions::chosen);
    report.focus(painted);
    report.add(
        new Table(
            "response",
            "Responses to " + pressInWords(),
            caption(),
            List.of(
                "Variable",
                "Response",
                "Net terms",
                "All terms",
                "Weight",
                "Sign probability",
                "Size"),
            ranked.stream().map(each -> row(each, painted)).toList()));
  }

  private String caption() {
    boolean cancels =
        ranked.stream()
            .map(Ranked::response)
            .anyMatch(each -> each.certainty() == Certainty.CERTAIN && each.terms().weight() < 1);
    String proof =
        "Only stable strengths count, so a sign can be certain although its terms disagree. ";
    return ((cancels ? proof : "") + (isProved() ? "" : predictions.source())).strip();
  }

  private String name(Ranked each) {
    return press.isEmpty()
        ? subject.arrows(List.of(each.press(), each.variable()))
        : subject.label(each.variable());
  }

  private Table.Row row(Ranked each, Focus painted) {
    Response response = each.response();
    return Table.Row.of(
            Cell.text(subject.label(each.variable())),
            Cell.text(response.words()).withShade(response.shade()),
            net(response.terms().net()),
            LoopText.integer(response.terms().count()),
            Cell.number(response.terms().weight()),
            response.chance(),
            Cell.number(each.size()))
        .leadingTo(
            painted.lighting(subject.focusOn(List.of(each.variable()))),
            press.keySet().stream()
                .map(from -> PressTargets.paths(subject, from, each.variable()))
                .toArray(Action[]::new));
  }

  private static Cell net(BigDecimal net) {
    if (net == null || net.stripTrailingZeros().scale() <= 0) {
      return LoopText.integer(net == null ? null : net.toBigInteger());
    }
    return Cell.number(net.doubleValue());
  }

  /** Returns the responses to the chosen press for scripts, in the order of the variables. */
  Map<String, Object> values() {
    Map<String, Object> all = new LinkedHashMap<>();
    for (Ranked each : ranked.stream().sorted(Comparator.comparingInt(Ranked::variable)).toList()) {
      NetTerms terms = each.response().terms();
      Map<String, Object> values = new LinkedHashMap<>();
      values.put("prediction", each.response().symbol());
      values.put(
          "net", terms.net() == null ? null : terms.net().stripTrailingZeros().toPlainString());
      values.put("terms", terms.count());
      values.put("weight", terms.weight());
      values.put("direction", each.response().sign());
      values.put("signProbability", each.response().probability());
      values.put("size", each.size());
      all.put(subject.symbol(each.variable()), values);
    }
    return all;
  }
}
