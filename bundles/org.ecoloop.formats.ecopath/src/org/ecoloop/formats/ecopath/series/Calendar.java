package org.ecoloop.formats.ecopath.series;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ecoloop.formats.ecopath.series.Headers.Row;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Numbers;

/**
 * The times of the rows of a time-series file, in years since the start of its first year.
 *
 * @param firstYear null where the rows are merely numbered
 */
record Calendar(Integer firstYear, double[] times, double interval) {
  private static final int MONTHS = 12;
  private static final int EARLIEST_YEAR = 1000;

  /** More numbered rows than this are as likely to be months as years. */
  private static final int MOST_PLAIN_YEARS = 100;

  /** The part of a month by which a year with two decimals may fall short of its start. */
  private static final double ROUNDED = 0.1;

  private static final Pattern DATE = Pattern.compile("(\\d{4})[-/](\\d\\d?)(?:[-/]\\d\\d?)?");
  private static final Pattern MONTH = Pattern.compile("\\p{L}+\\.?");

  static Calendar read(Source source, Sheet sheet, Headers headers) {
    int first = headers.end();
    if (first >= sheet.rows()) {
      throw source.fault(0, "the series have no values. Add a row for each year.");
    }
    double[] labels = labels(sheet, first);
    boolean dated = labels[0] >= EARLIEST_YEAR;
    boolean whole = Arrays.stream(labels).allMatch(label -> label == Math.rint(label));
    String stated = Sheet.key(headers.text(Row.INTERVAL, 1));
    if (!dated && whole && stated.isEmpty()) {
      assumeYears(source, sheet, first);
    }
    boolean monthly = !whole || stated.startsWith("month") || stated.contains("step");
    double origin = Math.floor(labels[0]);
    int perYear = monthly ? MONTHS : 1;
    double[] times = new double[labels.length];
    for (int k = 0; k < times.length; k++) {
      times[k] = Math.floor((labels[k] - origin) * (whole ? 1 : MONTHS) + ROUNDED) / perYear;
      if (k > 0 && times[k] <= times[k - 1]) {
        throw sheet.fault(first + k, 0, "this row is no later than the one above. Sort the rows.");
      }
    }
    if ((times[times.length - 1] - times[0]) * perYear > times.length - 0.5) {
      source.notice(
          "The rows of %s skip some times. Each is placed by its label, whereas EwE only counts them; a driver keeps its value in between."
              .formatted(source.name()));
    }
    return new Calendar(dated ? Integer.valueOf((int) origin) : null, times, 1.0 / perYear);
  }

  /** The time at which the last row ends. */
  double end() {
    return times[times.length - 1] + interval;
  }

  private static void assumeYears(Source source, Sheet sheet, int first) {
    if (sheet.rows() - first > MOST_PLAIN_YEARS) {
      throw sheet.fault(
          first,
          0,
          "these numbers may count years or months. Add a row above them with the cells Interval and"
              + " Annual, or Interval and Monthly.");
    }
    source.notice("The numbered rows of " + source.name() + " are read as years.");
  }

  /** Rows that give each year twelve times are its months. */
  private static double[] labels(Sheet sheet, int first) {
    double[] labels = new double[sheet.rows() - first];
    for (int k = 0; k < labels.length; k++) {
      labels[k] = label(sheet, first + k, k == 0 ? Double.NaN : labels[k - 1]);
    }
    double year = labels[0];
    if (labels.length >= MONTHS
        && IntStream.range(0, labels.length).allMatch(k -> labels[k] == year + k / MONTHS)) {
      Arrays.setAll(labels, k -> year + (double) k / MONTHS);
    }
    return labels;
  }

  /** A year with its fraction. The name of a month follows the row above, as in EwE's grids. */
  private static double label(Sheet sheet, int row, double above) {
    String text = sheet.text(row, 0);
    Matcher date = DATE.matcher(text);
    if (date.matches()) {
      return Integer.parseInt(date.group(1)) + (Integer.parseInt(date.group(2)) - 1.0) / MONTHS;
    }
    if (!Double.isNaN(above) && isMonth(sheet, row)) {
      return above + 1.0 / MONTHS;
    }
    if (!Numbers.looksLikeOne(text.replace(',', '.'))) {
      throw sheet.fault(row, 0, "a row of values must start with its year, not \"" + text + "\".");
    }
    return sheet.number(row, 0);
  }

  /** Names come in any language. One alone is taken for a remark, unless it is February's. */
  private static boolean isMonth(Sheet sheet, int row) {
    boolean inRun = isWord(sheet, row - 1) || row + 1 < sheet.rows() && isWord(sheet, row + 1);
    return isWord(sheet, row) && (inRun || Sheet.key(sheet.text(row, 0)).startsWith("feb"));
  }

  private static boolean isWord(Sheet sheet, int row) {
    return MONTH.matcher(sheet.text(row, 0)).matches();
  }
}
