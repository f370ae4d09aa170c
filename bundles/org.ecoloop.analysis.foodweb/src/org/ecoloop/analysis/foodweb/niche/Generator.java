package org.ecoloop.analysis.foodweb.niche;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.ModelMaker;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.foodweb.kernel.RunLength;

/** The {@code generate} command: a seeded web from the niche model. */
public final class Generator implements ModelMaker {
  public static final Option SURVIVORS =
      SettledWeb.survivors(
              "Draws again until so many species survive a run and stay connected; 0 takes the first web.")
          .withDefault("0");

  @Override
  public List<Option> options() {
    return Stream.concat(Recipe.OPTIONS.stream(), Stream.of(SURVIVORS, RunLength.UNTIL)).toList();
  }

  @Override
  public boolean needsModel() {
    return false;
  }

  @Override
  public Made make(Request request, IProgressMonitor monitor) {
    Recipe recipe = new Recipe(request);
    int survivors = (int) request.integer(SURVIVORS);
    NicheWeb web =
        survivors == 0
            ? recipe.draw(request.seed(), monitor)
            : SettledWeb.find(
                    recipe,
                    request.seed(),
                    survivors,
                    RunLength.of(request),
                    request.threads(),
                    monitor)
                .web();
    return new Made(web.network(), List.of());
  }
}
