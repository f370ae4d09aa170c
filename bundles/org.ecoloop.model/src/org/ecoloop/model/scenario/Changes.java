package org.ecoloop.model.scenario;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.Alternatives;
import org.ecoloop.model.Change;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.Element;
import org.ecoloop.model.Scenario;

/** Reads and writes the changes of a scenario as typed values. */
public final class Changes {
  private static final String CHANGEABLE = "urn:ecoloop:scenario";

  private Changes() {}

  /** Whether a scenario can change the attribute. Labels and positions, say, are common to all. */
  public static boolean canChange(EAttribute attribute) {
    return attribute.getEAnnotation(CHANGEABLE) != null;
  }

  /** The attribute that a change names, or null if its element has no such changeable one. */
  public static EAttribute attribute(Change change) {
    return change.getElement().eClass().getEStructuralFeature(change.getAttribute())
                instanceof EAttribute attribute
            && canChange(attribute)
        ? attribute
        : null;
  }

  public static Object value(Change change) {
    EAttribute attribute = attribute(change);
    return change.getValue() == null
        ? attribute.getDefaultValue()
        : EcoreUtil.createFromString(attribute.getEAttributeType(), change.getValue());
  }

  /**
   * Makes the scenario set the attribute, even to the value of the base model: applied after
   * another scenario, such a change still has an effect. A new value has none of the old one's
   * draws, and takes the place of the scenario's change to an {@linkplain Alternatives
   * alternative}.
   */
  public static void put(Scenario scenario, Element element, EAttribute attribute, Object value) {
    if (!canChange(attribute)) {
      throw new IllegalArgumentException("No scenario can change " + attribute.getName());
    }
    String text =
        value == null ? null : EcoreUtil.convertToString(attribute.getEAttributeType(), value);
    if (value != null) {
      Alternatives.of(attribute).ifPresent(other -> remove(scenario, element, other));
    }
    for (Change change : scenario.getChanges()) {
      if (concerns(change, element, attribute)) {
        if (!Objects.equals(text, change.getValue())) {
          change.setDraws(null);
        }
        change.setValue(text);
        return;
      }
    }
    Change change = EcoloopFactory.eINSTANCE.createChange();
    change.setElement(element);
    change.setAttribute(attribute.getName());
    change.setValue(text);
    scenario.getChanges().add(change);
  }

  /** The scenario's change to the attribute, if it has one. */
  public static Optional<Change> find(Scenario scenario, Element element, EAttribute attribute) {
    return scenario.getChanges().stream()
        .filter(change -> concerns(change, element, attribute))
        .findFirst();
  }

  /** Lets the attribute follow the base model again. */
  public static void remove(Scenario scenario, Element element, EAttribute attribute) {
    scenario.getChanges().removeIf(change -> concerns(change, element, attribute));
  }

  /** Writes the scenario's values into the elements themselves; meant for a copy of a network. */
  public static void apply(Scenario scenario) {
    scenario
        .getChanges()
        .forEach(change -> Alternatives.set(change.getElement(), attribute(change), value(change)));
  }

  private static boolean concerns(Change change, Element element, EAttribute attribute) {
    return change.getElement() == element
        && Objects.equals(change.getAttribute(), attribute.getName());
  }
}
