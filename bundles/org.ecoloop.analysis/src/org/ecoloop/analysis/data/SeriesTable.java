package org.ecoloop.analysis.data;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ecoloop.analysis.InputTable;
import org.ecoloop.model.Names;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.TimeSeries;

/**
 * A table with a column of times and named columns of numbers. It may have titles, a row of units
 * and notes, gaps, repeated times and rows in any order, and its times may run across.
 */
public final class SeriesTable {
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern LETTER = Pattern.compile("[\\p{L}%(\\[&&[^eE]]");
  private static final Pattern SUMMARY = Pattern.compile("(?i)(total|sum|mean|average)s?:?");
  private static final int CERTAIN_TIMES = 3;

  private final InputTable table;
  private final HeaderRow headings;
  private final Map<String, Integer> columns;
  private final List<String> notices;
  private final int timeColumn;
  private final int[] rows;
  private final double[] times;

  private SeriesTable(
      HeaderRow headings, Collection<String> names, boolean timed, String unit, double start) {
    table = headings.table();
    this.headings = headings;
    columns = headings.columns(names);
    notices = new ArrayList<>(table.notices());
    timeColumn = timed ? findTimes() : -1;
    rows =
        IntStream.range(headings.row() + 1, columns.isEmpty() ? 0 : table.rows())
            .filter(this::holdsData)
            .toArray();
    times =
        timeColumn < 0
            ? IntStream.rangeClosed(1, rows.length).asDoubleStream().toArray()
            : readTimes(Names.oneLine(unit).toLowerCase(Locale.ROOT), start);
  }

  /**
   * Finds the columns of these names, and that of the times.
   *
   * @param timeUnit the model's, by which dates become times; may be null
   * @param start the time of the first date, if the unit is days or weeks
   * @throws org.ecoloop.model.InputException naming the cell of a time that cannot be read
   */
  public static SeriesTable read(
      InputTable table, Collection<String> names, String timeUnit, double start) {
    HeaderRow down = HeaderRow.of(table, names);
    HeaderRow across = HeaderRow.of(new Turned(table), names);
    boolean turned = across.matches() > Math.max(1, down.matches());
    return new SeriesTable(turned ? across : down, names, true, timeUnit, start);
  }

  /** The same table with the numbers of its rows, from 1, for times. */
  public SeriesTable numbered() {
    return new SeriesTable(headings, columns.keySet(), false, null, 0);
  }

  /** Whether it has a column of times. Otherwise its rows are numbered. */
  public boolean hasTimes() {
    return timeColumn >= 0;
  }

  /** The heading of the times; empty if it has none. */
  public String timeHeading() {
    return hasTimes() ? headings.text(timeColumn) : "";
  }

  public boolean repeatsTimes() {
    return Arrays.stream(times).distinct().count() < times.length;
  }

  /** Whether a heading fits the name. */
  public boolean has(String name) {
    return columns.containsKey(name);
  }

  /**
   * The column of this name, unless there is none or it is empty.
   *
   * @throws org.ecoloop.model.InputException naming a cell that is neither a number nor a gap
   */
  public Optional<DataColumn> column(String name) {
    Integer column = columns.get(name);
    if (column == null) {
      return Optional.empty();
    }
    int[] filled =
        IntStream.range(0, rows.length)
            .filter(i -> !table.isBlank(rows[i], column))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> times[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    if (filled.length == 0) {
      return Optional.empty();
    }
    int[] cells = Arrays.stream(filled).map(i -> rows[i]).toArray();
    TimeSeries series =
        TimeSeries.of(
            Arrays.stream(filled).mapToDouble(i -> times[i]).toArray(),
            Arrays.stream(cells).mapToDouble(row -> table.number(row, column)).toArray());
    return Optional.of(new DataColumn(table, column, timeColumn, cells, series));
  }

  /** The headings that fit no name, and are not that of the times. */
  public List<String> unused() {
    return IntStream.range(0, table.columns())
        .filter(column -> column != timeColumn && !columns.containsValue(column))
        .mapToObj(headings::text)
        .filter(heading -> !heading.isEmpty())
        .toList();
  }

  /** What had to be guessed. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** A column that is named as times are; or else a first column of numbers that has no use. */
  private int findTimes() {
    Map<String, Integer> named = headings.columns(HeaderRow.TIMES);
    List<Integer> found =
        HeaderRow.TIMES.stream()
            .filter(named::containsKey)
            .filter(
                name ->
                    HeaderRow.TIMES.indexOf(name) < CERTAIN_TIMES
                        || !columns.containsValue(named.get(name)))
            .map(named::get)
            .toList();
    if (found.size() > 1) {
      notices.add(
          "The times are those of the column \"%s\", not of \"%s\". To use another, call it time."
              .formatted(headings.text(found.get(0)), headings.text(found.get(1))));
    }
    if (!found.isEmpty()) {
      return found.get(0);
    }
    int first = table.columns() > 1 && headings.text(0).isEmpty() && isFree(1) ? 1 : 0;
    if (columns.isEmpty() || !isFree(first)) {
      return -1;
    }
    notices.add(
        "No column is called time, t or year, so the first%s gives the times."
            .formatted(
                headings.text(first).isEmpty() ? "" : ", \"" + headings.text(first) + "\","));
    return first;
  }

  private boolean isFree(int column) {
    return !columns.containsValue(column)
        && IntStream.range(headings.row() + 1, table.rows())
            .anyMatch(row -> isTime(table.text(row, column)));
  }

  private static boolean isTime(String text) {
    return Numbers.looksLikeOne(text) || DATE.matcher(text).matches();
  }

  /** A row of units or a note has no time and no number; a total is no measurement. */
  private boolean holdsData(int row) {
    if (table.text(row, 0).startsWith("#") && !table.isBlank(row, 0)
        || timeColumn >= 0 && SUMMARY.matcher(table.text(row, timeColumn)).matches()) {
      return false;
    }
    List<String> cells =
        columns.values().stream()
            .filter(column -> !table.isBlank(row, column))
            .map(column -> table.text(row, column))
            .toList();
    boolean dated = timeColumn >= 0 && isTime(table.text(row, timeColumn));
    return !cells.isEmpty()
        && (dated || !cells.stream().allMatch(cell -> LETTER.matcher(cell).find()));
  }

  private double[] readTimes(String unit, double start) {
    for (int row : rows) {
      if (table.isBlank(row, timeColumn)) {
        throw table.fault(row, timeColumn, "this row has data but no time. Fill it in.");
      }
    }
    if (rows.length == 0 || !DATE.matcher(table.text(rows[0], timeColumn)).matches()) {
      return Arrays.stream(rows).mapToDouble(row -> table.number(row, timeColumn)).toArray();
    }
    List<LocalDate> dates = Arrays.stream(rows).mapToObj(this::date).toList();
    if (unit.matches("y|yr|years?|a")) {
      return dates.stream()
          .mapToDouble(date -> date.getYear() + (date.getDayOfYear() - 1.0) / date.lengthOfYear())
          .toArray();
    }
    if (!unit.matches("d|days?|wk|weeks?")) {
      throw table.fault(
          rows[0],
          timeColumn,
          "this is a date. Give the model the time unit day, week or year, or write the times as numbers.");
    }
    LocalDate first = dates.stream().min(Comparator.naturalOrder()).orElseThrow();
    notices.add("The first date, " + first + ", counts as time " + Numbers.format(start) + ".");
    double days = unit.startsWith("w") ? 7 : 1;
    return dates.stream()
        .mapToDouble(date -> start + (date.toEpochDay() - first.toEpochDay()) / days)
        .toArray();
  }

  private LocalDate date(int row) {
    try {
      return LocalDate.parse(table.text(row, timeColumn));
    } catch (DateTimeParseException e) {
      throw table.fault(row, timeColumn, "this is no date. Write it as 1999-12-31.");
    }
  }
}
