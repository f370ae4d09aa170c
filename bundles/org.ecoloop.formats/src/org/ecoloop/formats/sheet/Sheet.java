package org.ecoloop.formats.sheet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Numerals;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Numbers;

/**
 * A table as people save it, from delimited text or an xlsx workbook. Empty rows and columns are
 * left out and cells have no space around them. Rows and columns count from 0, while messages name
 * a cell as the user's spreadsheet does.
 */
public final class Sheet {
  private static final Set<String> BLANKS = Set.of("", "NA", "N/A", "#N/A", "NAN", "<NA>");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[^\\d,]?(0?,\\d++|\\d++,(\\d{1,2}|\\d{4,}+))");
  private static final Pattern THREE_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\p{Nd}]++");
  private static final int MOST_TITLE_ROWS = 30;

  /**
   * Where the cells came from.
   *
   * @param name null for text; empty for the only sheet of a workbook
   * @param flaws by the cell's row number and column
   */
  record Origin(
      String name, Map<List<Integer>, Flaw> flaws, boolean droppedRow, boolean endsAbruptly) {
    boolean worksheet() {
      return name != null;
    }
  }

  private final Source source;
  private final List<Cells.Row> rows;
  private final Origin origin;
  private final int[] columns;
  private final int lastColumn;
  private Boolean decimalCommas;

  Sheet(Source source, List<Cells.Row> rows, Origin origin) {
    this(source, rows, origin, usedColumns(rows));
  }

  private Sheet(Source source, List<Cells.Row> rows, Origin origin, int[] columns) {
    this.source = source;
    this.rows = rows;
    this.origin = origin;
    this.columns = columns;
    lastColumn = Arrays.stream(columns).max().orElse(-1);
  }

  private static int[] usedColumns(List<Cells.Row> rows) {
    BitSet used = new BitSet();
    for (Cells.Row row : rows) {
      for (int column = 0; column < row.cells().length; column++) {
        if (!row.cells()[column].isEmpty()) {
          used.set(column);
        }
      }
    }
    return used.stream().toArray();
  }

  /** Reads a table in any encoding, with any usual delimiter, or a workbook's first sheet. */
  public static Sheet read(Source source) {
    if (source.bytes().length > 1
        && source.bytes()[0] == (byte) 0xD0
        && source.bytes()[1] == (byte) 0xCF) {
      throw source.fault(
          0, "this is an old or encrypted Excel file. Save it as plain .xlsx or .csv.");
    }
    if (!isWorkbook(source)) {
      return Delimited.read(source);
    }
    Sheet sheet = new Workbook(source).firstSheet();
    for (int row = 0; !sheet.origin.flaws().isEmpty() && row < sheet.rows(); row++) {
      for (int column = 0; column < sheet.columns(); column++) {
        if (sheet.flaw(row, column) == Flaw.UNCALCULATED) {
          sheet.check(row, column);
        }
      }
    }
    return sheet;
  }

  /** Whether the content is packed as an xlsx workbook is. */
  public static boolean isWorkbook(Source source) {
    return Workbook.isZip(source);
  }

  /** A name without case, spaces or punctuation, by which headers are compared. */
  public static String key(String name) {
    return NOT_IN_KEY.matcher(Names.oneLine(name)).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** The rows from the first up to, but without, the second, less the columns empty in them. */
  public Sheet part(int from, int to) {
    return new Sheet(
        source,
        rows.subList(from, to),
        new Origin(
            origin.name(),
            origin.flaws(),
            origin.droppedRow(),
            origin.endsAbruptly() && to == rows()));
  }

  /** The table with only these columns, in this order. */
  public Sheet withColumns(List<Integer> chosen) {
    return new Sheet(
        source, rows, origin, chosen.stream().mapToInt(column -> columns[column]).toArray());
  }

  public int rows() {
    return rows.size();
  }

  public int columns() {
    return columns.length;
  }

  /** The cell as it was typed; empty outside the table. */
  public String text(int row, int column) {
    String[] cells = rows.get(row).cells();
    return column >= 0 && column < columns.length && columns[column] < cells.length
        ? cells[columns[column]]
        : "";
  }

  /** The number of cells in a row that are not empty. */
  public int filled(int row) {
    return (int)
        IntStream.range(0, columns()).filter(column -> !text(row, column).isEmpty()).count();
  }

  /** Whether the cell is empty or says NA. */
  public boolean isBlank(int row, int column) {
    return BLANKS.contains(text(row, column).toUpperCase(Locale.ROOT));
  }

  /** Whether a workbook's cell holds a date, an error or a formula that was never calculated. */
  public boolean isFlawed(int row, int column) {
    return flaw(row, column) != null;
  }

  /**
   * Refuses a cell that {@link #isFlawed}.
   *
   * @throws InputException naming the cell and what it holds
   */
  public void check(int row, int column) {
    if (isFlawed(row, column)) {
      throw fault(
          row,
          column,
          flaw(row, column).explain(Lines.quoted(text(row, column)), letters(column) + line(row)));
    }
  }

  /**
   * The cell as a number, with either decimal mark, any minus sign and a space after its sign.
   *
   * @throws InputException naming the cell, if it is no number or could be two different ones
   */
  public double number(int row, int column) {
    check(row, column);
    String text = Numerals.plain(text(row, column));
    if (!origin.worksheet() && THREE_DECIMALS.matcher(text).matches() && hasDecimalCommas()) {
      if (text.contains(".")) {
        throw fault(
            row,
            column,
            Lines.quoted(text)
                + " is ambiguous in a table with decimal commas. Write it without the point.");
      }
      text = text.replace(',', '.');
    }
    try {
      return Numbers.parse(text);
    } catch (InputException e) {
      throw fault(row, column, e.getMessage().replace("\"" + text + "\"", Lines.quoted(text)));
    }
  }

  /** The first column whose cell in this row is one of the names, tried in order; -1 if none is. */
  public int column(int header, String... names) {
    List<String> keys =
        IntStream.range(0, columns()).mapToObj(column -> key(text(header, column))).toList();
    for (String name : names) {
      int found = keys.indexOf(key(name));
      if (found != keys.lastIndexOf(key(name))) {
        throw fault(
            header,
            keys.lastIndexOf(key(name)),
            "two columns are called " + Lines.quoted(name) + ". Rename one.");
      }
      if (found >= 0) {
        return found;
      }
    }
    return -1;
  }

  /** The first row near the top that holds all these names, so below any title; -1 if none does. */
  public int header(String... names) {
    List<String> wanted = Arrays.stream(names).map(Sheet::key).toList();
    for (int row = 0; row < Math.min(rows(), MOST_TITLE_ROWS); row++) {
      if (Arrays.stream(rows.get(row).cells()).map(Sheet::key).toList().containsAll(wanted)) {
        return row;
      }
    }
    return -1;
  }

  /** Whether a line of text ends before the last column, without even its delimiters. */
  public boolean isShort(int row) {
    return !origin.worksheet() && rows.get(row).cells().length <= lastColumn;
  }

  /** Whether the file seems to stop in the middle of its last row. */
  public boolean isCutOff() {
    int last = rows() - 1;
    return origin.endsAbruptly()
        && last > 0
        && isShort(last)
        && IntStream.range(1, last).noneMatch(this::isShort);
  }

  /** Whether empty rows or columns were left out, which matters where cells have no names. */
  public boolean hadGaps() {
    return origin.droppedRow()
        || lastColumn >= columns.length
        || origin.worksheet() && line(rows() - 1) - line(0) >= rows();
  }

  /** The row's line in the file, or its number in the worksheet. */
  public int line(int row) {
    return rows.get(row).line();
  }

  /** The column's letters, as a spreadsheet shows them. */
  public String letters(int column) {
    String letters = "";
    for (int rest = columns[Math.min(column, columns.length - 1)] + 1;
        rest > 0;
        rest = (rest - 1) / 26) {
      letters = (char) ('A' + (rest - 1) % 26) + letters;
    }
    return letters;
  }

  /** An error that names the file and the cell. The sentence starts in lower case. */
  public InputException fault(int row, int column, String sentence) {
    String place =
        !origin.worksheet()
            ? ", line " + line(row)
            : origin.name().isEmpty() ? "" : ", sheet " + Lines.quoted(origin.name());
    return new InputException(
        source.name() + place + ", cell " + letters(column) + line(row) + ": " + sentence);
  }

  private Flaw flaw(int row, int column) {
    return origin.flaws().isEmpty() || text(row, column).isEmpty()
        ? null
        : origin.flaws().get(List.of(line(row), columns[column]));
  }

  private boolean hasDecimalCommas() {
    if (decimalCommas == null) {
      decimalCommas =
          rows.stream()
              .flatMap(row -> Arrays.stream(row.cells()))
              .anyMatch(cell -> DECIMAL_COMMA.matcher(Numerals.plain(cell)).matches());
    }
    return decimalCommas;
  }
}
