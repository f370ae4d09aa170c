package org.ecoloop.ui.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.ui.diagram.canvas.DiagramCanvas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Forty groups in a chain, drawn far wider than the window. */
class LargeDiagramTest extends EditorTestCase {
  @BeforeEach
  void openLargeModel() {
    NetworkBuilder builder = new NetworkBuilder();
    Variable before = null;
    for (int i = 0; i < 40; i++) {
      Variable group = builder.variable(i == 17 ? "Pacific sardine (Côte)" : "Group " + i);
      Edits.move(group, i % 10 * 280, i / 10 * 160);
      if (before != null) {
        builder.interaction(before, group, Sign.POSITIVE, Sign.NONE);
      }
      before = group;
    }
    ModelFiles.save(builder.network(), folder.resolve("large.ecoloop"));
    user = User.opening(folder.resolve("large.ecoloop"));
    Screen.settle();
  }

  @Test
  void itOpensReadableAndTakesClicksAndDragsWhereThingsAreShown() {
    DiagramCanvas canvas = user.editor().canvas();
    Variable group = user.variable("Group 34");
    assertTrue(canvas.viewport().zoom() < 0.5);
    assertTrue(canvas.scene().figure(group).lettering().size() * canvas.viewport().zoom() >= 9);
    assertFalse(user.editor().isDirty());
    user.click(user.at("Group 34"));
    assertEquals(List.of(group), user.editor().selection());
    Point gap = user.at("Group 34").towards(user.at("Group 24"), 0.45);
    user.drag(user.at("Group 34"), gap);
    assertEquals(480 - 0.45 * 160, group.getY(), 12);
  }

  @Test
  void findLightsTheNeighboursUntilALinkChanges() {
    int height = user.canvas().getSize().y;
    Display.getCurrent()
        .asyncExec(
            () -> {
              Shell dialog =
                  Stream.of(Screen.shell().getShells())
                      .filter(each -> each.getText().equals("Find"))
                      .findFirst()
                      .orElseThrow();
              Screen.all(dialog, Text.class).findFirst().orElseThrow().setText("cote SARD");
              Screen.button(dialog, "OK").orElseThrow().notifyListeners(SWT.Selection, new Event());
            });
    user.key(user.canvas(), 'f', SWT.MOD1);
    Variable found = user.variable("Pacific sardine (Côte)");
    assertEquals(List.of(found), user.editor().selection());
    assertEquals(
        Set.of(found.getId(), user.variable("Group 16").getId(), user.variable("Group 18").getId()),
        user.editor().focus().variables());
    assertTrue(user.canvas().getSize().y < height, "the legend takes a row");
    user.keys(SWT.ARROW_UP);
    assertFalse(user.editor().focus().isEmpty());
    user.keys(SWT.DEL);
    assertTrue(user.editor().focus().isEmpty());
    assertEquals(height, user.canvas().getSize().y);
  }
}
