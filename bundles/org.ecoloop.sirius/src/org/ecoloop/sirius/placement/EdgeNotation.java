package org.ecoloop.sirius.placement;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.End;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.sirius.bridge.Features;
import org.ecoloop.sirius.bridge.Sirius;

/** Writes a route into a GMF edge: its anchors, its bends and the places of its signs. */
final class EdgeNotation {
  /** Sirius's view types for the labels at the two ends. */
  private static final String SOURCE_LABEL = "6002";

  private static final String TARGET_LABEL = "6003";

  /** GMF measures such a label from this share of the line's length. */
  private static final double LABEL_SHARE = 0.15;

  private static final String MIDDLE_LABEL = "6001";
  private static final int WORD_HALF_WIDTH = 39;
  private static final int WORD_HALF_HEIGHT = 11;

  private EdgeNotation() {}

  static void write(EObject edge, Route route) {
    anchor(edge, "sourceAnchor", route.anchor(End.SOURCE));
    anchor(edge, "targetAnchor", route.anchor(End.TARGET));
    EObject bends = Features.object(edge, "bendpoints");
    List<Object> points = route.points().stream().map(point -> bend(point, route)).toList();
    if (!spelt(points).equals(spelt(Features.get(bends, "points")))) {
      Features.set(bends, "points", points);
    }
    Object smoothness =
        EcoreUtil.createFromString(
            (EDataType) notation(edge, "Smoothness"),
            route.points().size() > 2 ? "Normal" : "None");
    for (EObject style : Features.objects(edge, "styles")) {
      if (Features.get(style, "smoothness") != null) {
        Features.set(style, "smoothness", smoothness);
      }
    }
    int towardsEnd = (int) Math.max(0, LABEL_SHARE * route.length() - SignSides.FROM_END);
    for (EObject label : Features.objects(edge, "children")) {
      Object type = Features.get(label, "type");
      if (SOURCE_LABEL.equals(type)) {
        shift(label, -towardsEnd, route.sourceSignOffset());
      } else if (TARGET_LABEL.equals(type)) {
        shift(label, towardsEnd, route.targetSignOffset());
      } else if (MIDDLE_LABEL.equals(type)) {
        Point way = route.tip(End.TARGET).minus(route.tip(End.SOURCE)).unit();
        double clear = WORD_HALF_WIDTH * Math.abs(way.y()) + WORD_HALF_HEIGHT * Math.abs(way.x());
        shift(label, 0, (int) -clear);
      }
    }
  }

  /** Moves a label along the line and to its right. */
  private static void shift(EObject label, int along, int right) {
    EObject offset = Features.object(label, "layoutConstraint");
    Features.set(offset, "x", along);
    Features.set(offset, "y", right);
  }

  private static void anchor(EObject edge, String end, Point shares) {
    if (Features.get(edge, end) == null) {
      Features.set(edge, end, EcoreUtil.create((EClass) notation(edge, "IdentityAnchor")));
    }
    String id = String.format(Locale.ROOT, "(%.3f,%.3f)", shares.x(), shares.y());
    Features.set(Features.object(edge, end), "id", id);
  }

  /** GMF's bends have no equality of their own. */
  private static List<Object> spelt(Object bends) {
    return Sirius.list(bends, Object.class).stream()
        .map(bend -> Sirius.call(bend, "convertToString"))
        .toList();
  }

  private static Object bend(Point point, Route route) {
    Point fromSource = point.minus(route.tip(End.SOURCE));
    Point fromTarget = point.minus(route.tip(End.TARGET));
    return Sirius.create(
        "org.eclipse.gmf.runtime.notation.datatype.RelativeBendpoint",
        (int) fromSource.x(),
        (int) fromSource.y(),
        (int) fromTarget.x(),
        (int) fromTarget.y());
  }

  private static EClassifier notation(EObject edge, String name) {
    return edge.eClass().getEPackage().getEClassifier(name);
  }
}
