package org.ecoloop.analysis.report;

import java.util.ArrayList;
import java.util.List;

/** Curves, points or bars on two axes. */
public record Plot(
    String id, String title, String caption, Axis x, Axis y, List<Series> series, List<Band> bands)
    implements Chart {

  /** A named stretch of the x axis, shaded behind the curves. */
  public record Band(String name, double from, double to, Tone tone) {}

  public Plot {
    series = List.copyOf(series);
    bands = List.copyOf(bands);
  }

  public Plot(String id, String title, String caption, Axis x, Axis y, List<Series> series) {
    this(id, title, caption, x, y, series, List.of());
  }

  /** The ends of intervals have columns only if a series has them. */
  @Override
  public Table data() {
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

  private static List<Cell> ends(List<Series.Interval> intervals, int point) {
    return intervals.isEmpty()
        ? List.of(Cell.text(""), Cell.text(""))
        : List.of(
            Cell.number(intervals.get(point).low()), Cell.number(intervals.get(point).high()));
  }
}
