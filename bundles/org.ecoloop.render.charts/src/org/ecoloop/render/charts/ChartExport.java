package org.ecoloop.render.charts;

import org.ecoloop.analysis.report.Chart;
import org.ecoloop.render.charts.figure.ChartFigure;
import org.ecoloop.render.charts.figure.View;
import org.ecoloop.render.drawing.Picture;

/** Charts as files, 720 by 420 pixels with their title; a long legend adds to the height. */
public final class ChartExport {
  private ChartExport() {}

  /** One svg element without an XML declaration, so it serves as a file and inside HTML. */
  public static String svg(Chart chart) {
    return picture(chart).svg();
  }

  /**
   * A PNG file with {@code scale} pixels for each one of the chart.
   *
   * @throws org.ecoloop.model.InputException if the scale is not positive, or too large
   */
  public static byte[] png(Chart chart, double scale) {
    return picture(chart).png(scale);
  }

  /** The chart with its size, to paint on any surface. */
  public static Picture picture(Chart chart) {
    return ChartFigure.printed(chart, View.of(chart)).picture();
  }
}
