package org.ecoloop.analysis.dynamics.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Target;
import org.ecoloop.model.Numbers;
import org.ecoloop.numerics.statistics.Ranks;

/** The median of each value over time, and the band that holds nine runs in ten. */
final class RunBands {
  static final int LOW = 0;
  static final int MEDIAN = 1;
  static final int HIGH = 2;

  private final Ensemble ensemble;

  /** By row, value and level. */
  private final double[][][] quantiles;

  RunBands(Ensemble ensemble) {
    this.ensemble = ensemble;
    quantiles =
        Arrays.stream(ensemble.paths)
            .map(
                row ->
                    Arrays.stream(row)
                        .map(runs -> Ranks.quantiles(runs, 0.05, 0.5, 0.95))
                        .toArray(double[][]::new))
            .toArray(double[][][]::new);
  }

  double atEnd(int value, int level) {
    return quantiles[quantiles.length - 1][value][level];
  }

  private double[] curve(int value, int level) {
    return Arrays.stream(quantiles).mapToDouble(row -> row[value][level]).toArray();
  }

  Plot plot(int value, String name, String axis, String timeAxis) {
    double[] one = Arrays.stream(ensemble.paths).mapToDouble(row -> row[value][0]).toArray();
    return new Plot(
        "band" + (value + 1),
        name,
        "At each time, nine runs in ten lie in the band.",
        Chart.Axis.linear(timeAxis),
        Chart.Axis.linear(axis),
        List.of(
            Series.line("Median", ensemble.rows, curve(value, MEDIAN))
                .withYIntervals(curve(value, LOW), curve(value, HIGH)),
            new Series("One run", Series.Style.DASHED, ensemble.rows, one)));
  }

  Table table(List<String> symbols) {
    List<String> columns = new ArrayList<>(List.of("Time"));
    symbols.forEach(each -> columns.addAll(List.of(each + " 5%", each + " median", each + " 95%")));
    List<Table.Row> rows = new ArrayList<>();
    for (double[][] row : quantiles) {
      double time = ensemble.rows[rows.size()];
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(Numbers.format(time, 7), time)));
      Arrays.stream(row).flatMapToDouble(Arrays::stream).mapToObj(Cell::number).forEach(cells::add);
      rows.add(new Table.Row(cells, Target.NONE));
    }
    return new Table("bands", "Bands", "", columns, rows);
  }
}
