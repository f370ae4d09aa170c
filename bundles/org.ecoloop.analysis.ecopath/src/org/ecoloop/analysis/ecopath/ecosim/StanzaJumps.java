package org.ecoloop.analysis.ecopath.ecosim;

import java.util.function.Function;
import org.ecoloop.analysis.dynamics.jumps.Jumps;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.EcopathModel;
import org.ecoloop.model.scenario.Snapshot;

/**
 * Ages the cohorts of age-structured species at the end of each month. Within a month a stanza's
 * biomass follows its equation at a fixed appetite; then the cohorts replace both.
 */
public final class StanzaJumps implements Jumps {
  @Override
  public boolean appliesTo(Snapshot model) {
    EcopathModel tables = model.baseNetwork().getEcopath();
    return tables != null && !tables.getAgeStructures().isEmpty();
  }

  @Override
  public Snapshot prepare(Snapshot model) {
    return model.allowingJumps();
  }

  @Override
  public double period() {
    return 1.0 / 12;
  }

  @Override
  public Jump start(Snapshot model, Dynamics dynamics, double[] initialState) {
    return runs(model, dynamics).apply(initialState)::apply;
  }

  @Override
  public Function<double[], org.ecoloop.simulation.events.Jump> runs(
      Snapshot model, Dynamics dynamics) {
    return new Ageing(EcosimExpansion.write(model.network(), model.settings()), dynamics)::start;
  }
}
