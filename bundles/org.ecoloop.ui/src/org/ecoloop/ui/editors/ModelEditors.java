package org.ecoloop.ui.editors;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.ecoloop.model.InputException;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.ui.storage.StoredModels;

/**
 * Finds and opens the editors of models. An editor offers itself with {@code
 * org.eclipse.ui.editors}, bound to the content type {@code org.ecoloop.model.network}; Eclipse's
 * editor associations pick the default. Call it on the UI thread.
 */
public final class ModelEditors {
  private static final String CONTENT_TYPE = "org.ecoloop.model.network";
  private static final String ANY_MODEL = "model." + ModelFiles.EXTENSION;

  private ModelEditors() {}

  /** The model editor that a part is or adapts to; empty for null. */
  public static Optional<ModelEditor> of(IWorkbenchPart part) {
    return part instanceof IEditorPart
        ? Optional.ofNullable(Adapters.adapt(part, ModelEditor.class))
        : Optional.empty();
  }

  /** The editor on top in a page, if it shows a model. */
  public static Optional<ModelEditor> active(IWorkbenchPage page) {
    return page == null ? Optional.empty() : of(page.getActiveEditor());
  }

  /** The open editor of a file, in any window. */
  public static Optional<ModelEditor> find(Path file) {
    return partFor(file).flatMap(ModelEditors::of);
  }

  /** The part in which a file is open, in any window. */
  public static Optional<IEditorPart> partFor(Path file) {
    return parts().stream()
        .filter(part -> ModelLocations.isSame(of(part).orElseThrow().file(), file))
        .findFirst();
  }

  /** The parts of all model editors that are open, in any window. */
  public static List<IEditorPart> parts() {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Arrays.stream(window.getPages()))
        .flatMap(page -> Arrays.stream(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(part -> of(part).isPresent())
        .toList();
  }

  /** The editors that can open a model, with the default first. */
  public static List<IEditorDescriptor> choices() {
    IContentType type = Platform.getContentTypeManager().getContentType(CONTENT_TYPE);
    IEditorRegistry registry = PlatformUI.getWorkbench().getEditorRegistry();
    IEditorDescriptor preferred =
        IDE.overrideDefaultEditorAssociation(
            new FileEditorInput(
                ResourcesPlugin.getWorkspace().getRoot().getProject("any").getFile(ANY_MODEL)),
            type,
            registry.getDefaultEditor(ANY_MODEL, type));
    return Stream.concat(
            Stream.ofNullable(preferred), Arrays.stream(registry.getEditors(ANY_MODEL, type)))
        .distinct()
        .toList();
  }

  /**
   * Brings a file's editor to the front, or opens the default one.
   *
   * @return empty if the user or the editor declined
   * @throws InputException if the file is no model that can be read
   */
  public static Optional<ModelEditor> open(IWorkbenchPage page, Path file) {
    return open(page, file, null);
  }

  /** As {@link #open(IWorkbenchPage, Path)}, in the editor with this ID unless it is null. */
  public static Optional<ModelEditor> open(IWorkbenchPage page, Path file, String editorId) {
    Optional<IEditorPart> open = partFor(file);
    if (open.isPresent() && editorId == null) {
      open.get().getSite().getPage().activate(open.get());
      return of(open.get());
    }
    // A message says more than an editor that opens on nothing.
    StoredModels.load(file);
    IFile resource = ModelLocations.file(file);
    try {
      if (editorId == null) {
        IDE.openEditor(page, resource);
      } else {
        page.openEditor(
            new FileEditorInput(resource),
            editorId,
            true,
            IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
      }
    } catch (PartInitException e) {
      throw new InputException(file + ": the editor did not open: " + e.getMessage(), e);
    }
    return find(file);
  }

  /** The unsaved state of an editor's model, under the scenario that it shows. */
  public static Snapshot snapshot(ModelEditor editor) {
    return Snapshot.shown(editor.file().getFileName().toString(), editor.network());
  }

  /** Calls the listener after each change in the editor, for as long as the control exists. */
  public static void follow(ModelEditor editor, Control control, Runnable listener) {
    Runnable guarded =
        () -> {
          if (!control.isDisposed()) {
            listener.run();
          }
        };
    editor.addChangeListener(guarded);
    control.addDisposeListener(event -> editor.removeChangeListener(guarded));
  }
}
