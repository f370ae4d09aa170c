package org.ecoloop.sirius.files;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.ecoloop.model.InputException;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.sirius.bridge.Session;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.sirius.bridge.UiThread;
import org.ecoloop.ui.widgets.Messages;

/**
 * Decides what becomes of a model whose file has changed. Sirius would drop unsaved edits at a
 * press of Enter, even for a file that it then cannot read.
 */
public final class Reloads {
  private static final String POLICY = "org.eclipse.sirius.business.api.session.ReloadingPolicy";

  private Reloads() {}

  public static void govern(Session session) {
    Object usual = Sirius.call(session.handle(), "getReloadingPolicy");
    if (!Proxy.isProxyClass(usual.getClass())) {
      Object policy =
          Sirius.implement(
              Sirius.type(POLICY),
              Map.of("getActions", arguments -> actions(session, usual, arguments)));
      Sirius.call(session.handle(), "setReloadingPolicy", policy);
    }
  }

  /** From the session, the resource and its new status. */
  private static Object actions(Session session, Object usual, Object[] arguments) {
    Resource model = (Resource) arguments[1];
    String status = ((Enum<?>) arguments[2]).name();
    if (session.networks().stream().anyMatch(network -> network.eResource() == model)) {
      Path file = SessionFiles.path(model);
      if (status.equals("CONFLICTING_CHANGED")) {
        return isReadable(file, "The diagram keeps your edits, and saving replaces the file.")
                && wantsReload(file)
            ? action("RELOAD")
            : List.of();
      }
      if (status.equals("EXTERNAL_CHANGED")
          && SessionFiles.servesOneModel(session)
          && !isReadable(file, "The diagram was closed.")) {
        return action("CLOSE_SESSION");
      }
    }
    return Sirius.call(usual, "getActions", arguments);
  }

  private static List<Object> action(String name) {
    return List.of(Sirius.constant(POLICY + "$Action", name));
  }

  private static boolean isReadable(Path file, String otherwise) {
    try {
      ModelFiles.load(file);
      return true;
    } catch (InputException e) {
      UiThread.refuse(e.getMessage() + " " + otherwise);
      return false;
    }
  }

  private static boolean wantsReload(Path file) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    String question =
        file.getFileName()
            + " was changed outside this editor. Reloading drops your unsaved edits. If you keep"
            + " them, saving replaces the other changes.";
    return workbench
            .getDisplay()
            .syncCall(
                () ->
                    Messages.ask(
                        workbench.getModalDialogShellProvider().getShell(),
                        "File Changed",
                        question,
                        "Keep My Edits",
                        "Reload"))
        == 1;
  }
}
