package org.ecoloop.formats.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ecoloop.analysis.Result;
import org.ecoloop.analysis.report.Block;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Facts;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Verdict;
import org.ecoloop.formats.text.Csv;
import org.ecoloop.model.Numbers;

/** A result's tables and matrices as CSV, with numbers at full precision. */
public final class CsvResult {
  private CsvResult() {}

  /**
   * Every table and matrix under a line with its title and ID, with an empty line between them. A
   * report that has none gives its charts' data, or failing that its facts.
   */
  public static String write(Result result) {
    List<Block> blocks =
        result.report().sections().stream().flatMap(section -> section.blocks().stream()).toList();
    List<Block> chosen =
        blocks.stream().filter(block -> block instanceof Table || block instanceof Matrix).toList();
    if (chosen.isEmpty()) {
      chosen = blocks.stream().filter(Chart.class::isInstance).toList();
    }
    if (chosen.isEmpty()) {
      return facts(result.report().verdict(), blocks);
    }
    if (chosen.size() == 1) {
      return write(chosen.get(0));
    }
    return chosen.stream()
        .map(CsvResult::grid)
        .map(grid -> Csv.row(List.of(grid.title() + " [" + grid.id() + "]")) + write(grid))
        .collect(Collectors.joining("\n"));
  }

  /** One table, matrix or chart's data: a header and rows, and nothing else. */
  public static String write(Block block) {
    return write(grid(block));
  }

  private static CellRows grid(Block block) {
    if (block instanceof Matrix matrix) {
      return CellRows.of(matrix);
    }
    return CellRows.of(block instanceof Chart chart ? chart.data() : (Table) block);
  }

  private static String write(CellRows grid) {
    StringBuilder csv = new StringBuilder(Csv.row(grid.columns()));
    for (int row = 0; row < grid.rows(); row++) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < grid.columns().size(); column++) {
        cells.add(value(grid.cells().at(row, column)));
      }
      csv.append(Csv.row(cells));
    }
    return csv.toString();
  }

  private static String facts(Verdict verdict, List<Block> blocks) {
    StringBuilder csv = new StringBuilder(Csv.row(List.of("Name", "Value", "Remark")));
    csv.append(Csv.row(List.of("Verdict", verdict.text(), "")));
    for (Block block : blocks) {
      if (block instanceof Facts facts) {
        for (Facts.Fact fact : facts.facts()) {
          csv.append(Csv.row(List.of(fact.name(), value(fact.value()), fact.remark())));
        }
      }
    }
    return csv.toString();
  }

  private static String value(Cell cell) {
    return cell.number()
        .map(number -> number instanceof Double real ? Numbers.format(real) : number.toString())
        .orElse(cell.text());
  }
}
