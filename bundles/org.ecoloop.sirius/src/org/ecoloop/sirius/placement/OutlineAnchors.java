package org.ecoloop.sirius.placement;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.ecore.EObject;
import org.ecoloop.model.Placed;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.diagram.NodeShape;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.sirius.bridge.Features;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.sirius.bridge.SiriusDiagram;

/**
 * Makes lines end on the outline of a variable. Sirius would stop them at the rectangle round it,
 * where a sign near a corner seems to belong to nothing.
 */
public final class OutlineAnchors implements IExecutableExtensionFactory {
  private static final String STYLES =
      "org.eclipse.sirius.diagram.ui.tools.api.graphical.edit.styles.";
  private static final String FIGURES = "org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures.";
  private static final int ELLIPSE_CORNERS = 36;

  /** How far a slanted side leans in economic.svg and agent.svg, as a share of the width. */
  private static final double POINT = 0.12;

  /** The form that each node's figure now shows. */
  private final Map<Object, NodeShape> forms = new WeakHashMap<>();

  /** GMF compares the owners of anchors by identity, so each figure has one stand-in. */
  private final Map<Object, WeakReference<Object>> owners = new WeakHashMap<>();

  @Override
  public Object create() {
    return Sirius.implement(
        Sirius.type(STYLES + "IStyleConfigurationProvider"),
        Map.of(
            "provides",
            arguments -> isShaped((EObject) arguments[0]),
            "createStyleConfiguration",
            any -> configuration()));
  }

  /** The corners of a form that fills the unit square. */
  static List<Point> corners(NodeShape form) {
    return switch (form) {
      case ELLIPSE ->
          IntStream.range(0, ELLIPSE_CORNERS)
              .mapToObj(i -> Point.direction(2 * Math.PI * i / ELLIPSE_CORNERS))
              .map(unit -> unit.plus(1, 1).times(0.5))
              .toList();
      case HEXAGON ->
          List.of(
              new Point(0, 0.5),
              new Point(POINT, 0),
              new Point(1 - POINT, 0),
              new Point(1, 0.5),
              new Point(1 - POINT, 1),
              new Point(POINT, 1));
      case HULL ->
          List.of(new Point(0, 0), new Point(1, 0), new Point(1 - POINT, 1), new Point(POINT, 1));
      default -> List.of(new Point(0, 0), new Point(1, 0), new Point(1, 1), new Point(0, 1));
    };
  }

  private static boolean isShaped(EObject mapping) {
    Object name = Features.get(mapping, "name");
    return ("Variable".equals(name) || "Agent".equals(name))
        && mapping.eContainer() != null
        && SiriusDiagram.isSignedDigraph(mapping.eContainer().eContainer());
  }

  private Object configuration() {
    Object usual = Sirius.create(STYLES + "SimpleStyleConfiguration");
    Object anchors =
        Sirius.implement(
            Sirius.type(FIGURES + "util.AnchorProvider"),
            Map.of("createDefaultAnchor", this::anchor, "createAnchor", this::anchor));
    return Sirius.extend(
        usual,
        Map.of(
            "getAnchorProvider",
            any -> anchors,
            "adaptNodeLabel",
            arguments -> {
              noteForm((EObject) arguments[0], arguments[1]);
              return Sirius.call(usual, "adaptNodeLabel", arguments);
            }),
        Sirius.type(STYLES + "StyleConfiguration"));
  }

  /** This is the one call in which Sirius names a node together with a part of its figure. */
  private void noteForm(EObject node, Object label) {
    Class<?> plate = Sirius.type(FIGURES + "AirDefaultSizeNodeFigure");
    Object figure = label;
    while (figure != null && !plate.isInstance(figure)) {
      figure = Sirius.call(figure, "getParent");
    }
    if (figure != null && Features.get(node, "target") instanceof Placed element) {
      forms.put(figure, Figure.of(element).form());
    }
  }

  /** From a figure and perhaps a point in it. */
  private Object anchor(Object[] arguments) {
    String type = "org.eclipse.gmf.runtime.gef.ui.figures.SlidableAnchor";
    Object owner = owner(arguments[0]);
    return arguments.length == 1 || arguments[1] == null
        ? Sirius.create(type, owner)
        : Sirius.create(type, owner, arguments[1]);
  }

  /** The figure, able to tell GMF its outline. */
  private Object owner(Object figure) {
    Object owner = owners.containsKey(figure) ? owners.get(figure).get() : null;
    if (owner == null) {
      owner =
          Sirius.extend(
              figure,
              Map.of("getPolygonPoints", any -> polygon(figure)),
              Sirius.type("org.eclipse.gmf.runtime.draw2d.ui.figures.IPolygonAnchorableFigure"),
              Sirius.type("org.eclipse.draw2d.IFigure"));
      owners.put(figure, new WeakReference<>(owner));
    }
    return owner;
  }

  private Object polygon(Object figure) {
    NodeBounds box = NodeBounds.read(Sirius.call(figure, "getBounds"));
    List<Point> corners = corners(forms.getOrDefault(figure, NodeShape.RECTANGLE));
    int[] closed = new int[2 * corners.size() + 2];
    for (int i = 0; i <= corners.size(); i++) {
      Point corner = corners.get(i % corners.size());
      closed[2 * i] = box.left() + (int) Math.round(corner.x() * box.width());
      closed[2 * i + 1] = box.top() + (int) Math.round(corner.y() * box.height());
    }
    return Sirius.create("org.eclipse.draw2d.geometry.PointList", closed);
  }
}
