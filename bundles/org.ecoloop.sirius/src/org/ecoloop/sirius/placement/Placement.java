package org.ecoloop.sirius.placement;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.Placed;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.diagram.Scene;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.layout.AutoLayout;
import org.ecoloop.sirius.bridge.Features;
import org.ecoloop.sirius.bridge.Session;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.sirius.bridge.SiriusDiagram;
import org.ecoloop.sirius.bridge.Viewpoint;
import org.ecoloop.ui.drawing.commands.BackgroundLayout;

/**
 * Keeps GMF's nodes and edges where the built-in editor would have them. Positions belong to the
 * model, so that both editors and all exports agree, and a lost representations file loses no
 * layout. Each view notes what it was last placed by, which tells who has moved since.
 */
public final class Placement {
  private static final String PLACED_BY = "placedBy";
  private static final int CAPTION_ABOVE = 44;
  private static final int CAPTION_HEIGHT = 24;

  private Placement() {}

  /** Redraws a diagram from its model, which is laid out first if it has no positions. */
  public static void refresh(Session session, SiriusDiagram diagram) {
    Runnable layOut =
        AutoLayout.isNeeded(diagram.network()) ? BackgroundLayout.of(diagram.network()) : () -> {};
    if (!session.isOpen()) {
      return;
    }
    Runnable work =
        () -> {
          layOut.run();
          LineStyles.restore(diagram);
          Sirius.call(
              Session.dialects(), "refresh", diagram.representation(), new NullProgressMonitor());
          write(diagram);
        };
    session.redraw(() -> session.execute("Refresh", work));
  }

  /** Takes into the model the positions of the nodes that the user has made or moved. */
  public static void read(SiriusDiagram diagram) {
    for (EObject node : diagram.nodes()) {
      if (SiriusDiagram.shownBy(node) instanceof Placed element
          && element.eContainer() instanceof Network network) {
        EObject actual = Features.object(node, "layoutConstraint");
        int x = (Integer) Features.get(actual, "x");
        int y = (Integer) Features.get(actual, "y");
        NodeBounds due = NodeBounds.of(Figure.of(element));
        if (UnfinishedTools.of(network).takesPosition(element)) {
          Edits.move(element, x, y);
        } else if (key(due).equals(placedBy(node)) && (x != due.left() || y != due.top())) {
          Edits.move(element, x + due.width() / 2, y + due.height() / 2);
        }
      }
    }
  }

  /** Puts nodes and lines where the model has them. */
  public static void write(SiriusDiagram diagram) {
    diagram.cancelAutomaticLayout();
    Scene scene = Scene.of(diagram.network());
    for (EObject node : diagram.nodes()) {
      EObject shown = SiriusDiagram.shownBy(node);
      if (shown instanceof Placed element && scene.shows(element)) {
        place(node, NodeBounds.of(scene.figure(element)));
      } else if (shown instanceof Scenario) {
        Box all = scene.bounds();
        place(
            node,
            new NodeBounds((int) all.left(), (int) all.top() - CAPTION_ABOVE, -1, CAPTION_HEIGHT));
      }
    }
    SignSides sides = new SignSides(scene);
    for (EObject edge : diagram.edges()) {
      if (SiriusDiagram.shownBy(edge) instanceof Interaction line && scene.shows(line)) {
        route(edge, line, Route.of(scene.wire(line), scene, sides));
      }
    }
  }

  private static void place(EObject node, NodeBounds bounds) {
    EObject actual = Features.object(node, "layoutConstraint");
    Features.set(actual, "x", bounds.left());
    Features.set(actual, "y", bounds.top());
    Features.set(actual, "width", bounds.width());
    Features.set(actual, "height", bounds.height());
    note(node, key(bounds));
  }

  /** Does nothing while the route stays the same, so that a bend made by hand lasts until then. */
  private static void route(EObject edge, Interaction line, Route route) {
    boolean isUpToDate =
        SiriusDiagram.shownBy(Features.object(edge, "source")) == line.getSource()
            && SiriusDiagram.shownBy(Features.object(edge, "target")) == line.getTarget();
    if (isUpToDate
        && (note(edge, Integer.toHexString(route.toString().hashCode()))
            || UnfinishedTools.of(Edits.networkOf(line)).awaitsRoute(line))) {
      EdgeNotation.write(edge, route);
    }
  }

  private static String key(NodeBounds bounds) {
    return bounds.left() + " " + bounds.top() + " " + bounds.width() + " " + bounds.height();
  }

  private static String placedBy(EObject view) {
    return EcoreUtil.getAnnotation((EModelElement) view, Viewpoint.BUNDLE, PLACED_BY);
  }

  /** Returns whether the key is new. */
  private static boolean note(EObject view, String key) {
    boolean isNew = !key.equals(placedBy(view));
    if (isNew) {
      EcoreUtil.setAnnotation((EModelElement) view, Viewpoint.BUNDLE, PLACED_BY, key);
    }
    return isNew;
  }
}
