package org.ecoloop.formats.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.model.Change;
import org.ecoloop.model.Element;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Names;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.scenario.Changes;

/** What a scenario changes, in the user's terms. */
public final class ScenarioTable {
  private ScenarioTable() {}

  public static Table of(Scenario scenario) {
    List<Table.Row> rows = new ArrayList<>();
    for (Change change : scenario.getChanges()) {
      EAttribute attribute = Changes.attribute(change);
      if (Objects.equals(change.getElement().eGet(attribute), Changes.value(change))) {
        continue;
      }
      rows.add(
          Table.Row.of(
              Cell.text(subject(change.getElement(), attribute)),
              value(change.getElement().eGet(attribute)),
              value(Changes.value(change))));
    }
    return new Table(
        "changes", "Changes", "", List.of("What", "Base model", "This scenario"), rows);
  }

  static String subject(Element element, EAttribute attribute) {
    String property = Names.words(attribute.getName());
    if (element instanceof Interaction line) {
      for (End end : End.values()) {
        if (attribute == end.sign() || attribute == end.strength()) {
          return "%s of %s on %s"
              .formatted(
                  attribute == end.sign() ? "Effect" : "Strength",
                  Names.of(end.cause(line)),
                  Names.of(end.affected(line)));
        }
      }
      return "%s and %s: %s"
          .formatted(Names.of(line.getSource()), Names.of(line.getTarget()), property);
    }
    return name(element) + ": " + property;
  }

  /** A part without a name of its own, such as a share of a diet, is called after what it joins. */
  private static String name(Element element) {
    if (isNamed(element)) {
      return Names.ofElement(element);
    }
    List<String> joined =
        Stream.concat(Stream.of(element.eContainer()), referents(element))
            .flatMap(
                part ->
                    isNamed(part)
                        ? Stream.of(part)
                        : referents(part).filter(ScenarioTable::isNamed).limit(1))
            .map(part -> Names.ofElement((Element) part))
            .distinct()
            .toList();
    String kind = element.eClass().getName();
    return kind.charAt(0)
        + Names.words(kind.substring(1))
        + (joined.isEmpty() ? "" : " " + String.join(" \u2013 ", joined));
  }

  private static boolean isNamed(EObject part) {
    return part instanceof Element element
        && !Names.ofElement(element).equals(element.eClass().getName());
  }

  private static Stream<EObject> referents(EObject part) {
    return part.eClass().getEAllReferences().stream()
        .filter(
            reference ->
                !reference.isMany() && !reference.isContainment() && !reference.isTransient())
        .flatMap(reference -> Stream.ofNullable((EObject) part.eGet(reference)));
  }

  static Cell value(Object value) {
    if (value instanceof Boolean flag) {
      return Cell.text(flag ? "yes" : "no");
    }
    return Cell.text(
        value instanceof Double number ? Numbers.format(number) : Objects.toString(value, "none"));
  }
}
