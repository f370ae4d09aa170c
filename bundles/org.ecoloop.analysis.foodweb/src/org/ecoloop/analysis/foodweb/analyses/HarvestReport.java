package org.ecoloop.analysis.foodweb.analyses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoloop.analysis.foodweb.harvest.HarvestCurve;
import org.ecoloop.analysis.foodweb.harvest.Logistic;
import org.ecoloop.analysis.foodweb.kernel.Survival;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;

/** What rising harvest rates do to the targets and to the rest of their web. */
final class HarvestReport {
  private static final int PROFIT_RATES = 4_000;

  private final WebSimulation simulation;
  private final SpeciesText text;
  private final Survival settled;
  private final double[] rates;
  private final List<WebSimulation.Run> runs;
  private final List<Stock> stocks = new ArrayList<>();
  private final Report.Builder report = Report.builder();

  /**
   * One target, with its profit at each rate, and the model of it alone with its profit by rate.
   */
  record Stock(
      String label,
      HarvestCurve curve,
      double[] profits,
      Logistic logistic,
      DoubleUnaryOperator logisticProfit,
      double logisticProfitRate) {
    double bestLogisticProfit() {
      return logisticProfit.applyAsDouble(logisticProfitRate);
    }

    int bestProfit() {
      return curve.largest(k -> profits[k]);
    }

    int[] hydra() {
      return IntStream.range(0, profits.length).filter(curve::isHydra).toArray();
    }
  }

  /** The first rate is zero. */
  HarvestReport(
      WebSimulation simulation, Survival settled, double[] rates, List<WebSimulation.Run> runs) {
    this.simulation = simulation;
    this.settled = settled;
    this.rates = rates;
    this.runs = runs;
    text = new SpeciesText(simulation.web());
    List<Survival> survivals = runs.stream().map(WebSimulation.Run::survival).toList();
    for (int target : simulation.targets()) {
      int place = stocks.size();
      HarvestCurve curve = new HarvestCurve(target, rates, survivals);
      Logistic alone = simulation.logistic(target, curve.biomass(0));
      DoubleBinaryOperator profit = simulation.profit(place);
      DoubleUnaryOperator profitAlone = rate -> profit.applyAsDouble(rate, alone.biomass(rate));
      stocks.add(
          new Stock(
              simulation.web().label(target),
              curve,
              runs.stream().mapToDouble(run -> run.catches().get(place).profit()).toArray(),
              alone,
              profitAlone,
              mostProfitableRate(alone, profitAlone)));
    }
  }

  /** The best of many rates, since a falling price can give profit two peaks. */
  private static double mostProfitableRate(Logistic alone, DoubleUnaryOperator profit) {
    double[] tried = HarvestCurve.rates(2 * alone.bestRate(), PROFIT_RATES);
    double[] profits = DoubleStream.of(tried).map(profit).toArray();
    return tried[
        IntStream.range(0, tried.length)
            .reduce(0, (best, k) -> profits[k] > profits[best] ? k : best)];
  }

  Report report() {
    int[] lost =
        IntStream.range(0, rates.length)
            .flatMap(k -> IntStream.of(secondary(k)))
            .sorted()
            .distinct()
            .toArray();
    boolean misled =
        stocks.stream().anyMatch(each -> each.curve.collapseRate() <= each.logistic.bestRate());
    report.verdict(
        misled ? Tone.BAD : Tone.NEUTRAL,
        stocks.stream().map(this::sentence).collect(Collectors.joining(" ", "", " "))
            + (lost.length == 0 ? "" : "At some rate, ")
            + text.losses(lost));
    stocks.forEach(this::warnIfDrifting);
    report.focus(text.focus(simulation.targets())).add(advice());
    HarvestPlots plots =
        new HarvestPlots(stocks, simulation.withTimeUnit("Harvest rate", "per %s"));
    report.add(plots.biomass()).add(plots.yields()).add(plots.profits());
    report.section("Each rate").add(table());
    Map<String, Object> bySymbol = new LinkedHashMap<>();
    stocks.forEach(
        each -> bySymbol.put(simulation.web().symbol(each.curve.species()), values(each)));
    report.value("stocks", bySymbol);
    return report
        .value("runs", IntStream.range(0, rates.length).mapToObj(this::values).toList())
        .build();
  }

  private String sentence(Stock stock) {
    double collapse = stock.curve.collapseRate();
    String survival =
        Double.isNaN(collapse)
            ? "%s outlasts a harvest rate of %s; a single-species model advises %s."
                .formatted(
                    stock.label,
                    Words.number(rates[rates.length - 1]),
                    Words.number(stock.logistic.bestRate()))
            : "%s is lost at a harvest rate of %s; a single-species model advises %s."
                .formatted(
                    stock.label, Words.number(collapse), Words.number(stock.logistic.bestRate()));
    return stock.hydra().length == 0
        ? survival
        : "%s A hydra effect: harvest at %s raises it by %s."
            .formatted(
                survival,
                Words.number(rates[stock.curve.peak()]),
                Words.percent(stock.curve.gain()));
  }

  private void warnIfDrifting(Stock stock) {
    double drift = stock.curve.biomass(0) / settled.mean()[stock.curve.species()] - 1;
    if (Math.abs(drift) > HarvestCurve.HYDRA_GAIN) {
      report.warn(
          "Even unharvested, the mean of %s differs by %s between two runs in a row. Lengthen the runs before you trust smaller differences."
              .formatted(stock.label, Words.percent(Math.abs(drift))));
    }
  }

  private Table advice() {
    List<Table.Row> rows = new ArrayList<>();
    for (Stock stock : stocks) {
      HarvestCurve curve = stock.curve;
      Logistic alone = stock.logistic;
      String of = stocks.size() == 1 ? "" : " of " + stock.label;
      rows.add(pair("Unharvested biomass" + of, curve.biomass(0), alone.capacity()));
      rows.add(pair("Largest yield" + of, curve.yieldAt(curve.bestYield()), alone.bestYield()));
      rows.add(pair("Rate of the largest yield" + of, rates[curve.bestYield()], alone.bestRate()));
      rows.add(pair("Rate that halves the biomass" + of, curve.halvingRate(), alone.bestRate()));
      rows.add(pair("Rate of extinction" + of, curve.collapseRate(), 2 * alone.bestRate()));
      rows.add(
          pair(
              "Largest profit" + of,
              stock.profits[stock.bestProfit()],
              stock.bestLogisticProfit()));
      rows.add(
          pair(
              "Rate of the largest profit" + of,
              rates[stock.bestProfit()],
              stock.logisticProfitRate()));
    }
    return new Table(
        "advice",
        "The web beside the single-species advice",
        "The single-species model is logistic, with the unharvested biomass as its capacity. Values in the web are the best of the rates tried.",
        List.of("Quantity", "In the web", "Single-species model"),
        rows);
  }

  private static Table.Row pair(String name, double inWeb, double alone) {
    return Table.Row.of(Cell.text(name), Cell.number(inWeb), Cell.number(alone));
  }

  private Table table() {
    List<Table.Row> rows = new ArrayList<>();
    for (int k = 0; k < rates.length; k++) {
      Survival survival = runs.get(k).survival();
      Focus changes = text.changes(runs.get(0).survival(), survival);
      for (Stock stock : stocks) {
        HarvestCurve curve = stock.curve;
        String remark =
            !survival.survives(curve.species()) ? "lost" : curve.isHydra(k) ? "hydra" : "";
        rows.add(
            Table.Row.of(
                    Cell.number(rates[k]),
                    Cell.text(stock.label),
                    Cell.number(curve.biomass(k)),
                    Cell.number(stock.logistic.biomass(rates[k])),
                    Cell.number(curve.yieldAt(k)),
                    Cell.number(stock.profits[k]),
                    Cell.text(remark).withTone(remark.equals("lost") ? Tone.BAD : Tone.NEUTRAL),
                    Cell.text(text.listed(secondary(k))))
                .leadingTo(changes));
      }
    }
    return new Table(
        "rates",
        "Each rate",
        "Means over the end of a run that starts from the settled web.",
        List.of(
            "Rate", "Species", "Biomass", "Logistic", "Yield", "Profit", "Stock", "Others lost"),
        rows);
  }

  private int[] secondary(int k) {
    return runs.get(k).survival().secondaryLosses(runs.get(0).survival(), simulation.targets());
  }

  private Map<String, Object> values(Stock stock) {
    HarvestCurve curve = stock.curve;
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("unharvestedBiomass", curve.biomass(0));
    values.put("halvingRate", curve.halvingRate());
    values.put("collapseRate", curve.collapseRate());
    values.put("bestYield", curve.yieldAt(curve.bestYield()));
    values.put("bestYieldRate", rates[curve.bestYield()]);
    values.put("bestProfit", stock.profits[stock.bestProfit()]);
    values.put("bestProfitRate", rates[stock.bestProfit()]);
    values.put("logisticRate", stock.logistic.bestRate());
    values.put("logisticYield", stock.logistic.bestYield());
    values.put("logisticProfit", stock.bestLogisticProfit());
    values.put("logisticProfitRate", stock.logisticProfitRate());
    values.put("hydra", stock.hydra().length > 0);
    values.put("hydraGain", curve.gain());
    return values;
  }

  private Map<String, Object> values(int k) {
    Map<String, Object> yields = new LinkedHashMap<>();
    Map<String, Object> profits = new LinkedHashMap<>();
    for (Stock stock : stocks) {
      String symbol = simulation.web().symbol(stock.curve.species());
      yields.put(symbol, stock.curve.yieldAt(k));
      profits.put(symbol, stock.profits[k]);
    }
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("rate", rates[k]);
    values.put("mean", text.means(runs.get(k).survival()));
    values.put("yield", yields);
    values.put("profit", profits);
    values.put("survivors", runs.get(k).survival().survivors().length);
    values.put("secondaryExtinctions", text.symbols(secondary(k)));
    return values;
  }
}
