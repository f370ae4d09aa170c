package org.ecoloop.ui.parts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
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
  /** What a save adds to the sentence of {@link #unread}. */
  public static final String NOT_SAVED =
      "\n\nA save leaves it out. It stays on the Text page until you mend or discard it.";

  private static final List<Source> SOURCES = new CopyOnWriteArrayList<>();

  private static final Map<ModelEditor, String> UNREAD = new WeakHashMap<>();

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
    return Stream.concat(
            unread(editor).stream(), of(editor).flatMap(source -> source.refused.get().stream()))
        .toList();
  }

  /** Says why the model lacks a whole typed text, or with null that it no longer does. */
  public static void setUnread(ModelEditor editor, String sentence) {
    UNREAD.put(editor, sentence);
  }

  /** That sentence, which a save must not pass over. It outlasts the page that holds the text. */
  public static Optional<String> unread(ModelEditor editor) {
    return Optional.ofNullable(UNREAD.get(editor));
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
