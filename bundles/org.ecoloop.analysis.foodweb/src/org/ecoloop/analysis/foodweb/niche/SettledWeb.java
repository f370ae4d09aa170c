package org.ecoloop.analysis.foodweb.niche;

import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.foodweb.kernel.RunLength;
import org.ecoloop.analysis.foodweb.kernel.Survival;
import org.ecoloop.analysis.foodweb.structure.Diets;
import org.ecoloop.model.InputException;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.numerics.statistics.Seeds;

/**
 * The first drawn web in which enough species survive and stay connected.
 *
 * @param survival how it settled, unharvested
 * @param draws the webs tried, itself included
 * @param survivorsOfDraws the survivors of all those webs together
 */
public record SettledWeb(NicheWeb web, Survival survival, int draws, int survivorsOfDraws) {
  /** The relative error allowed in a step. */
  public static final double TOLERANCE = 1e-6;

  private static final int MOST_DRAWS = 5_000;

  /** The option for the least number of survivors, without a default. */
  public static Option survivors(String description) {
    return Option.of(Option.Kind.INTEGER, "survivors", "Least survivors", description)
        .withRange(0, 1000);
  }

  /**
   * Tries the seed itself and then seeds derived from it. The result does not depend on threads.
   *
   * @throws InputException if no web passes
   */
  public static SettledWeb find(
      Recipe recipe,
      long seed,
      int survivors,
      RunLength span,
      int threads,
      IProgressMonitor monitor) {
    checkSurvivors(recipe, survivors);
    IProgressMonitor quiet = Parallel.cancelOnly(monitor);
    int total = 0;
    int most = 0;
    for (int done = 0; done < MOST_DRAWS; done += threads) {
      int first = done;
      for (SettledWeb tried :
          Parallel.map(
              Math.min(threads, MOST_DRAWS - done),
              threads,
              quiet,
              k -> settle(recipe, seed, first + k, span, quiet))) {
        total += tried.survivorsOfDraws;
        most = Math.max(most, tried.survivorsOfDraws);
        if (tried.survivorsOfDraws >= survivors && tried.survivingDiets().isConnected()) {
          return new SettledWeb(tried.web, tried.survival, tried.draws, total);
        }
      }
    }
    throw new InputException(
        "None of %s webs kept %s connected species; the most that survived were %s. Lower Least survivors (--survivors)."
            .formatted(MOST_DRAWS, survivors, most));
  }

  /** Refuses to look for more survivors than there are species. */
  public static void checkSurvivors(Recipe recipe, int survivors) {
    if (survivors > recipe.species()) {
      throw new InputException(
          "%s of %s species cannot survive. Lower Least survivors (--survivors)."
              .formatted(survivors, recipe.species()));
    }
  }

  public Diets survivingDiets() {
    return web.diets().among(survival::survives);
  }

  private static SettledWeb settle(
      Recipe recipe, long seed, int draw, RunLength span, IProgressMonitor monitor) {
    NicheWeb web = recipe.draw(draw == 0 ? seed : Seeds.derive(seed, draw), monitor);
    Survival survival =
        web.dynamics()
            .simulate(web.initialBiomass(), new double[recipe.species()], span, TOLERANCE, monitor);
    return new SettledWeb(web, survival, draw + 1, survival.survivors().length);
  }
}
