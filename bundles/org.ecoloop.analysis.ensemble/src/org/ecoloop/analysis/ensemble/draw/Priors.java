package org.ecoloop.analysis.ensemble.draw;

import java.util.ArrayList;
import java.util.List;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Strength;
import org.ecoloop.model.digraph.Link;
import org.ecoloop.model.digraph.SignedDigraph;

/** Reads a signed digraph as a distribution of matrices. */
public final class Priors {
  /** The most variables that can be sampled; a single draw of so many takes a quarter second. */
  public static final int MAX_VARIABLES = 500;

  private Priors() {}

  /**
   * The prior whose effects are the digraph's links, in the same order.
   *
   * @throws InputException if the model is too large
   */
  public static Prior of(SignedDigraph digraph) {
    if (digraph.size() > MAX_VARIABLES) {
      throw new InputException(
          "The model has %s variables, and sampling takes at most %s. Merge or remove some."
              .formatted(digraph.size(), MAX_VARIABLES));
    }
    List<LinkPrior> effects = new ArrayList<>();
    for (Link link : digraph.links()) {
      effects.add(
          new LinkPrior(
              link.from(),
              link.to(),
              sign(link),
              link.line(),
              link.uncertain() ? link.chance().orElse(LinkPrior.SHARED_CHANCE) : 1,
              magnitude(link.strength())));
    }
    return new Prior(digraph.size(), effects);
  }

  private static int sign(Link link) {
    return switch (link.sign()) {
      case POSITIVE -> 1;
      case NEGATIVE -> -1;
      default -> LinkPrior.EITHER_SIGN;
    };
  }

  private static Magnitude magnitude(Strength strength) {
    double min = strength.min();
    double max = strength.max();
    if (strength.isFixed() || strength.shape() == Strength.Shape.UNIFORM) {
      return min == 0 && max == 1 ? Magnitude.UNIT : new Magnitude.Uniform(min, max);
    }
    return strength.shape() == Strength.Shape.BETA
        ? new Magnitude.Beta(min, max, strength.alpha(), strength.beta())
        : new Magnitude.LogUniform(Math.log(min), Math.log(max));
  }
}
