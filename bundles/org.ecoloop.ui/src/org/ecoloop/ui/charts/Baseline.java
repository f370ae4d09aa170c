package org.ecoloop.ui.charts;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;

/** The run from before any slider was moved, against which the charts of a result are drawn. */
final class Baseline {
  private static final String KEY = Baseline.class.getName();

  private Baseline() {}

  /** For all charts inside a pane, also those on tabs that are opened later; null for none. */
  static void set(Composite pane, Report report) {
    pane.setData(KEY, report);
  }

  /** The earlier series of the same chart; none if its axes have changed. */
  static List<Series> of(Control control, Chart chart) {
    for (Control pane = control; pane != null; pane = pane.getParent()) {
      if (pane.getData(KEY) instanceof Report report) {
        return report.sections().stream()
            .flatMap(section -> section.blocks().stream())
            .filter(Plot.class::isInstance)
            .map(Plot.class::cast)
            .filter(
                plot ->
                    plot.id().equals(chart.id())
                        && plot.x().equals(chart.x())
                        && plot.y().equals(chart.y()))
            .flatMap(plot -> plot.series().stream())
            .toList();
      }
    }
    return List.of();
  }
}
