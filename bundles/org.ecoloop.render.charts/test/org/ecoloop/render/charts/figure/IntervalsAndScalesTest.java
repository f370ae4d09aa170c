package org.ecoloop.render.charts.figure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ecoloop.analysis.report.Chart.Axis;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.render.charts.axis.Scale;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Colour;
import org.ecoloop.render.drawing.Lettering;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.render.drawing.Surface;
import org.junit.jupiter.api.Test;

class IntervalsAndScalesTest {
  private static final double[] XS = {0, 1, 2};

  private record Mark(Box box, Colour colour, boolean filled) {}

  @Test
  void aBandCoversItsIntervalsAndTheAxisHoldsIt() {
    ChartFigure figure =
        figure(plot(Series.line("Cod", XS, of(2, 3, 4)).withYIntervals(of(1, 2, -5), of(3, 4, 9))));
    Box band =
        marks(figure).stream()
            .filter(mark -> mark.colour().alpha() < 255)
            .findFirst()
            .orElseThrow()
            .box();
    assertEquals(9, figure.frame().y().value(band.top()), 1e-9);
    assertEquals(-5, figure.frame().y().value(band.bottom()), 1e-9);
    assertTrue(band.top() > figure.frame().top() && band.bottom() < figure.frame().bottom());
  }

  @Test
  void errorBarsRunFromLowToHighBothWays() {
    ChartFigure figure =
        figure(
            plot(
                Series.points("Survey", of(5), of(20))
                    .withYIntervals(of(10), of(40))
                    .withXIntervals(of(4), of(7))));
    Frame frame = figure.frame();
    List<Box> boxes = marks(figure).stream().map(Mark::box).toList();
    assertTrue(
        boxes.contains(
            new Box(
                frame.x().pixel(5), frame.y().pixel(40), frame.x().pixel(5), frame.y().pixel(10))));
    assertTrue(
        boxes.contains(
            new Box(
                frame.x().pixel(4), frame.y().pixel(20), frame.x().pixel(7), frame.y().pixel(20))));
  }

  @Test
  void intervalsAreInTheData() {
    Table data = plot(Series.points("Survey", of(5), of(20)).withYIntervals(of(10), of(40))).data();
    assertEquals(List.of("Series", "x", "y", "y, low", "y, high"), data.columns());
    assertEquals("40", data.rows().get(0).cells().get(4).text());
  }

  @Test
  void namedBarsStartAtZeroWithTheFirstOnTop() {
    ChartFigure figure =
        figure(
            Plot.bars(
                "b",
                "",
                "",
                Axis.linear("x"),
                List.of(
                    new Plot.Bar("Kelp", "", 3, Double.NaN, Double.NaN),
                    new Plot.Bar("Crabs", "", -2, -4, 1))));
    List<Box> bars = marks(figure).stream().filter(Mark::filled).map(Mark::box).toList();
    Scale x = figure.frame().x();
    assertArrayEquals(
        of(0, 3, -2, 0),
        of(
            x.value(bars.get(0).left()),
            x.value(bars.get(0).right()),
            x.value(bars.get(1).left()),
            x.value(bars.get(1).right())),
        1e-9);
    assertTrue(bars.get(0).bottom() < bars.get(1).top());
    assertEquals(
        "Crabs", figure.read(x.pixel(0), bars.get(1).centre().y()).orElseThrow().lines().get(0));
  }

  @Property(seed = "1", tries = 25)
  void oneLargeSpeciesDoesNotFlattenTheRestInAnyUnit(
      @ForAll @IntRange(min = -9, max = 9) int power) {
    double unit = Math.pow(10, power);
    List<Series> web =
        new ArrayList<>(List.of(Series.line("Bloom", XS, of(unit, 900 * unit, unit))));
    web.add(Series.line("Lost", XS, of(unit, 1e-40 * unit, 0)));
    IntStream.range(0, 28)
        .forEach(i -> web.add(Series.line("S" + i, XS, of(unit, 2 * unit, unit))));
    Scale y = figure(plot(web.toArray(Series[]::new))).frame().y();
    assertTrue(y.pixel(unit) - y.pixel(2 * unit) > 10);
  }

  @Test
  void likeOrNegativeCurvesStayOnAPlainAxis() {
    Series small = Series.line("A", XS, of(1, 2, 1));
    Series other = Series.line("B", XS, of(2, 1, 2));
    assertFalse(View.of(plot(small, other, Series.line("C", XS, of(1, 9, 1)))).logY());
    assertFalse(View.of(plot(small, other, Series.line("C", XS, of(-50, 900, 1)))).logY());
  }

  @Test
  void theRunBeforeIsDrawnAndCanBeHidden() {
    Plot now = plot(Series.line("Cod", XS, of(1, 2, 3)));
    View view = View.of(now).against(List.of(Series.line("Cod", XS, of(1, 20, 50))));
    ChartFigure figure = ChartFigure.printed(now, view);
    assertEquals(List.of("Cod", "Before the change"), figure.seriesNames());
    assertTrue(
        marks(figure).stream()
            .anyMatch(
                mark ->
                    mark.box().top() == figure.frame().y().pixel(50) && mark.box().width() > 100));
    assertTrue(
        ChartFigure.printed(now, view.toggling("Before the change")).frame().y().range().max() < 4);
  }

  @Test
  void everyLineIsDarkEnoughForPrint() {
    for (int i = 0; i < 7; i++) {
      assertTrue(1.05 / (SeriesLook.of(i).colour().luminance() + 0.05) >= 3.5);
    }
  }

  private static double[] of(double... values) {
    return values;
  }

  private static Plot plot(Series... series) {
    return new Plot("p", "", "", Axis.linear("x"), Axis.linear("y"), List.of(series));
  }

  private static ChartFigure figure(Plot plot) {
    return ChartFigure.printed(plot, View.of(plot));
  }

  private static List<Mark> marks(ChartFigure figure) {
    List<Mark> marks = new ArrayList<>();
    figure.paint(
        new Surface() {
          @Override
          public void fill(Outline outline, Colour colour) {
            marks.add(new Mark(bounds(outline), colour, true));
          }

          @Override
          public void stroke(Outline outline, Pen pen) {
            marks.add(new Mark(bounds(outline), pen.colour(), false));
          }

          @Override
          public void text(String text, Point at, Lettering lettering) {}

          @Override
          public void clipped(Box box, Runnable painting) {
            painting.run();
          }
        });
    return marks;
  }

  private static Box bounds(Outline outline) {
    List<Box> points = new ArrayList<>();
    outline.trace(
        new Outline.Tracer() {
          @Override
          public void moveTo(Point point) {
            points.add(Box.between(point, point));
          }

          @Override
          public void lineTo(Point point) {
            moveTo(point);
          }

          @Override
          public void curveTo(Point first, Point second, Point end) {
            moveTo(end);
          }

          @Override
          public void close() {}
        });
    return points.stream().reduce(Box::union).orElseThrow();
  }
}
