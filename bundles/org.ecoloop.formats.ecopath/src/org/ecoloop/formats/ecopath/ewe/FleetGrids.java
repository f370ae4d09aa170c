package org.ecoloop.formats.ecopath.ewe;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoloop.formats.ecopath.EcopathDraft;
import org.ecoloop.model.Limits;

/** Makes EwE's tables of fleets, catches and the fates of discards of its grids. */
final class FleetGrids {
  private static final Map<String, String> COSTS =
      Map.of("FixedCost", "fixedcost", "VariableCost", "effort", "SailingCost", "sailing");

  private final Grids grids;
  private final List<String> fleets;

  FleetGrids(Grids grids) {
    this.grids = grids;
    fleets = grids.fleets();
  }

  /** Takes the pool to which discards go if no grid says, or -1. */
  void read(int usualPool) {
    Optional<ExportedGrid> landings = grids.grid("Landings");
    Optional<ExportedGrid> discards = grids.grid("Discards");
    grids
        .grid("Definition of fleets")
        .ifPresentOrElse(
            grid -> grid.rows().forEach(row -> add(grid.name(row)).take(COSTS, grid, row)),
            () ->
                landings
                    .or(() -> discards)
                    .ifPresent(
                        grid ->
                            grid.namedColumns().forEach(column -> add(grid.withoutUnit(column)))));
    if (landings.isEmpty()) {
      grids
          .source()
          .notice(
              "There is no grid Landings, so nothing is landed. If the model has a fishery, its EEs are too low.");
    }
    landings.ifPresent(grid -> catches(grid, "Landing"));
    discards.ifPresent(grid -> catches(grid, "Discards"));
    if (fleets.isEmpty()) {
      return;
    }
    grids.grid("Off-vessel price").ifPresent(grid -> catches(grid, "Price"));
    grids.grid("Discard mortality rate").ifPresent(grid -> catches(grid, "DiscardMortality"));
    Optional<ExportedGrid> fates = grids.grid("Discard fate");
    fates.ifPresent(this::fates);
    if (fates.isEmpty() && discards.isPresent() && usualPool >= 0) {
      for (int fleet = 0; fleet < fleets.size(); fleet++) {
        fate(fleet, usualPool).put("DiscardFate", 1);
      }
      grids
          .source()
          .notice(
              "There is no grid Discard fate, so all discards go to "
                  + grids.groups().get(usualPool)
                  + ".");
    }
  }

  private GridRecord add(String name) {
    if (fleets.size() == Limits.FLEETS) {
      throw EcopathDraft.tooLarge(grids.source());
    }
    fleets.add(name);
    return grids.record("EcopathFleet", "FleetID", fleets.size() - 1).put("FleetName", name);
  }

  private void catches(ExportedGrid grid, String field) {
    int[] rows = grid.rowsOf(grids.groups());
    int[] owners = grid.columnsAmong(fleets);
    List<Integer> columns = grid.namedColumns();
    for (int k = 0; k < owners.length; k++) {
      for (int group = 0; group < rows.length; group++) {
        grids
            .record("EcopathCatch", "FleetID", owners[k], "GroupID", group)
            .take(field, grid, rows[group], columns.get(k));
      }
    }
  }

  private void fates(ExportedGrid grid) {
    int[] rows = grid.rowsOf(fleets);
    int[] pools = grid.columnsAmong(grids.groups());
    List<Integer> columns = grid.namedColumns();
    for (int k = 0; k < pools.length; k++) {
      for (int fleet = 0; fleet < rows.length; fleet++) {
        fate(fleet, pools[k]).take("DiscardFate", grid, rows[fleet], columns.get(k));
      }
    }
  }

  private GridRecord fate(int fleet, int pool) {
    return grids.record("EcopathDiscardFate", "FleetID", fleet, "GroupID", pool);
  }
}
