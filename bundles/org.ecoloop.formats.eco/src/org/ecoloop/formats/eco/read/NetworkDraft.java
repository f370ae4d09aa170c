package org.ecoloop.formats.eco.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.formats.eco.naming.ExpressionCheck;
import org.ecoloop.formats.eco.naming.Keys;
import org.ecoloop.formats.eco.naming.Keywords;
import org.ecoloop.formats.eco.syntax.Span;
import org.ecoloop.formats.eco.syntax.TextFault;
import org.ecoloop.model.ControlProblem;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.EcoloopPackage;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Limits;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Variable;

/** A network while it is read, with the work that must wait until all statements are known. */
final class NetworkDraft {
  private static final int MOST_FAULTS = 20;

  /** Each phase needs what the earlier ones have made. */
  enum Phase {
    LINKS,
    REFERENCES,
    /** References to groups and fleets, which are known by their variables and agents. */
    ROWS,
    SETTINGS,
    /** Links that only a scenario has. */
    NEW_LINKS,
    CHANGES,
    EXPRESSIONS
  }

  private final Network network = EcoloopFactory.eINSTANCE.createNetwork();
  private final Map<String, Element> symbols = new LinkedHashMap<>();
  private final Map<Phase, List<Runnable>> waiting = new EnumMap<>(Phase.class);
  private final List<TextFault> faults = new ArrayList<>();
  private final Set<List<Object>> stated = new HashSet<>();
  private final Remarks remarks = new Remarks();
  private final Keys keys = new Keys();
  private final ExpressionCheck check = new ExpressionCheck(network);
  private int elements;

  Network network() {
    return network;
  }

  Keys keys() {
    return keys;
  }

  Remarks remarks() {
    return remarks;
  }

  ExpressionCheck check() {
    return check;
  }

  List<TextFault> faults() {
    return faults;
  }

  Map<String, Element> symbols() {
    return symbols;
  }

  /** Does some reading, and keeps its fault if it has one. */
  void attempt(Runnable reading) {
    if (faults.size() < MOST_FAULTS) {
      try {
        reading.run();
      } catch (TextFault fault) {
        faults.add(fault);
      }
    }
  }

  void later(Phase phase, Runnable reading) {
    waiting.computeIfAbsent(phase, absent -> new ArrayList<>()).add(reading);
  }

  /** Does the work of a phase, unless earlier faults would only make it find false ones. */
  void run(Phase phase) {
    if (faults.isEmpty()) {
      waiting.getOrDefault(phase, List.of()).forEach(this::attempt);
    }
  }

  /** A new part of the owner; where the owner has one such part only, that one. */
  EObject add(EObject owner, EReference containment, Span place) {
    if (!containment.isMany() && owner.eIsSet(containment)) {
      return (EObject) owner.eGet(containment);
    }
    checkRoom(++elements, Limits.ELEMENTS, "elements", place);
    EObject part = EcoreUtil.create(containment.getEReferenceType());
    if (containment.isMany()) {
      List<EObject> siblings = Keys.children(owner, containment);
      checkRoom(siblings.size() + 1, most(part), Keywords.of(containment) + "s", place);
      siblings.add(part);
    } else {
      owner.eSet(containment, part);
    }
    return part;
  }

  private static int most(EObject part) {
    return switch (part.eClass().getClassifierID()) {
      case EcoloopPackage.VARIABLE -> Limits.VARIABLES;
      case EcoloopPackage.INTERACTION -> Limits.INTERACTIONS;
      case EcoloopPackage.GROUP -> Limits.GROUPS;
      case EcoloopPackage.FLEET -> Limits.FLEETS;
      default -> Limits.ELEMENTS;
    };
  }

  private static void checkRoom(int count, int most, String what, Span place) {
    if (count > most) {
      throw place.fault(
          String.format(
              Locale.ROOT,
              "The model has more than %,d %s, which is Ecoloop's limit.",
              most,
              what));
    }
  }

  ControlProblem problem(Span place) {
    return (ControlProblem) add(network, Literals.NETWORK__CONTROL_PROBLEM, place);
  }

  /** The control problem or the clock, whichever holds one of the {@link Keywords#SETTINGS}. */
  Element holder(EAttribute setting, Span place) {
    return setting.getEContainingClass() == Literals.CLOCK
        ? (Element) add(network, Literals.NETWORK__CLOCK, place)
        : problem(place);
  }

  /** Adds what a symbol stands for. Several statements may speak of one variable. */
  Element declare(EReference containment, Span symbol) {
    Element known = symbols.get(symbol.text());
    if (known instanceof Variable && containment == Literals.NETWORK__VARIABLES) {
      return known;
    } else if (known != null) {
      throw symbol.fault(
          "%s is defined already, as %s. Rename or remove one."
              .formatted(symbol.text(), kind(known.eClass())));
    }
    Element element = (Element) add(network, containment, symbol);
    element.eSet(Keywords.head(containment).get(0), symbol.text());
    if (element instanceof Variable variable) {
      variable.setLabel(symbol.text());
    }
    symbols.put(symbol.text(), element);
    return element;
  }

  /** A class with its article. */
  static String kind(EClass type) {
    String words = Names.words(type.getName()).strip();
    return ("aeio".indexOf(words.charAt(0)) < 0 ? "a " : "an ") + words;
  }

  /** Refuses a second statement of one thing, of which either could be meant. */
  void once(Span place, Object... thing) {
    if (!stated.add(List.of(thing))) {
      throw place.fault(place.shown() + " is given a second time here. Keep one.");
    }
  }

  boolean isStated(Object... thing) {
    return stated.contains(List.of(thing));
  }
}
