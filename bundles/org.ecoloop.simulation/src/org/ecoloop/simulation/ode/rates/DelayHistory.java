package org.ecoloop.simulation.ode.rates;

import java.util.Arrays;

/** The steps that delays can still reach, in a ring whose pieces are used again. */
final class DelayHistory {
  private final int size;
  private DenseOutput[] ring = new DenseOutput[16];
  private int first;
  private int count;

  DelayHistory(int size) {
    this.size = size;
  }

  void clear() {
    count = 0;
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** Keeps a copy of the piece, and forgets what lies more than {@code reach} before it. */
  void add(DenseOutput piece, double reach) {
    while (count > 1 && at(1).start < piece.start - reach) {
      first = (first + 1) % ring.length;
      count--;
    }
    if (count == ring.length) {
      DenseOutput[] larger = new DenseOutput[2 * count];
      Arrays.setAll(larger, k -> k < count ? at(k) : null);
      ring = larger;
      first = 0;
    }
    int slot = (first + count++) % ring.length;
    if (ring[slot] == null) {
      ring[slot] = new DenseOutput(size);
    }
    ring[slot].copy(piece);
  }

  double value(int variable, double time) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (at(middle).start <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    DenseOutput piece = at(low);
    return piece.value(variable, Math.min(time, piece.start + piece.length));
  }

  private DenseOutput at(int position) {
    return ring[(first + position) % ring.length];
  }
}
