package org.ecoloop.formats.eco;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.ecoloop.model.Network;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.Undoable;
import org.ecoloop.model.io.ModelFiles;
import org.junit.jupiter.api.Test;

class TextEditsTest {
  private final BasicCommandStack stack = new BasicCommandStack();

  private void adopt(Network network, String text) {
    Network wanted = Texts.read(text);
    Undoable.run(stack, network, "Edit Text", () -> TextEdits.adopt(network, wanted));
  }

  @Test
  void elementsKeepTheirIdentitiesWhenMovedOrRenamed() {
    Network network = Texts.read("x' = -x // y' = x // z' = 0");
    List<Variable> before = List.copyOf(network.getVariables());
    adopt(network, "z' = 1 // w' = x // x' = -x // v' = 0");
    assertEquals(
        List.of(before.get(2), before.get(1), before.get(0)), network.getVariables().subList(0, 3));
    assertEquals(
        List.of("v3", "v2", "v1", "v4"),
        network.getVariables().stream().map(Variable::getId).toList());
  }

  @Test
  void theSameTextIsNoEdit() {
    Network network = ModelFiles.load(Path.of("../org.ecoloop.model/test-files/format-2.ecoloop"));
    adopt(network, ModelText.print(network));
    assertFalse(stack.canUndo());
  }

  @Property(tries = 15, seed = "1")
  void anyModelBecomesAnyOtherAndComesBackByUndo(@ForAll long seed) {
    Network network = RandomModels.of(seed);
    Network other = RandomModels.of(seed + 1);
    byte[] before = ModelFiles.toBytes(network);
    adopt(network, ModelText.print(other));
    assertEquals(
        Texts.stored(other), Texts.stored(ModelFiles.parse("m", ModelFiles.toBytes(network))));
    stack.undo();
    assertArrayEquals(before, ModelFiles.toBytes(network));
  }

  @Test
  void tokensMarkWordsNumbersTextsAndComments() {
    String text = "param x1 = 2e3 to 4 # \"no\"\n  unit \"1 to 2\"";
    assertEquals(
        List.of(
            "KEYWORD param",
            "NUMBER 2e3",
            "KEYWORD to",
            "NUMBER 4",
            "COMMENT # \"no\"",
            "KEYWORD unit",
            "TEXT \"1 to 2\""),
        Token.of(text).stream()
            .map(each -> each.style() + " " + text.substring(each.start(), each.end()))
            .toList());
  }
}
