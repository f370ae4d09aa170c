package org.ecoloop.analysis.foodweb.niche;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.analysis.foodweb.structure.Diets;
import org.ecoloop.analysis.foodweb.traits.Derivation;
import org.ecoloop.model.End;
import org.ecoloop.model.Ids;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/** Draws diets as a signed digraph. */
public final class DietDigraph {
  private DietDigraph() {}

  /**
   * Species S0, S1 and so on, joined by predator-prey lines. Plants and cannibals damp themselves,
   * and two species that eat each other share a line of unknown signs.
   */
  public static Network of(Diets diets) {
    NetworkBuilder builder = new NetworkBuilder();
    List<Variable> species =
        IntStream.range(0, diets.size()).mapToObj(NicheWeb::symbol).map(builder::variable).toList();
    List<Interaction> unsigned = new ArrayList<>();
    for (int i = 0; i < diets.size(); i++) {
      Variable consumer = species.get(i);
      if (diets.isBasal(i)) {
        builder.interaction(consumer, consumer, Sign.NEGATIVE, Sign.NONE);
      }
      for (int j : diets.prey(i)) {
        if (!diets.eats(j, i)) {
          builder.interaction(species.get(j), consumer, Sign.POSITIVE, Sign.NEGATIVE);
        } else if (j == i) {
          unsigned.add(builder.interaction(consumer, consumer, Sign.NEGATIVE, Sign.NONE));
        } else if (j < i) {
          unsigned.add(builder.interaction(species.get(j), consumer, Sign.UNKNOWN, Sign.UNKNOWN));
        }
      }
    }
    Ids ids = new Ids(builder.network());
    for (Interaction line : unsigned) {
      Stream.of(End.values())
          .filter(end -> end.isOn(line))
          .forEach(end -> Derivation.declare(line, end, ids));
    }
    return builder.network();
  }
}
