package org.ecoloop.formats.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.formats.text.Csv;
import org.ecoloop.formats.text.Source;

/** Collects the rows of a table as they are read, within the size limit. */
final class Cells {
  static final int MOST_CELLS = 2_000_000;
  static final int MOST_COLUMNS = 16_384;
  private static final int MOST_SHARED = 10_000;

  /** A row that is not empty, with its line in the file or its number in the worksheet. */
  record Row(int line, String[] cells) {}

  private final Source source;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, String> shared = new HashMap<>();
  private long count;
  private boolean droppedRow;

  Cells(Source source) {
    this.source = source;
  }

  void add(int line, List<String> texts) {
    count += texts.size();
    check(source, count, texts.size());
    String[] cells = new String[texts.size()];
    boolean empty = true;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = clean(texts.get(i));
      empty &= cells[i].isEmpty();
    }
    if (!empty) {
      rows.add(new Row(line, cells));
    }
    droppedRow |= empty && cells.length > 1;
  }

  Sheet toSheet(boolean endsAbruptly) {
    return new Sheet(source, rows, new Sheet.Origin(null, Map.of(), droppedRow, endsAbruptly));
  }

  Sheet toWorksheet(String name, Map<List<Integer>, Flaw> flaws) {
    return new Sheet(source, rows, new Sheet.Origin(name, flaws, droppedRow, false));
  }

  static void check(Source source, long cells, int columns) {
    if (cells > MOST_CELLS || columns > MOST_COLUMNS) {
      throw source.fault(
          0,
          "the table has more than 2,000,000 cells or 16,384 columns, which is Ecoloop's limit. A large model fits in an edge list.");
    }
  }

  /** Equal cells share one string, as a matrix holds little but zeros. */
  private String clean(String text) {
    String known = shared.get(text);
    if (known != null) {
      return known;
    }
    String clean =
        Csv.unguarded(
            text.replace('\u00a0', ' ').replace('\u202f', ' ').replace("\u200b", "").strip());
    if (shared.size() < MOST_SHARED) {
      shared.put(text, clean);
    }
    return clean;
  }
}
