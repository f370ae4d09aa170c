package org.ecoloop.analysis.ecopath.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Target;
import org.ecoloop.model.Group;

/** What the sections of the balance share: rows that light up their groups, and maps by symbol. */
final class GroupRows {
  private GroupRows() {}

  static Focus focusOn(Group... groups) {
    return new Focus(
        Stream.of(groups).map(group -> group.getVariable().getId()).collect(Collectors.toSet()),
        Set.of(),
        Map.of());
  }

  /** A row that starts with the name of a group. */
  static Table.Row of(Tables tables, int group, Cell... more) {
    List<Cell> cells = new ArrayList<>(List.of(Cell.text(tables.name(group))));
    cells.addAll(List.of(more));
    return new Table.Row(cells, Target.of(focusOn(tables.group(group))));
  }

  static Map<String, Double> bySymbol(Tables tables, IntToDoubleFunction value) {
    Map<String, Double> map = new LinkedHashMap<>();
    tables.groups().forEach(group -> map.put(tables.symbol(group), value.applyAsDouble(group)));
    return map;
  }
}
