package org.ecoloop.formats.eco.naming;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ecoloop.formats.eco.syntax.Quotes;
import org.ecoloop.model.ControlProblem;
import org.ecoloop.model.EcopathModel;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;

/**
 * Tells the elements of one list apart: by a symbol or a name, or by that of what they refer to.
 * Where that fails, an element goes by its number. The lists must not change once they are asked.
 */
public final class Keys {
  private final Map<List<?>, Map<String, List<EObject>>> indices = new IdentityHashMap<>();

  /** The words that name an element among its siblings, or null if it has none. */
  public static String of(EObject element) {
    List<EStructuralFeature> head = Keywords.head(element.eContainmentFeature());
    if (element instanceof Interaction line) {
      return of(line.getSource()) + " " + of(line.getTarget());
    }
    Object first = head.isEmpty() ? null : element.eGet(head.get(0));
    return first instanceof EObject other ? of(other) : (String) first;
  }

  /** The list that holds an element which is one of many. */
  public static List<EObject> siblings(EObject element) {
    return children(element.eContainer(), element.eContainmentFeature());
  }

  /** The live list behind a reference to many. */
  @SuppressWarnings("unchecked")
  public static EList<EObject> children(EObject owner, EReference reference) {
    return (EList<EObject>) owner.eGet(reference);
  }

  /** The elements of a list by their keys. */
  public Map<String, List<EObject>> index(List<? extends EObject> siblings) {
    return indices.computeIfAbsent(
        siblings,
        list -> {
          Map<String, List<EObject>> index = new LinkedHashMap<>();
          for (EObject each : siblings) {
            String key = of(each);
            if (key != null && !key.isEmpty()) {
              index.computeIfAbsent(key, absent -> new ArrayList<>()).add(each);
            }
          }
          return index;
        });
  }

  /** How a reference to one of many is written. */
  public String text(EObject element) {
    String key = of(element);
    if (index(siblings(element)).getOrDefault(key, List.of()).size() != 1) {
      return Integer.toString(siblings(element).indexOf(element) + 1);
    }
    return element instanceof Interaction ? key : Quotes.ifNeeded(key);
  }

  /** The way from an element outwards, such as {@code choose E1 of agent North}. */
  public String path(EObject element) {
    EReference place = element.eContainmentFeature();
    EObject owner = element.eContainer();
    boolean outermost =
        owner instanceof Network
            || owner instanceof ControlProblem
            || owner instanceof EcopathModel;
    return Keywords.of(place)
        + (place.isMany() ? " " + text(element) : "")
        + (outermost ? "" : " of " + path(owner));
  }
}
