package org.ecoloop.formats.eco.read;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ecoloop.formats.eco.naming.Keywords;
import org.ecoloop.formats.eco.syntax.Cursor;
import org.ecoloop.formats.eco.syntax.Span;
import org.ecoloop.formats.eco.syntax.Statement;
import org.ecoloop.formats.eco.syntax.TextFault;
import org.ecoloop.model.Control;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Note;
import org.ecoloop.model.Placed;

/**
 * Reads the lines that are indented below a statement. Each starts with the word of a feature, and
 * gives its value or begins a part with lines of its own.
 */
final class Properties {
  private final NetworkDraft draft;
  private final ValueReader values;
  private final References references;

  Properties(NetworkDraft draft) {
    this.draft = draft;
    values = new ValueReader(draft);
    references = new References(draft);
  }

  NetworkDraft draft() {
    return draft;
  }

  ValueReader values() {
    return values;
  }

  References references() {
    return references;
  }

  /** Reads a part from after its word: its head, and then its lines. */
  EObject part(EObject owner, EReference containment, Statement statement, Cursor at) {
    EObject part = draft.add(owner, containment, statement.span());
    StringBuilder usage = new StringBuilder(Keywords.of(containment));
    for (EStructuralFeature feature : Keywords.head(containment)) {
      usage.append(' ').append(feature.getName().toUpperCase(Locale.ROOT));
      if (feature.isRequired() || !at.atEnd()) {
        draft.once(statement.span(), part, Keywords.of(feature));
        value(
            part,
            feature,
            statement,
            at,
            part instanceof Note ? new String[0] : new String[] {":"});
      }
    }
    if (part instanceof Control control) {
      bounds(control, Literals.CONTROL__MIN, Literals.CONTROL__MAX, statement, at);
      usage.append(" from LOW to HIGH, one on each line");
    }
    at.take(":");
    at.expectEnd(usage.toString());
    draft.remarks().anchor(statement, part, null);
    below(part, statement);
    checkComplete(part, statement);
    return part;
  }

  private void checkComplete(EObject part, Statement statement) {
    for (EReference reference : part.eClass().getEAllReferences()) {
      if (reference.isRequired() && !draft.isStated(part, Keywords.of(reference))) {
        throw statement
            .span()
            .fault("This needs an indented line " + Keywords.of(reference) + " NAME.");
      }
    }
  }

  /** Reads {@code from LOW} and {@code to HIGH}, either of which may be absent. */
  void bounds(EObject object, EAttribute low, EAttribute high, Statement statement, Cursor at) {
    if (at.take("from")) {
      draft.once(statement.span(), object, Keywords.of(low));
      values.set(object, low, statement, at, "to", ",", "~");
    }
    if (at.take("to")) {
      draft.once(statement.span(), object, Keywords.of(high));
      values.set(object, high, statement, at, ",", "~");
    }
  }

  /** Reads all lines below a statement as properties of the object. */
  void below(EObject object, Statement statement) {
    statement.children().forEach(line -> draft.attempt(() -> line(object, line)));
  }

  /** Whether a line starts with the word of one of the object's features. */
  static boolean isProperty(EObject object, Statement line) {
    return Keywords.properties(object.eClass()).containsKey(line.cursor().word().text());
  }

  void line(EObject object, Statement line) {
    Cursor at = line.cursor();
    Span word = at.word();
    Map<String, EStructuralFeature> known = Keywords.properties(object.eClass());
    EStructuralFeature feature = known.get(word.text());
    if (feature == null) {
      throw stranger(line, NetworkDraft.kind(object.eClass()), known.keySet());
    } else if (feature instanceof EReference part && part.isContainment()) {
      part(object, part, line, at);
    } else {
      property(object, feature, word, line, at);
      checkBare(
          line,
          feature.getEType() == Literals.TIME_SERIES || feature.getEType() == Literals.NUMBER_LIST);
    }
  }

  /** Reads the value of a feature, from after its word to the end of the statement. */
  void property(EObject object, EStructuralFeature feature, Span word, Statement line, Cursor at) {
    String key = Keywords.of(feature);
    draft.once(word, object, key);
    draft.remarks().anchor(line, object, key);
    at.take("=", ":");
    if (feature == Literals.PLACED__X) {
      position((Placed) object, at.rest());
    } else {
      do {
        value(object, feature, line, at);
      } while (feature.isMany() && (at.take(",") || !at.atEnd()));
    }
    at.expectEnd(key + " and one value; text with marks in it goes in quotation marks");
  }

  /** Refuses lines below one that takes none, or none but rows of numbers. */
  static void checkBare(Statement line, boolean takesRows) {
    for (Statement below : line.children()) {
      if (!(takesRows && below.isRow())) {
        throw below
            .span()
            .fault("This line is indented below one that takes no lines. Indent it less.");
      }
    }
  }

  /** The fault of a line whose first word is not among those of its place. */
  static TextFault stranger(Statement line, String place, Collection<String> valid) {
    Span word = line.cursor().word();
    Span shown = word.isEmpty() ? line.span() : word;
    return shown.fault(
        "%s is no word for a line below %s.%s%s"
            .formatted(
                shown.shown(),
                place,
                Keywords.choices(word.text(), valid),
                Keywords.STATEMENTS.contains(word.text()) || line.span().text().contains("=")
                    ? " A statement of its own is not indented."
                    : ""));
  }

  private void value(
      EObject object, EStructuralFeature feature, Statement line, Cursor at, String... marks) {
    if (feature instanceof EReference reference) {
      references.refer(object, reference, at);
    } else {
      values.set(object, (EAttribute) feature, line, at, marks);
    }
  }

  private static void position(Placed shape, Span typed) {
    String[] numbers = typed.text().split("[ ,]+");
    if (numbers.length != 2) {
      throw typed.fault("A position is two whole numbers. Write at X Y.");
    }
    int[] centre =
        Arrays.stream(numbers)
            .mapToInt(
                each ->
                    ValueReader.whole(
                        typed, ValueReader.number(new Span(typed.start(), typed.end(), each))))
            .toArray();
    shape.setX(centre[0]);
    shape.setY(centre[1]);
  }
}
