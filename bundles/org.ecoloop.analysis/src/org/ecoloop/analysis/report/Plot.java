package org.ecoloop.analysis.report;

import java.util.ArrayList;
import java.util.List;

/**
 * Curves, points or bars on two axes.
 *
 * @param bars level bars with names, which take the place of series and of the y axis
 */
public record Plot(
    String id,
    String title,
    String caption,
    Axis x,
    Axis y,
    List<Series> series,
    List<Band> bands,
    List<Bar> bars)
    implements Chart {

  /** A named stretch of the x axis, shaded behind the curves. */
  public record Band(String name, double from, double to, Tone tone) {}

  /**
   * A level bar from zero. Those of one group share a colour and an entry in the legend.
   *
   * @param low with {@code high}, the ends of its error bar; NaN for none
   */
  public record Bar(String name, String group, double value, double low, double high) {}

  public Plot {
    series = List.copyOf(series);
    bands = List.copyOf(bands);
    bars = List.copyOf(bars);
  }

  public Plot(
      String id,
      String title,
      String caption,
      Axis x,
      Axis y,
      List<Series> series,
      List<Band> bands) {
    this(id, title, caption, x, y, series, bands, List.of());
  }

  public Plot(String id, String title, String caption, Axis x, Axis y, List<Series> series) {
    this(id, title, caption, x, y, series, List.of());
  }

  /** Named bars, the first on top. */
  public static Plot bars(String id, String title, String caption, Axis x, List<Bar> bars) {
    return new Plot(id, title, caption, x, Axis.linear(""), List.of(), List.of(), bars);
  }

  /** The ends of intervals have columns only if a series has them. */
  @Override
  public Table data() {
    if (!bars.isEmpty()) {
      List<String> columns = List.of("Name", "Group", x.label(), "Low", "High");
      return new Table(id, title, caption, columns, bars.stream().map(Plot::row).toList());
    }
    boolean acrossX = series.stream().anyMatch(each -> !each.xIntervals().isEmpty());
    boolean acrossY = series.stream().anyMatch(each -> !each.yIntervals().isEmpty());
    List<String> columns = new ArrayList<>(List.of("Series", x.label(), y.label()));
    if (acrossX) {
      columns.addAll(List.of(x.label() + ", low", x.label() + ", high"));
    }
    if (acrossY) {
      columns.addAll(List.of(y.label() + ", low", y.label() + ", high"));
    }
    List<Table.Row> rows = new ArrayList<>();
    for (Series each : series) {
      for (int i = 0; i < each.size(); i++) {
        List<Cell> cells =
            new ArrayList<>(
                List.of(Cell.text(each.name()), Cell.number(each.x(i)), Cell.number(each.y(i))));
        if (acrossX) {
          cells.addAll(ends(each.xIntervals(), i));
        }
        if (acrossY) {
          cells.addAll(ends(each.yIntervals(), i));
        }
        rows.add(Table.Row.of(cells.toArray(Cell[]::new)));
      }
    }
    return new Table(id, title, caption, columns, rows);
  }

  private static Table.Row row(Bar bar) {
    return Table.Row.of(
        Cell.text(bar.name()),
        Cell.text(bar.group()),
        Cell.number(bar.value()),
        Cell.number(bar.low()),
        Cell.number(bar.high()));
  }

  private static List<Cell> ends(List<Series.Interval> intervals, int point) {
    return intervals.isEmpty()
        ? List.of(Cell.text(""), Cell.text(""))
        : List.of(
            Cell.number(intervals.get(point).low()), Cell.number(intervals.get(point).high()));
  }
}
