package org.ecoloop.analysis.loops.verdict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.ecoloop.analysis.loops.graph.SignMatrix;

/**
 * The colouring test for a tree of predators and prey. It looks for white variables, none of them
 * self-damped, such that each has a white neighbour and no black variable has exactly one. White
 * variables can oscillate for ever while their effects on the black ones cancel.
 */
final class Colouring {
  private Colouring() {}

  /** Returns the white variables as a threat, with strengths that give an imaginary root. */
  static Optional<Violation> find(SignMatrix signs, Witness witness) {
    BitSet white = new BitSet();
    for (int v = 0; v < signs.size(); v++) {
      white.set(v, signs.sign(v, v) == 0 || signs.isUncertain(v, v));
    }
    int before;
    do {
      before = white.cardinality();
      for (int v = 0; v < signs.size(); v++) {
        int[] neighbours = whiteNeighbours(signs, white, v);
        if (white.get(v) && neighbours.length == 0) {
          white.clear(v);
        } else if (!white.get(v) && neighbours.length == 1 && !canPart(signs, v, neighbours[0])) {
          white.clear(neighbours[0]);
        }
      }
    } while (white.cardinality() < before);
    if (white.isEmpty()) {
      return Optional.empty();
    }
    tune(signs, white, witness);
    return Optional.of(
        new Violation(Violation.Kind.HIDDEN_OSCILLATION, white.stream().boxed().toList()));
  }

  // When each white variable's strengths from its white neighbours add up to w, every white block
  // has the root iw with amplitude 1 throughout. Blocks meet only at black variables, in a tree, so
  // their phases can be spread evenly around each black variable, where they then cancel.
  private static void tune(SignMatrix signs, BitSet white, Witness witness) {
    int frequency =
        white.stream().map(v -> whiteNeighbours(signs, white, v).length).max().orElse(1);
    for (int v = 0; v < signs.size(); v++) {
      int[] neighbours = whiteNeighbours(signs, white, v);
      if (white.get(v)) {
        long strength = frequency - neighbours.length + 1;
        witness.set(v, v, 0);
        witness.set(v, neighbours[0], signs.sign(v, neighbours[0]) * strength);
      } else if (neighbours.length == 1) {
        dropIfUncertain(signs, v, neighbours[0], witness);
        dropIfUncertain(signs, neighbours[0], v, witness);
      }
    }
  }

  private static void dropIfUncertain(SignMatrix signs, int affected, int cause, Witness witness) {
    if (signs.isUncertain(affected, cause)) {
      witness.set(affected, cause, 0);
    }
  }

  private static boolean canPart(SignMatrix signs, int a, int b) {
    return signs.isUncertain(a, b) || signs.isUncertain(b, a);
  }

  private static int[] whiteNeighbours(SignMatrix signs, BitSet white, int v) {
    return Arrays.stream(signs.causes(v)).filter(u -> u != v && white.get(u)).toArray();
  }
}
