package org.ecoloop.ui.forms.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.DietItem;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.EcopathModel;
import org.ecoloop.model.Fleet;
import org.ecoloop.model.Group;
import org.ecoloop.model.GroupType;
import org.ecoloop.model.Ids;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.edit.EcopathEdits;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Algae produce 200 a year, of which krill eat 100. Krill produce 20. */
class EcopathPagesTest {
  private Desk desk;
  private Network original;

  @BeforeEach
  void open(@TempDir Path folder) {
    NetworkBuilder builder = new NetworkBuilder();
    builder.scenario("Warm");
    Network network = builder.network();
    network.setEcopath(new Ids(network).assign(EcoloopFactory.eINSTANCE.createEcopathModel()));
    Group detritus = group(network, "Detritus", 50, 1);
    detritus.setType(GroupType.DETRITUS);
    detritus.setProductionRate(null);
    Group algae = group(network, "Algae", 10, 20);
    algae.setType(GroupType.PRODUCER);
    Group krill = group(network, "Krill", 4, 5);
    krill.setConsumptionRate(25.0);
    EcopathEdits.addDietItem(krill, algae).setShare(1);
    desk = new Desk(folder, network);
    original = EcoreUtil.copy(desk.network());
  }

  @AfterEach
  void close() {
    desk.close();
  }

  private static Group group(Network network, String name, double biomass, double production) {
    Group group = EcopathEdits.addGroup(network, name);
    group.setBiomass(biomass);
    group.setProductionRate(production);
    return group;
  }

  private void assertAllIsUndone() {
    while (desk.editor().commandStack().canUndo()) {
      desk.undo();
    }
    desk.editor().show(null);
    assertTrue(EcoreUtil.equals(original, desk.network()));
  }

  @Test
  void aNewConsumerIsGuidedToABalanceAndDrawn() {
    desk.turnTo("Groups");
    Sheet groups = new Sheet(desk, "Groups");
    assertEquals("0.5", groups.text(1, "EE"));
    groups.add();
    groups.enter("Cod");
    assertTrue(desk.says("Cod has neither a biomass nor"));
    groups.set(3, "Biomass", "8");
    groups.set(3, "P/B", "1");
    groups.set(3, "Q/B", "5");
    desk.turnTo("Diets");
    assertTrue(desk.says("Cod is a consumer without a diet"));
    Sheet diets = new Sheet(desk, "Diets");
    diets.set(2, "Cod", "0.75");
    diets.set(4, "Cod", "0.25");
    assertEquals("1.5", new Sheet(desk, "What is eaten").text(1, "Adds to EE"));
    diets.set(4, "Cod", "2.25");
    assertEquals("3", diets.text(5, "Cod"));
    diets.click("Scale all to 1");
    assertEquals("0.25", diets.text(2, "Cod"));
    assertTrue(desk.says("Balanced."));
    desk.turnTo("Ecosim");
    assertTrue(desk.says("differs from them"));
    desk.click("Redraw the diagram");
    assertTrue(desk.says("The diagram shows them"));
    assertFalse(desk.network().getInteractions().isEmpty());
    assertEquals(0.75, desk.save().getEcopath().getGroups().get(3).getImportedShare());
    assertAllIsUndone();
  }

  @Test
  void aScenarioHasItsOwnBalanceEffortAndVulnerabilities() {
    desk.turnTo("Fleets");
    Sheet fleets = new Sheet(desk, "Fleets");
    fleets.add();
    fleets.enter("Trawl");
    new Sheet(desk, "Landings").set(2, "Trawl", "5");
    new Sheet(desk, "Prices and survival").set(0, "Price", "3");
    Sheet costs = new Sheet(desk, "Costs");
    assertEquals(
        List.of("15", "7.5", "Trawl"),
        List.of(costs.text(0, "Revenue"), costs.text(0, "Cost"), fleets.text(0, "Symbol")));
    desk.editor().show(desk.network().getScenarios().get(0));
    new Sheet(desk, "Discards").set(2, "Trawl", "25");
    assertTrue(desk.says("EE is above 1 for Krill"));
    fleets.set(0, "Effort", "2");
    fleets.set(0, "Effort over time", "1 + t/10");
    desk.turnTo("Ecosim");
    Sheet vulnerabilities = new Sheet(desk, "Vulnerabilities");
    vulnerabilities.set(1, "Vulnerability", "0.5");
    assertTrue(desk.says("must be above 1"));
    vulnerabilities.enter("8");
    Network saved = desk.save();
    EcopathModel warm =
        Snapshot.of("m", saved).withScenarios(List.of("Warm")).network().getEcopath();
    Fleet trawl = warm.getFleets().get(0);
    assertEquals(
        List.of(2.0, "1 + t/10", 25.0, 8.0),
        List.of(
            trawl.getEffort().getValue(),
            trawl.getSchedule(),
            trawl.getCatches().get(0).getDiscards(),
            warm.getGroups().get(2).getVulnerability()));
    assertNull(saved.getEcopath().getFleets().get(0).getSchedule());
    desk.editor().show(null);
    assertTrue(desk.says("Balanced."));
    assertAllIsUndone();
  }

  @Test
  void anEmptiedCellOfAMatrixLeavesNoLinkBehind() {
    desk.turnTo("Diets");
    Sheet diets = new Sheet(desk, "Diets");
    diets.set(0, "Krill", "0.5");
    diets.set(1, "Krill", "");
    List<DietItem> diet = desk.save().getEcopath().getGroups().get(2).getDiet();
    assertEquals(
        List.of("Detritus"),
        diet.stream().map(item -> item.getPrey().getVariable().getLabel()).toList());
    assertAllIsUndone();
  }

  @Test
  void aGroupTakesItsLinksAndItsVariableAlong() {
    desk.turnTo("Groups");
    Sheet groups = new Sheet(desk, "Groups");
    groups.goTo(1, "Group");
    groups.click("Remove");
    assertEquals(2, desk.network().getVariables().size());
    assertTrue(desk.says("Krill is a consumer without a diet"));
    assertAllIsUndone();
  }

  @Test
  void aStanzaStartsAtAWholeNumberOfMonths() {
    desk.turnTo("Groups");
    Sheet species = new Sheet(desk, "Age-structured species");
    species.add();
    species.enter("Euphausia");
    assertTrue(desk.says("Euphausia needs two stanzas or more"));
    Sheet stanzas = new Sheet(desk, "Stanzas");
    stanzas.add();
    stanzas.enter("Krill");
    stanzas.set(0, "First age", "1.5");
    assertTrue(desk.says("Type a whole number."));
    stanzas.enter("6");
    EcopathModel saved = desk.save().getEcopath();
    assertEquals(6, saved.getAgeStructures().get(0).getStanzas().get(0).getFirstAge());
    assertAllIsUndone();
  }
}
