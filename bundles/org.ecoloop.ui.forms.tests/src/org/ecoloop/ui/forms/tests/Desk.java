package org.ecoloop.ui.forms.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.editors.ModelEditors;

/** A model in the real editor, and the controls of the window as a user sees them. */
final class Desk implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 60_000;

  private final IWorkbenchPage page =
      PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  private final List<IStatus> errors = new ArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };
  private final ModelEditor editor;

  Desk(Path folder, Network network) {
    this(saved(network, folder.resolve("model.ecoloop")));
  }

  Desk(Path file) {
    Platform.addLogListener(log);
    page.getWorkbenchWindow().getShell().setSize(1024, 700);
    editor = ModelEditors.open(page, file).orElseThrow();
    settle();
  }

  private static Path saved(Network network, Path file) {
    ModelFiles.save(network, file);
    return file;
  }

  /** Self-limited prey N and its predator P, without equations, and an empty scenario. */
  static NetworkBuilder drawing() {
    NetworkBuilder builder = new NetworkBuilder();
    Variable prey = builder.variable("N");
    Variable predator = builder.variable("P");
    predator.setX(200);
    builder.interaction(prey, predator, Sign.POSITIVE, Sign.NEGATIVE);
    builder.interaction(prey, prey, Sign.NEGATIVE, Sign.NONE);
    builder.scenario("Warm");
    return builder;
  }

  /** The drawing with the parameters growth and E, and equations. */
  static Network fishery() {
    NetworkBuilder builder = drawing();
    builder.parameter("growth", 2);
    builder.parameter("E", 0.5).setMax(3.0);
    List<Variable> variables = builder.network().getVariables();
    variables.get(0).setRate("growth*N*(1 - N) - N*P - E*N");
    variables.get(0).setInitialValue(1.0);
    variables.get(1).setRate("P*(N - 0.2)");
    return builder.network();
  }

  ModelEditor editor() {
    return editor;
  }

  Network network() {
    return editor.network();
  }

  IEditorPart part() {
    return ModelEditors.partFor(editor.file()).orElseThrow();
  }

  /** Saves as the File menu does, and reads the file back. */
  Network save() {
    page.saveEditor(part(), false);
    return ModelFiles.load(editor.file());
  }

  void undo() {
    editor.commandStack().undo();
    settle();
  }

  void turnTo(String title) {
    CTabItem item =
        all(CTabFolder.class).stream()
            .flatMap(folder -> Stream.of(folder.getItems()))
            .filter(each -> each.getText().equals(title))
            .findFirst()
            .orElseThrow();
    item.getParent().setSelection(item);
    send(item.getParent(), SWT.Selection, new Event());
  }

  /** Clicks the first button or link with this text. */
  void click(String label) {
    click(page.getWorkbenchWindow().getShell(), label);
  }

  /** Does something that asks a question, and clicks an answer. */
  void answer(String label, Runnable asking) {
    Shell window = page.getWorkbenchWindow().getShell();
    AtomicBoolean answered = new AtomicBoolean();
    window
        .getDisplay()
        .asyncExec(
            () -> {
              Stream.of(window.getShells())
                  .filter(shell -> shell.getData() instanceof Dialog)
                  .forEach(shell -> click(shell, label));
              answered.set(true);
            });
    asking.run();
    assertTrue(answered.get(), "Nothing was asked");
  }

  static void click(Control within, String label) {
    Control control =
        visible(within)
            .filter(
                each ->
                    each instanceof Button button && button.getText().equals(label)
                        || each instanceof Link link
                            && link.getText().equals("<a>" + label + "</a>"))
            .findFirst()
            .orElseThrow(() -> new AssertionError("Nothing to click is called " + label));
    assertTrue(control.isEnabled(), label + " is disabled");
    if (control instanceof Button button) {
      button.setSelection(!button.getSelection());
    }
    send(control, SWT.Selection, new Event());
  }

  /** Whether a label or a passage in the window holds the words. */
  boolean says(String words) {
    return all(Control.class).stream()
        .anyMatch(
            each ->
                each instanceof Label label && label.getText().contains(words)
                    || each instanceof StyledText text && text.getText().contains(words));
  }

  <T> List<T> all(Class<T> type) {
    return visible(page.getWorkbenchWindow().getShell())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  <T> T find(Class<T> type, Predicate<T> wanted) {
    return all(type).stream().filter(wanted).findFirst().orElseThrow();
  }

  static void send(Control control, int type, Event event) {
    control.notifyListeners(type, event);
    settle();
  }

  static void await(BooleanSupplier done) {
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    Display display = Display.getCurrent();
    for (settle(); !done.getAsBoolean(); settle()) {
      assertTrue(System.currentTimeMillis() < end, "It did not happen");
      display.timerExec(20, () -> {});
      display.sleep();
    }
  }

  static void settle() {
    boolean busy = true;
    while (busy) {
      busy = Display.getCurrent().readAndDispatch();
    }
  }

  @Override
  public void close() {
    page.closeAllEditors(false);
    settle();
    Platform.removeLogListener(log);
    assertEquals(List.of(), errors);
  }

  static Stream<Control> visible(Control control) {
    if (!control.getVisible()) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(Desk::visible)
            : Stream.empty());
  }
}
