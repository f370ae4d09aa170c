package org.ecoloop.sirius.editor;

import java.util.Set;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.ecoloop.ui.parts.PendingEdits;

/** Takes in typed text before a save or a close, which Sirius does without asking its views. */
record CommitBeforeSave(SiriusEditor editor) implements IExecutionListener {
  private static final Set<String> COMMANDS =
      Set.of(
          IWorkbenchCommandConstants.FILE_SAVE,
          IWorkbenchCommandConstants.FILE_SAVE_ALL,
          IWorkbenchCommandConstants.FILE_CLOSE,
          IWorkbenchCommandConstants.FILE_CLOSE_ALL,
          IWorkbenchCommandConstants.FILE_EXIT);

  static void install(SiriusEditor editor) {
    Control control = editor.viewer().control();
    Display display = control.getDisplay();
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    CommitBeforeSave listener = new CommitBeforeSave(editor);
    // The crosses of a tab and of the window run no command.
    Listener crosses =
        event -> {
          if (event.widget instanceof CTabFolder
              || event.type == SWT.Close && event.widget == control.getShell()) {
            PendingEdits.commit(editor);
          }
        };
    commands.addExecutionListener(listener);
    display.addFilter(SWT.MouseDown, crosses);
    display.addFilter(SWT.Close, crosses);
    control.addDisposeListener(
        event -> {
          commands.removeExecutionListener(listener);
          display.removeFilter(SWT.MouseDown, crosses);
          display.removeFilter(SWT.Close, crosses);
        });
  }

  @Override
  public void preExecute(String command, ExecutionEvent event) {
    if (COMMANDS.contains(command)) {
      PendingEdits.commit(editor);
    }
  }

  @Override
  public void notHandled(String command, NotHandledException exception) {}

  @Override
  public void postExecuteFailure(String command, ExecutionException exception) {}

  @Override
  public void postExecuteSuccess(String command, Object result) {}
}
