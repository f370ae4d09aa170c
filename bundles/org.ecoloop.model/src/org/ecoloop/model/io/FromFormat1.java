package org.ecoloop.model.io;

import org.ecoloop.model.EcopathProgram;
import org.ecoloop.model.Network;

/**
 * Format 2 keeps every feature of format 1 under its name, and what it adds is idle by default.
 * Only the conventions of Ecopath tables, which were always Rpath's, have become a choice.
 */
final class FromFormat1 implements Migration {
  @Override
  public void apply(Network network) {
    if (network.getEcopath() != null) {
      network.getEcopath().setProgram(EcopathProgram.RPATH);
    }
  }
}
