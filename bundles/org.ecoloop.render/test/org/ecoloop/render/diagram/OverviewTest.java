package org.ecoloop.render.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.model.End;
import org.ecoloop.model.Network;
import org.ecoloop.render.Sketches;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Point;
import org.junit.jupiter.api.Test;

class OverviewTest {
  private static final double WIDTH = 640;
  private static final double HEIGHT = 640;

  @Property(seed = "1", tries = 12)
  void everyLabelCanBeReadInTheWindowAndNoShapesOverlap(
      @ForAll long seed, @ForAll boolean painted) {
    Network network = Sketches.random(seed, 48, 80);
    Scene plain = Scene.of(network);
    Box all = plain.bounds();
    double zoom = Math.min(WIDTH / all.width(), HEIGHT / all.height());
    Map<String, Focus.Mark> marks = new HashMap<>();
    network.getVariables().forEach(each -> marks.put(each.getId(), new Focus.Mark("+ in 64%", 1)));
    Focus focus = painted ? new Focus(Set.of(), Set.of(), marks) : Focus.NONE;
    Scene overview = Overview.of(plain, zoom, WIDTH / HEIGHT, focus);
    Box window = Box.around(all.centre(), WIDTH / zoom, HEIGHT / zoom).grown(1);
    assertTrue(14 * zoom < 5);
    for (Figure figure : overview.figures()) {
      assertTrue(figure.lettering().size() * zoom >= 9);
      assertTrue(window.contains(figure.box()));
      assertEquals(
          1,
          overview.figures().stream()
              .filter(other -> other.box().intersects(figure.box()))
              .count());
    }
    assertEquals(plain.wires().size(), overview.wires().size());
    for (Wire wire : overview.wires()) {
      for (End end : End.values()) {
        assertEquals(plain.wire(wire.line()).sign(end), wire.sign(end));
        assertTrue(overview.figure(end.affected(wire.line())).contains(wire.tip(end), 3 / zoom));
      }
    }
  }

  @Test
  void aReadableOrHopelessZoomKeepsTheScene() {
    Scene plain = Scene.of(Sketches.random(1, 48, 20));
    assertSame(plain, Overview.of(plain, 0.7, 1, Focus.NONE));
    assertSame(plain, Overview.of(plain, 0.05, 1, Focus.NONE));
  }

  @Test
  void aDragInAStretchedSceneIsShorterInTheModel() {
    Projection projection = new Projection(3, new Point(100, 100), new Point(1, 2));
    assertEquals(new Point(140, 130), projection.toModel(new Point(140, 160)));
    assertEquals(new Point(140, 160), projection.toScene(new Point(140, 130)));
  }
}
