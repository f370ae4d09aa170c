package org.ecoloop.analysis.ensemble.response;

import org.ecoloop.analysis.ensemble.algebra.Lanes;
import org.ecoloop.analysis.ensemble.draw.Prior;
import org.ecoloop.analysis.ensemble.draw.Sampler;

/**
 * The signs of the responses -A^-1 press, for one set of stable draws at a time. For one thread.
 *
 * <p>A response no larger than a threshold counts as zero. QPress's threshold lies safely above
 * rounding error only for strengths near 1. In any other case each system is solved twice with
 * different rounding, and a response on which the two disagree counts as zero too.
 */
public final class ResponseSigns {
  private static final double QPRESS_ZERO = 1e-5;

  /** Any number with all its bits in use would do. */
  private static final double OTHER_UNIT = 0.7390851332151607;

  /** Two rounding errors agree so closely by chance about once in 10,000. */
  private static final double AGREEMENT = 1e-4;

  private final ResponseLanes lanes;

  /** Null where the threshold is enough. */
  private final ResponseLanes check;

  private final double zero;
  private final int size;
  private int count;

  /** Plans the solves for a model that has stable draws. */
  public ResponseSigns(Sampler sampler, double zero) {
    this.zero = zero;
    size = sampler.prior().size();
    lanes = new ResponseLanes(sampler, 1);
    boolean safe = zero >= QPRESS_ZERO && sampler.prior().hasUnitStrengths();
    check = safe ? null : new ResponseLanes(sampler, OTHER_UNIT);
  }

  /** QPress's threshold where its strengths are used, and otherwise none, as units are unknown. */
  public static double defaultZero(Prior prior) {
    return prior.hasUnitStrengths() ? QPRESS_ZERO : 0;
  }

  /** How many draws can be loaded at once. Large models get fewer, to bound memory. */
  public static int width(int variables) {
    return variables <= 100 ? Lanes.WIDTH : Lanes.WIDTH / 8;
  }

  /** Turns to these draws, at most {@link #width} of them. */
  public void load(long[] draws) {
    count = draws.length;
    lanes.load(draws, count);
    if (check != null) {
      check.load(draws, count);
    }
  }

  /** Presses each variable by the given amount, in all loaded draws. */
  public void press(double[] press) {
    lanes.press(press);
    if (check != null) {
      check.press(press);
      for (int variable = 0; variable < size; variable++) {
        if (lanes.moves(variable)) {
          dropNoise(lanes.responses(variable), check.responses(variable));
        }
      }
    }
  }

  private void dropNoise(double[] first, double[] second) {
    for (int i = 0; i < count; i++) {
      if (!(Math.abs(first[i] - second[i]) < AGREEMENT * Math.abs(first[i]))) {
        first[i] = 0;
      }
    }
  }

  /** A variable's response to the last press in one of the loaded draws. */
  public double response(int variable, int lane) {
    double response = lanes.moves(variable) ? lanes.responses(variable)[lane] : 0;
    return Math.abs(response) > zero ? response : 0;
  }

  /** The sign of that {@link #response}. */
  public int sign(int variable, int lane) {
    return (int) Math.signum(response(variable, lane));
  }

  /** Adds, for each variable, the loaded draws in which it rises and in which it falls. */
  public void tally(long[] rises, long[] falls) {
    for (int variable = 0; variable < size; variable++) {
      if (lanes.moves(variable)) {
        long both = countSigns(lanes.responses(variable), zero, count);
        rises[variable] += both >>> Integer.SIZE;
        falls[variable] += (int) both;
      }
    }
  }

  /** Counts sign bits, since a branch on a random sign is mispredicted half of the time. */
  private static long countSigns(double[] responses, double zero, int count) {
    long rises = 0;
    long falls = 0;
    for (int i = 0; i < count; i++) {
      rises += Double.doubleToRawLongBits(zero - responses[i]) >>> 63;
      falls += Double.doubleToRawLongBits(zero + responses[i]) >>> 63;
    }
    return rises << Integer.SIZE | falls;
  }
}
