package org.ecoloop.sirius.opening;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ui.IEditorPart;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.sirius.bridge.Features;
import org.ecoloop.sirius.bridge.Session;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.sirius.bridge.SiriusDiagram;
import org.ecoloop.sirius.bridge.UiThread;
import org.ecoloop.sirius.bridge.Viewpoint;
import org.ecoloop.sirius.editor.DefaultEditor;
import org.ecoloop.sirius.editor.OneEditorPerFile;
import org.ecoloop.sirius.editor.SiriusEditor;
import org.ecoloop.sirius.files.SessionFiles;
import org.ecoloop.ui.editors.ModelLocations;

/** Takes a model file to an open diagram, making whatever Sirius needs on the way. */
final class DiagramOpener {
  private static final String MODELING_PROJECT =
      "org.eclipse.sirius.business.api.modelingproject.ModelingProject";

  private final IProgressMonitor monitor = new NullProgressMonitor();
  private final IFile file;
  private final URI uri;

  private DiagramOpener(IFile file) {
    this.file = file;
    uri = uri(file);
  }

  /** Opens the diagram, or says why not and turns to the built-in editor. Needs the UI thread. */
  static void open(Path path) {
    try {
      if (!Sirius.isInstalled()) {
        throw new InputException("Install Sirius and its AQL interpreter to open this diagram.");
      }
      // Sirius would only log that it cannot read the file, and show an empty diagram.
      ModelFiles.load(path);
    } catch (InputException e) {
      UiThread.refuse(e.getMessage());
      return;
    }
    try {
      DiagramOpener opener = new DiagramOpener(ModelLocations.file(path));
      opener.checkReach(path);
      if (OneEditorPerFile.closeBuiltInEditors(path)) {
        opener.open();
      }
    } catch (InputException | CoreException e) {
      UiThread.later(() -> DefaultEditor.openBuiltIn(path));
      UiThread.refuse(e.getMessage() + " The model opens in the built-in editor.");
    }
  }

  /** Sirius takes the path for a URI, and so would read and write another file. */
  private void checkReach(Path path) {
    String reached;
    try {
      reached = CommonPlugin.asLocalURI(uri).toFileString();
    } catch (IllegalArgumentException malformed) {
      reached = null;
    }
    if (reached == null || !ModelLocations.isSame(Path.of(reached), path)) {
      throw new InputException(
          "Sirius cannot reach %s. Take any # or %% out of the names of the file and its folders."
              .formatted(path));
    }
  }

  private void open() throws CoreException {
    // Sirius hears of no change in a hidden project, such as the one for files from elsewhere.
    file.getProject().setHidden(false);
    Session session = session();
    session.withoutAutomaticSave(() -> session.redraw(() -> openDiagram(session)));
  }

  private void openDiagram(Session session) {
    Network network = network(session);
    EObject description = description(session);
    EObject diagram =
        existing(session, network).orElseGet(() -> create(session, network, description));
    Object editor =
        Sirius.call(SiriusEditor.dialects(), "openEditor", session.handle(), diagram, monitor);
    OneEditorPerFile.opened((IEditorPart) editor);
  }

  private Session session() throws CoreException {
    for (Session session : Session.all()) {
      if (session.isOpen() && model(session).isPresent()) {
        return session;
      }
    }
    URI representations = representationsFile();
    // After a crash the workspace may not know the file, and Sirius would take it for an old one.
    file.getWorkspace()
        .getRoot()
        .getFile(IPath.fromOSString(representations.toPlatformString(true)))
        .refreshLocal(IResource.DEPTH_ZERO, monitor);
    try {
      Session session =
          new Session(Sirius.call(Session.manager(), "getSession", representations, monitor));
      if (!session.isOpen()) {
        Sirius.call(session.handle(), "open", monitor);
      }
      return session;
    } catch (RuntimeException e) {
      throw new InputException(
          "Sirius cannot read %s (%s). Mend or delete that file, which holds only the diagram."
              .formatted(CommonPlugin.resolve(representations).toFileString(), e.getMessage()));
    }
  }

  /** One beside each model, except in a modeling project, which allows only its own. */
  private URI representationsFile() {
    Object project =
        Sirius.call(Sirius.type(MODELING_PROJECT), "asModelingProject", file.getProject());
    if ((Boolean) Sirius.call(project, "some")) {
      Object main =
          Sirius.call(Sirius.call(project, "get"), "getMainRepresentationsFileURI", monitor);
      if ((Boolean) Sirius.call(main, "some")) {
        return (URI) Sirius.call(main, "get");
      }
    }
    return SessionFiles.beside(uri);
  }

  private Optional<Resource> model(Session session) {
    return session.models().stream().filter(model -> model.getURI().equals(uri)).findFirst();
  }

  private Network network(Session session) {
    if (model(session).isEmpty()) {
      Object add =
          Sirius.create(
              "org.eclipse.sirius.tools.api.command.semantic.AddSemanticResourceCommand",
              session.handle(),
              uri,
              monitor);
      session.domain().getCommandStack().execute((Command) add);
    }
    return model(session).stream()
        .flatMap(model -> Sirius.list(model.getContents(), Network.class).stream())
        .findFirst()
        .orElseThrow(() -> new InputException("Sirius could not load " + file.getName() + "."));
  }

  /** Selects the viewpoint if need be, and returns the session's copy of the description. */
  private EObject description(Session session) {
    if (descriptions(session).isEmpty()) {
      Object selector =
          Sirius.create(
              "org.eclipse.sirius.business.api.session.ViewpointSelector", session.handle());
      Sirius.list(Sirius.call(Viewpoint.registry(), "getViewpoints"), EObject.class).stream()
          .filter(viewpoint -> Viewpoint.NAME.equals(Features.get(viewpoint, "name")))
          .forEach(
              viewpoint ->
                  session.execute(
                      "Select Viewpoint",
                      () -> Sirius.call(selector, "selectViewpoint", viewpoint, false, monitor)));
    }
    return descriptions(session).stream()
        .findFirst()
        .orElseThrow(() -> new InputException("This Sirius does not accept Ecoloop's viewpoint."));
  }

  private static List<EObject> descriptions(Session session) {
    Object viewpoints = Sirius.call(session.handle(), "getSelectedViewpoints", false);
    return Sirius.list(viewpoints, EObject.class).stream()
        .flatMap(viewpoint -> Features.objects(viewpoint, "ownedRepresentations").stream())
        .filter(SiriusDiagram::isSignedDigraph)
        .toList();
  }

  private static Optional<EObject> existing(Session session, Network network) {
    Object all = Sirius.call(Session.dialects(), "getRepresentations", network, session.handle());
    return Sirius.list(all, EObject.class).stream()
        .filter(each -> SiriusDiagram.of(each).isPresent())
        .findFirst();
  }

  private EObject create(Session session, Network network, EObject description) {
    session.execute(
        "Create Diagram",
        () ->
            Sirius.call(
                Session.dialects(),
                "createRepresentation",
                file.getFullPath().removeFileExtension().lastSegment(),
                network,
                description,
                session.handle(),
                monitor));
    return existing(session, network)
        .orElseThrow(() -> new InputException("Sirius could not draw " + file.getName() + "."));
  }

  private static URI uri(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }
}
