package org.ecoloop.sirius.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.End;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.Sign;
import org.ecoloop.model.edit.LinkEdits;
import org.ecoloop.model.edit.ScenarioEdits;
import org.ecoloop.model.edit.Undoable;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.model.scenario.Changes;
import org.ecoloop.sirius.Shore;
import org.junit.jupiter.api.Test;

class RepairsTest {
  private final Shore shore = new Shore();

  @Test
  void restoredWorkIsWholeAndCanBeUndone() {
    NetworkBuilder builder = new NetworkBuilder();
    builder.variable("Cod");
    Network network = builder.network();
    byte[] before = ModelFiles.toBytes(network);
    NetworkBuilder other = new NetworkBuilder();
    Interaction line =
        other.interaction(
            other.variable("Kelp"), other.variable("Crabs"), Sign.POSITIVE, Sign.NONE);
    Changes.put(other.scenario("cut"), line, End.TARGET.sign(), Sign.NONE);
    byte[] work = ModelFiles.toBytes(other.network());
    CommandStack stack = new BasicCommandStack();
    Undoable.run(
        stack,
        network,
        "Restore",
        () -> Repairs.replaceContent(network, ModelFiles.parse("draft", work)));
    assertArrayEquals(work, ModelFiles.toBytes(network));
    stack.undo();
    assertArrayEquals(before, ModelFiles.toBytes(network));
  }

  @Test
  void aGenericDeleteTakesItsLinesAndTheirChangesAlong() {
    Scenario scenario = ScenarioEdits.add(shore.network, "reversed");
    LinkEdits.flip(shore.grazing);
    LinkEdits.flip(shore.harvest);
    EcoreUtil.delete(shore.kelp);
    Repairs.apply(shore.network);
    assertEquals(List.of(shore.harvest), shore.network.getInteractions());
    assertEquals(1, scenario.getChanges().size());
  }

  @Test
  void anEditAfterWhichTheFileWouldNotOpenIsRefused() {
    shore.kelp.setId(shore.limpets.getId());
    assertThrows(InputException.class, () -> Repairs.apply(shore.network));
  }

  @Test
  void aSoundModelIsLeftAlone() {
    byte[] before = ModelFiles.toBytes(shore.network);
    Repairs.apply(shore.network);
    assertArrayEquals(before, ModelFiles.toBytes(shore.network));
  }
}
