package org.ecoloop.render.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.model.End;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Changes;
import org.ecoloop.render.Palette;
import org.ecoloop.render.Sketches;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Colour;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class DiagramExportTest {
  private final NetworkBuilder builder = new NetworkBuilder();
  private final Network network = builder.network();
  private final Variable kelp = Sketches.variable(builder, "Kelp", 0, 0);
  private final Variable limpets = Sketches.variable(builder, "Limpets", 300, 0);
  private final Interaction grazing =
      builder.interaction(kelp, limpets, Sign.POSITIVE, Sign.NEGATIVE);

  @Property(tries = 100, seed = "1")
  void anyLabelStaysText(@ForAll String label) throws Exception {
    kelp.setLabel(label);
    network.setTitle(label);
    network.getNotes().clear();
    builder.note("<script>a\"b & ]]></script>");
    Document svg =
        parse(
            DiagramExport.svg(
                network,
                new Focus(Set.of(), Set.of(), Map.of(kelp.getId(), new Focus.Mark(label, 1)))));
    NodeList all = svg.getElementsByTagName("*");
    assertEquals(
        Set.of("svg", "title", "path", "text"),
        IntStream.range(0, all.getLength())
            .mapToObj(i -> all.item(i).getNodeName())
            .collect(Collectors.toSet()));
    assertTrue(texts(svg).contains("<script>a\"b & ]]></script>"));
  }

  @Test
  void theLocaleChangesNothing() {
    String plain = DiagramExport.svg(network, Focus.NONE);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      assertEquals(plain, DiagramExport.svg(network, Focus.NONE));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void onlyAnUncertainLineIsDashed() {
    assertFalse(DiagramExport.svg(network, Focus.NONE).contains("dasharray"));
    grazing.setUncertain(true);
    assertTrue(DiagramExport.svg(network, Focus.NONE).contains("dasharray"));
  }

  @Test
  void aShareAndAChangeLookUnlikeAndAreExplained() throws Exception {
    Focus marked =
        new Focus(
            Set.of(kelp.getId()), Set.of(), Map.of(kelp.getId(), new Focus.Mark("−64%", -0.6)));
    String share = DiagramExport.svg(network, marked.withLegend(Focus.Quantity.SHARE, "Why"));
    String change = DiagramExport.svg(network, marked.withLegend(Focus.Quantity.CHANGE, "Why"));
    assertTrue(texts(parse(share)).containsAll(List.of("Why", "falls in n% of the draws")));
    assertTrue(texts(parse(change)).containsAll(List.of("Why", "lower by n%")));
    String whiteOnDark = "fill=\"#ffffff\" font-weight=\"bold\">−64%";
    assertTrue(change.contains(whiteOnDark));
    assertFalse(share.contains(whiteOnDark));
  }

  @Test
  void aPaintedResponseLeavesTheLinesDark() {
    Focus marked =
        new Focus(Set.of(kelp.getId()), Set.of(), Map.of(kelp.getId(), new Focus.Mark("+", 1)));
    String line =
        DiagramExport.svg(network, Focus.NONE)
            .lines()
            .filter(each -> each.contains("stroke-width=\"1.4\""))
            .findFirst()
            .orElseThrow();
    assertTrue(line.contains(Palette.INK.hex()));
    assertTrue(DiagramExport.svg(network, marked).contains(line));
  }

  @Test
  void aScenarioSaysItsChangesInWords() throws Exception {
    Interaction damping = builder.interaction(kelp, kelp, Sign.NEGATIVE, Sign.NONE);
    Interaction boom = builder.interaction(limpets, limpets, Sign.NONE, Sign.NONE);
    Scenario scenario = builder.scenario("boom");
    Changes.put(scenario, damping, End.TARGET.sign(), Sign.NONE);
    Changes.put(scenario, boom, End.TARGET.sign(), Sign.POSITIVE);
    Changes.put(scenario, grazing, End.SOURCE.sign(), Sign.NONE);
    assertEquals(
        List.of("Kelp", "Limpets", "positive effect", "negative effect"),
        texts(parse(DiagramExport.svg(network, Focus.NONE))));
    network.setShownScenario(scenario);
    assertEquals(
        List.of("Kelp", "Limpets", "changed", "cut", "added", "positive effect", "negative effect"),
        texts(parse(DiagramExport.svg(network, Focus.NONE))));
  }

  @Test
  void anArrowheadWidensAwayFromItsVariableAndACircleIsRound() throws IOException {
    double left = Figure.of(kelp).box().right();
    double right = Figure.of(limpets).box().left();
    assertTrue(isDark(Focus.NONE, right - 11, 3) && !isDark(Focus.NONE, right - 4, 3));
    assertTrue(isDark(Focus.NONE, left + 5, 3) && !isDark(Focus.NONE, left + 11, 3));
    grazing.setTargetSign(Sign.UNKNOWN);
    assertFalse(isDark(Focus.NONE, right - 7, 0), "a diamond is open");
  }

  @Test
  void aLitEffectFadesTheMarkAtTheOtherEnd() throws IOException {
    Focus up = new Focus(Set.of(), Set.of(new Focus.Arc(kelp.getId(), limpets.getId())), Map.of());
    assertTrue(isDark(up, Figure.of(limpets).box().left() - 11, 3));
    assertFalse(isDark(up, Figure.of(kelp).box().right() + 5, 3));
  }

  @Test
  void aFocusOnWhatTheModelLacksChangesNothing() {
    Focus stale =
        new Focus(
            Set.of("gone"),
            Set.of(new Focus.Arc("gone", kelp.getId())),
            Map.of("gone", new Focus.Mark("+", 1)));
    assertEquals(DiagramExport.svg(network, Focus.NONE), DiagramExport.svg(network, stale));
  }

  @Property(tries = 8, seed = "2")
  void nothingIsCutOffAtTheEdges(@ForAll long seed) throws IOException {
    Network random = Sketches.random(seed, 7, 16);
    Focus marked =
        new Focus(
            Set.of(),
            Set.of(),
            random.getVariables().stream()
                .collect(Collectors.toMap(Variable::getId, each -> new Focus.Mark("+ 100%", 1))));
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(DiagramExport.png(random, marked, 0.5)));
    for (int x = 0; x < image.getWidth(); x++) {
      assertEquals(-1, image.getRGB(x, 0) & image.getRGB(x, image.getHeight() - 1));
    }
    for (int y = 0; y < image.getHeight(); y++) {
      assertEquals(-1, image.getRGB(0, y) & image.getRGB(image.getWidth() - 1, y));
    }
  }

  @Test
  void aPngKnowsItsResolution() throws IOException {
    var reader = ImageIO.getImageReadersByFormatName("png").next();
    reader.setInput(
        ImageIO.createImageInputStream(
            new ByteArrayInputStream(DiagramExport.png(network, Focus.NONE, 300 / 96.0))));
    var tree = (org.w3c.dom.Element) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
    assertEquals(
        "11811",
        tree.getElementsByTagName("pHYs")
            .item(0)
            .getAttributes()
            .getNamedItem("pixelsPerUnitXAxis")
            .getNodeValue());
  }

  @Test
  void aHugePngIsRefused() {
    limpets.setY(2_000_000_000);
    assertTrue(
        assertThrows(InputException.class, () -> DiagramExport.png(network, Focus.NONE, 1))
            .getMessage()
            .contains("smaller scale"));
  }

  private boolean isDark(Focus focus, double x, double y) throws IOException {
    Box bounds = DiagramExport.picture(network, focus).bounds();
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(DiagramExport.png(network, focus, 4)));
    return Colour.of(image.getRGB((int) (4 * (x - bounds.left())), (int) (4 * (y - bounds.top()))))
            .luminance()
        < 0.1;
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
  }

  private static List<String> texts(Document svg) {
    NodeList texts = svg.getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }
}
