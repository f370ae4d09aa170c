package org.ecoloop.ui.analyses;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.ecoloop.model.Element;
import org.ecoloop.model.Network;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.editors.ModelLocations;
import org.ecoloop.ui.parts.PendingEdits;
import org.ecoloop.ui.storage.StoredModels;

/**
 * The model that a command is about. It is read anew each time: from its editor while there is one.
 *
 * @param loaded the network that another tool holds in memory, if the user picked one
 * @param picked the IDs of the parts of that network that the user picked
 */
public record Subject(Path file, Optional<Network> loaded, List<String> picked) {

  public static Subject of(Path file) {
    return new Subject(file, Optional.empty(), List.of());
  }

  /** The model that is selected in a view, or else the one in the editor on top. */
  public static Optional<Subject> current(IWorkbenchPage page) {
    if (page == null) {
      return Optional.empty();
    }
    Optional<Subject> selected =
        page.getActivePart() instanceof IViewPart
            ? selected(page.getSelection())
            : Optional.empty();
    return selected.or(() -> ModelEditors.active(page).map(editor -> of(editor.file())));
  }

  /** The model of one selected file, or of selected parts of one network. */
  static Optional<Subject> selected(Object selection) {
    if (!(selection instanceof IStructuredSelection items)) {
      return Optional.empty();
    }
    if (items.getFirstElement() instanceof EObject object
        && EcoreUtil.getRootContainer(object) instanceof Network network
        && network.eResource() != null
        && items.stream()
            .allMatch(
                item -> item instanceof EObject part && EcoreUtil.isAncestor(network, part))) {
      List<String> ids =
          items.stream()
              .filter(Element.class::isInstance)
              .map(Element.class::cast)
              .map(Element::getId)
              .toList();
      return Optional.ofNullable(CommonPlugin.resolve(network.eResource().getURI()).toFileString())
          .map(name -> new Subject(Path.of(name), Optional.of(network), ids));
    }
    return items.size() == 1
            && items.getFirstElement() instanceof IFile file
            && StoredModels.isModel(file.getName())
        ? ModelLocations.path(file).map(Subject::of)
        : Optional.empty();
  }

  public Optional<ModelEditor> editor() {
    return ModelEditors.find(file);
  }

  /** The model as it is now. Throws {@link InputException} if its file cannot be read. */
  public Network network() {
    return editor()
        .map(ModelEditor::network)
        .or(() -> loaded.filter(network -> network.eResource() != null))
        .orElseGet(() -> StoredModels.load(file));
  }

  /** Stores what is being typed. */
  public void commit() {
    editor().ifPresent(PendingEdits::commit);
  }

  /** A copy of the model as it is on the screen, with the scenario that is shown. */
  public Snapshot snapshot() {
    commit();
    return Snapshot.shown(file.getFileName().toString(), network());
  }

  /** The IDs of what was picked, or else of what is selected in its editor, in order. */
  List<String> selection() {
    if (loaded.isPresent()) {
      return picked;
    }
    return editor().stream()
        .flatMap(each -> each.selection().stream())
        .map(Element::getId)
        .toList();
  }
}
