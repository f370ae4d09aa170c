package org.ecoloop.analysis.strategies.game;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoloop.analysis.report.Words;

/**
 * What each agent gains by its best response to the others. No caller changes the arrays.
 *
 * @param gains in present value at the initial state; 0 for an agent that is held fixed
 * @param shares of the size of the agent's payoffs; infinite where no best response was found
 */
public record Certificate(double[] gains, double[] shares) {
  /** Up to this share, the strategies are an equilibrium. */
  public static final double GOOD = 1e-4;

  /** Up to this share, they are an approximate one. */
  public static final double WORST = 1e-3;

  /** The agent with the largest share. */
  public int tempted() {
    return IntStream.range(0, shares.length)
        .reduce((one, other) -> shares[other] > shares[one] ? other : one)
        .orElseThrow();
  }

  public double worst() {
    return Arrays.stream(shares).max().orElseThrow();
  }

  /** A sentence on why strategies that fail it are no equilibrium. */
  public String objection(Players players) {
    String name = players.name(tempted());
    return Double.isFinite(worst())
        ? "At the nearest strategies found, %s still gains %s by changing its own."
            .formatted(name, Words.percent(worst()))
        : "The best response of " + name + " could not be verified.";
  }
}
