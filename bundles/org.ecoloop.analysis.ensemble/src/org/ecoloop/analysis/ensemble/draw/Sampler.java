package org.ecoloop.analysis.ensemble.draw;

import java.util.HashMap;
import java.util.Map;
import org.ecoloop.numerics.statistics.Seeds;

/**
 * The numbered draws of a prior. A strength depends on the seed, the draw's number and the cell
 * alone, so two priors that differ in one link share all other random numbers. Safe for threads.
 */
public final class Sampler {
  private final Prior prior;
  private final LinkPrior[] effects;
  private final long[] cellKeys;
  private final long[] lineKeys;
  private final long sharedChanceKey;
  private final OrderedGroup[] groups;

  /**
   * Numbers the draws of a prior.
   *
   * @throws UnmetOrderingException if the orderings form a circle or hold too rarely
   */
  public Sampler(Prior prior, long seed) {
    this.prior = prior;
    effects = prior.effects().toArray(new LinkPrior[0]);
    long root = Seeds.bits(seed, 0);
    lineKeys = new long[effects.length];
    Map<String, Long> keysByLine = new HashMap<>();
    sharedChanceKey = Seeds.bits(root, 1);
    cellKeys = new long[effects.length];
    for (int e = 0; e < effects.length; e++) {
      cellKeys[e] = Seeds.bits(Seeds.bits(root, 2L + effects[e].from()), effects[e].to());
      if (!effects[e].isCertain()) {
        keysByLine.merge(effects[e].line(), Seeds.bits(cellKeys[e], -2), Math::min);
      }
    }
    for (int e = 0; e < effects.length; e++) {
      lineKeys[e] = keysByLine.getOrDefault(effects[e].line(), 0L);
    }
    groups = OrderedGroup.byEffect(this);
  }

  /** What is drawn from. */
  public Prior prior() {
    return prior;
  }

  /** Writes the signed strengths of an effect in the first {@code count} of the given draws. */
  public void fill(int effect, long[] draws, int count, double[] strengths) {
    LinkPrior e = effects[effect];
    if (e.magnitude() == Magnitude.UNIT
        && e.isCertain()
        && e.sign() != LinkPrior.EITHER_SIGN
        && groups[effect] == null) {
      fillUnit(cellKeys[effect], e.sign(), draws, count, strengths);
    } else {
      for (int i = 0; i < count; i++) {
        strengths[i] = strength(effect, draws[i]);
      }
    }
  }

  private static void fillUnit(long key, double sign, long[] draws, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = sign * Seeds.uniform(Seeds.bits(key, draws[i]));
    }
  }

  /** The signed strengths of an effect in the given draws. */
  public double[] strengths(int effect, long[] draws) {
    double[] strengths = new double[draws.length];
    fill(effect, draws, draws.length, strengths);
    return strengths;
  }

  /** The signed strength of an effect in a draw; zero where its line is absent. */
  public double strength(int effect, long draw) {
    if (!isPresent(effect, draw)) {
      return 0;
    }
    LinkPrior e = effects[effect];
    long bits = Seeds.bits(cellKeys[effect], draw);
    double magnitude =
        groups[effect] == null
            ? e.magnitude().sample(bits)
            : groups[effect].magnitude(effect, draw);
    return magnitude * (e.sign() == LinkPrior.EITHER_SIGN ? 1 - 2 * (bits & 1) : e.sign());
  }

  /** The community matrix of a draw; row = affected, column = cause. */
  public double[][] matrix(long draw) {
    double[][] matrix = new double[prior.size()][prior.size()];
    for (int e = 0; e < effects.length; e++) {
      matrix[effects[e].to()][effects[e].from()] = strength(e, draw);
    }
    return matrix;
  }

  boolean isPresent(int effect, long draw) {
    LinkPrior e = effects[effect];
    if (e.isCertain()) {
      return true;
    }
    double chance =
        e.chance() == LinkPrior.SHARED_CHANCE
            ? Seeds.uniform(Seeds.bits(sharedChanceKey, draw))
            : e.chance();
    return Seeds.uniform(Seeds.bits(lineKeys[effect], draw)) < chance;
  }

  /** A proposal for the absolute strength of an ordered effect. */
  double attempt(int effect, long draw, int attempt) {
    long key = Seeds.bits(cellKeys[effect], draw);
    return effects[effect].magnitude().sample(Seeds.bits(key, attempt));
  }
}
