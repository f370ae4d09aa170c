package org.ecoloop.formats.ecopath.ewe;

import com.healthmarketscience.jackcess.Column;
import com.healthmarketscience.jackcess.Database;
import com.healthmarketscience.jackcess.Table;
import com.healthmarketscience.jackcess.TableMetaData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Limits;

/** The tables of an open Access database. Only those that are asked for are read. */
final class AccessTables implements EweTables {
  /** The most cells in all tables that are read: a full diet matrix at the limit on groups fits. */
  private static final long MOST_CELLS = 10_000_000;

  /** A read that Jackcess may give up in any way on a damaged file. */
  interface Read<T> {
    T get() throws IOException;
  }

  private final Source source;
  private final Database database;
  private final Map<String, List<Row>> read = new HashMap<>();
  private long cells;
  private long characters;

  AccessTables(Source source, Database database) {
    this.source = source;
    this.database = database;
  }

  static <T> T guarded(Source source, Read<T> read) {
    try {
      return read.get();
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // The errors stem from a length or a pointer that is damaged.
      throw damaged(source);
    }
  }

  static InputException damaged(Source source) {
    return source.fault(
        0,
        "the database is damaged, cut off or encrypted. Use a complete copy, or export the model from EwE as .eiixml.");
  }

  @Override
  public boolean hasRows(String name) {
    return guarded(
        source,
        () -> {
          TableMetaData table = database.getTableMetaData(name);
          return table != null && (table.isLinked() || table.open(database).getRowCount() > 0);
        });
  }

  @Override
  public List<Row> rows(String name) {
    return read.computeIfAbsent(name, key -> guarded(source, () -> load(key)));
  }

  private List<Row> load(String name) throws IOException {
    TableMetaData found = database.getTableMetaData(name);
    if (found == null) {
      return List.of();
    }
    if (found.isLinked()) {
      throw source.fault(
          0,
          "the table %s is a link to another database, which Ecoloop does not follow. Open that one, or export the model from EwE as .eiixml."
              .formatted(name));
    }
    Table table = found.open(database);
    List<String> columns = table.getColumns().stream().map(Column::getName).toList();
    checkSize(cells + (long) table.getRowCount() * columns.size());
    Map<String, Integer> positions = Row.positions(columns);
    List<Row> rows = new ArrayList<>();
    for (Map<String, Object> stored : table) {
      int number = rows.size() + 1;
      cells += columns.size();
      rows.add(
          new Row(
              positions,
              columns.stream().map(column -> text(stored.get(column))).toArray(String[]::new),
              (column, sentence) ->
                  source.fault(
                      0, "in %s of %s, row %s, %s".formatted(column, name, number, sentence))));
      checkSize(cells);
    }
    return rows;
  }

  /** A number of single precision becomes the shortest decimal that stands for it: 0.2. */
  private String text(Object cell) {
    if (cell instanceof Number number && number.doubleValue() == 0) {
      return "0";
    }
    String text = cell == null || cell instanceof byte[] ? "" : cell.toString();
    characters += text.length();
    return text;
  }

  private void checkSize(long expected) {
    if (expected > MOST_CELLS || characters > 4L * Limits.FILE_BYTES) {
      throw source.fault(
          0,
          "the tables of Ecopath and Ecosim have more than 10,000,000 cells or 128 MB of text, which is Ecoloop's limit. Delete scenarios from a copy.");
    }
  }
}
