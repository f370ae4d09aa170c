package org.ecoloop.analysis.foodweb.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.foodweb.harvest.HarvestCurve;
import org.ecoloop.analysis.foodweb.niche.Recipe;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Facts;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.numerics.statistics.Ranks;

/** The report on a whole experiment. */
final class ExperimentSummary {
  /** A joint harvest must leave this share of the unharvested stock more to count as a help. */
  private static final double JOINT_GAIN = 0.1;

  private final Request request;
  private final NamedColumns webs;
  private final NamedColumns allTargets;

  /** Those that survive without harvest. */
  private final NamedColumns targets;

  private final Report.Builder report = Report.builder();
  private final List<Facts.Fact> facts = new ArrayList<>();

  ExperimentSummary(Request request, NamedColumns webs, NamedColumns allTargets) {
    this.request = request;
    this.webs = webs;
    this.allTargets = allTargets;
    targets = allTargets.where("collapse_rate", rate -> rate != 0);
  }

  Report report() {
    describeWebs();
    if (targets.size() == 0) {
      report.add(new Facts(facts));
      return report
          .verdict(Tone.NO_ANSWER, "No web kept an animal that could be harvested.")
          .build();
    }
    describeHarvest();
    report.add(new Facts(facts)).add(stocksLeft()).add(yields());
    new Relations(webs, targets).write(report);
    return report.build();
  }

  private void describeWebs() {
    double species = request.integer(Recipe.SPECIES);
    double draws = webs.sum("draws");
    count("webs", "Webs", webs.size(), "accepted of " + (long) draws + " drawn");
    report.value("draws", (long) draws);
    count("simulations", "Simulations", (long) webs.sum("simulations"), "with harvest");
    share(
        "lostInSettling",
        "Species lost in settling",
        1 - webs.sum("survivors_of_draws") / draws / species,
        "of all drawn webs");
    number("survivors", "Survivors", webs.sum("settled_S") / webs.size(), "mean of accepted webs");
    number("connectance", "Their connectance", webs.sum("settled_C") / webs.size(), "mean");
    count(
        "targets",
        "Harvested stocks",
        targets.size(),
        (allTargets.size() - targets.size()) + " more lost even without harvest");
  }

  private void describeHarvest() {
    long early =
        Arrays.stream(targets.combine("collapse_rate", "logistic_rate", (a, b) -> a <= b ? 1 : 0))
            .filter(lost -> lost > 0)
            .count();
    long untried =
        targets
            .where("collapse_rate", Double::isNaN)
            .where("logistic_rate", rate -> rate > request.number(HarvestExperiment.MAX_RATE))
            .size();
    if (untried > 0) {
      report.warn(
          "For %s, the highest rate is below the logistic advice and too low to exterminate. Raise Highest rate (--max-rate)."
              .formatted(Words.count(untried, "stock")));
    }
    report.verdict(
        early == 0 ? Tone.GOOD : 2 * early > targets.size() ? Tone.BAD : Tone.MIXED,
        "In %s, %s of %s harvested stocks are lost at or below the rate that a single-species model advises."
            .formatted(Words.count(webs.size(), "web"), early, targets.size()));
    report.value("lostBeforeAdvice", early);
    number(
        "medianCollapseRate",
        "Rate that exterminates a stock",
        Ranks.median(targets.numbers("collapse_rate")),
        "median of those lost");
    share(
        "logisticShareAtCollapse",
        "Stock that the advice then expects",
        Ranks.median(targets.numbers("logistic_share_at_collapse")),
        "median, of the unharvested biomass");
    share(
        "yieldOverAdvice",
        "Best yield",
        Ranks.median(targets.combine("best_yield", "logistic_yield", (a, b) -> a / b)),
        "median, of the yield that the advice promises");
    count(
        "hydraWebs",
        "Webs with a hydra effect",
        targets.where("hydra_gain", gain -> gain > HarvestCurve.HYDRA_GAIN).distinct("web"),
        "a stock rises by over "
            + Words.percent(HarvestCurve.HYDRA_GAIN)
            + " under its own harvest");
    count(
        "jointGainWebs",
        "Webs where joint harvest helps",
        targets.where("joint_gain", gain -> gain > JOINT_GAIN).distinct("web"),
        "a stock gains over " + Words.percent(JOINT_GAIN) + " of its unharvested biomass");
    count(
        "cascades",
        "Stocks with secondary extinctions",
        targets.where("secondary_extinctions", lost -> lost > 0).size(),
        "at some rate");
  }

  private Plot stocksLeft() {
    double[] logisticCollapse =
        Arrays.stream(targets.numbers("logistic_rate")).map(rate -> 2 * rate).toArray();
    return new Plot(
        "stocks-left",
        "Stocks that survive a harvest rate",
        "Each stock is harvested alone.",
        Chart.Axis.log("Harvest rate"),
        Chart.Axis.linear("Stocks left (%)"),
        List.of(
            survival("In their web", targets.numbers("collapse_rate")),
            survival("By the single-species model", logisticCollapse)));
  }

  private Series survival(String name, double[] collapseRates) {
    double[] rates = Arrays.stream(collapseRates).filter(rate -> rate > 0).sorted().toArray();
    double[] left =
        IntStream.rangeClosed(1, rates.length)
            .mapToDouble(lost -> 100 - 100.0 * lost / collapseRates.length)
            .toArray();
    return new Series(name, Series.Style.STEPS, rates, left);
  }

  private Plot yields() {
    double[] promised = targets.numbers("logistic_yield");
    double[] line = Arrays.stream(promised).filter(each -> each > 0).sorted().toArray();
    return new Plot(
        "yields",
        "The best yield against the promised one",
        "A stock below the line yields less than the single-species model promises.",
        Chart.Axis.log("Yield promised by the single-species model"),
        Chart.Axis.log("Best yield in the web"),
        List.of(
            new Series("Stocks", Series.Style.POINTS, promised, targets.numbers("best_yield")),
            new Series("As promised", Series.Style.DASHED, line, line)));
  }

  private void count(String key, String name, long value, String remark) {
    report.value(key, value);
    facts.add(new Facts.Fact(name, Cell.integer(value), remark));
  }

  private void number(String key, String name, double value, String remark) {
    report.value(key, value);
    facts.add(new Facts.Fact(name, Cell.number(value), remark));
  }

  private void share(String key, String name, double value, String remark) {
    report.value(key, value);
    facts.add(new Facts.Fact(name, Cell.percent(value), remark));
  }
}
