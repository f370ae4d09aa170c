package org.ecoloop.analysis.ecopath;

import java.util.List;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.TableFault;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.analysis.ecopath.ecosim.EcosimExpansion;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.Agent;
import org.ecoloop.model.Catch;
import org.ecoloop.model.DetritusFate;
import org.ecoloop.model.DietItem;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.EcopathModel;
import org.ecoloop.model.Fleet;
import org.ecoloop.model.Group;
import org.ecoloop.model.GroupType;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.scenario.Snapshot;

/** Builds Ecopath tables for tests. */
final class Web {
  private static final EcoloopFactory MAKE = EcoloopFactory.eINSTANCE;

  private final NetworkBuilder builder = new NetworkBuilder();
  private final EcopathModel tables = MAKE.createEcopathModel();

  Web() {
    network().setEcopath(tables);
  }

  /**
   * Algae (B 10, P/B 20) feed krill (B 4, P/B 5, Q/B 25), which feed cod (B 2, P/B 1, Q/B 5). A
   * trawl lands 0.8 of cod and discards 0.2. All waste goes to detritus (B 50).
   */
  static Web chain() {
    Web web = new Web();
    Group algae = web.producer("algae", 10, 20);
    Group krill = web.consumer("krill", 4, 5, 25);
    Group cod = web.consumer("cod", 2, 1, 5);
    Group detritus = web.pool("detritus", 50);
    eat(krill, algae, 1);
    eat(cod, krill, 1);
    Fleet trawl = web.fleet("trawl");
    take(trawl, cod, 0.8, 0.2);
    List.of(algae.getFates(), krill.getFates(), cod.getFates(), trawl.getFates())
        .forEach(fates -> send(fates, detritus, 1));
    return web;
  }

  Network network() {
    return builder.network();
  }

  EcopathModel tables() {
    return tables;
  }

  Group group(int index) {
    return tables.getGroups().get(index);
  }

  Group pool(String name, double biomass) {
    return add(name, GroupType.DETRITUS, biomass);
  }

  Group producer(String name, double biomass, double production) {
    Group group = add(name, GroupType.PRODUCER, biomass);
    group.setProductionRate(production);
    return group;
  }

  Group consumer(String name, double biomass, double production, double consumption) {
    Group group = producer(name, biomass, production);
    group.setType(GroupType.CONSUMER);
    group.setConsumptionRate(consumption);
    group.setUnassimilatedShare(0.2);
    return group;
  }

  Fleet fleet(String name) {
    Agent agent = MAKE.createAgent();
    agent.setName(name);
    network().getAgents().add(agent);
    Fleet fleet = MAKE.createFleet();
    fleet.setAgent(agent);
    fleet.setEffort(builder.parameter(name, 1));
    tables.getFleets().add(fleet);
    return fleet;
  }

  static DietItem eat(Group predator, Group prey, double share) {
    DietItem item = MAKE.createDietItem();
    item.setPrey(prey);
    item.setShare(share);
    predator.getDiet().add(item);
    return item;
  }

  static void take(Fleet fleet, Group group, double landings, double discards) {
    Catch taken = MAKE.createCatch();
    taken.setGroup(group);
    taken.setLandings(landings);
    taken.setDiscards(discards);
    fleet.getCatches().add(taken);
  }

  static void send(List<DetritusFate> fates, Group pool, double share) {
    DetritusFate fate = MAKE.createDetritusFate();
    fate.setPool(pool);
    fate.setShare(share);
    fates.add(fate);
  }

  Balance balance() {
    return new Balance(Tables.of(network()));
  }

  List<String> problems() {
    return balance().problems().stream().map(TableFault::message).toList();
  }

  /** A copy of the network with its derived equations written out. */
  Network expanded() {
    Network copy = Snapshot.of("web", network()).network();
    new EcosimExpansion().expand(copy);
    copy.setEcopath(null);
    return copy;
  }

  Dynamics dynamics() {
    return Dynamics.of(Snapshot.of("web", expanded()));
  }

  private Group add(String name, GroupType type, double biomass) {
    Group group = MAKE.createGroup();
    group.setVariable(builder.variable(name));
    group.setType(type);
    group.setBiomass(biomass);
    tables.getGroups().add(group);
    return group;
  }
}
