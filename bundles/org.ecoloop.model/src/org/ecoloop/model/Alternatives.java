package org.ecoloop.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;

/**
 * Pairs of attributes that state one fact in two ways: an initial value or a bound as a number or
 * as an expression, and an equation as a rate or as a step. Giving one a value clears the other.
 * Where a program has set both all the same, the number counts, and a rate beside a step is
 * refused.
 */
public final class Alternatives {
  private static final Map<EAttribute, EAttribute> PAIRS = pairs();

  private Alternatives() {}

  private static Map<EAttribute, EAttribute> pairs() {
    Map<EAttribute, EAttribute> pairs = new HashMap<>();
    for (EClassifier classifier : EcoloopPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type) {
        for (EAttribute one : type.getEAttributes()) {
          EAnnotation mark = one.getEAnnotation("urn:ecoloop:alternative");
          if (mark != null) {
            var other = (EAttribute) type.getEStructuralFeature(mark.getDetails().get("to"));
            pairs.put(one, other);
            pairs.put(other, one);
          }
        }
      }
    }
    return pairs;
  }

  /** The other way to state what the attribute states. */
  public static Optional<EAttribute> of(EAttribute attribute) {
    return Optional.ofNullable(PAIRS.get(attribute));
  }

  /** Sets any attribute, and unless the value is null clears its alternative. */
  public static void set(EObject object, EAttribute attribute, Object value) {
    object.eSet(attribute, value);
    if (value != null) {
      of(attribute).filter(object::eIsSet).ifPresent(object::eUnset);
    }
  }

  /** The number in an attribute, or else the expression in its alternative; null for neither. */
  public static String text(EObject object, EAttribute number) {
    return object.eGet(number) instanceof Double value
        ? Numbers.format(value)
        : (String) object.eGet(PAIRS.get(number));
  }
}
