package org.ecoloop.formats.result;

import java.util.ArrayList;
import java.util.List;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Equation;
import org.ecoloop.analysis.report.Facts;
import org.ecoloop.analysis.report.Paragraph;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.formats.markup.Xml;
import org.ecoloop.render.Palette;
import org.ecoloop.render.charts.ChartExport;
import org.ecoloop.render.drawing.Colour;

/** Writes blocks as HTML. All text passes through {@link #element}, which escapes it. */
final class HtmlBlocks implements BlockWriter {
  private static final int MOST_ROWS = 2000;
  private static final int MOST_COLUMNS = 201;
  private static final int WIDEST_UNTURNED_HEADER = 70;

  private final StringBuilder out;

  HtmlBlocks(StringBuilder out) {
    this.out = out;
  }

  /** Writes text in an element, whose attributes may follow its name. */
  void element(String tag, String text) {
    out.append('<').append(tag).append('>').append(Xml.escape(text));
    out.append("</").append(tag.split(" ", 2)[0]).append(">\n");
  }

  /** The same, unless there is no text. */
  void optional(String tag, String text) {
    if (text != null && !text.isBlank()) {
      element(tag, text);
    }
  }

  static String colours(Tone tone) {
    return colours(Palette.fill(tone), Palette.ink(tone));
  }

  @Override
  public void paragraph(Paragraph paragraph) {
    element("p", paragraph.text());
  }

  @Override
  public void facts(Facts facts) {
    out.append("<figure><table class=\"facts\">\n");
    for (Facts.Fact fact : facts.facts()) {
      out.append("<tr>");
      element("th scope=\"row\"", fact.name());
      cell(fact.value(), "");
      element("td class=\"remark\"", fact.remark());
      out.append("</tr>\n");
    }
    out.append("</table></figure>\n");
  }

  @Override
  public void grid(CellRows whole) {
    CellRows grid = whole.upTo(whole.matrix() ? MOST_COLUMNS - 1 : MOST_ROWS, MOST_COLUMNS);
    out.append("<figure>");
    element("figcaption", grid.title());
    optional("p class=\"caption\"", grid.caption());
    boolean turned = String.join("  ", grid.columns()).length() > WIDEST_UNTURNED_HEADER;
    String style = !grid.matrix() ? "list" : turned ? "matrix turned" : "matrix";
    out.append("<div class=\"scroll\"><table class=\"" + style + "\">\n<thead><tr>");
    List<String> alignments = new ArrayList<>();
    for (int column = 0; column < grid.columns().size(); column++) {
      alignments.add(!grid.matrix() && grid.isNumeric(column) ? " class=\"number\"" : "");
      out.append("<th scope=\"col\"" + alignments.get(column) + ">");
      element("span", grid.columns().get(column));
      out.append("</th>");
    }
    out.append("</tr></thead>\n<tbody>\n");
    for (int row = 0; row < grid.rows(); row++) {
      out.append("<tr>");
      for (int column = 0; column < alignments.size(); column++) {
        if (grid.matrix() && column == 0) {
          element("th scope=\"row\"", grid.cells().at(row, 0).text());
        } else {
          cell(grid.cells().at(row, column), alignments.get(column));
        }
      }
      out.append("</tr>\n");
    }
    out.append("</tbody></table></div>\n");
    optional("p class=\"caption\"", grid.rows() == 0 ? "None." : whole.leftOutOf(grid));
    out.append("</figure>\n");
  }

  @Override
  public void equation(Equation equation) {
    element("pre", equation.text());
    if (!equation.latex().isBlank()) {
      out.append("<details><summary>LaTeX</summary>");
      element("pre", equation.latex());
      out.append("</details>\n");
    }
  }

  @Override
  public void chart(Chart chart) {
    out.append("<figure>").append(ChartExport.svg(chart));
    optional("p class=\"caption\"", chart.caption());
    out.append("</figure>\n");
  }

  private void cell(Cell cell, String attributes) {
    String style = "";
    if (cell.shade().orElse(0) != 0) {
      Colour shade = Palette.shade(cell.shade().getAsDouble());
      style = colours(shade, Palette.inkOn(shade));
    } else if (cell.tone() != Tone.NEUTRAL) {
      style = colours(cell.tone());
    }
    element("td" + attributes + style, cell.text());
  }

  private static String colours(Colour background, Colour ink) {
    return " style=\"background:" + background.hex() + ";color:" + ink.hex() + "\"";
  }
}
