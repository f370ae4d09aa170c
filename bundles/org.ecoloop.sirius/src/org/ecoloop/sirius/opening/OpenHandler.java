package org.ecoloop.sirius.opening;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.sirius.editor.SiriusEditor;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.editors.ModelLocations;

/**
 * Open as Sirius Diagram: for the selected model files, else the model in the built-in editor, else
 * a file that the user picks.
 */
public final class OpenHandler extends AbstractHandler {

  @Override
  public Object execute(ExecutionEvent event) {
    List<Path> files =
        Sirius.list(HandlerUtil.getCurrentStructuredSelection(event).toList(), IFile.class).stream()
            .filter(file -> ModelFiles.EXTENSION.equals(file.getFileExtension()))
            .flatMap(file -> ModelLocations.path(file).stream())
            .toList();
    if (files.isEmpty()) {
      files =
          ModelEditors.of(HandlerUtil.getActiveEditor(event))
              .filter(editor -> !(editor instanceof SiriusEditor))
              .map(editor -> List.of(editor.file()))
              .orElseGet(() -> ask(event));
    }
    files.forEach(DiagramOpener::open);
    return null;
  }

  private static List<Path> ask(ExecutionEvent event) {
    FileDialog dialog = new FileDialog(HandlerUtil.getActiveShell(event), SWT.OPEN);
    dialog.setText("Open as Sirius Diagram");
    dialog.setFilterExtensions(new String[] {"*." + ModelFiles.EXTENSION});
    String chosen = dialog.open();
    return chosen == null ? List.of() : List.of(Path.of(chosen));
  }
}
