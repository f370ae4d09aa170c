package org.ecoloop.model.io;

import java.util.List;
import org.ecoloop.model.Network;

/** Makes a network that was read in one version of the format mean the same in the next. */
interface Migration {
  /** The migration from version n stands at position n - 1. */
  List<Migration> CHAIN = List.of(new FromFormat1());

  void apply(Network network);

  /** Brings a network from the version of its file to the present one. */
  static void upgrade(Network network, int version) {
    CHAIN.subList(version - 1, CHAIN.size()).forEach(migration -> migration.apply(network));
  }
}
