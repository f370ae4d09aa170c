package org.ecoloop.formats.ecopath.ewe;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ecoloop.formats.ecopath.Companions;
import org.ecoloop.formats.text.Source;

/** The exported grids of one model, and the tables that are made of them. */
final class Grids implements EweTables {
  static final String BASIC = "Basic input";

  /** The titles of the grids, with the words for them in a file's name; a dot is any separator. */
  private static final Map<String, Pattern> TITLES =
      Map.ofEntries(
              entry(BASIC, "basic.inputs?"),
              entry("Diet composition", "diets?(.comp(osition)?)?"),
              entry("Detritus fate", "detritus.fates?"),
              entry("Other production", "other.production"),
              entry("Non-market price", "non.market.prices?"),
              entry("Definition of fleets", "definition.of.fleets|fleets$"),
              entry("Landings", "landings?"),
              entry("Discards", "discards"),
              entry("Discard mortality rate", "discards?.mort(ality)?(.rates?)?"),
              entry("Discard fate", "discards?.fates?"),
              entry("Off-vessel price", "(off.vessel.)?prices?"),
              entry("Vulnerabilities", "vulnerabilit(y|ies)"),
              entry("Time series", "time.series(.grid)?"),
              entry("Group info", "group.info"),
              entry("Fishing effort", "fishing.effort(.functions?)?(.grid)?"),
              entry(
                  "Unread",
                  "growth.input|pedigree|traits|catchability|fleet.size.dynamics|(forcing|fishing.mortality).functions?(.grid)?"))
          .entrySet()
          .stream()
          .collect(
              Collectors.toMap(
                  Map.Entry::getKey,
                  each -> Pattern.compile(each.getValue().replace(".", "[ _.-]?"))));

  private final Source source;
  private final Companions companions;
  private final Map<String, Map<List<Integer>, GridRecord>> tables = new HashMap<>();
  private final List<String> groups = new ArrayList<>();
  private final List<String> fleets = new ArrayList<>();

  Grids(Source source) {
    this.source = source;
    companions = new Companions(source, BASIC, TITLES, file -> Optional.empty());
    companions.addNeighbours("ecosim");
  }

  Source source() {
    return source;
  }

  Companions companions() {
    return companions;
  }

  /** The names of the groups, whose indices are their IDs. */
  List<String> groups() {
    return groups;
  }

  /** The names of the fleets, whose indices are their IDs. */
  List<String> fleets() {
    return fleets;
  }

  /** The file of a grid, if it is named after the model. */
  Optional<Source> file(String title) {
    return companions.named(title).map(source::sibling);
  }

  Optional<ExportedGrid> grid(String title) {
    return file(title).map(ExportedGrid::new);
  }

  /** The row of a table with this ID, which is added if it is new. */
  GridRecord record(String table, String column, int id) {
    return record(table, List.of(id)).put(column, id);
  }

  /** The row of a table with these two IDs, which is added if it is new. */
  GridRecord record(String table, String column, int id, String otherColumn, int other) {
    return record(table, List.of(id, other)).put(column, id).put(otherColumn, other);
  }

  @Override
  public List<Row> rows(String table) {
    return tables.getOrDefault(table, Map.of()).values().stream()
        .map(each -> each.row(source))
        .toList();
  }

  private GridRecord record(String table, List<Integer> key) {
    return tables
        .computeIfAbsent(table, name -> new LinkedHashMap<>())
        .computeIfAbsent(key, ids -> new GridRecord());
  }
}
