package org.ecoloop.analysis.ensemble.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.ecoloop.analysis.ensemble.sampling.ResponseCounts;
import org.ecoloop.analysis.ensemble.sampling.Share;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Target;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.digraph.SignedDigraph;

/** Reports a tally whose first presses are the unit presses on each variable. */
final class ResponseReport {
  private static final String AXES = " Row = responding variable, column = raised variable.";

  private final SignedDigraph digraph;
  private final Share stable;
  private final ResponseCounts tally;
  private final int size;

  ResponseReport(SampledModel sampled, ResponseCounts tally) {
    digraph = sampled.digraph();
    stable = sampled.sample().stableShare();
    this.tally = tally;
    size = digraph.size();
  }

  /** The verdict when no press was named. */
  void addOverview(Report.Builder report) {
    int moving = 0;
    int clear = 0;
    for (int press = 0; press < size; press++) {
      for (int variable = 0; variable < size; variable++) {
        LikelyResponse outlook = LikelyResponse.of(tally, variable, press);
        moving += outlook == LikelyResponse.STAYS ? 0 : 1;
        clear += outlook == LikelyResponse.RISES || outlook == LikelyResponse.FALLS ? 1 : 0;
      }
    }
    report.verdict(
        clear == moving ? Tone.GOOD : Tone.MIXED,
        "The model is stable in "
            + Words.percent(stable.value())
            + " of draws, and gives a clear direction for "
            + (clear == moving ? "all " : Words.whole(clear) + " of its ")
            + Words.count(moving, "response")
            + (clear == moving ? "." : "; the others depend on how strong the links are."));
    report.paragraph(
        "A direction is clear if it holds in at least "
            + Math.round(100 * LikelyResponse.LIKELY)
            + "% of the accepted draws. Name a press in the options to see what it does to each"
            + " variable and which ones are best to monitor.");
  }

  /** The verdict, table and painting of a joint press, the tally's press of the given number. */
  void addPress(Report.Builder report, double[] amounts, int press) {
    boolean clear = labels(press, LikelyResponse.AMBIGUOUS).isEmpty();
    report.verdict(clear ? Tone.GOOD : Tone.MIXED, sentence(amounts, press));
    int[] pressed = IntStream.range(0, size).filter(i -> amounts[i] != 0).toArray();
    Focus painted = paint(press, SampleText.press(digraph, amounts), pressed);
    List<Table.Row> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      LikelyResponse outlook = LikelyResponse.of(tally, i, press);
      rows.add(
          Table.Row.of(
                  Cell.text(SampleText.label(digraph, i)),
                  Cell.text(outlook.word()).withTone(outlook.tone()).withShade(impact(i, press)),
                  SampleText.cell(tally.rises(i, press)),
                  SampleText.cell(tally.falls(i, press)),
                  SampleText.cell(tally.stays(i, press)))
              .leadingTo(painted.lighting(Focus.variables(digraph, i))));
    }
    report.focus(painted);
    report.add(
        new Table(
            "press",
            "Responses to " + SampleText.press(digraph, amounts),
            "Shares of the accepted draws. The outlook is the outcome of at least "
                + Math.round(100 * LikelyResponse.LIKELY)
                + "% of them.",
            List.of("Variable", "Outlook", "Rises", "Falls", "No change"),
            rows));
    report.value("press", pressValues(amounts, press));
  }

  private Map<String, Object> pressValues(double[] amounts, int press) {
    List<Share> rises = IntStream.range(0, size).mapToObj(i -> tally.rises(i, press)).toList();
    List<Share> falls = IntStream.range(0, size).mapToObj(i -> tally.falls(i, press)).toList();
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("amounts", amounts);
    values.put("probabilityPositive", rises.stream().map(Share::value).toList());
    values.put("probabilityNegative", falls.stream().map(Share::value).toList());
    values.put("probabilityPositiveError", rises.stream().map(Share::standardError).toList());
    values.put("probabilityNegativeError", falls.stream().map(Share::standardError).toList());
    return values;
  }

  private String sentence(double[] amounts, int press) {
    List<String> rising = labels(press, LikelyResponse.RISES);
    List<String> falling = labels(press, LikelyResponse.FALLS);
    List<String> open = labels(press, LikelyResponse.AMBIGUOUS);
    List<String> effects = new ArrayList<>();
    if (!rising.isEmpty()) {
      effects.add("increase " + Words.list(rising));
    }
    if (!falling.isEmpty()) {
      effects.add("reduce " + Words.list(falling));
    }
    String nothing = open.isEmpty() ? " changes nothing" : " has no clear effect";
    return Words.capitalised(SampleText.press(digraph, amounts))
        + (effects.isEmpty() ? nothing : " is likely to " + String.join(", and to ", effects))
        + (open.isEmpty() ? "." : "; the effect on " + Words.list(open) + " is uncertain.");
  }

  private List<String> labels(int press, LikelyResponse outlook) {
    return IntStream.range(0, size)
        .filter(i -> LikelyResponse.of(tally, i, press) == outlook)
        .mapToObj(i -> SampleText.label(digraph, i))
        .toList();
  }

  private double impact(int variable, int press) {
    return tally.rises(variable, press).value() - tally.falls(variable, press).value();
  }

  private Focus paint(int press, String cause, int... lit) {
    Map<Integer, Focus.Mark> marks = new HashMap<>();
    for (int i = 0; i < size; i++) {
      double impact = impact(i, press);
      Share likelier = impact >= 0 ? tally.rises(i, press) : tally.falls(i, press);
      String text = (impact >= 0 ? "+ in " : "− in ") + (int) (100 * likelier.value()) + "%";
      marks.put(i, new Focus.Mark(likelier.hits() == 0 ? "0" : text, impact));
    }
    return Focus.variables(digraph, lit)
        .withMarks(digraph, marks)
        .withLegend(Focus.Quantity.SHARE, "Response to " + cause + ": + rises, − falls.");
  }

  /** The responses to a unit press on each variable. A cell paints its column's press. */
  void addMatrices(Report.Builder report) {
    addValues(report, "probabilityPositive", tally::rises);
    addValues(report, "probabilityNegative", tally::falls);
    report.section("Responses");
    report.add(
        matrix(
            "impact",
            "Direction of the responses",
            "The chance of a rise less that of a fall, from -1 to +1." + AXES,
            this::impactCell));
    report.section("Chances");
    report.add(
        matrix(
            "positive",
            "Chance of a rise",
            "With its standard error." + AXES,
            (row, column) -> shaded(tally.rises(row, column), 1)));
    report.add(
        matrix(
            "negative",
            "Chance of a fall",
            "With its standard error." + AXES,
            (row, column) -> shaded(tally.falls(row, column), -1)));
  }

  private Cell impactCell(int row, int column) {
    double impact = impact(row, column);
    boolean still = tally.stays(row, column).value() == 1;
    return Cell.of(still ? "0" : String.format(Locale.ROOT, "%+.2f", impact), impact)
        .withShade(impact);
  }

  private static Cell shaded(Share share, int sign) {
    return SampleText.cell(share).withShade(sign * share.value());
  }

  private Matrix matrix(String id, String title, String caption, Matrix.Grid<Cell> cells) {
    List<String> labels = digraph.labels();
    return new Matrix(
        id,
        title,
        caption,
        labels,
        labels,
        cells,
        (row, column) ->
            Target.of(paint(column, "a lasting boost to " + labels.get(column), row, column)));
  }

  private void addValues(Report.Builder report, String key, Matrix.Grid<Share> shares) {
    double[][] values = new double[size][size];
    double[][] errors = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        Share share = shares.at(row, column);
        values[row][column] = share.value();
        errors[row][column] = share.standardError();
      }
    }
    report.value(key, values).value(key + "Error", errors);
  }
}
