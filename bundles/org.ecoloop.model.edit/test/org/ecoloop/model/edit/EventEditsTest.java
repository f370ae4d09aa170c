package org.ecoloop.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.List;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Event;
import org.ecoloop.model.HarvestRule;
import org.ecoloop.model.Network;
import org.ecoloop.model.Variable;
import org.ecoloop.model.io.ModelFiles;
import org.junit.jupiter.api.Test;

/** Edits reach events, noise, inputs, observations and harvest rules. */
class EventEditsTest {
  private final Network network =
      ModelFiles.load(Path.of("../org.ecoloop.model/test-files/format-2.ecoloop"));
  private final Variable algae = network.getVariables().get(0);
  private final Variable urchins = network.getVariables().get(2);

  @Test
  void aRenamedSymbolChangesEverywhereButInTheNameOfADistribution() {
    network.getNoises().get(0).setDistribution("white");
    SymbolEdits.rename(network.getParameters().get(0), "white");
    SymbolEdits.rename(network.getParameters().get(0), "g");
    assertEquals("white", network.getNoises().get(0).getDistribution());
    assertEquals("2/g", urchins.getInitialExpression());
    assertEquals("2*g", network.getEvents().get(0).getPeriod());
    assertEquals("lognormal(g*A, 0.3)", network.getObservations().get(0).getDistribution());
  }

  @Test
  void anInputIsRenamedAsAValueAndAsAFunction() {
    urchins.setNext("z*U - C - C(t - 1)");
    SymbolEdits.rename(network.getInputs().get(0), "yield");
    SymbolEdits.rename(network.getNoises().get(0), "luck");
    assertEquals("luck*U - yield - yield(t - 1)", urchins.getNext());
  }

  @Test
  void whatSetsOrReadsADeletedVariableGoesWithIt() {
    Edits.delete(network, List.of(algae, network.getVariables().get(1)));
    assertEquals(List.of("Storm"), network.getEvents().stream().map(Event::getName).toList());
    assertEquals(1, network.getEvents().get(0).getAssignments().size());
    assertEquals(
        List.of("escapement"),
        network.getHarvestRules().stream().map(HarvestRule::getName).toList());
    Edits.delete(network, network.getParameters());
    Network saved = ModelFiles.parse("saved", ModelFiles.toBytes(network));
    assertEquals(List.of(), saved.getHarvestRules());
    assertEquals(List.of(), saved.getComments());
  }

  @Test
  void pastedVariablesBringTheirEventsAndReadEachOther() {
    Fragments.paste(network, Fragments.copy(network, List.of(algae, urchins)), 0, 0);
    Network saved = ModelFiles.parse("saved", ModelFiles.toBytes(network));
    assertEquals("z*U_2 - C", saved.getVariables().get(4).getNext());
    assertEquals(3, saved.getEvents().size());
    assertEquals("min(U_2, A_2)", saved.getEvents().get(2).getAssignments().get(1).getExpression());
  }

  @Test
  void typedTextIsANumberOrAnExpressionButNeverBoth() {
    Edits.setNumberOrExpression(algae, Literals.VARIABLE__INITIAL_VALUE, "2*r");
    assertNull(algae.getInitialValue());
    assertEquals("2*r", algae.getInitialExpression());
    Edits.setNumberOrExpression(algae, Literals.VARIABLE__INITIAL_VALUE, "0,5");
    assertEquals(0.5, algae.getInitialValue());
    assertNull(algae.getInitialExpression());
  }
}
