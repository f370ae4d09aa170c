package org.ecoloop.sirius.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.ecoloop.model.Network;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.render.layout.AutoLayout;
import org.ecoloop.sirius.bridge.Session;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.sirius.bridge.UiThread;
import org.ecoloop.sirius.placement.Placement;
import org.ecoloop.ui.editors.ModelLocations;
import org.ecoloop.ui.widgets.Messages;

/** Keeps a session in step with model files that other editors and programs write too. */
public final class SessionFiles {
  private static final int WATCH_MILLIS = 1000;

  private SessionFiles() {}

  /** The representations file that serves one model alone. */
  public static URI beside(URI model) {
    return model.trimFileExtension().appendFileExtension("aird");
  }

  /** Sirius hears only of changes that the workspace knows of, and reloads or asks then. */
  public static void noticeChanges(Session session) {
    refreshChanged(files(session));
  }

  /**
   * Keeps looking while a control lasts. Sirius saves without asking over a change that was made in
   * the background, as by a script or a shared folder.
   */
  public static void watch(Session session, Control owner) {
    if (!owner.isDisposed()) {
      List<IResource> files = files(session);
      Display display = owner.getDisplay();
      ICoreRunnable look =
          monitor -> {
            refreshChanged(files);
            UiThread.later(() -> display.timerExec(WATCH_MILLIS, () -> watch(session, owner)));
          };
      Job.createSystem("Refresh", look).schedule();
    }
  }

  private static List<IResource> files(Session session) {
    return (session.isOpen() ? session.networks() : List.<Network>of())
        .stream()
            .map(network -> network.eResource().getURI().toPlatformString(true))
            .filter(Objects::nonNull)
            .map(ResourcesPlugin.getWorkspace().getRoot()::findMember)
            .filter(Objects::nonNull)
            .toList();
  }

  private static void refreshChanged(List<IResource> files) {
    files.stream()
        .filter(file -> !file.isSynchronized(IResource.DEPTH_ZERO))
        .forEach(SessionFiles::refresh);
  }

  private static void refresh(IResource file) {
    try {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
    } catch (CoreException e) {
      Platform.getLog(SessionFiles.class).log(e.getStatus());
    }
  }

  /**
   * After a reload there is nothing to undo and no reason to ask about the redrawn diagram, but the
   * new model may lack positions.
   */
  public static void settle(Session session) {
    if (servesOneModel(session) && !session.models().get(0).isModified()) {
      session.domain().getCommandStack().flush();
      session.save();
    }
    if (session.isOpen()) {
      session.diagrams().stream()
          .filter(diagram -> AutoLayout.isNeeded(diagram.network()))
          .forEach(diagram -> Placement.refresh(session, diagram));
    }
  }

  /** Left open, it would reload after each save elsewhere, and then have a diagram to save. */
  public static void closeIfIdle(Session session) {
    if (servesOneModel(session) && !session.isDirty() && !session.hasEditors()) {
      session.close();
    }
  }

  /**
   * A session outlives a diagram while others are open, and keeps that model's unsaved edits.
   * Offers to save them, and returns false if the user declines.
   */
  public static boolean release(Path file, Shell shell) {
    for (Session session : Session.all()) {
      if (session.isOpen() && session.isDirty() && hasEdits(session, file)) {
        String question =
            file.getFileName() + " has unsaved changes in Sirius. Save its project's models first?";
        if (Messages.ask(shell, "Save", question, "Save", "Cancel") != 0) {
          return false;
        }
        session.save();
      }
    }
    return true;
  }

  public static Path path(Resource model) {
    return Path.of(CommonPlugin.resolve(model.getURI()).toFileString());
  }

  private static boolean hasEdits(Session session, Path file) {
    return session.networks().stream()
        .map(Network::eResource)
        .filter(model -> model.isModified() && CommonPlugin.resolve(model.getURI()).isFile())
        .anyMatch(model -> ModelLocations.isSame(path(model), file));
  }

  static boolean servesOneModel(Session session) {
    if (!session.isOpen() || session.models().size() != 1) {
      return false;
    }
    URI model = session.models().get(0).getURI();
    Resource representations = (Resource) Sirius.call(session.handle(), "getSessionResource");
    return ModelFiles.EXTENSION.equals(model.fileExtension())
        && representations.getURI().equals(beside(model));
  }
}
