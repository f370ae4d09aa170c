package org.ecoloop.analysis.foodweb.traits;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.ModelMaker;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.model.Network;
import org.ecoloop.model.scenario.ScenarioView;

/** The {@code allometric} command: makes a drawn or imported web runnable. */
public final class AllometricMaker implements ModelMaker {
  private static final Option ARRANGE =
      Option.of(
          Option.Kind.FLAG,
          "arrange",
          "Arrange by trophic level",
          "Lays the web out by trophic level even if it has positions.");

  @Override
  public List<Option> options() {
    return List.of(DefaultsOption.OPTION, ARRANGE);
  }

  @Override
  public boolean needsModel() {
    return true;
  }

  @Override
  public Made make(Request request, IProgressMonitor monitor) {
    Network network = request.model().network();
    Derivation.apply(network);
    DefaultsOption.apply(request, network.getAllometricWeb());
    Web.of(network).check();
    if (request.flag(ARRANGE)
        || network.getVariables().stream().allMatch(each -> each.getX() == 0 && each.getY() == 0)) {
      TrophicLayout.arrange(network);
    }
    return new Made(network, Derivation.notices(network, new ScenarioView(null)));
  }
}
