package org.ecoloop.sirius.opening;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.sirius.bridge.Session;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.sirius.bridge.SiriusDiagram;
import org.ecoloop.sirius.bridge.UiThread;
import org.ecoloop.sirius.editor.OneEditorPerFile;
import org.ecoloop.sirius.files.Repairs;
import org.ecoloop.sirius.files.SessionFiles;
import org.ecoloop.sirius.placement.LineStyles;
import org.ecoloop.sirius.placement.Placement;

/**
 * Joins every Sirius session, however it was opened, and completes each transaction on a network:
 * repairs and positions. What it changes is undone with the edit that caused it.
 */
public final class SessionHook implements IExecutableExtensionFactory {
  private static final String API = "org.eclipse.sirius.business.api.session.";

  /** After Sirius's own triggers, which refresh the diagram and make its views. */
  private static final int PRIORITY = 100;

  private final Set<Object> joined =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  @Override
  public Object create() {
    return Sirius.implement(
        Sirius.type(API + "SessionManagerListener"),
        Map.of(
            "notifyAddSession",
            arguments -> {
              join(new Session(arguments[0]));
              return null;
            },
            "notify",
            arguments -> {
              follow(new Session(arguments[0]), arguments[1]);
              return null;
            }));
  }

  private static void follow(Session session, Object event) {
    if (event.equals(Sirius.constant(API + "SessionListener", "SYNC"))) {
      // A model is saved past the workspace, and Sirius would take the next change that it hears
      // of for its own save.
      UiThread.later(() -> SessionFiles.noticeChanges(session));
    } else if (event.equals(Sirius.constant(API + "SessionListener", "REPLACED"))) {
      UiThread.later(() -> SessionFiles.settle(session));
    }
  }

  private void join(Session session) {
    Object broker = Sirius.call(session.handle(), "getEventBroker");
    if (!joined.add(broker)) {
      return;
    }
    Class<?> options = Sirius.type("org.eclipse.sirius.ext.base.Options");
    Object trigger =
        Sirius.implement(
            Sirius.type(API + "ModelChangeTrigger"),
            Map.of(
                "priority",
                any -> PRIORITY,
                "localChangesAboutToCommit",
                arguments -> {
                  if (session.networks().isEmpty()) {
                    return Sirius.call(options, "newNone");
                  }
                  List<Notification> changes = Sirius.list(arguments[0], Notification.class);
                  return Sirius.call(
                      options,
                      "newSome",
                      session.command("Complete", () -> complete(session, changes)));
                }));
    Object everyChange =
        Sirius.constant("org.eclipse.emf.transaction.NotificationFilter", "NOT_TOUCH");
    Sirius.call(broker, "addLocalTrigger", everyChange, trigger);
    OneEditorPerFile.start();
  }

  private static void complete(Session session, List<Notification> changes) {
    try {
      for (Network network : session.networks()) {
        if (changes.stream().anyMatch(change -> isEdit(change, network))) {
          Repairs.apply(network);
        }
      }
    } catch (InputException e) {
      UiThread.refuse(e.getMessage());
      throw new OperationCanceledException();
    }
    List<SiriusDiagram> diagrams = session.diagrams();
    diagrams.forEach(LineStyles::restore);
    diagrams.forEach(Placement::read);
    diagrams.forEach(Placement::write);
  }

  private static boolean isEdit(Notification change, Network network) {
    return change.getNotifier() instanceof EObject object
        && EcoreUtil.isAncestor(network, object)
        && !Literals.PLACED.getEAttributes().contains(change.getFeature());
  }
}
