package org.ecoloop.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.widgets.Widgets;

/** Finds and works the real widgets, on the UI thread. */
final class Ui {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private Ui() {}

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  /** Handles events until the condition holds. */
  static void until(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    Instant end = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      assertTrue(Instant.now().isBefore(end), "Waited in vain for " + what);
      if (!display.readAndDispatch()) {
        display.timerExec(2, () -> {});
        display.sleep();
      }
    }
  }

  /** Handles events until what has been put off for a moment has run. */
  static void idle() {
    AtomicBoolean passed = new AtomicBoolean();
    Display.getCurrent().timerExec(100, () -> passed.set(true));
    until("a moment", passed::get);
  }

  static void untilShown(Composite root, String text) {
    until(text, () -> shows(root, text));
  }

  static boolean shows(Composite root, String text) {
    return all(root, Control.class).anyMatch(each -> name(each).contains(text));
  }

  /** The visible controls of a type. */
  static <T extends Control> Stream<T> all(Composite root, Class<T> type) {
    return Arrays.stream(root.getChildren())
        .filter(Control::getVisible)
        .flatMap(
            child ->
                Stream.concat(
                    Stream.of(child).filter(type::isInstance).map(type::cast),
                    child instanceof Composite inner ? all(inner, type) : Stream.empty()));
  }

  /** Waits for the first control whose name starts so. */
  static <T extends Control> T find(Composite root, Class<T> type, String start) {
    Supplier<Optional<T>> search =
        () -> all(root, type).filter(each -> name(each).startsWith(start)).findFirst();
    until(start, () -> search.get().isPresent());
    return search.get().orElseThrow();
  }

  /** What a screen reader would call it. */
  static String name(Control control) {
    if (control.getData(Widgets.NAME) instanceof Supplier<?> name) {
      return name.get().toString();
    } else if (control instanceof Label label) {
      return label.getText();
    } else if (control instanceof Link link) {
      return link.getText();
    } else if (control instanceof Button button) {
      return button.getText().replace("&", "");
    } else if (control instanceof StyledText text) {
      return text.getText();
    } else if (control instanceof Combo combo) {
      return combo.getText();
    }
    return control instanceof Text text ? text.getText() : "";
  }

  static void press(Composite root, String text) {
    Button button = find(root, Button.class, text);
    until(text + " to be enabled", button::isEnabled);
    button.setSelection(true);
    button.notifyListeners(SWT.Selection, new Event());
  }

  static void choose(Combo combo, String start) {
    combo.select(
        IntStream.range(0, combo.getItemCount())
            .filter(i -> combo.getItem(i).startsWith(start))
            .findFirst()
            .orElseThrow());
    combo.notifyListeners(SWT.Selection, new Event());
  }

  static void key(Control control, int code) {
    Event event = new Event();
    event.keyCode = code;
    event.character = code < 128 ? (char) code : 0;
    control.notifyListeners(SWT.KeyDown, event);
  }

  /** Works the dialog that the opener blocks on, and closes it if the work has not. */
  static void inDialog(Runnable opener, Consumer<Shell> work) {
    AtomicReference<Throwable> fault =
        new AtomicReference<>(new AssertionError("No dialog opened"));
    Runnable poll =
        new Runnable() {
          @Override
          public void run() {
            Optional<Shell> dialog =
                Arrays.stream(window().getShells()).filter(Shell::isVisible).findFirst();
            if (dialog.isEmpty()) {
              Display.getCurrent().timerExec(20, this);
              return;
            }
            try {
              work.accept(dialog.get());
              fault.set(null);
            } catch (AssertionError | RuntimeException e) {
              fault.set(e);
            }
            dialog.filter(shell -> !shell.isDisposed()).ifPresent(Shell::close);
          }
        };
    Display.getCurrent().timerExec(20, poll);
    opener.run();
    Display.getCurrent().timerExec(-1, poll);
    if (fault.get() != null) {
      throw new AssertionError(fault.get().getMessage(), fault.get());
    }
  }

  /** Opens a model in which kelp limits itself and feeds limpets. */
  static ModelEditor openKelp(Path folder) {
    NetworkBuilder builder = new NetworkBuilder();
    Variable kelp = builder.variable("Kelp");
    Variable limpets = builder.variable("Limpets");
    limpets.setX(200);
    builder.interaction(kelp, limpets, Sign.POSITIVE, Sign.NEGATIVE);
    builder.interaction(kelp, kelp, Sign.NEGATIVE, Sign.NONE);
    ModelFiles.save(builder.network(), folder.resolve("kelp.ecoloop"));
    return open(folder.resolve("kelp.ecoloop"));
  }

  static ModelEditor open(Path file) {
    ModelEditor editor = ModelEditors.open(page(), file).orElseThrow();
    until("the side panel", () -> page().findViewReference("org.ecoloop.ui.properties") != null);
    return editor;
  }

  static void closeAll() {
    Arrays.stream(window().getShells()).filter(Shell::isVisible).forEach(Shell::close);
    page().closeAllEditors(false);
    untilShown(window(), "New Model");
  }
}
