package org.ecoloop.sirius.placement;

import java.util.Collection;
import java.util.Collections;
import java.util.Set;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Sign;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.render.diagram.Difference;
import org.ecoloop.sirius.bridge.Features;
import org.ecoloop.sirius.bridge.SiriusDiagram;

/**
 * Keeps the ends and dashes of lines true to the model. Sirius lets a pasted or edited style
 * override them for good.
 */
public final class LineStyles {
  private static final Set<String> MEANINGFUL =
      Set.of(
          "sourceArrow",
          "targetArrow",
          "lineStyle",
          "beginLabelStyle",
          "centerLabelStyle",
          "endLabelStyle");

  private LineStyles() {}

  /** Sets the values itself: a refresh while a session is opening would drop every line. */
  public static void restore(SiriusDiagram diagram) {
    ScenarioView view = ScenarioView.shown(diagram.network());
    for (EObject element : diagram.elements()) {
      EObject style = Features.object(element, "ownedStyle");
      if (Features.get(style, "targetArrow") != null
          && Features.get(style, "customFeatures") instanceof Collection<?> custom
          && !Collections.disjoint(custom, MEANINGFUL)) {
        custom.removeAll(MEANINGFUL);
        Interaction line =
            Features.get(element, "target") instanceof Interaction shown ? shown : null;
        set(
            style,
            "sourceArrow",
            decorator(line == null ? Sign.NONE : view.sign(line, End.SOURCE)));
        set(
            style,
            "targetArrow",
            decorator(line == null ? Sign.NONE : view.sign(line, End.TARGET)));
        set(style, "lineStyle", line == null ? "solid" : dashes(line, view));
      }
    }
  }

  private static String decorator(Sign sign) {
    return switch (sign) {
      case POSITIVE -> "InputFillClosedArrow";
      case NEGATIVE -> "Dot";
      case UNKNOWN -> "Diamond";
      case NONE -> "NoDecoration";
    };
  }

  private static String dashes(Interaction line, ScenarioView view) {
    if (Difference.of(line, view) == Difference.CUT) {
      return "dot";
    }
    return view.isUncertain(line) ? "dash" : "solid";
  }

  private static void set(EObject style, String feature, String literal) {
    EDataType type = (EDataType) style.eClass().getEStructuralFeature(feature).getEType();
    Features.set(style, feature, EcoreUtil.createFromString(type, literal));
  }
}
