package org.ecoloop.model.scenario;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.model.Alternatives;
import org.ecoloop.model.Change;
import org.ecoloop.model.EcoloopPackage;
import org.ecoloop.model.Element;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.Sign;

/** A live network as one scenario sees it. Make a new view after the scenario has been edited. */
public final class ScenarioView {
  private final Scenario scenario;
  private final Map<Element, Map<EAttribute, Object>> values = new HashMap<>();

  /** The view of a scenario, or of the base model for null. */
  public ScenarioView(Scenario scenario) {
    this.scenario = scenario;
    if (scenario != null) {
      for (Change change : scenario.getChanges()) {
        Map<EAttribute, Object> changed =
            values.computeIfAbsent(change.getElement(), element -> new HashMap<>());
        EAttribute attribute = Changes.attribute(change);
        changed.put(attribute, Changes.value(change));
        if (change.getValue() != null) {
          Alternatives.of(attribute).ifPresent(other -> changed.put(other, null));
        }
      }
    }
  }

  /** The view of the scenario that an editor shows. */
  public static ScenarioView shown(Network network) {
    Scenario shown = network.getShownScenario();
    // An undo can remove a scenario while it is shown.
    return new ScenarioView(shown != null && shown.eContainer() == network ? shown : null);
  }

  /** Null for the base model. */
  public Scenario scenario() {
    return scenario;
  }

  public Object get(Element element, EAttribute attribute) {
    Map<EAttribute, Object> changed = values.get(element);
    return changed != null && changed.containsKey(attribute)
        ? changed.get(attribute)
        : element.eGet(attribute);
  }

  public Sign sign(Interaction line, End end) {
    return end.isOn(line) ? (Sign) get(line, end.sign()) : Sign.NONE;
  }

  public boolean isUncertain(Interaction line) {
    return (Boolean) get(line, EcoloopPackage.Literals.INTERACTION__UNCERTAIN);
  }

  /** False for a line that this scenario cuts, and for one that only other scenarios add. */
  public boolean isPresent(Interaction line) {
    return sign(line, End.TARGET) != Sign.NONE || sign(line, End.SOURCE) != Sign.NONE;
  }

  /** Whether the element differs from the base model. */
  public boolean isChanged(Element element) {
    return values.getOrDefault(element, Map.of()).keySet().stream()
        .anyMatch(attribute -> isChanged(element, attribute));
  }

  public boolean isChanged(Element element, EAttribute attribute) {
    return !Objects.equals(get(element, attribute), element.eGet(attribute));
  }
}
