package org.ecoloop.ui.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ecoloop.model.InputException;

/**
 * Cells from a spreadsheet's clipboard, and where in a grid they go. Headings and row names that
 * come with them decide over position, as the spreadsheet may have another order.
 */
public record PastedBlock(List<List<String>> lines) {
  private static final Pattern FIELD =
      Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^\\t\\n]*+))([\\t\\n])");

  private static final Pattern WORD = Pattern.compile("\\p{L}");

  /** The text for one cell. A row past the last is one to add. */
  public record Entry(int row, int column, String text) {}

  /** Reads lines of tab-separated fields, which may be quoted. */
  public static PastedBlock parse(String text) {
    String plain = text.replace("\r\n", "\n").replace('\r', '\n');
    List<List<String>> lines = new ArrayList<>();
    List<String> line = new ArrayList<>();
    for (Matcher field = FIELD.matcher(plain.endsWith("\n") ? plain : plain + "\n");
        field.find(); ) {
      String value =
          (field.group(1) == null ? field.group(2) : field.group(1).replace("\"\"", "\""))
              .replace('\u00a0', ' ')
              .strip();
      boolean guarded =
          value.startsWith("'") && CopiedBlock.FORMULA.matcher(value.substring(1)).matches();
      line.add(guarded ? value.substring(1) : value);
      if (field.group(3).equals("\n")) {
        lines.add(List.copyOf(line));
        line.clear();
      }
    }
    return new PastedBlock(List.copyOf(lines));
  }

  /**
   * Finds the cell of a matrix for each field, from the cursor on unless names say otherwise.
   *
   * @param row the cursor's, or -1 for none
   * @throws InputException if the block does not fit, or has a name that the matrix lacks
   */
  public List<Entry> inMatrix(List<String> rowNames, List<String> headings, int row, int column) {
    NameIndex across = new NameIndex(headings, "column");
    NameIndex down = new NameIndex(rowNames, "row");
    List<String> top = lines.get(0);
    boolean headed =
        lines.size() > 1 && areNames(top.subList(Math.min(1, top.size() - 1), top.size()), across);
    List<List<String>> body = lines.subList(headed ? 1 : 0, lines.size());
    boolean named = body.get(0).size() > 1 && areNames(fields(body, 0), down);
    int skipped = named ? 1 : 0;
    // R writes no field for the corner.
    int corner = named && top.size() >= body.get(0).size() ? 1 : 0;
    int[] columns =
        headed
            ? across.of(top.subList(corner, top.size()), false)
            : from(column, width(body) - skipped);
    int[] rows = named ? down.of(fields(body, 0), false) : from(Math.max(0, row), body.size());
    return entries(
        body.stream().map(line -> line.subList(skipped, line.size())).toList(),
        rows,
        down.size(),
        columns,
        across.size());
  }

  /**
   * Finds the cell of a table for each field, from the cursor on unless names say otherwise.
   *
   * @param keys the first column if it tells the rows apart, and otherwise none
   * @param row the cursor's, or -1 for none, with which a table that can grow gets new rows
   * @param growing whether rows can be added
   * @throws InputException if the block does not fit, or has a name that the table lacks
   */
  public List<Entry> inTable(
      List<String> keys,
      int rowCount,
      List<String> headings,
      int row,
      int column,
      boolean growing) {
    NameIndex across = new NameIndex(headings, "column");
    NameIndex down = new NameIndex(keys, "row");
    List<String> top = new ArrayList<>(lines.get(0));
    boolean headed = lines.size() > 1 && 2 * top.stream().filter(across::has).count() >= top.size();
    // Everyone has a word of their own for the column of names.
    if (!across.has(top.get(0)) && top.stream().noneMatch(headings.get(0)::equalsIgnoreCase)) {
      top.set(0, headings.get(0));
    }
    List<List<String>> body = lines.subList(headed ? 1 : 0, lines.size());
    int[] columns = headed ? across.of(top, false) : from(column, width(body));
    int key = IntStream.of(columns).boxed().toList().indexOf(0);
    boolean named =
        key >= 0
            && columns.length > 1
            && !keys.isEmpty()
            && (growing || fields(body, key).stream().anyMatch(down::has));
    int first = row >= 0 ? row : growing && key >= 0 ? rowCount : 0;
    int[] rows = named ? down.of(fields(body, key), growing) : from(first, body.size());
    return entries(body, rows, growing ? Integer.MAX_VALUE : rowCount, columns, across.size());
  }

  private static List<String> fields(List<List<String>> body, int column) {
    return body.stream().map(line -> column < line.size() ? line.get(column) : "").toList();
  }

  /** Whether fields are names rather than values. Numbers need an empty corner to be names. */
  private boolean areNames(List<String> fields, NameIndex known) {
    List<String> found = fields.stream().filter(known::has).toList();
    return found.stream().anyMatch(field -> WORD.matcher(field).find())
        || lines.get(0).get(0).isEmpty()
            && lines.get(0).size() > 2
            && found.size() == known.size()
            && Set.copyOf(found).size() == fields.size();
  }

  private static List<Entry> entries(
      List<List<String>> body, int[] rows, int rowCount, int[] columns, int columnCount) {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < body.get(i).size(); j++) {
        String text = body.get(i).get(j);
        boolean unnamed = rows[i] < 0 || j >= columns.length || columns[j] < 0;
        if (!unnamed && rows[i] < rowCount && columns[j] < columnCount) {
          entries.add(new Entry(rows[i], columns[j], text));
        } else if (!text.isEmpty()) {
          throw new InputException(
              "\"%s\" in row %d of the block %s."
                  .formatted(
                      text,
                      i + 1,
                      unnamed
                          ? "has no name for its row or column"
                          : "lies beyond the last "
                              + (rows[i] < rowCount ? "column" : "row")
                              + ". Paste from another cell"));
        }
      }
    }
    return entries;
  }

  private static int width(List<List<String>> body) {
    return body.stream().mapToInt(List::size).max().orElse(0);
  }

  private static int[] from(int first, int count) {
    return IntStream.range(first, first + count).toArray();
  }
}
