package org.ecoloop.simulation.random;

import java.util.random.RandomGenerator;
import org.ecoloop.numerics.statistics.Seeds;

/**
 * Random numbers that depend on a key and a position alone, for one thread. However many numbers
 * one draw uses, the draw at the next position is the same, so runs that differ can share their
 * luck.
 */
public final class RandomStream implements RandomGenerator {
  private long head;
  private long used;

  /** Moves to the numbers of one draw. */
  public RandomStream at(long key, long position) {
    head = Seeds.bits(key, position);
    used = 0;
    return this;
  }

  @Override
  public long nextLong() {
    return used++ == 0 ? head : Seeds.bits(head, used);
  }
}
