package org.ecoloop.ui.properties;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ecoloop.model.InputException;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.ui.parts.PendingEdits;
import org.ecoloop.ui.widgets.FormRow;
import org.ecoloop.ui.widgets.Widgets;

/**
 * Text that goes to the model with every key, so that no save or click can lose it. One spell of
 * typing is one undoable step. While the text cannot be used the model keeps its old value, and the
 * text is kept as a draft.
 */
final class TextField {
  private static final int MOST_LINES = 16;
  private static final int LINE_LENGTH = 45;

  private final Slot slot;
  private final FormRow row;
  private final Text text;
  private final String label;
  private final String help;
  private final Function<String, Object> reader;
  private final Map<String, String> drafts;
  private final String key;
  private Command typing;
  private String known;
  private boolean filling;

  /** The reader throws {@link InputException} for text that cannot be used. */
  TextField(
      Composite grid,
      String label,
      String help,
      Slot slot,
      int lines,
      Function<String, Object> reader,
      Map<String, String> drafts) {
    this.slot = slot;
    this.label = label;
    this.help = help;
    this.reader = reader;
    this.drafts = drafts;
    key = slot.key();
    row = new FormRow(grid, label);
    text =
        Widgets.wide(
            new Text(
                row.cell(),
                SWT.BORDER | (lines > 1 ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE)));
    if (lines > 1) {
      ((GridData) text.getLayoutData()).heightHint =
          Math.max(lines, linesFor(Wording.text(slot.value()))) * text.getLineHeight();
      text.addTraverseListener(event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    }
    Widgets.describe(text, () -> label, ACC.ROLE_TEXT);
    known = Wording.text(slot.value());
    text.setText(drafts.getOrDefault(key, known));
    restoreDraft();
    text.addModifyListener(event -> store());
    PendingEdits.register(
        slot.editor(),
        text,
        () -> {},
        () ->
            drafts.containsKey(key)
                ? List.of(
                    PendingEdits.notStored(label, drafts.get(key), drafts.get(key + " error")))
                : List.of());
    text.addListener(SWT.FocusOut, event -> typing = null);
  }

  /** About as many lines as show all of a text in a side panel. */
  private static int linesFor(String words) {
    return Math.min(
        MOST_LINES, words.lines().mapToInt(line -> 1 + line.length() / LINE_LENGTH).sum());
  }

  Text control() {
    return text;
  }

  /** Follows the model if anything but this field has changed the value. */
  void refresh() {
    String now = Wording.text(slot.value());
    if (!now.equals(known)) {
      known = now;
      drafts.remove(key);
      filling = true;
      text.setText(now);
      filling = false;
    }
    if (!drafts.containsKey(key)) {
      slot.remark(row, help);
    }
  }

  private void restoreDraft() {
    if (drafts.containsKey(key)) {
      row.error(drafts.get(key + " error"));
    }
  }

  private void store() {
    if (filling) {
      return;
    }
    CommandStack stack = slot.editor().commandStack();
    if (typing != null && stack.getUndoCommand() == typing) {
      stack.undo();
    }
    Command before = stack.getUndoCommand();
    try {
      Object value = reader.apply(text.getText());
      slot.editor()
          .edit("Change " + label, () -> Edits.set(slot.object(), slot.attribute(), value));
      drafts.remove(key);
      slot.remark(row, help);
    } catch (InputException e) {
      drafts.put(key, text.getText());
      drafts.put(key + " error", e.getMessage());
      row.error(e.getMessage());
    }
    typing = stack.getUndoCommand() == before ? null : stack.getUndoCommand();
    known = Wording.text(slot.value());
  }
}
