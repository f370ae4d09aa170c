package org.ecoloop.sirius.bridge;

import org.eclipse.ui.PlatformUI;
import org.ecoloop.ui.widgets.Messages;

/** Reaches the user from any thread, once the running transaction has ended. */
public final class UiThread {
  private UiThread() {}

  /** Runs work on the UI thread, if there is one. */
  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(work);
    }
  }

  /** Says why something was not done. */
  public static void refuse(String reason) {
    later(
        () ->
            Messages.refuse(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                "Sirius Diagram",
                reason));
  }
}
