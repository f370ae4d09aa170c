package org.ecoloop.sirius.bridge;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.ecoloop.model.Network;

/**
 * A signed digraph in a session. Sirius keeps two layers over the model: its own diagram elements,
 * which hold styles, and over those GMF's views, which hold positions.
 *
 * @param representation Sirius's diagram
 */
public record SiriusDiagram(EObject representation) {
  /** Empty for the diagrams of other viewpoints. */
  public static Optional<SiriusDiagram> of(EObject representation) {
    return Features.get(representation, "target") instanceof Network
            && isSignedDigraph(Features.object(representation, "description"))
        ? Optional.of(new SiriusDiagram(representation))
        : Optional.empty();
  }

  public static boolean isSignedDigraph(EObject description) {
    return description != null
        && Viewpoint.DIAGRAM.equals(Features.get(description, "name"))
        && Viewpoint.NAME.equals(Features.get(description.eContainer(), "name"));
  }

  /** The part of the model that a GMF view stands for; null for one of GMF's own notes. */
  public static EObject shownBy(EObject view) {
    return Features.object(Features.object(view, "element"), "target");
  }

  public Network network() {
    return (Network) Features.get(representation, "target");
  }

  /** GMF's diagram, or null before Sirius has made it. */
  EObject notation() {
    return Features.objects(representation, "ownedAnnotationEntries").stream()
        .filter(entry -> "GMF_DIAGRAMS".equals(Features.get(entry, "source")))
        .map(entry -> Features.object(entry, "data"))
        .findFirst()
        .orElse(null);
  }

  public List<EObject> nodes() {
    return Features.objects(notation(), "children");
  }

  public List<EObject> edges() {
    return Features.objects(notation(), "edges");
  }

  /** Sirius's elements for variables, notes and lines. */
  public List<EObject> elements() {
    return Features.objects(representation, "ownedDiagramElements");
  }

  /** Stops Sirius from arranging new nodes, which would overwrite the model's positions. */
  public void cancelAutomaticLayout() {
    representation
        .eAdapters()
        .removeIf(each -> each.getClass().getSimpleName().equals("NotYetOpenedDiagramAdapter"));
    if (notation() != null) {
      Sirius.call(
          Sirius.instance(
              "org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager"),
          "removeLayoutViews",
          notation());
    }
  }
}
