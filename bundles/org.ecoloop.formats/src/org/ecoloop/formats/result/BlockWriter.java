package org.ecoloop.formats.result;

import org.ecoloop.analysis.report.Block;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Equation;
import org.ecoloop.analysis.report.Facts;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.analysis.report.Paragraph;
import org.ecoloop.analysis.report.Table;

/** Writes each sort of block. A new sort gets a method here, so that no format can forget it. */
interface BlockWriter {
  void paragraph(Paragraph paragraph);

  void facts(Facts facts);

  void grid(CellRows grid);

  void equation(Equation equation);

  void chart(Chart chart);

  default void block(Block block) {
    if (block instanceof Paragraph paragraph) {
      paragraph(paragraph);
    } else if (block instanceof Facts facts) {
      facts(facts);
    } else if (block instanceof Table table) {
      grid(CellRows.of(table));
    } else if (block instanceof Matrix matrix) {
      grid(CellRows.of(matrix));
    } else if (block instanceof Equation equation) {
      equation(equation);
    } else {
      chart((Chart) block);
    }
  }
}
