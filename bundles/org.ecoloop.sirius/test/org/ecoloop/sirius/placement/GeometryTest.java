package org.ecoloop.sirius.placement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.ecoloop.model.End;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Names;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.edit.InteractionType;
import org.ecoloop.model.edit.LinkEdits;
import org.ecoloop.render.Palette;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.diagram.NodeShape;
import org.ecoloop.render.diagram.Scene;
import org.ecoloop.render.diagram.Wire;
import org.ecoloop.render.drawing.Colour;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.sirius.Design;
import org.ecoloop.sirius.Shore;
import org.ecoloop.sirius.bridge.Viewpoint;
import org.ecoloop.sirius.services.StyleServices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class GeometryTest {

  /** Otherwise a node would creep each time that its position is read back. */
  @Property(seed = "3", tries = 200)
  void aNodeIsCentredOnItsVariableAndHoldsItsFigure(
      @ForAll @IntRange(min = -5000, max = 5000) int x,
      @ForAll @IntRange(min = -5000, max = 5000) int y,
      @ForAll @StringLength(max = 60) String label,
      @ForAll Kind kind) {
    Shore shore = new Shore();
    shore.kelp.setLabel(Names.oneLine(label));
    shore.kelp.setKind(kind);
    Edits.move(shore.kelp, x, y);
    Figure figure = Figure.of(shore.kelp);
    NodeBounds node = NodeBounds.of(figure);
    assertEquals(x, node.left() + node.width() / 2);
    assertEquals(y, node.top() + node.height() / 2);
    assertEquals(node.width(), 10 * new StyleServices().width(shore.kelp));
    assertTrue(node.width() >= figure.box().width() && node.height() >= figure.box().height());
  }

  @Property(seed = "4", tries = 200)
  void anchorsLieInTheirNodesAndLoopsHaveBends(
      @ForAll @IntRange(max = 600) int x, @ForAll @IntRange(max = 600) int y) {
    Shore shore = new Shore();
    Edits.move(shore.fishers, x, y);
    LinkEdits.link(shore.fishers, shore.fishers, InteractionType.NEGATIVE);
    Scene scene = Scene.of(shore.network);
    for (Wire wire : scene.wires()) {
      Route route = Route.of(wire, scene, new SignSides(scene));
      assertTrue(route.points().size() >= (wire.isLoop() ? 4 : 2));
      for (End end : End.values()) {
        Point anchor = route.anchor(end);
        assertTrue(0 < anchor.x() && anchor.x() < 1 && 0 < anchor.y() && anchor.y() < 1);
        assertTrue(route.tip(end).distance(wire.tip(end)) < 1);
      }
    }
  }

  @Test
  void signsOnNeighbouringLinesStandOnTheOuterSides() {
    Shore shore = new Shore();
    // Both lines now run east to the limpets, the harvest a little north of the grazing.
    Edits.move(shore.fishers, 100, 200);
    SignSides sides = new SignSides(Scene.of(shore.network));
    assertTrue(sides.offset(shore.harvest, End.TARGET) < 0);
    assertTrue(sides.offset(shore.grazing, End.TARGET) > 0);
  }

  @Test
  void theOutlineOfAnEllipseLiesOnIt() {
    for (Point corner : OutlineAnchors.corners(NodeShape.ELLIPSE)) {
      assertEquals(0.5, Math.hypot(corner.x() - 0.5, corner.y() - 0.5), 1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({"economic, HEXAGON", "agent, HULL"})
  void anImageIsDrawnWhereLinesEndOnIt(String name, NodeShape form) {
    Design image = Design.parse(Design.text("description/" + name + ".svg"));
    Element polygon = image.all("polygon").get(0);
    String[] drawn = polygon.getAttribute("points").split("[ ,]");
    List<Point> corners = OutlineAnchors.corners(form);
    assertEquals(2 * corners.size(), drawn.length);
    for (int i = 0; i < corners.size(); i++) {
      double width = Double.parseDouble(image.root().getAttribute("width"));
      double height = Double.parseDouble(image.root().getAttribute("height"));
      // The image keeps its stroke inside.
      assertEquals(corners.get(i).x() * width, Double.parseDouble(drawn[2 * i]), 1);
      assertEquals(corners.get(i).y() * height, Double.parseDouble(drawn[2 * i + 1]), 1);
    }
    Colour fill = form == NodeShape.HULL ? Palette.AGENT : Palette.fill(Kind.ECONOMIC);
    assertEquals(fill.hex(), polygon.getAttribute("fill"));
  }

  @Test
  void theColoursAreThoseOfTheBuiltInEditor() {
    assertEquals(Palette.fill(Kind.ECOLOGICAL), colour("ecological"));
    assertEquals(Palette.fill(Kind.SOCIAL), colour("social"));
    assertEquals(Palette.CHANGE, colour("changed"));
    assertEquals(Palette.INK, colour("ink"));
  }

  private static Colour colour(String name) {
    Element entry =
        Design.parse(Design.text(Viewpoint.FILE))
            .resolve("//@userColorsPalettes/@entries[name='" + name + "']")
            .orElseThrow();
    return new Colour(
        Integer.parseInt(entry.getAttribute("red")),
        Integer.parseInt(entry.getAttribute("green")),
        Integer.parseInt(entry.getAttribute("blue")),
        255);
  }
}
