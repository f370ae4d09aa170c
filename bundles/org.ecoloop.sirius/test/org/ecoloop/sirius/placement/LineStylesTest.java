package org.ecoloop.sirius.placement;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.sirius.bridge.Features;
import org.ecoloop.sirius.bridge.SiriusDiagram;
import org.junit.jupiter.api.Test;

/** With objects that have the features of Sirius's own. */
class LineStylesTest {
  private final EPackage sirius = EcoreFactory.eINSTANCE.createEPackage();

  @Test
  void aPastedStyleKeepsItsColourButNotItsSigns() {
    NetworkBuilder builder = new NetworkBuilder();
    Interaction line =
        builder.interaction(
            builder.variable("Kelp"), builder.variable("Crabs"), Sign.POSITIVE, Sign.NEGATIVE);
    line.setUncertain(true);
    List<String> custom = new ArrayList<>(List.of("targetArrow", "strokeColor"));
    EObject style =
        object(
            Map.of(
                "sourceArrow",
                "NoDecoration",
                "targetArrow",
                "Dot",
                "lineStyle",
                "solid",
                "customFeatures",
                custom));
    EObject edge = object(Map.of("target", line, "ownedStyle", style));
    LineStyles.restore(
        new SiriusDiagram(
            object(Map.of("target", builder.network(), "ownedDiagramElements", List.of(edge)))));
    assertEquals(
        List.of("Dot", "InputFillClosedArrow", "dash"),
        Stream.of("sourceArrow", "targetArrow", "lineStyle")
            .map(name -> Features.get(style, name))
            .toList());
    assertEquals(List.of("strokeColor"), custom);
  }

  private EObject object(Map<String, Object> values) {
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    sirius.getEClassifiers().add(type);
    values.forEach(
        (name, value) -> {
          EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
          attribute.setName(name);
          attribute.setEType(
              value instanceof String
                  ? EcorePackage.Literals.ESTRING
                  : EcorePackage.Literals.EJAVA_OBJECT);
          type.getEStructuralFeatures().add(attribute);
        });
    EObject object = EcoreUtil.create(type);
    values.forEach((name, value) -> Features.set(object, name, value));
    return object;
  }
}
