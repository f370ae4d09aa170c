package org.ecoloop.ui.forms.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.custom.StyledText;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.ui.parts.PendingEdits;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextPageTest {
  private static final String TYPED =
      """
      # A stock in steps
      param r = 1.5, K = 100

      init x = K/2
      next x = x*exp(r*(1 - x/K))
      """;

  private Path file;
  private Desk desk;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    file = Files.writeString(folder.resolve("stock.eco"), TYPED);
    reopen();
  }

  @AfterEach
  void close() {
    desk.close();
  }

  private void reopen() {
    desk = new Desk(file);
    desk.turnTo("Text");
  }

  private StyledText text() {
    return desk.find(StyledText.class, StyledText::getEditable);
  }

  private void replace(String old, String fresh) {
    text().replaceTextRange(text().getText().indexOf(old), old.length(), fresh);
  }

  private Parameter growth() {
    return desk.network().getParameters().get(0);
  }

  private void setGrowth(double value) {
    desk.editor().edit("Set", () -> Edits.set(growth(), Literals.PARAMETER__VALUE, value));
  }

  @Test
  void typingReachesTheModelAsOneStepAndIsSavedAsWorded() throws IOException {
    assertEquals(TYPED, text().getText());
    assertFalse(desk.part().isDirty());
    Variable stock = desk.network().getVariables().get(0);
    replace("1.5", "2.5");
    assertTrue(desk.part().isDirty());
    Desk.await(() -> growth().getValue() == 2.5);
    assertSame(stock, desk.network().getVariables().get(0));

    replace("100", "200");
    desk.part().doSave(new NullProgressMonitor());
    assertEquals(TYPED.replace("1.5", "2.5").replace("100", "200"), Files.readString(file));
    assertFalse(desk.part().isDirty());

    desk.undo();
    desk.undo();
    Desk.await(() -> text().getText().equals(TYPED));
    assertNull(desk.editor().commandStack().getUndoCommand());
  }

  @Test
  void aChangeOfSpacingAloneIsSavedToo() throws IOException {
    replace("K/2", "K/2\n");
    PendingEdits.commit(desk.editor());
    assertTrue(desk.part().isDirty());
    desk.part().doSave(new NullProgressMonitor());
    assertEquals(TYPED.replace("K/2", "K/2\n"), Files.readString(file));
    assertFalse(desk.part().isDirty());
  }

  @Test
  void anotherEditComesBackAsTextAndIsSavedAsText() throws IOException {
    setGrowth(0.75);
    Desk.await(() -> text().getText().contains("param r = 0.75"));
    desk.part().doSave(new NullProgressMonitor());
    assertEquals(text().getText(), Files.readString(file));
    assertTrue(text().getText().contains("# A stock in steps"));
  }

  @Test
  void aProblemIsLocatedAndNeitherAnAnalysisNorASavePassesOverIt() throws IOException {
    replace("x/K", "x/Kk");
    PendingEdits.commit(desk.editor());
    assertTrue(desk.says("Line 5, column 25: "));
    assertEquals(
        List.of("Kk"),
        Stream.of(text().getStyleRanges())
            .filter(range -> range.underline)
            .map(range -> text().getTextRange(range.start, range.length))
            .toList());
    assertTrue(PendingEdits.refused(desk.editor()).get(0).contains("Line 5"));
    assertTrue(desk.part().isDirty());

    NullProgressMonitor monitor = new NullProgressMonitor();
    desk.answer("Go Back", () -> desk.part().doSave(monitor));
    assertTrue(monitor.isCanceled());
    assertEquals(TYPED, Files.readString(file));

    desk.close();
    reopen();
    assertTrue(text().getText().contains("x/Kk"));
    desk.answer("Discard", () -> desk.click("Discard\u2026"));
    assertEquals(TYPED, text().getText());
    assertEquals(List.of(), PendingEdits.refused(desk.editor()));
    desk.close();
    reopen();
    assertEquals(TYPED, text().getText());
  }

  @Test
  void mendedTextDoesNotUndoALaterEditUnasked() {
    replace("100", "(");
    desk.turnTo("Diagram");
    setGrowth(0.75);
    desk.turnTo("Text");
    replace("K = (", "K = 300");
    PendingEdits.commit(desk.editor());
    assertTrue(desk.says("The model has changed since you began this text"));
    assertEquals(0.75, growth().getValue());
    desk.click("Use My Text");
    assertEquals(
        List.of(1.5, 300.0),
        desk.network().getParameters().stream().map(Parameter::getValue).toList());
  }
}
