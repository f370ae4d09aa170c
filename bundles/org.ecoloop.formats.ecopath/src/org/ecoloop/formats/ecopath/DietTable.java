package org.ecoloop.formats.ecopath;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Group;
import org.ecoloop.model.GroupType;

/** Reads {@code diet.csv}, whose rows are prey and whose columns are predators. */
final class DietTable {
  private static final String IMPORT = "Import";
  private static final int MOST_TITLE_ROWS = 30;
  private static final double MOST_SHARE = 1.01;

  private final RpathTable grid;
  private final Sheet sheet;
  private final EcopathDraft draft;
  private final int nameColumn;

  DietTable(Source source, EcopathDraft draft) {
    this.draft = draft;
    Set<String> keys =
        draft.groups().stream()
            .map(group -> Sheet.key(EcopathDraft.name(group)))
            .collect(Collectors.toSet());
    grid = new RpathTable(source, read -> header(read, keys), "the names of the model's predators");
    sheet = grid.sheet();
    // R may put its row numbers before the names.
    nameColumn =
        grid.rows().stream().anyMatch(row -> keys.contains(Sheet.key(sheet.text(row, 1))))
                && grid.heading(0).isEmpty()
                && !keys.contains(Sheet.key(grid.heading(1)))
            ? 1
            : 0;
  }

  /** The first row that names a group beyond its first cell, which may say anything. */
  private static int header(Sheet sheet, Set<String> keys) {
    return IntStream.range(0, Math.min(sheet.rows(), MOST_TITLE_ROWS))
        .filter(
            row ->
                IntStream.range(1, sheet.columns())
                    .anyMatch(column -> keys.contains(Sheet.key(sheet.text(row, column)))))
        .findFirst()
        .orElse(-1);
  }

  void read() {
    List<Group> living =
        draft.groups().stream().filter(group -> group.getType() != GroupType.DETRITUS).toList();
    int[] columns = predatorColumns(living);
    int[] rows = preyRows();
    for (int predator = 0; predator < living.size(); predator++) {
      if (columns[predator] != Headings.NONE) {
        readDiet(living.get(predator), columns[predator], rows);
      }
    }
  }

  private void readDiet(Group predator, int column, int[] rows) {
    for (int prey = 0; prey < rows.length; prey++) {
      double share =
          rows[prey] == Headings.NONE
              ? 0
              : grid.amount(rows[prey], column, Literals.DIET_ITEM__SHARE);
      if (share > MOST_SHARE) {
        throw sheet.fault(
            rows[prey],
            column,
            "a share of a diet is at most 1. If these are percentages, divide them by 100.");
      }
      if (prey == draft.groups().size()) {
        predator.setImportedShare(share);
      } else if (share > 0) {
        draft.addDiet(grid.source(), predator, draft.groups().get(prey), share);
      }
    }
  }

  private int[] predatorColumns(List<Group> living) {
    List<Integer> named =
        IntStream.range(0, sheet.columns())
            .filter(column -> column != nameColumn && !grid.heading(column).isEmpty())
            .boxed()
            .toList();
    int[] columns = pick(living.stream().map(EcopathDraft::name).toList(), named, grid::heading);
    for (int k = 0; k < columns.length; k++) {
      if (columns[k] == Headings.NONE && living.get(k).getType() == GroupType.CONSUMER) {
        throw grid.source()
            .fault(
                sheet.line(grid.header()),
                "there is no column for the consumer %s. Rows are prey and columns are predators, named as in the model."
                    .formatted(Lines.quoted(EcopathDraft.name(living.get(k)))));
      }
    }
    for (int column : unused(named, columns)) {
      if (!Headings.isTotal(grid.heading(column))
          && grid.rows().stream().anyMatch(row -> holdsShare(row, column))) {
        throw sheet.fault(
            grid.header(),
            column,
            Lines.quoted(grid.heading(column))
                + " is no living group of the model, or its second column.");
      }
    }
    return columns;
  }

  /** The row of each group and, last, that of imports. */
  private int[] preyRows() {
    List<String> names = new ArrayList<>(draft.groups().stream().map(EcopathDraft::name).toList());
    names.add(IMPORT);
    grid.rows().forEach(grid::checkWidth);
    int[] rows = pick(names, grid.rows(), row -> sheet.text(row, nameColumn));
    for (int row : unused(grid.rows(), rows)) {
      String name = sheet.text(row, nameColumn);
      if (!Headings.isTotal(name)
          && IntStream.range(0, sheet.columns())
              .anyMatch(column -> !grid.heading(column).isEmpty() && holdsShare(row, column))) {
        throw sheet.fault(
            row,
            nameColumn,
            Lines.quoted(name)
                + " is no group of the model, or its second row. Spell it as the model does.");
      }
    }
    for (int prey = 0; prey < draft.groups().size(); prey++) {
      if (rows[prey] == Headings.NONE) {
        throw grid.source()
            .fault(
                0,
                "there is no row for %s. Every group needs one, even if nothing eats it."
                    .formatted(Lines.quoted(names.get(prey))));
      }
    }
    return rows;
  }

  private int[] pick(List<String> names, List<Integer> places, IntFunction<String> heading) {
    List<Integer> candidates =
        places.stream()
            .filter(
                place ->
                    !Headings.isTotal(heading.apply(place)) || names.contains(heading.apply(place)))
            .toList();
    List<String> headings = candidates.stream().map(heading::apply).toList();
    return IntStream.of(Headings.matchOrPlace(grid.source(), names, headings))
        .map(found -> found == Headings.NONE ? found : candidates.get(found))
        .toArray();
  }

  private static List<Integer> unused(List<Integer> places, int[] used) {
    Set<Integer> taken = IntStream.of(used).boxed().collect(Collectors.toSet());
    return places.stream().filter(place -> !taken.contains(place)).toList();
  }

  private boolean holdsShare(int row, int column) {
    return column != nameColumn
        && sheet.text(row, column).matches("(?=.*[1-9])[\\d.,]++([eE][-+]?\\d++)?");
  }
}
