package org.ecoloop.formats.eco.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ecoloop.formats.eco.naming.Keys;
import org.ecoloop.formats.eco.naming.Keywords;
import org.ecoloop.formats.eco.syntax.Cursor;
import org.ecoloop.formats.eco.syntax.Span;
import org.ecoloop.formats.eco.syntax.StatementTree;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Timing;

/** Reads the names by which a statement refers to other parts of the model. */
final class References {
  /** A name, or a place in a list counted from 1. */
  record Key(Span span, boolean isNumber) {}

  private final NetworkDraft draft;

  References(NetworkDraft draft) {
    this.draft = draft;
  }

  static Key key(Cursor at) {
    if (at.seesQuote()) {
      return new Key(at.quoted(), false);
    }
    Span digits = at.digits();
    Span name = digits.isEmpty() ? at.word() : digits;
    if (name.isEmpty()) {
      throw at.fault("A name is missing here. One that is not a plain word needs quotation marks.");
    }
    return new Key(name, name == digits);
  }

  /** Reads a name, and sets or adds to the reference once all parts are known. */
  void refer(EObject object, EReference reference, Cursor at) {
    Key key = key(at);
    EClass type = reference.getEReferenceType();
    draft.later(
        isRow(type) ? NetworkDraft.Phase.ROWS : NetworkDraft.Phase.REFERENCES,
        () -> {
          EObject target = find(type, key);
          if (reference.isMany()) {
            Keys.children(object, reference).add(target);
          } else {
            object.eSet(reference, target);
          }
        });
  }

  private static boolean isRow(EClass type) {
    return type == Literals.GROUP || type == Literals.FLEET;
  }

  /** The variable, parameter, agent or row of the Ecopath tables that a key names. */
  EObject find(EClass type, Key key) {
    Network network = draft.network();
    EObject owner = isRow(type) ? network.getEcopath() : network;
    EReference list =
        owner.eClass().getEAllContainments().stream()
            .filter(each -> each.getEReferenceType() == type)
            .findFirst()
            .orElseThrow();
    return find(owner, list, key);
  }

  /** The one part of the owner that a key names. */
  EObject find(EObject owner, EReference list, Key key) {
    List<EObject> all = Keys.children(owner, list);
    Span typed = key.span();
    String word = Keywords.of(list);
    if (key.isNumber()) {
      double number = Double.parseDouble(typed.text());
      if (number < 1 || number > all.size()) {
        throw typed.fault(
            "There is no %s %s; there are %s.".formatted(word, typed.text(), all.size()));
      }
      return all.get((int) number - 1);
    }
    Map<String, List<EObject>> index = draft.keys().index(all);
    List<EObject> found = index.getOrDefault(typed.text(), List.of());
    if (found.size() > 1) {
      throw typed.fault(
          typed.shown() + " fits several. Write the number of the one that is meant.");
    } else if (found.isEmpty()) {
      throw typed.fault(missing(list, typed, index.keySet()));
    }
    return found.get(0);
  }

  private String missing(EReference list, Span typed, Set<String> known) {
    String name = typed.text();
    EClass type = list.getEReferenceType();
    boolean variable = type == Literals.VARIABLE;
    if (!variable && type != Literals.PARAMETER) {
      return "There is no %s %s.%s %s"
          .formatted(
              Keywords.of(list),
              typed.shown(),
              Keywords.meant(name, known),
              known.isEmpty()
                  ? "None has a name; write its number."
                  : "There are: " + Names.listed(known) + ".");
    }
    Element other = draft.symbols().get(name);
    String line =
        variable
            ? (Timing.inSteps(draft.network()) ? "next %1$s = %1$s" : "%s' = 0").formatted(name)
                + " holds it constant"
            : "param " + name + " = 0";
    String remedy =
        variable
            ? "A variable needs an equation; " + line + "."
            : "Declare it, as in " + line + ".";
    return other == null
        ? "There is no %s %s.%s %s"
            .formatted(
                variable ? "variable" : "parameter", name, Keywords.meant(name, known), remedy)
        : "%s is %s, but this must be %s. %s"
            .formatted(name, NetworkDraft.kind(other.eClass()), NetworkDraft.kind(type), remedy);
  }

  /** Reads a way to an element, as {@link Keys#path} writes it. A lone part is made if need be. */
  Element path(Cursor at) {
    return path(at, 0);
  }

  private Element path(Cursor at, int depth) {
    Span word = at.word();
    Key key = at.atEnd() || at.sees("of") && isLone(word) ? null : key(at);
    if (word.text().equals("link") && key != null && !key.isNumber()) {
      Span target = key(at).span();
      key =
          new Key(
              new Span(key.span().start(), target.end(), key.span().text() + " " + target.text()),
              false);
    }
    List<EObject> owners =
        depth < StatementTree.MOST_DEPTH && at.take("of")
            ? List.of(path(at, depth + 1))
            : outermost();
    List<String> valid = new ArrayList<>();
    for (EObject owner : owners) {
      for (EReference part : owner.eClass().getEAllContainments()) {
        if (Literals.ELEMENT.isSuperTypeOf(part.getEReferenceType())) {
          if (Keywords.of(part).equals(word.text())) {
            return part(owner, part, word, key);
          }
          valid.add(Keywords.of(part));
        }
      }
    }
    throw word.fault(
        word.shown() + " is no part of the model here." + Keywords.choices(word.text(), valid));
  }

  private static boolean isLone(Span word) {
    return word.text().equals("traits") || word.text().endsWith("-feeding");
  }

  private List<EObject> outermost() {
    Network network = draft.network();
    return Stream.<EObject>of(network, network.getControlProblem(), network.getEcopath())
        .filter(Objects::nonNull)
        .toList();
  }

  private Element part(EObject owner, EReference part, Span word, Key key) {
    if (part.isMany() == (key == null)) {
      throw word.fault(
          key == null
              ? "Say which " + word.text() + " is meant, by its name or number."
              : "There is one " + word.text() + " only, so it takes no name.");
    }
    if (key == null && owner instanceof Network && !owner.eIsSet(part)) {
      throw word.fault("The model has no " + word.text() + ". State it outside the scenario.");
    }
    return (Element) (key == null ? draft.add(owner, part, word) : find(owner, part, key));
  }
}
