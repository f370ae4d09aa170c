package org.ecoloop.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Sign;
import org.ecoloop.model.digraph.Link;
import org.ecoloop.model.digraph.Node;
import org.ecoloop.model.digraph.SignedDigraph;
import org.ecoloop.model.scenario.Effect;

/**
 * The signs of the Jacobian at one state, with delays left out, and how a drawing differs. For a
 * model in steps they are those of {@link ProcessModel#change}.
 */
public final class DerivedSigns {
  /** An entry counts as zero unless it keeps its sign when the state moves by this share. */
  private static final double PRECISION = 1e-9;

  /** An effect that is drawn otherwise than the equations have it; NONE stands for no link. */
  public record Contradiction(int from, int to, Sign drawn, Sign derived) {}

  private final SignedDigraph digraph;

  private DerivedSigns(SignedDigraph digraph) {
    this.digraph = digraph;
  }

  /**
   * The signs at a state, at the start. At an equilibrium many a self-effect is zero but for
   * rounding, so an entry is dropped if it is smaller than its change over the state's last digits.
   *
   * @throws InputException if a derivative is not a number there
   */
  public static DerivedSigns at(Dynamics dynamics, double[] state) {
    VectorFunction rates = dynamics.rates().steady();
    Sparsity pattern = rates.jacobianPattern();
    Evaluator evaluator = rates.evaluator();
    double[] entries = new double[pattern.size()];
    evaluator.jacobian(dynamics.start(), state, entries);
    double[] doubt = doubt(evaluator, dynamics.start(), state, entries);
    List<Link> links = new ArrayList<>();
    for (int k = 0; k < entries.length; k++) {
      int from = pattern.column(k);
      int to = pattern.row(k);
      if (Double.isNaN(entries[k])) {
        throw InputException.at(
            dynamics.name(),
            0,
            "the effect of %s on %s has no sign at this state, as the rate has no derivative there."
                .formatted(dynamics.labels().get(from), dynamics.labels().get(to)));
      }
      if (Math.abs(entries[k]) > doubt[k]) {
        links.add(Link.of(from, to, entries[k] > 0 ? Sign.POSITIVE : Sign.NEGATIVE));
      }
    }
    return new DerivedSigns(new SignedDigraph(dynamics.variables(), links));
  }

  private static double[] doubt(
      Evaluator evaluator, double time, double[] state, double[] entries) {
    double[] doubt = new double[entries.length];
    double[] moved = new double[entries.length];
    SplittableRandom directions = new SplittableRandom(1);
    for (int trial = 0; trial < 4; trial++) {
      double[] near =
          Arrays.stream(state)
              .map(value -> value * (1 + PRECISION * directions.nextDouble(-1, 1)))
              .toArray();
      evaluator.jacobian(time, near, moved);
      for (int k = 0; k < entries.length; k++) {
        double change = Math.abs(moved[k] - entries[k]);
        // A jump as large as an entry that is not itself tiny comes from a kink, not from rounding.
        boolean jump = moved[k] == 0 && Math.abs(entries[k]) > PRECISION;
        if (Double.isFinite(change) && !jump) {
          doubt[k] = Math.max(doubt[k], change);
        }
      }
    }
    return doubt;
  }

  public SignedDigraph digraph() {
    return digraph;
  }

  /**
   * The effects that a drawing of the same variables has otherwise, by affected variable and cause.
   * An unknown sign agrees with any, and an uncertain link with its absence.
   */
  public List<Contradiction> contradictions(SignedDigraph drawn) {
    Map<Long, Link> drawnLinks = cells(drawn, drawn.size());
    Map<Long, Link> derivedLinks = cells(digraph, drawn.size());
    Set<Long> cells = new TreeSet<>(drawnLinks.keySet());
    cells.addAll(derivedLinks.keySet());
    List<Contradiction> found = new ArrayList<>();
    for (long cell : cells) {
      Link link = drawnLinks.get(cell);
      Sign assumed = link == null ? Sign.NONE : link.sign();
      Sign derived = derivedLinks.containsKey(cell) ? derivedLinks.get(cell).sign() : Sign.NONE;
      boolean allowed =
          link != null && (assumed == Sign.UNKNOWN || link.uncertain() && derived == Sign.NONE);
      if (assumed != derived && !allowed) {
        found.add(
            new Contradiction(
                (int) (cell % drawn.size()), (int) (cell / drawn.size()), assumed, derived));
      }
    }
    return found;
  }

  /** The changes that make the drawing agree with the equations. */
  public List<Effect> effects(SignedDigraph drawn) {
    List<Node> nodes = drawn.variables();
    return contradictions(drawn).stream()
        .map(
            each ->
                new Effect(nodes.get(each.from()).id(), nodes.get(each.to()).id(), each.derived()))
        .toList();
  }

  /** An expansion may add variables behind those that are drawn; their links are left out. */
  private static Map<Long, Link> cells(SignedDigraph signs, int size) {
    Map<Long, Link> cells = new HashMap<>();
    for (Link link : signs.links()) {
      if (link.from() < size && link.to() < size) {
        cells.put((long) link.to() * size + link.from(), link);
      }
    }
    return cells;
  }
}
