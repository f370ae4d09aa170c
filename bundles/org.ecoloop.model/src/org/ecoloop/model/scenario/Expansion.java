package org.ecoloop.model.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.model.Element;
import org.ecoloop.model.Extensions;
import org.ecoloop.model.Network;

/**
 * Derives equations that a file does not store, such as those of a food web from its traits.
 * Register it with the extension point {@code org.ecoloop.model.expansions}. It keeps no state.
 */
public interface Expansion {
  /** One attribute of one element. */
  record Origin(Element element, EAttribute attribute) {}

  /** Whether there is anything to derive. It must answer at once and change nothing. */
  boolean appliesTo(Network network);

  /**
   * Adds parameters, formulas, rates, initial values, agents or further variables to a copy of a
   * network whose scenarios are applied. Numbers that vary belong in parameters, since equations
   * are compiled anew only when their text changes.
   *
   * @throws org.ecoloop.model.InputException if the network lacks something that is needed
   */
  void expand(Network network);

  /**
   * The same for a run that will give these values to parameters afterwards. Override it where the
   * form of the equations depends on a derived parameter.
   */
  default void expand(Network network, Map<String, Double> settings) {
    expand(network);
  }

  /**
   * Words for what changes in jumps, which the derived equations leave out, such as "age-structured
   * stanzas". Only an analysis that makes those jumps gets the equations.
   */
  default Optional<String> jumpsIn(Network network) {
    return Optional.empty();
  }

  /** Why a run cannot give a derived parameter this value: a sentence without its first "the". */
  default Optional<String> objection(String symbol, double value) {
    return Optional.empty();
  }

  /**
   * Where the network stores the value of a derived parameter, so that a scenario can change it.
   */
  default Optional<Origin> origin(Network network, String symbol) {
    return Optional.empty();
  }

  /** Redraws the lines of a copy of a network, if the settings of a run ask for other signs. */
  default void redraw(Network network, Map<String, Double> settings) {}

  /** Sentences that a result with this basis must carry, such as that its signs are derived. */
  default List<String> caveats(Network network, Basis basis) {
    return List.of();
  }

  /** Whether the initial values are a balance, so that a run is read as multiples of its start. */
  default boolean startsInBalance() {
    return false;
  }

  /** Words for a feature of the network that it derives from, by its name, if that says little. */
  default Optional<String> wordsFor(String feature) {
    return Optional.empty();
  }

  /** The installed expansions that apply to the network. */
  static List<Expansion> applyingTo(Network network) {
    return Extensions.create("org.ecoloop.model.expansions", Expansion.class).stream()
        .filter(expansion -> expansion.appliesTo(network))
        .toList();
  }
}
