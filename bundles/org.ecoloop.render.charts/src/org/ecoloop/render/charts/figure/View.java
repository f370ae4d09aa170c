package org.ecoloop.render.charts.figure;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.render.charts.axis.Range;

/**
 * How a reader has chosen to look at a chart.
 *
 * @param zoom the part that is shown; empty for all the data
 * @param hidden the names of the series that are left out
 * @param baseline the curves of an earlier run, drawn faintly behind those of the same name
 */
public record View(
    boolean logX, boolean logY, Optional<Zoom> zoom, Set<String> hidden, List<Series> baseline) {

  /** A part of a chart. */
  public record Zoom(Range x, Range y) {}

  public View {
    hidden = Set.copyOf(hidden);
    baseline = List.copyOf(baseline);
  }

  /** The whole chart as its analysis meant it, but in logarithms if most curves would lie flat. */
  public static View of(Chart chart) {
    boolean logY =
        chart.y().logarithmic() || chart instanceof Plot plot && Magnitudes.needLogarithms(plot);
    return new View(chart.x().logarithmic(), logY, Optional.empty(), Set.of(), List.of());
  }

  public View zoomedTo(Range x, Range y) {
    return new View(logX, logY, Optional.of(new Zoom(x, y)), hidden, baseline);
  }

  public View unzoomed() {
    return new View(logX, logY, Optional.empty(), hidden, baseline);
  }

  /** Changes the kinds of axes, which ends any zoom. */
  public View withLog(boolean x, boolean y) {
    return new View(x, y, Optional.empty(), hidden, baseline);
  }

  public View hiding(Set<String> names) {
    return new View(logX, logY, zoom, names, baseline);
  }

  public View against(List<Series> earlier) {
    return new View(logX, logY, zoom, hidden, earlier);
  }

  /** Hides a series that is shown, and shows one that is hidden. */
  public View toggling(String name) {
    Set<String> names = new HashSet<>(hidden);
    if (!names.remove(name)) {
      names.add(name);
    }
    return hiding(names);
  }
}
