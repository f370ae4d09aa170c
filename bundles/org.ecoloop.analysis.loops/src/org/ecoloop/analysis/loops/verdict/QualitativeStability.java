package org.ecoloop.analysis.loops.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.linear.Matrices;

/**
 * Reaches the verdict from signs alone. A model is stable when all its strong components are, so
 * each component that fails the sign-stability test needs either stable strengths or a proof that
 * it has none. The cheap ways to either are tried before the dear ones.
 */
public final class QualitativeStability {
  private static final int FIRST_NESTINGS = 14;
  private static final int MORE_NESTINGS = 300;
  private static final int CLIMBS = 200;

  private final Budget budget;
  private final Witness stable;
  private final List<Part> open = new ArrayList<>();

  private QualitativeStability(SignMatrix signs, Budget budget) {
    this.budget = budget;
    stable = new Witness(signs);
  }

  /**
   * Returns the verdict; {@code undecided} if the budget runs out first.
   *
   * @param stableDraw strengths that seemed stable in floating point, asked for only as a last hint
   */
  public static SignVerdict decide(
      SignMatrix signs, Supplier<Optional<double[][]>> stableDraw, Budget budget) {
    Optional<InstabilityProof> undamped = InstabilityProofs.undamped(signs);
    if (undamped.isPresent()) {
      return new SignVerdict.Unstable(undamped.get());
    }
    QualitativeStability search = new QualitativeStability(signs, budget);
    Witness unstable = new Witness(signs);
    Violation violation = null;
    for (int[] component : signs.components()) {
      Part part = new Part(component, signs.restrictTo(component));
      Optional<InstabilityProof> proof =
          InstabilityProofs.undamped(part.signs).or(() -> InstabilityProofs.singular(part.signs));
      if (proof.isPresent()) {
        return part.disprove(proof.get());
      }
      Witness upset = new Witness(part.signs);
      Optional<Violation> found = SignStability.find(part.signs, upset);
      if (found.isPresent()) {
        search.open.add(part);
      }
      if (found.isPresent() && violation == null) {
        violation = new Violation(found.get().kind(), part.inModel(found.get().variables()));
        unstable.adopt(component, upset);
      }
    }
    if (violation == null) {
      return new SignVerdict.Stable();
    }
    Optional<SignVerdict> disproved = search.settle(stableDraw);
    if (disproved.isPresent()) {
      return disproved.get();
    }
    return search.open.isEmpty()
        ? new SignVerdict.Depends(violation, search.stable, unstable)
        : new SignVerdict.Undecided(
            violation, unstable, Arrays.stream(search.open.get(0).variables).boxed().toList());
  }

  private Optional<SignVerdict> settle(Supplier<Optional<double[][]>> stableDraw) {
    open.sort(Comparator.comparingInt(part -> part.variables.length));
    stabilise(1, (part, steps) -> StableStrengths.dominantDamping(part.signs));
    stabilise(0.3, (part, steps) -> StableStrengths.unit(part.signs, steps));
    Optional<SignVerdict> disproved = disprove(0.2, InstabilityProofs::level);
    if (disproved.isPresent()) {
      return disproved;
    }
    stabilise(0.8, (part, steps) -> StableStrengths.nested(part.signs, FIRST_NESTINGS, steps));
    stabilise(
        0.8,
        (part, steps) ->
            stableDraw
                .get()
                .map(
                    draw ->
                        StableStrengths.drawn(
                            part.signs, Matrices.block(draw, part.variables), steps))
                .orElse(null));
    disproved = disprove(0.1, InstabilityProofs::hurwitz);
    disproved = disproved.or(() -> disprove(0.01, InstabilityProofs::conflict));
    if (disproved.isPresent()) {
      return disproved;
    }
    stabilise(0.3, (part, steps) -> StableStrengths.nested(part.signs, MORE_NESTINGS, steps));
    stabilise(0.5, (part, steps) -> new StrengthSearch(part.signs).run(CLIMBS, steps));
    return disprove(0.5, InstabilityProofs::conflict);
  }

  private void stabilise(double share, BiFunction<Part, Budget, Witness> method) {
    for (Part part : List.copyOf(open)) {
      Optional<Witness> witness = budget.attempt(share, steps -> method.apply(part, steps));
      if (witness.isPresent()) {
        stable.adopt(part.variables, witness.get());
        open.remove(part);
      }
    }
  }

  private Optional<SignVerdict> disprove(
      double share, BiFunction<SignMatrix, Budget, InstabilityProof> method) {
    for (Part part : open) {
      Optional<InstabilityProof> proof =
          budget.attempt(share, steps -> method.apply(part.signs, steps));
      if (proof.isPresent()) {
        return proof.map(part::disprove);
      }
    }
    return Optional.empty();
  }

  /** A strong component, with its variables' numbers in the model. */
  private record Part(int[] variables, SignMatrix signs) {
    List<Integer> inModel(List<Integer> local) {
      return local.stream().map(v -> variables[v]).toList();
    }

    SignVerdict disprove(InstabilityProof proof) {
      return new SignVerdict.Unstable(
          new InstabilityProof(proof.kind(), inModel(proof.variables()), proof.level()));
    }
  }
}
