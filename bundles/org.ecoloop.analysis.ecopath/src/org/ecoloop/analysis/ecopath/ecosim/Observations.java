package org.ecoloop.analysis.ecopath.ecosim;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.model.EcosimSeries;
import org.ecoloop.model.Names;
import org.ecoloop.model.NumberList;
import org.ecoloop.model.Observation;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.SeriesKind;
import org.ecoloop.model.TimeSeries;

/**
 * Turns the observed series into observations that are lognormal round the model, with one spread
 * for all. Their likelihood is then greatest where EwE's weighted sum of squares is least. A series
 * that EwE takes as an index has a scale of its own.
 */
final class Observations {
  private static final double FIRST_SPREAD = 0.3;
  private static final Set<SeriesKind> INDICES =
      EnumSet.of(
          SeriesKind.OBSERVED_RELATIVE_BIOMASS,
          SeriesKind.OBSERVED_RELATIVE_CATCH,
          SeriesKind.OBSERVED_FISHING_MORTALITY,
          SeriesKind.OBSERVED_TOTAL_MORTALITY,
          SeriesKind.OBSERVED_MEAN_WEIGHT);

  private final Flows flows;
  private final Tables tables;
  private final Terms terms;
  private final Forcing forcing;
  private final List<Stock> stocks;
  private final Fishing fishing;
  private final List<String> losses;
  private final Set<String> names = new HashSet<>();
  private final Set<EcosimSeries> used = new HashSet<>();
  private final Map<Integer, String> meanWeights = new HashMap<>();
  private String spread;

  Observations(
      Flows flows,
      Terms terms,
      Forcing forcing,
      List<Stock> stocks,
      Fishing fishing,
      List<String> losses) {
    this.flows = flows;
    tables = flows.tables();
    this.terms = terms;
    this.forcing = forcing;
    this.stocks = stocks;
    this.fishing = fishing;
    this.losses = losses;
    terms.builder().network().getObservations().forEach(each -> names.add(each.getName()));
    forcing.active().stream()
        .filter(series -> series.getGroup() != null && series.getSeries() != null)
        .forEach(this::add);
  }

  boolean holds(EcosimSeries series) {
    return used.contains(series);
  }

  /** The parameter that cohorts set to a stanza's relative mean weight, if that is observed. */
  Optional<String> meanWeight(int group) {
    return Optional.ofNullable(meanWeights.get(group));
  }

  private void add(EcosimSeries series) {
    int group = tables.index(series.getGroup());
    String modelled = modelled(series, group);
    double[] values = series.getSeries().values().toArray();
    int[] rows = IntStream.range(0, values.length).filter(row -> values[row] > 0).toArray();
    if (modelled.isEmpty() || rows.length == 0) {
      return;
    }
    NumberList times = forcing.rows(series, values).times();
    double[] data = Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    if (INDICES.contains(series.getKind())) {
      double typical = Math.exp(Arrays.stream(data).map(Math::log).average().orElseThrow());
      String scale =
          estimated("q_" + tables.symbol(group), typical / balanced(series.getKind(), group));
      modelled = Terms.times(scale, modelled);
    }
    if (spread == null) {
      spread = estimated("sigma", FIRST_SPREAD);
    }
    String typed = Names.oneLine(series.getName());
    String name = Names.unique(typed.isEmpty() ? tables.name(group) : typed, " ", names);
    names.add(name);
    Observation observation =
        terms.builder().observation(name, "lognormal(%s, %s)".formatted(modelled, spread));
    observation.setSeries(
        TimeSeries.of(Arrays.stream(rows).mapToDouble(times::get).toArray(), data));
    observation.setWeight(series.getWeight());
    used.add(series);
  }

  /** Empty if the model has nothing to compare with the series. */
  private String modelled(EcosimSeries series, int group) {
    String biomass = stocks.get(group).biomass();
    String caught = fishing.caught(group);
    return switch (series.getKind()) {
      case OBSERVED_BIOMASS, OBSERVED_RELATIVE_BIOMASS -> biomass;
      case OBSERVED_CATCH, OBSERVED_RELATIVE_CATCH -> caught;
      case OBSERVED_LANDINGS -> fishing.landings(group, series.getFleet());
      case OBSERVED_DISCARDS -> fishing.discards(group, series.getFleet());
      case OBSERVED_FISHING_MORTALITY -> caught.isEmpty() ? "" : caught + "/" + biomass;
      case OBSERVED_TOTAL_MORTALITY -> losses.get(group) + "/" + biomass;
      case OBSERVED_MEAN_WEIGHT ->
          flows.balance().isStanza(group)
              ? meanWeights.computeIfAbsent(
                  group, key -> terms.parameter("mean_weight_" + tables.symbol(key), 1))
              : "";
      default -> "";
    };
  }

  /** What an index measures, at the balance; its scale starts from that. */
  private double balanced(SeriesKind kind, int group) {
    double biomass = flows.balance().biomass(group);
    double value =
        switch (kind) {
          case OBSERVED_RELATIVE_BIOMASS -> biomass;
          case OBSERVED_RELATIVE_CATCH -> flows.fished(group);
          case OBSERVED_FISHING_MORTALITY -> flows.fished(group) / biomass;
          case OBSERVED_TOTAL_MORTALITY -> flows.balance().productionRate(group);
          default -> 1;
        };
    return value > 0 ? value : 1;
  }

  private String estimated(String symbol, double value) {
    Parameter parameter = terms.builder().parameter(symbol, value);
    parameter.setMin(0.0);
    parameter.setEstimated(true);
    return parameter.getSymbol();
  }
}
