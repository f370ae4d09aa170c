package org.ecoloop.formats.result;

import java.util.List;
import org.ecoloop.analysis.Result;
import org.ecoloop.analysis.report.Block;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Equation;
import org.ecoloop.analysis.report.Facts;
import org.ecoloop.analysis.report.Paragraph;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Section;
import org.ecoloop.model.Names;

/** A result to read in a terminal. */
public final class TextResult implements BlockWriter {
  public static final int DEFAULT_WIDTH = 100;
  private static final int MOST_ROWS = 200;
  private static final int MOST_COLUMNS = 101;

  private final StringBuilder out = new StringBuilder();
  private final int width;

  private TextResult(int width) {
    this.width = width;
  }

  /** The whole result, in lines of at most so many characters. */
  public static String write(Result result, List<String> warnings, int width) {
    TextResult text = new TextResult(width);
    Report report = result.report();
    text.prose(report.verdict().text());
    warnings.forEach(warning -> text.prose("Warning: " + warning));
    for (Section section : report.sections()) {
      String title = Names.oneLine(section.title());
      text.lines(title);
      text.prose("=".repeat(Math.min(width, Wrapping.width(title))));
      section.blocks().forEach(text::block);
    }
    text.lines("Model: " + Provenance.model(result.request().model()));
    text.lines(Provenance.run(result));
    return text.out.toString();
  }

  /** One table, matrix or chart's data. */
  public static String write(Block block, int width) {
    TextResult text = new TextResult(width);
    text.block(block instanceof Chart chart ? chart.data() : block);
    return text.out.toString().stripTrailing() + "\n";
  }

  @Override
  public void paragraph(Paragraph paragraph) {
    prose(paragraph.text());
  }

  @Override
  public void facts(Facts facts) {
    int names =
        facts.facts().stream().mapToInt(fact -> Wrapping.width(fact.name())).max().orElse(0);
    for (Facts.Fact fact : facts.facts()) {
      String remark = fact.remark().isEmpty() ? "" : " (" + fact.remark() + ")";
      int left = Math.min(names, width / 2);
      List<String> cells = List.of(fact.name(), fact.value().text() + remark);
      out.append(Wrapping.row(cells, new int[] {left, width - left - 2}, new boolean[2], 2));
    }
    out.append('\n');
  }

  @Override
  public void grid(CellRows grid) {
    lines(grid.title() + " [" + grid.id() + "]");
    if (!grid.caption().isEmpty()) {
      lines(grid.caption());
    }
    CellRows shown = grid.upTo(grid.matrix() ? MOST_COLUMNS - 1 : MOST_ROWS, MOST_COLUMNS);
    out.append(grid.rows() == 0 ? "(none)\n\n" : new TextGrid(shown, width).write());
    prose(grid.leftOutOf(shown));
  }

  @Override
  public void equation(Equation equation) {
    Wrapping.lines(equation.text(), width - 2).forEach(line -> out.append("  " + line + "\n"));
    out.append('\n');
  }

  @Override
  public void chart(Chart chart) {
    prose(
        "Chart: %s. See it with --format html, or save it with --table %s -o chart.svg (or .pdf, .png, .csv)."
            .formatted(chart.title(), chart.id()));
  }

  private void prose(String text) {
    if (!text.isEmpty()) {
      lines(text);
      out.append('\n');
    }
  }

  private void lines(String text) {
    Wrapping.lines(text, width).forEach(line -> out.append(line).append('\n'));
  }
}
