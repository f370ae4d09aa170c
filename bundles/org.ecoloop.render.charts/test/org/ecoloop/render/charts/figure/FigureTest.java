package org.ecoloop.render.charts.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Chart.Axis;
import org.ecoloop.analysis.report.HeatMap;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.render.charts.axis.Range;
import org.junit.jupiter.api.Test;

class FigureTest {
  @Test
  void sixtyFiveSeriesEachHaveALookAndAPlaceInTheLegend() {
    ChartFigure figure = figure(plot(65));
    Set<String> found = new HashSet<>();
    for (int y = 0; y < figure.height(); y += 4) {
      for (int x = 0; x < figure.width(); x += 10) {
        figure.seriesAt(x, y).ifPresent(found::add);
        assertFalse(figure.seriesAt(x, y).isPresent() && figure.frame().contains(x, y));
      }
    }
    assertEquals(65, found.size());
    assertEquals(65, IntStream.range(0, 65).mapToObj(SeriesLook::of).distinct().count());
    assertTrue(figure.frame().y().length() > 300, "the legend takes no room from the frame");
  }

  @Test
  void hidingASeriesFitsTheAxisToTheRest() {
    Plot plot = plot(3);
    ChartFigure figure = new ChartFigure(plot, View.of(plot).toggling("Group 2"), 700, 400, true);
    assertEquals(new Range(0, 1.05, false), figure.frame().y().range());
    assertEquals(List.of("Group 0", "Group 1", "Group 2"), figure.seriesNames());
  }

  @Test
  void thePointerReadsTheNearestPoint() {
    ChartFigure figure = figure(plot(3));
    Frame frame = figure.frame();
    assertEquals(
        List.of("Group 1", "Time: 10", "Biomass: 1"),
        figure.read(frame.right() - 5, frame.y().pixel(1) + 5).orElseThrow().lines());
    assertTrue(figure.read(frame.left() + 5, frame.top() + 5).isEmpty());
  }

  @Test
  void thePointerReadsTheCellOfAHeatMapWhoseRowsRiseUpwards() {
    HeatMap map =
        new HeatMap(
            "m",
            "",
            "",
            Axis.log("a"),
            Axis.linear("b"),
            "Loss",
            List.of(1.0, 10.0, 100.0),
            List.of(0.0, 5.0),
            (row, column) -> 10.0 * row + column,
            OptionalDouble.empty());
    ChartFigure figure = figure(map);
    Frame frame = figure.frame();
    assertEquals(
        List.of("Loss: 12", "a: 100", "b: 5"),
        figure.read(frame.x().pixel(33), frame.top() + 1).orElseThrow().lines());
    assertEquals(
        List.of("Loss: 1", "a: 10", "b: 0"),
        figure.read(frame.x().pixel(30), frame.bottom() - 1).orElseThrow().lines());
  }

  @Property(seed = "1", tries = 30)
  void labelsOfCrowdedLandmarksDoNotCollide(@ForAll long seed) {
    Frame frame = figure(plot(1)).frame();
    Random random = new Random(seed);
    Landmarks landmarks = new Landmarks(frame);
    for (int i = 0; i < 8; i++) {
      landmarks.add("Hopf " + i, 300 + random.nextInt(30), frame.top() + random.nextInt(30));
    }
    List<Landmarks.Label> labels = landmarks.labels();
    assertEquals(8, labels.size());
    for (Landmarks.Label one : labels) {
      assertTrue(frame.contains(one.box().getMinX(), one.box().getMinY()));
      for (Landmarks.Label other : labels) {
        assertTrue(one == other || !one.box().intersects(other.box()));
        assertFalse(one.box().contains(other.point().x(), other.point().y()));
      }
    }
  }

  private static ChartFigure figure(Chart chart) {
    return new ChartFigure(chart, View.of(chart), 700, 400, true);
  }

  private static Plot plot(int count) {
    List<Series> series =
        IntStream.range(0, count)
            .mapToObj(i -> Series.line("Group " + i, new double[] {0, 10}, new double[] {0, i}))
            .toList();
    return new Plot("p", "Stocks", "", Axis.linear("Time"), Axis.linear("Biomass"), series);
  }
}
