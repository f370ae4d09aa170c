package org.ecoloop.ui.grid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;

/** The sizes of a grid's columns, headings and rows at one width, in pixels. */
final class GridGeometry {
  static final int MARGIN = 4;

  private static final int SAMPLED_ROWS = 200;
  private static final int SAMPLED_SIDE = 40;
  private static final int LEAST_FOR_PROSE = 120;
  private static final int WIDEST_NAME = 170;
  private static final int TALLEST_NAME = 130;
  private static final int WIDEST_CELL = 150;
  private static final int WIDEST_UNTURNED = 280;

  private final GridContent content;
  private final CellLayout text;
  private final Map<Integer, Integer> heights = new HashMap<>();
  private final int[] edges;
  private int line;
  private int left;
  private int top;
  private boolean turned;
  private boolean lettered = true;

  private GridGeometry(GridContent content, CellLayout text) {
    this.content = content;
    this.text = text;
    edges = new int[content.columns().size() + 1];
    line =
        text.wrapped("0", CellLayout.font(false), WIDEST_CELL, SWT.LEFT).getBounds().height
            + 2 * MARGIN;
  }

  /** Columns that share the width, and rows as high as their wrapped text. */
  static GridGeometry table(
      GridContent content, CellLayout text, List<ColumnWidths.Wish> wishes, int width) {
    GridGeometry table = new GridGeometry(content, text);
    int[] widths = ColumnWidths.share(wishes, width);
    int spare = Math.max(0, width - IntStream.of(widths).sum());
    List<GridColumn> columns = content.columns();
    int weights = Math.max(1, columns.stream().mapToInt(GridColumn::weight).sum());
    for (int i = 0; i < widths.length; i++) {
      table.edges[i + 1] = table.edges[i] + widths[i] + spare * columns.get(i).weight() / weights;
      table.top = Math.max(table.top, table.heading(i).getBounds().height + 2 * MARGIN);
    }
    return table;
  }

  /** What the columns of a table ask for: their set widths, or else by an even sample of rows. */
  static List<ColumnWidths.Wish> wishes(GridContent content, CellLayout text) {
    return IntStream.range(0, content.columns().size())
        .mapToObj(column -> wish(content, text, column))
        .toList();
  }

  /** Cells of one size, which fits an even sample of them. */
  static GridGeometry matrix(GridContent content, CellLayout text) {
    GridGeometry matrix = new GridGeometry(content, text);
    List<GridColumn> columns = content.columns();
    Font font = CellLayout.font(false);
    Stream<String> sample =
        sample(columns.size(), SAMPLED_SIDE)
            .boxed()
            .flatMap(
                column ->
                    columns.get(column).characters() > 0
                        ? Stream.of("0".repeat(columns.get(column).characters()))
                        : sample(content.rowCount(), SAMPLED_SIDE)
                            .mapToObj(row -> content.cell(row, column).text()));
    int cell = Math.min(WIDEST_CELL, Math.max(matrix.line, text.widest(sample, font)));
    int name = text.widest(columns.stream().map(GridColumn::title), font);
    matrix.turned = name > cell && name * columns.size() > WIDEST_UNTURNED;
    matrix.left =
        Math.min(
            WIDEST_NAME,
            text.widest(
                Stream.concat(content.rowNames().stream(), content.corner().lines()), font));
    matrix.top =
        Math.max(
            matrix.turned ? Math.min(TALLEST_NAME, name) : matrix.line,
            matrix.line * (int) content.corner().lines().count());
    Arrays.setAll(matrix.edges, i -> i * (matrix.turned ? cell : Math.max(cell, name)));
    return matrix;
  }

  /** Cells without text, as small as it takes to show all, down to one pixel. */
  static GridGeometry overview(GridContent content, CellLayout text, Point size) {
    GridGeometry overview = new GridGeometry(content, text);
    overview.lettered = false;
    overview.line = Math.max(1, size.y / Math.max(1, content.rowCount()));
    Arrays.setAll(
        overview.edges, i -> i * Math.max(1, size.x / Math.max(1, content.columns().size())));
    return overview;
  }

  /** The width of the row names. */
  int left() {
    return left;
  }

  /** The height of the headings. */
  int top() {
    return top;
  }

  /** Whether the headings run upwards. */
  boolean isTurned() {
    return turned;
  }

  boolean isLettered() {
    return lettered;
  }

  /** Where a column starts, from the start of the first. */
  int edge(int column) {
    return edges[column];
  }

  int width(int column) {
    return edges[column + 1] - edges[column];
  }

  /** The width of all columns. */
  int width() {
    return edges[edges.length - 1];
  }

  /** The column at a distance from the start of the first; past the last, their number. */
  int columnAt(int x) {
    int found = Arrays.binarySearch(edges, x);
    return found >= 0 ? found : -found - 2;
  }

  int height(int row) {
    return content.isMatrix() ? line : heights.computeIfAbsent(row, this::measure);
  }

  TextLayout heading(int column) {
    return text.wrapped(
        content.columns().get(column).title(),
        CellLayout.headingFont(),
        room(column),
        alignment(column));
  }

  TextLayout layout(GridCell cell, int column) {
    return text.of(cell, room(column), alignment(column), !content.isMatrix());
  }

  private int room(int column) {
    return width(column) - 2 * CellLayout.PADDING;
  }

  private int alignment(int column) {
    return content.isMatrix()
        ? SWT.CENTER
        : content.columns().get(column).numeric() ? SWT.RIGHT : SWT.LEFT;
  }

  private int measure(int row) {
    int height = line;
    for (int column = 0; column < edges.length - 1; column++) {
      GridCell cell = content.cell(row, column);
      if (cell.kind() != GridCell.Kind.TICK && !cell.text().isEmpty()) {
        height = Math.max(height, layout(cell, column).getBounds().height + 2 * MARGIN);
      }
    }
    return height;
  }

  private static ColumnWidths.Wish wish(GridContent content, CellLayout text, int index) {
    GridColumn column = content.columns().get(index);
    Font font = CellLayout.font(false);
    int heading = text.widest(Stream.of(column.title()), CellLayout.headingFont());
    int least = text.widest(Stream.of(column.title().split(" ")), CellLayout.headingFont());
    if (column.characters() > 0) {
      least = Math.max(least, text.widest(Stream.of("0".repeat(column.characters())), font));
      return new ColumnWidths.Wish(least, least, Math.max(least, heading));
    }
    List<String> texts =
        sample(content.rowCount(), SAMPLED_ROWS)
            .mapToObj(row -> content.cell(row, index).text())
            .toList();
    int cells = text.widest(texts.stream(), font);
    int word = text.widest(texts.stream().flatMap(each -> Stream.of(each.split(" "))), font);
    // A few words may wrap to two lines, but a sentence needs a column that it can be read in.
    least =
        Math.max(
            least,
            column.numeric()
                ? Math.max(word, Math.min(cells, LEAST_FOR_PROSE))
                : Math.min(LEAST_FOR_PROSE, Math.max(word, cells * 3 / 5)));
    cells = Math.max(cells, least);
    return new ColumnWidths.Wish(least, cells, Math.max(cells, heading));
  }

  private static IntStream sample(int count, int most) {
    int taken = Math.min(count, most);
    return IntStream.range(0, taken).map(k -> (int) ((k + 1L) * count / taken) - 1);
  }
}
