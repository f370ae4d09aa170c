package org.ecoloop.sirius.services;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.Agent;
import org.ecoloop.model.Element;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Note;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.HarvestEdits;
import org.ecoloop.model.edit.ScenarioEdits;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.sirius.Shore;
import org.ecoloop.sirius.placement.UnfinishedTools;
import org.junit.jupiter.api.Test;

class ToolServicesTest {
  private final List<String> refusals = new ArrayList<>();
  private final ToolServices tools = new ToolServices(refusals::add);
  private final Shore shore = new Shore();

  @Test
  void aNewVariableWaitsOnceForThePositionOfItsNode() {
    tools.addVariable(shore.network, Kind.ECONOMIC);
    Variable added = shore.network.getVariables().get(3);
    assertEquals(Kind.ECONOMIC, added.getKind());
    assertTrue(UnfinishedTools.of(shore.network).takesPosition(added));
    assertFalse(UnfinishedTools.of(shore.network).takesPosition(added));
    assertFalse(UnfinishedTools.of(shore.network).takesPosition(shore.kelp));
  }

  @Test
  void labelsAndNotesAreEdited() {
    tools.addNote(shore.network);
    Note note = shore.network.getNotes().get(0);
    tools.rewrite(note, "Surveyed in May");
    tools.rename(shore.kelp, " Giant  kelp ");
    Agent fleet = HarvestEdits.addAgent(shore.network, "Fleet");
    tools.renameAgent(fleet, "Divers");
    assertEquals("Divers", fleet.getName());
    assertEquals("Surveyed in May", note.getText());
    assertEquals("Giant kelp", shore.kelp.getLabel());
  }

  @Test
  void predationRunsFromPreyToPredatorAndAFlipSwapsThem() {
    tools.link(shore.kelp, shore.fishers, "PREDATION");
    Interaction line = shore.network.getInteractions().get(2);
    assertSame(shore.fishers, line.getTarget());
    assertEquals(List.of(Sign.NEGATIVE, Sign.POSITIVE), signs(line));
    tools.flip(line);
    assertEquals(List.of(Sign.POSITIVE, Sign.NEGATIVE), signs(line));
  }

  @Test
  void eachEndCanBeReconnected() {
    tools.moveTarget(shore.harvest, shore.kelp);
    assertEquals(List.of(shore.fishers, shore.kelp), ends(shore.harvest));
    tools.moveSource(shore.grazing, shore.fishers);
    assertEquals(List.of(shore.fishers, shore.limpets), ends(shore.grazing));
    assertEquals(List.of(), refusals);
  }

  @Test
  void aRefusedEditSaysWhyAndChangesNothing() {
    byte[] before = ModelFiles.toBytes(shore.network);
    tools.rename(shore.kelp, " ");
    tools.moveSource(shore.harvest, shore.kelp);
    assertEquals(2, refusals.size());
    assertTrue(refusals.get(1).contains("Kelp on Limpets"), refusals.get(1));
    assertArrayEquals(before, ModelFiles.toBytes(shore.network));
  }

  @Test
  void deletingAVariableAndThenItsLineLeavesNothingDangling() {
    tools.erase(shore.limpets);
    tools.erase(shore.grazing);
    assertEquals(List.of(shore.kelp, shore.fishers), shore.network.getVariables());
    assertEquals(List.of(), shore.network.getInteractions());
  }

  @Test
  void aPasteBringsTheLinesAmongItsVariablesAsTheScenarioShowsThem() {
    ScenarioEdits.add(shore.network, "reversed");
    tools.flip(shore.grazing);
    paste(shore.network, shore.kelp, shore.limpets);
    Interaction pasted = shore.network.getInteractions().get(2);
    assertEquals(List.of("Kelp 2", "Limpets 2"), labels(pasted));
    assertEquals(Sign.NEGATIVE, ScenarioView.shown(shore.network).sign(pasted, End.TARGET));
  }

  @Test
  void aPasteIntoAnotherModelDropsALineWhoseVariableStaysBehind() {
    Network other = new NetworkBuilder().network();
    paste(other, shore.kelp, shore.limpets, shore.grazing, shore.harvest);
    Network reread = ModelFiles.parse("other", ModelFiles.toBytes(other));
    assertEquals(1, reread.getInteractions().size());
    assertEquals(List.of("Kelp", "Limpets"), labels(reread.getInteractions().get(0)));
    assertEquals(List.of(Sign.NEGATIVE, Sign.POSITIVE), signs(reread.getInteractions().get(0)));
  }

  private void paste(Network into, Element... originals) {
    EcoreUtil.copyAll(List.of(originals)).forEach(copy -> tools.paste(into, copy));
    UnfinishedTools.of(into).paste();
  }

  private static List<Sign> signs(Interaction line) {
    return List.of(line.getSourceSign(), line.getTargetSign());
  }

  private static List<Variable> ends(Interaction line) {
    return List.of(line.getSource(), line.getTarget());
  }

  private static List<String> labels(Interaction line) {
    return ends(line).stream().map(Variable::getLabel).toList();
  }
}
