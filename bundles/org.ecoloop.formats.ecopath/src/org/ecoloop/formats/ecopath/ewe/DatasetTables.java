package org.ecoloop.formats.ecopath.ewe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoloop.formats.ecopath.series.EweSeries;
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
            : EweSeries.kind((int) row.number("DatType"));
    boolean effort = kind == SeriesKind.EFFORT_FACTOR;
    boolean usable = kind != SeriesKind.UNUSED && (effort ? fleet != null : group != null);
    Optional<TimeSeries> series =
        EweSeries.series(kind, 0, 1.0 / perYear, row.numbers("TimeValues"));
    if (series.isPresent() && usable && effort) {
      store.effort(scenario, fleet, series.get());
    } else if (series.isPresent()) {
      EcosimSeries added =
          store.add(row.text("DatName"), usable ? kind : SeriesKind.UNUSED, group, series.get());
      added.setFleet(fleet);
      added.setWeight(row.number("WtType") >= 0 ? row.number("WtType") : 1);
      SeriesStore.activate(scenario, added);
    }
    return usable || series.isEmpty();
  }
}
