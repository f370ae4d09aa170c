package org.ecoloop.analysis.dynamics.runs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.dynamics.report.AnalysedModel;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Numbers;

/** The chance that a condition ever holds in a run, and the time until it does. */
record Risk(String condition, Ensemble ensemble) {
  private static final double SLIGHT = 0.05;

  /** With no hit in n runs, the chance is below this over n, with 95% confidence. */
  private static final double RULE_OF_THREE = 3;

  double chance() {
    return waits().count() / (double) ensemble.count;
  }

  private Moments waits() {
    return ensemble.sample.waits;
  }

  private double error(double chance) {
    return Math.sqrt(chance * (1 - chance) / ensemble.count);
  }

  /** The time by which it has held in half of the kept runs; NaN if there is none. */
  private double medianWait() {
    double[] sorted = Arrays.stream(ensemble.waits).sorted().toArray();
    double median = sorted[(sorted.length - 1) / 2];
    return Double.isFinite(median) ? median : Double.NaN;
  }

  /** Warns of a risk that holds from the start, as one without a comparison mostly does. */
  void check(Report.Builder report) {
    if (chance() == 1 && waits().mean() == 0) {
      report.warn(
          "The risk %s holds from the start. A risk is a condition, such as X < 20."
              .formatted(condition));
    }
  }

  Tone tone() {
    return chance() <= SLIGHT ? Tone.GOOD : chance() < 0.5 ? Tone.MIXED : Tone.BAD;
  }

  String sentence() {
    String by = " by time " + Numbers.format(ensemble.times.until(), 7);
    if (!ensemble.simulator.isRandom()) {
      return chance() == 0
          ? "The condition " + condition + " does not hold" + by + "."
          : "The condition %s first holds at time %s."
              .formatted(condition, Numbers.format(ensemble.times.from() + waits().mean(), 7));
    } else if (chance() == 0) {
      return "In none of %s does %s hold%s, so its chance is below about %s."
          .formatted(
              Words.count(ensemble.count, "run"),
              condition,
              by,
              Words.percent(Math.min(1, RULE_OF_THREE / ensemble.count)));
    }
    return "The chance that %s at some point%s is %s (standard error %s). Where it happens, it takes %s on average."
        .formatted(
            condition,
            by,
            Words.percent(chance()),
            Words.percent(error(chance())),
            Words.number(waits().mean()));
  }

  void addValues(Map<String, Object> values) {
    values.put("risk", chance());
    values.put("riskError", error(chance()));
    values.put("meanWait", waits().mean());
    values.put("meanWaitError", waits().standardError());
    values.put("medianWait", medianWait());
  }

  Table table() {
    Cell none = Cell.text("");
    return new Table(
        "risk",
        "Risk that " + condition,
        "Waits count from the start."
            + (ensemble.simulator.hasWhiteNoise()
                ? " A crossing between two steps of the method counts too."
                : ""),
        List.of("Measure", "Estimate", "Standard error"),
        List.of(
            Table.Row.of(
                Cell.text("Chance"), Cell.percent(chance()), Cell.percent(error(chance()))),
            Table.Row.of(
                Cell.text("Mean wait, where it happens"),
                Cell.number(waits().mean()),
                Cell.number(waits().standardError())),
            Table.Row.of(
                Cell.text("Wait until it has happened in half of the runs"),
                Double.isNaN(medianWait())
                    ? Cell.text("beyond the end")
                    : Cell.number(medianWait()),
                none)));
  }

  Plot plot(AnalysedModel subject) {
    long[] hits = ensemble.sample.hits.clone();
    Arrays.parallelPrefix(hits, Long::sum);
    double[] chances = Arrays.stream(hits).mapToDouble(n -> n / (double) ensemble.count).toArray();
    Series curve =
        Series.line("Chance", ensemble.rows, percent(chances, 0))
            .withYIntervals(percent(chances, -2), percent(chances, 2));
    return new Plot(
        "chance",
        "Chance that " + condition + " has held",
        "The band is two standard errors wide on each side.",
        Chart.Axis.linear(subject.timeAxis()),
        Chart.Axis.linear("Chance (%)"),
        List.of(curve));
  }

  private double[] percent(double[] chances, double errors) {
    return Arrays.stream(chances)
        .map(each -> 100 * Math.max(0, Math.min(1, each + errors * error(each))))
        .toArray();
  }
}
