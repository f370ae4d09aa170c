package org.ecoloop.formats.eco;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.formats.eco.naming.Keys;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Ids;
import org.ecoloop.model.Network;
import org.ecoloop.model.Variable;

/**
 * Makes a live network say what a text says. Its elements keep their identities, so that diagrams,
 * selections and results still find them: an element is matched by its name, or if it was renamed,
 * by its order among those that are left. Only what differs is touched.
 */
public final class TextEdits {
  private final Ids ids;
  private final Map<EObject, EObject> counterparts = new LinkedHashMap<>();
  private final List<Runnable> placings = new ArrayList<>();

  private TextEdits(Network network) {
    ids = new Ids(network);
  }

  /**
   * Changes the network at once, so run it inside {@code Undoable.run} or a transaction.
   *
   * @param wanted what {@link ModelText#parse} gave; it is left as it is
   */
  public static void adopt(Network network, Network wanted) {
    TextEdits edits = new TextEdits(network);
    edits.match(network, wanted);
    edits.counterparts.forEach(edits::copyValues);
    edits.placings.forEach(Runnable::run);
    if (!network.getScenarios().contains(network.getShownScenario())
        && network.getShownScenario() != null) {
      network.setShownScenario(null);
    }
  }

  private void match(EObject live, EObject wanted) {
    counterparts.put(wanted, live);
    for (EReference part : wanted.eClass().getEAllContainments()) {
      List<EObject> parts = partners(parts(live, part), parts(wanted, part));
      placings.add(() -> put(live, part, parts));
    }
  }

  private List<EObject> partners(List<EObject> present, List<EObject> wanted) {
    Map<String, Deque<EObject>> byKey = new HashMap<>();
    present.forEach(
        each -> byKey.computeIfAbsent(key(each), absent -> new ArrayDeque<>()).add(each));
    List<EObject> partners = new ArrayList<>();
    Set<EObject> left = new LinkedHashSet<>(present);
    for (EObject each : wanted) {
      EObject same = byKey.getOrDefault(key(each), new ArrayDeque<>()).poll();
      partners.add(same);
      left.remove(same);
    }
    Iterator<EObject> renamed = left.iterator();
    for (int i = 0; i < wanted.size(); i++) {
      if (partners.get(i) == null) {
        partners.set(i, renamed.hasNext() ? renamed.next() : fresh(wanted.get(i)));
      }
      match(partners.get(i), wanted.get(i));
    }
    return partners;
  }

  private static String key(EObject element) {
    return element instanceof Variable variable ? Expressions.symbol(variable) : Keys.of(element);
  }

  private EObject fresh(EObject wanted) {
    EObject fresh = EcoreUtil.create(wanted.eClass());
    return fresh instanceof Element element ? ids.assign(element) : fresh;
  }

  private static List<EObject> parts(EObject owner, EReference reference) {
    return reference.isMany()
        ? Keys.children(owner, reference)
        : Stream.ofNullable((EObject) owner.eGet(reference)).toList();
  }

  private void copyValues(EObject wanted, EObject live) {
    for (EStructuralFeature feature : wanted.eClass().getEAllStructuralFeatures()) {
      if (feature == Literals.NETWORK__SHOWN_SCENARIO || feature == Literals.ELEMENT__ID) {
        continue;
      }
      if (!(feature instanceof EReference reference)) {
        set(live, feature, wanted.eGet(feature));
      } else if (!reference.isContainment()) {
        put(live, reference, parts(wanted, reference).stream().map(counterparts::get).toList());
      }
    }
  }

  private static void put(EObject live, EReference reference, List<EObject> targets) {
    if (!reference.isMany()) {
      set(live, reference, targets.isEmpty() ? null : targets.get(0));
    } else if (!targets.equals(live.eGet(reference))) {
      EList<EObject> list = Keys.children(live, reference);
      list.retainAll(new HashSet<>(targets));
      ECollections.setEList(list, targets);
    }
  }

  private static void set(EObject live, EStructuralFeature feature, Object value) {
    if (!Objects.equals(live.eGet(feature), value)) {
      live.eSet(feature, value);
    }
  }
}
