package org.ecoloop.ui.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;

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
   * @throws InputException if the block does not fit, or has a name that the matrix lacks
   */
  public List<Entry> inMatrix(List<String> rowNames, List<String> headings, int row, int column) {
    List<String> top = lines.get(0);
    boolean headed =
        lines.size() > 1 && names(top.subList(Math.min(1, top.size() - 1), top.size()), headings);
    List<List<String>> body = lines.subList(headed ? 1 : 0, lines.size());
    boolean named =
        body.get(0).size() > 1 && names(body.stream().map(line -> line.get(0)).toList(), rowNames);
    int skipped = named ? 1 : 0;
    // R writes no field for the corner.
    int corner = named && top.size() >= body.get(0).size() ? 1 : 0;
    int[] columns =
        headed
            ? indices(top.subList(corner, top.size()), headings, "column", false)
            : from(column, width(body) - skipped);
    int[] rows =
        named
            ? indices(body.stream().map(line -> line.get(0)).toList(), rowNames, "row", false)
            : from(row, body.size());
    return entries(
        body.stream().map(line -> line.subList(skipped, line.size())).toList(),
        rows,
        rowNames.size(),
        columns,
        headings.size());
  }

  /**
   * Finds the cell of a table for each field, from the cursor on unless names say otherwise.
   *
   * @param keys the first column if it tells the rows apart, and otherwise none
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
    List<String> top = lines.get(0);
    boolean headed =
        lines.size() > 1
            && 2 * top.stream().filter(name -> !matches(name, headings).isEmpty()).count()
                >= top.size();
    List<List<String>> body = lines.subList(headed ? 1 : 0, lines.size());
    int[] columns = headed ? indices(top, headings, "column", false) : from(column, width(body));
    int key =
        IntStream.range(0, columns.length).filter(i -> columns[i] == 0).findFirst().orElse(-1);
    List<String> given =
        body.stream().map(line -> key >= 0 && key < line.size() ? line.get(key) : "").toList();
    boolean named =
        key >= 0
            && columns.length > 1
            && !keys.isEmpty()
            && (headed || given.stream().anyMatch(name -> !matches(name, keys).isEmpty()));
    int[] rows = named ? indices(given, keys, "row", growing) : from(row, body.size());
    return entries(body, rows, growing ? Integer.MAX_VALUE : rowCount, columns, headings.size());
  }

  /** Whether fields are names rather than values. Numbers need an empty corner to be names. */
  private boolean names(List<String> fields, List<String> known) {
    List<String> found = fields.stream().filter(field -> !matches(field, known).isEmpty()).toList();
    return found.stream().anyMatch(field -> WORD.matcher(field).find())
        || lines.get(0).get(0).isEmpty()
            && lines.get(0).size() > 2
            && found.size() == known.size()
            && Set.copyOf(found).size() == fields.size();
  }

  private static List<Integer> matches(String name, List<String> known) {
    return name.isEmpty()
        ? List.of()
        : Names.matching(
            name, IntStream.range(0, known.size()).boxed().toList(), List.of(known::get));
  }

  private static int[] indices(
      List<String> names, List<String> known, String part, boolean growing) {
    int[] indices = new int[names.size()];
    Set<String> seen = new HashSet<>();
    int next = known.size();
    for (int i = 0; i < indices.length; i++) {
      String name = names.get(i);
      List<Integer> found = matches(name, known);
      if (name.isEmpty()) {
        indices[i] = -1;
      } else if (found.size() > 1 || !seen.add(found.isEmpty() ? name : known.get(found.get(0)))) {
        throw new InputException("More than one %s is called \"%s\".".formatted(part, name));
      } else if (found.isEmpty() && !growing) {
        throw new InputException(
            "There is no %s \"%s\" here. There are: %s."
                .formatted(part, name, Names.listed(known)));
      } else {
        indices[i] = found.isEmpty() ? next++ : found.get(0);
      }
    }
    return indices;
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
