package org.ecoloop.formats.ecopath.ewe;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ecoloop.formats.ecopath.EcopathDraft;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Fleet;
import org.ecoloop.model.Group;
import org.ecoloop.model.GroupType;
import org.ecoloop.model.Limits;
import org.ecoloop.model.Names;

/** The groups and fleets of a file, in EwE's order and by the IDs that its other tables use. */
final class Members {
  private static final double DETRITUS = 2;

  private final Source source;
  private final Map<Long, Group> groups = new LinkedHashMap<>();
  private final Map<Long, Fleet> fleets = new LinkedHashMap<>();
  private final Map<Group, Row> groupRows = new LinkedHashMap<>();
  private final Map<Fleet, Row> fleetRows = new LinkedHashMap<>();

  Members(Source source, EweTables tables, EcopathDraft draft) {
    this.source = source;
    List<Row> groupTable = inSequence(tables.rows("EcopathGroup"));
    List<Row> fleetTable = inSequence(tables.rows("EcopathFleet"));
    if (groupTable.isEmpty()) {
      throw source.fault(
          0,
          "the file has no Ecopath groups, so it holds no model of EwE 6. If it is from EwE 5, import it into EwE 6 first.");
    }
    if (groupTable.size() > Limits.GROUPS || fleetTable.size() > Limits.FLEETS) {
      throw EcopathDraft.tooLarge(source);
    }
    groupTable.forEach(row -> draft.reserve(Names.oneLine(row.text("GroupName"))));
    Set<String> names = new HashSet<>();
    for (Row row : groupTable) {
      Group group = draft.addGroup(name(row, "Group", names), type(row));
      register(groups, row, "GroupID", group);
      groupRows.put(group, row);
    }
    names.clear();
    for (Row row : fleetTable) {
      Fleet fleet = draft.addFleet(name(row, "Fleet", names));
      register(fleets, row, "FleetID", fleet);
      fleetRows.put(fleet, row);
    }
  }

  /** The group that a cell refers to; null if there is none, as after EwE has deleted it. */
  Group group(Row row, String column) {
    return groups.get(row.id(column));
  }

  /** The fleet that a cell refers to; null if there is none. */
  Fleet fleet(Row row, String column) {
    return fleets.get(row.id(column));
  }

  Map<Group, Row> groupRows() {
    return groupRows;
  }

  Map<Fleet, Row> fleetRows() {
    return fleetRows;
  }

  static List<Row> inSequence(List<Row> rows) {
    return rows.stream().sorted(Comparator.comparingLong(row -> row.id("Sequence"))).toList();
  }

  private static GroupType type(Row row) {
    double type = row.number("Type");
    if (type == DETRITUS) {
      return GroupType.DETRITUS;
    }
    if (!(type >= 0 && type <= 1)) {
      throw row.fault(
          "Type", "the type must be 0 (consumer), 1 (producer), between them, or 2 (detritus).");
    }
    return type == 1 ? GroupType.PRODUCER : GroupType.CONSUMER;
  }

  private String name(Row row, String kind, Set<String> taken) {
    String typed = Names.oneLine(row.text(kind + "Name"));
    if (typed.length() > EcopathDraft.MOST_NAME) {
      throw row.fault(kind + "Name", "a name has at most 1,000 characters.");
    }
    String name =
        Names.unique(typed.isEmpty() ? kind + " " + (taken.size() + 1) : typed, " ", taken);
    if (taken.contains(typed)) {
      source.notice(
          "The name %s is used twice, so the later one became %s."
              .formatted(Lines.quoted(typed), Lines.quoted(name)));
    }
    taken.add(name);
    return name;
  }

  private static <T> void register(Map<Long, T> known, Row row, String column, T member) {
    if (row.id(column) < 0 || known.put(row.id(column), member) != null) {
      throw row.fault(column, "the ID is missing, or another row has it too.");
    }
  }
}
