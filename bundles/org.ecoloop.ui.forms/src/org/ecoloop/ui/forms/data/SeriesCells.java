package org.ecoloop.ui.forms.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoloop.model.Element;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.ui.forms.table.Form;
import org.ecoloop.ui.grid.GridCell;
import org.ecoloop.ui.grid.GridColumn;
import org.ecoloop.ui.grid.GridContent;
import org.ecoloop.ui.grid.PastedBlock;

/** All series side by side, with a row for each time, and further rows where a time repeats. */
final class SeriesCells implements GridContent {
  private static final Pattern GAP = Pattern.compile("(?i)|#?n/?a|nan|-");

  private final Form form;
  private final TableImport tables;
  private List<Element> holders = List.of();

  /** The time and then a value for each holder; NaN is a gap. */
  private List<double[]> rows = List.of();

  private List<GridColumn> columns = List.of();

  SeriesCells(Form form, TableImport tables) {
    this.form = form;
    this.tables = tables;
    read();
  }

  /** Follows the model. */
  void read() {
    holders = SeriesEdits.holders(form.network());
    SortedMap<Double, List<double[]>> byTime = new TreeMap<>();
    for (int k = 0; k < holders.size(); k++) {
      TimeSeries series = SeriesEdits.shown(form.view(), holders.get(k)).orElse(null);
      int repeat = 0;
      for (int i = 0; series != null && i < series.size(); i++) {
        double time = series.times().get(i);
        repeat = i > 0 && series.times().get(i - 1) == time ? repeat + 1 : 0;
        List<double[]> alike = byTime.computeIfAbsent(time, key -> new ArrayList<>());
        if (repeat == alike.size()) {
          alike.add(emptyRow(time));
        }
        alike.get(repeat)[k + 1] = series.values().get(i);
      }
    }
    rows = byTime.values().stream().flatMap(List::stream).toList();
    columns =
        Stream.concat(Stream.of("Time"), holders.stream().map(Names::ofElement))
            .map(name -> new GridColumn(name, "", true, 12, 0))
            .toList();
  }

  private double[] emptyRow(double time) {
    double[] row = new double[holders.size() + 1];
    Arrays.fill(row, Double.NaN);
    row[0] = time;
    return row;
  }

  @Override
  public String title() {
    return "Series";
  }

  @Override
  public List<GridColumn> columns() {
    return columns;
  }

  @Override
  public int rowCount() {
    return rows.size();
  }

  @Override
  public GridCell cell(int row, int column) {
    double value = rows.get(row)[column];
    String text = Double.isNaN(value) ? "" : Numbers.format(value);
    return GridCell.of(text, text, GridCell.Kind.NUMBER);
  }

  @Override
  public boolean isEditable() {
    return true;
  }

  /** A block with headings is a table. One without goes from the cursor on, and may add rows. */
  @Override
  public void paste(PastedBlock block, int row, int column) {
    List<List<String>> lines = block.lines();
    boolean headed =
        lines.size() > 1
            && lines.get(0).stream()
                .anyMatch(text -> !Numbers.looksLikeOne(text) && !GAP.matcher(text).matches());
    if (headed || row < 0) {
      tables.paste(
          lines.stream().map(line -> String.join("\t", line)).collect(Collectors.joining("\n")));
    } else {
      tables.attempt(() -> store(overlaid(lines, row, column)));
    }
  }

  private List<double[]> overlaid(List<List<String>> lines, int firstRow, int firstColumn) {
    List<double[]> changed = new ArrayList<>(rows.stream().map(double[]::clone).toList());
    for (int i = 0; i < lines.size(); i++) {
      int row = firstRow + i;
      if (row == changed.size()) {
        changed.add(emptyRow(Double.NaN));
      }
      if (firstColumn + lines.get(i).size() > columns.size()) {
        throw new InputException("The block is too wide. Paste it with its headings.");
      }
      double[] cells = changed.get(row);
      for (int j = 0; j < lines.get(i).size(); j++) {
        cells[firstColumn + j] = number(lines.get(i).get(j), row, firstColumn + j);
      }
      if (Double.isNaN(cells[0]) && Arrays.stream(cells).anyMatch(Double::isFinite)) {
        throw new InputException(place(row, 0) + ": this row has data but no time.");
      }
    }
    changed.sort(Comparator.comparingDouble(cells -> cells[0]));
    return changed;
  }

  private double number(String text, int row, int column) {
    try {
      return GAP.matcher(text).matches() ? Double.NaN : Numbers.parse(text);
    } catch (InputException e) {
      throw new InputException(place(row, column) + ": " + e.getMessage(), e);
    }
  }

  private void store(List<double[]> changed) {
    Map<Element, TimeSeries> fresh = new LinkedHashMap<>();
    for (int k = 0; k < holders.size(); k++) {
      int column = k + 1;
      List<double[]> filled = changed.stream().filter(row -> !Double.isNaN(row[column])).toList();
      TimeSeries series =
          filled.isEmpty()
              ? null
              : TimeSeries.of(
                  filled.stream().mapToDouble(row -> row[0]).toArray(),
                  filled.stream().mapToDouble(row -> row[column]).toArray());
      if (!SeriesEdits.shown(form.view(), holders.get(k)).equals(Optional.ofNullable(series))) {
        fresh.put(holders.get(k), series);
      }
    }
    form.edit("Edit Series", () -> fresh.forEach(SeriesEdits::set));
  }
}
