package org.ecoloop.sirius.bridge;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Reads and writes the objects of Sirius's and GMF's models by the names of their features. */
public final class Features {
  private Features() {}

  /** Null if the object is null or has no such feature. */
  public static Object get(EObject object, String name) {
    EStructuralFeature feature =
        object == null ? null : object.eClass().getEStructuralFeature(name);
    return feature == null ? null : object.eGet(feature);
  }

  public static EObject object(EObject object, String name) {
    return (EObject) get(object, name);
  }

  public static List<EObject> objects(EObject object, String name) {
    Object values = get(object, name);
    return values == null ? List.of() : Sirius.list(values, EObject.class);
  }

  /** Sets a value only if it differs, so that no listener hears of a change that is none. */
  public static void set(EObject object, String name, Object value) {
    if (!Objects.equals(get(object, name), value)) {
      object.eSet(object.eClass().getEStructuralFeature(name), value);
    }
  }
}
