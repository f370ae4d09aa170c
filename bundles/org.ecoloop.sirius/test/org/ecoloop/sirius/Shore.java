package org.ecoloop.sirius;

import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.Edits;

/** Limpets graze kelp and are harvested by fishers. */
public final class Shore {
  private final NetworkBuilder builder = new NetworkBuilder();
  public final Network network = builder.network();
  public final Variable kelp = builder.variable("Kelp");
  public final Variable limpets = builder.variable("Limpets");
  public final Variable fishers = builder.variable("Fishers");
  public final Interaction grazing =
      builder.interaction(kelp, limpets, Sign.POSITIVE, Sign.NEGATIVE);
  public final Interaction harvest =
      builder.interaction(fishers, limpets, Sign.NEGATIVE, Sign.NONE);

  public Shore() {
    Edits.move(kelp, 100, 300);
    Edits.move(limpets, 400, 300);
    Edits.move(fishers, 400, 100);
  }
}
