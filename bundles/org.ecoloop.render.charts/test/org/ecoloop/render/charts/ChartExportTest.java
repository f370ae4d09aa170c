package org.ecoloop.render.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Chart.Axis;
import org.ecoloop.analysis.report.HeatMap;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.render.charts.figure.ChartFigure;
import org.ecoloop.render.charts.figure.Frame;
import org.ecoloop.render.charts.figure.View;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ChartExportTest {
  private static final Axis X = Axis.linear("x");
  private static final Axis Y = Axis.linear("y");
  private static final double[] ODD = {
    0, 0, 1, 1, -1, 1e-320, 1e308, -1e308, Double.NaN, Double.POSITIVE_INFINITY, 1 + 1e-14, 5e7
  };

  @Property(seed = "1", tries = 40)
  void usersTextStaysText(
      @ForAll @StringLength(max = 6) @Chars({'<', '>', '&', '"', '\'', ']', '/', 'é', '鱈'})
          String typed)
      throws Exception {
    String name = "<b>" + typed;
    double[] values = {1, 2};
    Plot plot =
        new Plot(
            "p",
            name,
            "",
            Axis.linear(name),
            Axis.linear(name + "!"),
            List.of(Series.line(name, values, values), Series.landmark(name, 1.5, 1.5)),
            List.of(new Plot.Band(name, 1, 1.5, Tone.BAD)));
    assertEquals(5, texts(plot).stream().filter(name::equals).count());
    assertEquals(0, parse(plot).getElementsByTagName("b").getLength());
  }

  @Property(seed = "2", tries = 150)
  void anyNumbersGiveAPictureWhosePathsStayOnThePage(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    int size = random.nextInt(4);
    Axis x = new Axis("x\u0001", random.nextBoolean());
    Axis y = new Axis("y", random.nextBoolean());
    Series.Style style = Series.Style.values()[random.nextInt(Series.Style.values().length)];
    double[] values = odd(random, 9);
    List<Double> centres = IntStream.range(0, size).mapToObj(i -> i * 2.0).toList();
    Chart chart =
        random.nextInt(3) > 0
            ? new Plot(
                "p",
                "",
                "",
                x,
                y,
                List.of(new Series("s", style, odd(random, size), odd(random, size))),
                List.of(new Plot.Band("b", values[0], values[1], Tone.GOOD)))
            : new HeatMap(
                "m",
                "",
                "",
                x,
                y,
                "q",
                centres,
                centres,
                (row, column) -> values[3 * row + column],
                OptionalDouble.of(0.5));
    NodeList paths = parse(chart).getElementsByTagName("path");
    for (int i = 0; i < paths.getLength(); i++) {
      String path = paths.item(i).getAttributes().getNamedItem("d").getNodeValue();
      for (String number : path.substring(1).split("[ MLZ]+")) {
        assertTrue(Double.parseDouble(number) >= 0 && Double.parseDouble(number) <= 720, path);
      }
    }
  }

  @Test
  void aChartWithoutDataSaysSo() throws Exception {
    assertTrue(texts(new Plot("p", "", "", X, Y, List.of())).contains("No values to show"));
    Series zero = Series.line("s", new double[] {0, 1}, new double[] {0, 0});
    assertFalse(texts(new Plot("p", "", "", X, Y, List.of(zero))).contains("No values to show"));
    Plot log = new Plot("p", "", "", X, Axis.log("y"), List.of(zero));
    assertTrue(texts(log).contains("No positive values to show"));
  }

  @Test
  void aHundredThousandPointsMakeASmallFile() {
    double[] xs = IntStream.range(0, 100_000).asDoubleStream().toArray();
    double[] ys = new Random(1).doubles(xs.length).toArray();
    for (Series.Style style : List.of(Series.Style.LINE, Series.Style.STEPS, Series.Style.BARS)) {
      Plot plot = new Plot("p", "", "", X, Y, List.of(new Series("s", style, xs, ys)));
      assertTrue(ChartExport.svg(plot).length() < 600_000, style.name());
    }
  }

  @Test
  void aMapThatChangesSignIsWhiteAtZeroAndOutlinesWhatLiesUnderItsThreshold() throws IOException {
    Matrix.Grid<Double> values =
        (row, column) -> List.of(-1.0, 0.0, 3.0, 3.0, Double.NaN).get(column);
    HeatMap map =
        new HeatMap(
            "m",
            "",
            "",
            X,
            Y,
            "q",
            List.of(0.0, 1.0, 2.0, 3.0, 4.0),
            List.of(0.0),
            values,
            OptionalDouble.of(0));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(ChartExport.png(map, 2)));
    Frame frame = ChartFigure.printed(map, View.of(map)).frame();
    assertEquals(List.of(1440, 840), List.of(image.getWidth(), image.getHeight()));
    assertTrue(colour(image, frame, 0).getRed() > colour(image, frame, 0).getBlue() + 50);
    assertEquals(new Color(0xfafafa), colour(image, frame, 1));
    assertTrue(colour(image, frame, 2).getBlue() > colour(image, frame, 2).getRed() + 50);
    assertEquals(new Color(0xb4b4b4), colour(image, frame, 4));
    assertEquals(new Color(0x1f2933), colour(image, frame, 1.5));
    assertEquals(colour(image, frame, 2), colour(image, frame, 2.5));
  }

  private static Color colour(BufferedImage image, Frame frame, double x) {
    return new Color(image.getRGB(2 * (int) Math.rint(frame.x().pixel(x)), 400));
  }

  private static double[] odd(Random random, int size) {
    return random.ints(size, 0, ODD.length).mapToDouble(i -> ODD[i]).toArray();
  }

  private static List<String> texts(Chart chart) throws Exception {
    NodeList nodes = parse(chart).getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  private static Document parse(Chart chart) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(ChartExport.svg(chart))));
  }
}
