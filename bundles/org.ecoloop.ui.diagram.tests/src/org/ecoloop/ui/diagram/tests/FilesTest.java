package org.ecoloop.ui.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Network;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.io.InputFiles;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.ui.diagram.DiagramEditor;
import org.ecoloop.ui.diagram.RecoveryStartup;
import org.ecoloop.ui.diagram.document.Draft;
import org.ecoloop.ui.editors.ModelLocations;
import org.junit.jupiter.api.Test;

class FilesTest extends EditorTestCase {

  @Test
  void aCleanEditorFollowsItsFile() {
    user.add("Kelp", 80, 100);
    user.run(ActionFactory.SAVE);
    addOutside("Otters");
    Screen.await("the reload", () -> user.labels().size() == 2);
    assertFalse(user.editor().isDirty());
    assertEquals(List.of(user.variable("Kelp")), user.editor().selection());
  }

  @Test
  void aDirtyEditorAsksBeforeItReloads() {
    user.add("Kelp", 80, 100);
    addOutside("Otters");
    Screen.await("the question", () -> Screen.button(Screen.shell(), "Keep Mine").isPresent());
    assertEquals(List.of("Kelp"), user.labels());
    Screen.press("Load It and Drop Mine");
    assertEquals(List.of("Otters"), user.labels());
    assertFalse(user.editor().isDirty());
  }

  @Test
  void aLabelBeingTypedSurvivesAChangeOutside() {
    user.add("Kelp", 80, 100);
    user.run(ActionFactory.SAVE);
    user.run(ActionFactory.RENAME);
    user.field().setText("Giant kelp");
    addOutside("Otters");
    Screen.await("the question", () -> Screen.button(Screen.shell(), "Keep Mine").isPresent());
    user.field().traverse(SWT.TRAVERSE_RETURN, new Event());
    assertEquals(List.of("Giant kelp"), user.labels());
  }

  @Test
  void saveNeverReplacesAnOutsideChangeUnasked() {
    user.add("Kelp", 80, 100);
    addOutside("Otters");
    var monitor = new NullProgressMonitor();
    Screen.answer("Cancel", () -> user.editor().doSave(monitor));
    assertTrue(monitor.isCanceled() && user.editor().isDirty());
    assertEquals(List.of("Otters"), labelsIn(file));
    Screen.answer("Replace", () -> user.editor().doSave(monitor));
    assertEquals(List.of("Kelp"), labelsIn(file));
  }

  @Test
  void aFileThatBreaksOrVanishesLeavesTheModelInTheEditor() throws IOException {
    user.add("Kelp", 80, 100);
    user.run(ActionFactory.SAVE);
    Files.writeString(file, "<<<<<<< mine");
    Screen.await("the warning", user.editor()::isDirty);
    Files.delete(file);
    Screen.await(
        "the warning", () -> Screen.words(Screen.shell()).contains("was deleted or moved"));
    user.run(ActionFactory.SAVE);
    assertEquals(List.of("Kelp"), labelsIn(file));
  }

  @Test
  void aFailedSaveKeepsTheWorkForSaveAs() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    User other = User.onNewModel(inner.resolve("model.ecoloop"));
    other.drawChain();
    Files.move(inner, folder.resolve("unplugged"));
    var monitor = new NullProgressMonitor();
    assertTrue(
        Screen.answer("OK", () -> other.editor().doSave(monitor)).contains("cannot be written"));
    assertTrue(monitor.isCanceled() && other.editor().isDirty());

    Path rescue = folder.resolve("rescue.ecoloop");
    other.editor().saveAs(rescue);
    assertEquals(CHAIN, User.effects(ModelFiles.load(rescue)));
    assertEquals("rescue", other.editor().getTitle());
    assertTrue(
        ModelLocations.isSame(
            rescue, ModelLocations.path(other.editor().getEditorInput()).orElseThrow()));
    assertFalse(other.editor().isDirty());
  }

  @Test
  void saveKeepsALabelThatIsStillBeingTyped() {
    user.doubleClick(new Point(80, 100));
    user.field().setText("Kelp");
    user.run(ActionFactory.SAVE);
    assertEquals(List.of("Kelp"), labelsIn(file));
  }

  @Test
  void aBrokenFileShowsItsSentenceAndOpensOnceMended() throws Exception {
    Path broken = Files.writeString(folder.resolve("broken.ecoloop"), "");
    String sentence =
        assertThrows(InputException.class, () -> ModelFiles.load(broken)).getMessage();
    var input = new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(broken.toUri()));
    User other = new User((DiagramEditor) Screen.page().openEditor(input, DiagramEditor.ID));
    assertTrue(Screen.words(Screen.shell()).contains(sentence));
    assertThrows(
        InputException.class,
        () -> other.editor().edit("Title", () -> other.network().setTitle("Lost")));
    assertFalse(other.editor().isDirty());

    addOutside("Otters");
    Files.write(broken, Files.readAllBytes(file));
    Screen.await("the mended file", () -> other.labels().equals(List.of("Otters")));
    assertFalse(Screen.words(Screen.shell()).contains(sentence));
  }

  @Test
  void unsavedWorkIsOfferedBackAfterACrash() throws IOException {
    user.drawChain();
    crash();
    new RecoveryStartup().earlyStartup();
    Screen.press("Restore My Changes");
    User again = User.opening(file);
    assertEquals(CHAIN, again.effects());
    assertEquals(List.of(), labelsIn(file));
    again.run(ActionFactory.SAVE);
    assertEquals(CHAIN, User.effects(ModelFiles.load(file)));
    Screen.await("the draft to go", () -> drafts().isEmpty());
  }

  @Test
  void anOfferStandsUntilItIsAnswered() throws IOException {
    user.drawChain();
    crash();
    User.opening(file).add("Otters", 80, 100);
    closeAll();
    User again = User.opening(file);
    Screen.press("Discard Them");
    assertEquals(List.of(), again.labels());
    assertEquals(List.of(), drafts());
  }

  /** Leaves the workspace as a killed process would, once the draft holds the whole model. */
  private void crash() throws IOException {
    String model = new String(ModelFiles.toBytes(user.network()), StandardCharsets.UTF_8);
    Screen.await(
        "the draft",
        () ->
            drafts().stream()
                .anyMatch(
                    draft ->
                        new String(InputFiles.read(draft), StandardCharsets.UTF_8)
                            .endsWith(model)));
    Path draft = drafts().get(0);
    byte[] content = Files.readAllBytes(draft);
    closeAll();
    assertEquals(List.of(), drafts());
    Files.write(draft, content);
  }

  private static List<Path> drafts() {
    return Stream.of(Draft.folder().toFile().listFiles((parent, name) -> name.endsWith(".draft")))
        .map(each -> each.toPath())
        .toList();
  }

  private void addOutside(String label) {
    Network network = ModelFiles.load(file);
    Edits.addVariable(network, label, Kind.ECOLOGICAL, 300, 50);
    ModelFiles.save(network, file);
  }

  private static List<String> labelsIn(Path model) {
    return ModelFiles.load(model).getVariables().stream().map(Variable::getLabel).toList();
  }
}
