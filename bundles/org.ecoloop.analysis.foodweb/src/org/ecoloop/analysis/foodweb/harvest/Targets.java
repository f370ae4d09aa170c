package org.ecoloop.analysis.foodweb.harvest;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoloop.analysis.foodweb.kernel.Survival;
import org.ecoloop.analysis.foodweb.structure.Diets;

/** Chooses what a fishery would go for: large animals high in the web (Tonin 2011). */
public final class Targets {
  private Targets() {}

  /** The surviving animals by falling trophic level over metabolic rate, at most so many. */
  public static int[] choose(
      int most,
      Diets diets,
      Survival survival,
      IntToDoubleFunction level,
      IntToDoubleFunction metabolism) {
    return IntStream.of(survival.survivors())
        .filter(i -> !diets.isBasal(i))
        .boxed()
        .sorted(
            Comparator.comparingDouble(i -> -level.applyAsDouble(i) / metabolism.applyAsDouble(i)))
        .limit(most)
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
