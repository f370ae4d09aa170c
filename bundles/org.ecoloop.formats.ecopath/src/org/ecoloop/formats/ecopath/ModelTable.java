package org.ecoloop.formats.ecopath;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.DetritusFate;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Fleet;
import org.ecoloop.model.Group;
import org.ecoloop.model.GroupType;
import org.ecoloop.model.Limits;
import org.ecoloop.model.Names;

/** Reads {@code model.csv}: groups and fleets, then their detritus fates, landings and discards. */
final class ModelTable {
  private static final int FLEET = 3;

  private record Input(EAttribute attribute, String... names) {}

  private static final List<Input> INPUTS =
      List.of(
          new Input(Literals.GROUP__BIOMASS, "Biomass"),
          new Input(Literals.GROUP__PRODUCTION_RATE, "PB"),
          new Input(Literals.GROUP__CONSUMPTION_RATE, "QB"),
          new Input(Literals.GROUP__ECOTROPHIC_EFFICIENCY, "EE"),
          new Input(Literals.GROUP__GROSS_EFFICIENCY, "ProdCons", "PQ", "GE"),
          new Input(Literals.GROUP__ACCUMULATION, "BioAcc", "BA"),
          new Input(Literals.GROUP__UNASSIMILATED_SHARE, "Unassim"),
          new Input(Literals.GROUP__DETRITUS_INPUT, "DetInput"));

  private final RpathTable grid;
  private final Sheet sheet;
  private final EcopathDraft draft;
  private final int nameColumn;
  private final int typeColumn;
  private final int[] inputColumns;
  private final Map<Element, Integer> rows = new HashMap<>();

  ModelTable(Source source, EcopathDraft draft) {
    grid = new RpathTable(source, "Group", "Type");
    sheet = grid.sheet();
    this.draft = draft;
    nameColumn = grid.required("Group");
    typeColumn = grid.required("Type");
    inputColumns = INPUTS.stream().mapToInt(input -> inputColumn(input.names())).toArray();
  }

  /** The first such column, since a fleet's column further right may have the same name. */
  private int inputColumn(String... names) {
    for (String name : names) {
      for (int column = 0; column < sheet.columns(); column++) {
        if (Sheet.key(grid.heading(column)).equals(Sheet.key(name))) {
          return column;
        }
      }
    }
    return grid.required(names);
  }

  void read() {
    List<Integer> filled = new ArrayList<>();
    for (int row : grid.rows()) {
      if (sheet.filled(row) > 1 && !isAside(row)) {
        grid.checkWidth(row);
        draft.reserve(name(row));
        filled.add(row);
      } else {
        grid.source()
            .notice(
                "Line %s of %s is no group or fleet and was skipped."
                    .formatted(sheet.line(row), grid.source().name()));
      }
    }
    List<Integer> fleetRows = filled.stream().filter(row -> type(row) == FLEET).toList();
    if (filled.size() - fleetRows.size() > Limits.GROUPS || fleetRows.size() > Limits.FLEETS) {
      throw EcopathDraft.tooLarge(grid.source());
    }
    checkNames(fleetRows);
    List<Integer> groupRows = filled.stream().filter(row -> type(row) != FLEET).toList();
    checkNames(groupRows);
    if (groupRows.isEmpty()) {
      throw grid.source().fault(0, "the table has no groups below its header.");
    }
    groupRows.forEach(this::addGroup);
    for (int row : fleetRows) {
      rows.put(draft.addFleet(name(row)), row);
    }
    readFlows();
  }

  /** Whether the row holds the units of the columns, or their sums. */
  private boolean isAside(int row) {
    String name = sheet.text(row, nameColumn);
    return row == grid.header() + 1 && name.isEmpty() && !sheet.text(row, typeColumn).matches("\\d")
        || row == sheet.rows() - 1 && Headings.isTotal(name) && grid.column(name) < 0;
  }

  private String name(int row) {
    String name = Names.oneLine(sheet.text(row, nameColumn));
    if (name.isEmpty() || name.length() > EcopathDraft.MOST_NAME) {
      throw sheet.fault(row, nameColumn, "the row needs a name of 1 to 1,000 characters.");
    }
    return name;
  }

  private void checkNames(List<Integer> some) {
    Map<String, Integer> seen = new HashMap<>();
    for (int row : some) {
      Integer first = seen.putIfAbsent(name(row), row);
      if (first != null) {
        throw sheet.fault(
            row,
            nameColumn,
            "%s is on line %s too. Rename or remove one."
                .formatted(Lines.quoted(name(row)), sheet.line(first)));
      }
    }
  }

  /** Rpath's code. Between 0 and 1 it is the share that a consumer produces itself. */
  private double type(int row) {
    double type = sheet.isBlank(row, typeColumn) ? -1 : sheet.number(row, typeColumn);
    if (type < 0 || type > 1 && type != 2 && type != FLEET) {
      throw sheet.fault(
          row,
          typeColumn,
          "the type of "
              + name(row)
              + " must be 0 (consumer), 1 (producer), 2 (detritus) or 3 (fleet).");
    }
    return type;
  }

  private void addGroup(int row) {
    Group group = draft.addGroup(name(row), GroupType.get((int) type(row)));
    group.setAutotrophicShare(type(row) % 1);
    rows.put(group, row);
    for (int input = 0; input < INPUTS.size(); input++) {
      grid.store(row, inputColumns[input], group, INPUTS.get(input).attribute());
    }
  }

  private void readFlows() {
    List<Group> pools =
        draft.groups().stream().filter(group -> group.getType() == GroupType.DETRITUS).toList();
    int[] columns = flowColumns(pools);
    for (int pool = 0; pool < pools.size(); pool++) {
      for (Group group : draft.groups()) {
        addFate(group.getFates(), rows.get(group), columns[pool], pools.get(pool));
      }
      for (Fleet fleet : draft.fleets()) {
        addFate(fleet.getFates(), rows.get(fleet), columns[pool], pools.get(pool));
      }
    }
    int fleets = draft.fleets().size();
    for (int fleet = 0; fleet < fleets; fleet++) {
      for (Group group : draft.groups()) {
        int row = rows.get(group);
        double landings = grid.amount(row, columns[pools.size() + fleet], Literals.CATCH__LANDINGS);
        double discards =
            grid.amount(row, columns[pools.size() + fleets + fleet], Literals.CATCH__DISCARDS);
        if (landings + discards > 0) {
          EcopathDraft.addCatch(draft.fleets().get(fleet), group, landings, discards);
        }
      }
    }
  }

  /** The columns of the pools' fates, then of the fleets' landings, then of their discards. */
  private int[] flowColumns(List<Group> pools) {
    List<String> names = new ArrayList<>(pools.stream().map(EcopathDraft::name).toList());
    draft.fleets().forEach(fleet -> names.add(fleet.getAgent().getName()));
    draft.fleets().forEach(fleet -> names.add(fleet.getAgent().getName() + ".disc"));
    List<Integer> others =
        IntStream.range(0, sheet.columns())
            .filter(column -> column != nameColumn && column != typeColumn)
            .filter(column -> IntStream.of(inputColumns).noneMatch(input -> input == column))
            .filter(column -> !grid.heading(column).isEmpty())
            .boxed()
            .toList();
    int[] found =
        Headings.matchOrPlace(grid.source(), names, others.stream().map(grid::heading).toList());
    for (int name = 0; name < found.length; name++) {
      if (found[name] == Headings.NONE) {
        throw grid.source()
            .fault(
                sheet.line(grid.header()),
                "the column %s is missing. After DetInput come one column for each pool of detritus, then each fleet's landings, then each fleet's discards."
                    .formatted(Lines.quoted(names.get(name))));
      }
    }
    int[] columns = IntStream.of(found).map(others::get).toArray();
    List<Integer> unused = new ArrayList<>(others);
    unused.removeAll(IntStream.of(columns).boxed().collect(Collectors.toSet()));
    unused.forEach(this::skip);
    return columns;
  }

  /** A column of numbers that belongs to no row tells of a lost row, as in a file cut short. */
  private void skip(int column) {
    String heading = Lines.quoted(grid.heading(column));
    if (Sheet.key(grid.heading(column)).endsWith("disc")) {
      throw sheet.fault(
          grid.header(),
          column,
          heading + " holds the discards of a fleet that has no row. Add it, with type 3.");
    }
    grid.source()
        .notice(
            "The column %s of %s names no pool or fleet and was skipped."
                .formatted(heading, grid.source().name()));
  }

  private void addFate(List<DetritusFate> fates, int row, int column, Group pool) {
    EcopathDraft.addFate(fates, pool, grid.amount(row, column, Literals.DETRITUS_FATE__SHARE));
  }
}
