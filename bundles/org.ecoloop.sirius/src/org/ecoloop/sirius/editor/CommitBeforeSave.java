package org.ecoloop.sirius.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.ecoloop.ui.parts.PendingEdits;
import org.ecoloop.ui.widgets.CommandWatch;
import org.ecoloop.ui.widgets.Messages;

/** Takes in typed text before a save or a close, which Sirius does without asking its views. */
final class CommitBeforeSave {
  private CommitBeforeSave() {}

  static void install(SiriusEditor editor) {
    Control control = editor.viewer().control();
    Display display = control.getDisplay();
    CommandWatch.follow(
        control, id -> id.startsWith("org.eclipse.ui.file."), () -> PendingEdits.commit(editor));
    CommandWatch.follow(
        control,
        id -> id.startsWith(IWorkbenchCommandConstants.FILE_SAVE),
        () -> {
          PendingEdits.commit(editor);
          PendingEdits.unread(editor)
              .ifPresent(
                  sentence ->
                      Messages.refuse(
                          control.getShell(), "Save", sentence + PendingEdits.NOT_SAVED));
        });
    // The crosses of a tab and of the window run no command.
    Listener crosses =
        event -> {
          if (event.widget instanceof CTabFolder
              || event.type == SWT.Close && event.widget == control.getShell()) {
            PendingEdits.commit(editor);
          }
        };
    display.addFilter(SWT.MouseDown, crosses);
    display.addFilter(SWT.Close, crosses);
    control.addDisposeListener(
        event -> {
          display.removeFilter(SWT.MouseDown, crosses);
          display.removeFilter(SWT.Close, crosses);
        });
  }
}
