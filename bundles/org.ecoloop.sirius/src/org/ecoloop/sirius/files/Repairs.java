package org.ecoloop.sirius.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.io.ModelFiles;

/**
 * Sirius's generic views can delete or set anything without the shared edits. This keeps them from
 * leaving a model that could be saved but never opened again.
 */
public final class Repairs {
  private Repairs() {}

  /** Moves all that another network holds into this one, which Sirius's diagram stays tied to. */
  public static void replaceContent(Network network, Network other) {
    Map<EStructuralFeature, Object> values = new LinkedHashMap<>();
    for (EStructuralFeature feature : other.eClass().getEAllStructuralFeatures()) {
      if (feature.isChangeable() && !feature.isDerived()) {
        Object value = other.eGet(feature);
        values.put(feature, value instanceof List<?> list ? List.copyOf(list) : value);
      }
    }
    values.forEach(network::eSet);
  }

  /**
   * Removes what refers to deleted elements.
   *
   * @throws org.ecoloop.model.InputException if the model would still be refused when read
   */
  public static void apply(Network network) {
    List<Interaction> loose =
        network.getInteractions().stream()
            .filter(
                line ->
                    !network.getVariables().contains(line.getSource())
                        || !network.getVariables().contains(line.getTarget()))
            .toList();
    network.getInteractions().removeAll(loose);
    network
        .getScenarios()
        .forEach(
            scenario ->
                scenario
                    .getChanges()
                    .removeIf(
                        change ->
                            change.getElement() == null
                                || change.getElement().eContainer() == null));
    ModelFiles.parse("This edit would spoil the model file", ModelFiles.toBytes(network));
  }
}
