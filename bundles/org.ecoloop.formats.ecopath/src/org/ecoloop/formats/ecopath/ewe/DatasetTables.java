package org.ecoloop.formats.ecopath.ewe;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.EcosimSeries;
import org.ecoloop.model.Fleet;
import org.ecoloop.model.Group;
import org.ecoloop.model.Names;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.SeriesKind;
import org.ecoloop.model.TimeSeries;

/** Reads the sets of time series in a model's file. As in EwE, each starts when a run starts. */
final class DatasetTables {
  /** By EwE's code. */
  private static final Map<Long, SeriesKind> KINDS =
      Map.ofEntries(
          entry(0L, SeriesKind.OBSERVED_RELATIVE_BIOMASS),
          entry(1L, SeriesKind.OBSERVED_BIOMASS),
          entry(-1L, SeriesKind.FORCED_BIOMASS),
          entry(3L, SeriesKind.EFFORT_FACTOR),
          entry(4L, SeriesKind.FORCED_FISHING_MORTALITY),
          entry(104L, SeriesKind.OBSERVED_FISHING_MORTALITY),
          entry(5L, SeriesKind.OBSERVED_TOTAL_MORTALITY),
          entry(-5L, SeriesKind.FORCED_TOTAL_MORTALITY),
          entry(6L, SeriesKind.OBSERVED_CATCH),
          entry(61L, SeriesKind.OBSERVED_RELATIVE_CATCH),
          entry(-6L, SeriesKind.FORCED_CATCH),
          entry(7L, SeriesKind.OBSERVED_MEAN_WEIGHT),
          entry(10L, SeriesKind.FORCED_DISCARD_SHARE),
          entry(11L, SeriesKind.FORCED_DISCARD_MORTALITY),
          entry(12L, SeriesKind.OBSERVED_LANDINGS),
          entry(13L, SeriesKind.OBSERVED_DISCARDS));

  private static final int MONTHS = 12;

  private final Source source;
  private final SeriesStore store;
  private final List<Row> all;
  private final Map<Long, Group> groups = new HashMap<>();
  private final Map<Long, Fleet> fleets = new HashMap<>();

  DatasetTables(Source source, EweTables tables, Members members, SeriesStore store) {
    this.source = source;
    this.store = store;
    all = Members.inSequence(tables.rows("EcosimTimeSeries"));
    for (Row row : tables.rows("EcosimTimeSeriesFleet")) {
      fleets.put(row.id("TimeSeriesID"), members.fleet(row, "FleetID"));
      groups.put(row.id("TimeSeriesID"), members.group(row, "GroupID"));
    }
    for (Row row : tables.rows("EcosimTimeSeriesGroup")) {
      groups.put(row.id("TimeSeriesID"), members.group(row, "GroupID"));
    }
  }

  void read(Row dataset, Scenario scenario) {
    if (store.model().getFirstYear() == null && dataset.id("FirstYear") > 0) {
      store.model().setFirstYear((int) dataset.number("FirstYear"));
    }
    int perYear = dataset.id("DataInterval") == 1 ? MONTHS : 1;
    List<String> unused = new ArrayList<>();
    for (Row row : all) {
      if (row.id("DatasetID") == dataset.id("DatasetID") && !add(row, perYear, scenario)) {
        unused.add(Names.oneLine(row.text("DatName")));
      }
    }
    if (!unused.isEmpty()) {
      source.notice(
          "Of the time series in %s, these have no known type, group or fleet and are not applied: %s."
              .formatted(scenario.getName(), Names.listed(unused)));
    }
  }

  /** Whether the series could be applied, or is empty. */
  private boolean add(Row row, int perYear, Scenario scenario) {
    Group group = groups.get(row.id("TimeSeriesID"));
    Fleet fleet = fleets.get(row.id("TimeSeriesID"));
    SeriesKind kind =
        Double.isNaN(row.number("DatType"))
            ? SeriesKind.UNUSED
            : KINDS.getOrDefault(row.id("DatType"), SeriesKind.UNUSED);
    boolean effort = kind == SeriesKind.EFFORT_FACTOR;
    boolean usable = kind != SeriesKind.UNUSED && (effort ? fleet != null : group != null);
    double[] values = row.numbers("TimeValues");
    boolean zeroIsGap = kind.name().startsWith("OBSERVED") || kind == SeriesKind.FORCED_BIOMASS;
    Optional<TimeSeries> series =
        SeriesStore.series(values, perYear, k -> values[k] > 0 || values[k] == 0 && !zeroIsGap);
    if (series.isPresent() && usable && effort) {
      store.effort(scenario, fleet, series.get());
    } else if (series.isPresent()) {
      EcosimSeries added =
          store.add(row.text("DatName"), usable ? kind : SeriesKind.UNUSED, group, series.get());
      added.setFleet(fleet);
      added.setWeight(row.number("WtType") >= 0 ? row.number("WtType") : 1);
      if (usable) {
        SeriesStore.activate(scenario, added);
      }
    }
    return usable || series.isEmpty();
  }
}
