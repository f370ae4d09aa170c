package org.ecoloop.formats;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** How to read a file. Immutable; start with {@link #DEFAULT} and refine it. */
public final class ImportOptions {
  /** No layout, and every choice left to the reader. */
  public static final ImportOptions DEFAULT =
      new ImportOptions(null, false, null, Map.of(), false, false);

  /** In place of a column's name: no column has this role. */
  public static final String NO_COLUMN = "none";

  private final Rows rows;
  private final boolean layout;
  private final String sheet;
  private final Map<Column, String> columns;
  private final boolean feeding;
  private final boolean mergedNames;

  private ImportOptions(
      Rows rows,
      boolean layout,
      String sheet,
      Map<Column, String> columns,
      boolean feeding,
      boolean mergedNames) {
    this.rows = rows;
    this.layout = layout;
    this.sheet = sheet;
    this.columns = Map.copyOf(columns);
    this.feeding = feeding;
    this.mergedNames = mergedNames;
  }

  /** Says what the rows are, should the file be a matrix; null leaves it open. */
  public ImportOptions withRows(Rows meaning) {
    return new ImportOptions(meaning, layout, sheet, columns, feeding, mergedNames);
  }

  /** Lays the diagram out if the file has no positions. Loading the layout engine takes time. */
  public ImportOptions withLayout() {
    return new ImportOptions(rows, true, sheet, columns, feeding, mergedNames);
  }

  /** Names the sheet of a workbook; null leaves the choice to the reader. */
  public ImportOptions withSheet(String name) {
    return new ImportOptions(rows, layout, name, columns, feeding, mergedNames);
  }

  /**
   * Names a column of an edge list by its header or its letter, or says {@link #NO_COLUMN}; null
   * leaves the choice to the reader.
   */
  public ImportOptions withColumn(Column role, String name) {
    Map<Column, String> changed = new EnumMap<>(Column.class);
    changed.putAll(columns);
    changed.compute(role, (key, earlier) -> name);
    return new ImportOptions(rows, layout, sheet, changed, feeding, mergedNames);
  }

  /** Says whether the links or cells are feeding links, of which the source is the eaten. */
  public ImportOptions withFeeding(boolean wanted) {
    return new ImportOptions(rows, layout, sheet, columns, wanted, mergedNames);
  }

  /** Says whether names that differ only in case, spaces or a final full stop are one variable. */
  public ImportOptions withMergedNames(boolean wanted) {
    return new ImportOptions(rows, layout, sheet, columns, feeding, wanted);
  }

  public Optional<Rows> rows() {
    return Optional.ofNullable(rows);
  }

  public boolean wantsLayout() {
    return layout;
  }

  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  public Map<Column, String> columns() {
    return columns;
  }

  public boolean isFeeding() {
    return feeding;
  }

  public boolean mergesNames() {
    return mergedNames;
  }
}
