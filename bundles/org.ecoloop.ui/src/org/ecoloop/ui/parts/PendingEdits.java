package org.ecoloop.ui.parts;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.ecoloop.ui.editors.ModelEditor;

/**
 * Text that is on the screen but not in the model, wherever it was typed. All that reads a model
 * for the user comes here first. Use it on the UI thread.
 */
public final class PendingEdits {
  private static final List<Source> SOURCES = new CopyOnWriteArrayList<>();

  private record Source(ModelEditor editor, Runnable commit, Supplier<List<String>> refused) {}

  private PendingEdits() {}

  /**
   * Notes a place where a model is edited, for as long as the control exists.
   *
   * @param refused a sentence for each text there that the model cannot hold
   */
  public static void register(
      ModelEditor editor, Control control, Runnable commit, Supplier<List<String>> refused) {
    Source source = new Source(editor, commit, refused);
    SOURCES.add(source);
    control.addDisposeListener(event -> SOURCES.remove(source));
  }

  /** Stores what is being typed in an editor and in the views on it. */
  public static void commit(ModelEditor editor) {
    editor.commit();
    of(editor).forEach(source -> source.commit.run());
  }

  /** Warnings that the screen shows text which a result does not rest on. */
  public static List<String> refused(ModelEditor editor) {
    return of(editor).flatMap(source -> source.refused.get().stream()).toList();
  }

  /** The sentence for a text that could not be stored. */
  public static String notStored(String place, String text, String reason) {
    return "%s shows \"%s\", which was not stored and is not used. %s"
        .formatted(place, text, reason);
  }

  private static Stream<Source> of(ModelEditor editor) {
    return SOURCES.stream().filter(source -> source.editor.equals(editor));
  }
}
