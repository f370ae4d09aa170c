package org.ecoloop.numerics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Who reaches whom in a matrix pattern, by Warshall's algorithm on bit sets. It is run for single
 * draws and for thousands of candidate models, where building a graph object would cost more.
 */
public final class Reachability {
  private final BitSet[] causes;

  /** Closes a pattern in which {@code [i][j]} is a link from j to i. */
  public Reachability(boolean[][] pattern) {
    int n = pattern.length;
    causes = new BitSet[n];
    for (int i = 0; i < n; i++) {
      causes[i] = new BitSet(n);
      for (int j = 0; j < n; j++) {
        if (pattern[i][j] || i == j) {
          causes[i].set(j);
        }
      }
    }
    for (int via = 0; via < n; via++) {
      for (BitSet row : causes) {
        if (row.get(via)) {
          row.or(causes[via]);
        }
      }
    }
  }

  /** Closes the pattern of a matrix's entries other than zero. */
  public static Reachability of(double[][] matrix) {
    boolean[][] pattern = new boolean[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      pattern[i] = new boolean[matrix.length];
      for (int j = 0; j < matrix.length; j++) {
        pattern[i][j] = matrix[i][j] != 0;
      }
    }
    return new Reachability(pattern);
  }

  /** Whether a path, perhaps empty, leads from one index to another. */
  public boolean reaches(int from, int to) {
    return causes[to].get(from);
  }

  /** The strong components, each in ascending order. */
  public List<int[]> components() {
    List<int[]> components = new ArrayList<>();
    BitSet placed = new BitSet();
    for (int i = 0; i < causes.length; i = placed.nextClearBit(i)) {
      int[] members = new int[causes[i].cardinality()];
      int size = 0;
      for (int j = i; j >= 0; j = causes[i].nextSetBit(j + 1)) {
        if (causes[j].get(i)) {
          members[size++] = j;
          placed.set(j);
        }
      }
      components.add(Arrays.copyOf(members, size));
    }
    return components;
  }
}
