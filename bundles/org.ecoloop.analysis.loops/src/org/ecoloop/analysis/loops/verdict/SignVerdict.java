package org.ecoloop.analysis.loops.verdict;

import java.util.List;

/** What the signs of a model alone say about its stability, with the evidence. */
public sealed interface SignVerdict {
  /** Returns {@code stable}, {@code unstable}, {@code depends} or {@code undecided}. */
  String word();

  /** A verdict that comes with strengths under which the model is not stable. */
  sealed interface SometimesUnstable extends SignVerdict {
    Violation violation();

    Witness unstable();
  }

  /** Stable for all strengths, unknown signs and uncertain links. */
  record Stable() implements SignVerdict {
    @Override
    public String word() {
      return "stable";
    }
  }

  /**
   * Stable for no strengths, unknown signs or uncertain links.
   *
   * @param proof the proof
   */
  record Unstable(InstabilityProof proof) implements SignVerdict {
    @Override
    public String word() {
      return "unstable";
    }
  }

  /**
   * Stable for some strengths and not for others.
   *
   * @param violation what upsets the unstable example
   * @param stable strengths under which all roots have negative real parts
   * @param unstable strengths under which one has not
   */
  record Depends(Violation violation, Witness stable, Witness unstable)
      implements SometimesUnstable {
    @Override
    public String word() {
      return "depends";
    }
  }

  /**
   * Unstable for some strengths; stable ones were neither found nor ruled out.
   *
   * @param violation what upsets the unstable example
   * @param unstable strengths under which a root has no negative real part
   * @param open the strong component for which no stable strengths were found
   */
  record Undecided(Violation violation, Witness unstable, List<Integer> open)
      implements SometimesUnstable {
    @Override
    public String word() {
      return "undecided";
    }
  }
}
