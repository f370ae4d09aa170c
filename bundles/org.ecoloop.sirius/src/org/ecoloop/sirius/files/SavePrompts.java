package org.ecoloop.sirius.files;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ecoloop.sirius.bridge.Session;
import org.ecoloop.sirius.bridge.Sirius;

/**
 * Makes Sirius name the model when it asks to save. By itself it names the project, which is the
 * same for all files from elsewhere. Other sessions and all other questions are left as they are.
 */
public final class SavePrompts {
  private static final String NAME = "getSessionNameToDisplayWhileSaving";
  private static final AtomicBoolean INSTALLED = new AtomicBoolean();

  private SavePrompts() {}

  /** Call it once Sirius's own dialogs are in place, as they are when an editor is open. */
  public static void install() {
    if (!INSTALLED.getAndSet(true)) {
      Object plugin =
          Sirius.call(Sirius.type("org.eclipse.sirius.tools.api.SiriusPlugin"), "getDefault");
      Object usual = Sirius.call(plugin, "getUiCallback");
      Object naming =
          Sirius.extend(
              usual,
              Map.of(NAME, arguments -> name(arguments[0], usual)),
              Sirius.type("org.eclipse.sirius.tools.api.command.ui.UICallBack"));
      Sirius.call(plugin, "setUiCallback", naming);
    }
  }

  /** A plural, as Sirius goes on with "have been modified". */
  private static Object name(Object handle, Object usual) {
    Session session = new Session(handle);
    return handle != null && SessionFiles.servesOneModel(session)
        ? SessionFiles.path(session.models().get(0)).getFileName() + " and its diagram"
        : Sirius.call(usual, NAME, handle);
  }
}
