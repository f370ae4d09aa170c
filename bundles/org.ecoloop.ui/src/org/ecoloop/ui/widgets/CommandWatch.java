package org.ecoloop.ui.widgets;

import java.util.function.Predicate;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;

/**
 * Acts before commands run. Menus and shortcuts leave the focus where it is, and so tell no field.
 */
public record CommandWatch(Predicate<String> watched, Runnable before)
    implements IExecutionListener {
  /** Watches the commands with such IDs for as long as the control exists. */
  public static void follow(Control control, Predicate<String> watched, Runnable before) {
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    CommandWatch watch = new CommandWatch(watched, before);
    commands.addExecutionListener(watch);
    control.addDisposeListener(event -> commands.removeExecutionListener(watch));
  }

  @Override
  public void preExecute(String id, ExecutionEvent event) {
    if (watched.test(id) && event.getCommand().isHandled()) {
      before.run();
    }
  }

  @Override
  public void notHandled(String id, NotHandledException exception) {}

  @Override
  public void postExecuteFailure(String id, ExecutionException exception) {}

  @Override
  public void postExecuteSuccess(String id, Object value) {}
}
