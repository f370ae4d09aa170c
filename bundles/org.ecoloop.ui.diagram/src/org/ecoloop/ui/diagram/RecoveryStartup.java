package org.ecoloop.ui.diagram;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.ecoloop.model.InputException;
import org.ecoloop.ui.diagram.document.Draft;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.editors.ModelLocations;
import org.ecoloop.ui.storage.StoredModels;

/** After a crash, opens each model with unsaved work, whose editor then offers it back. */
public final class RecoveryStartup implements IStartup {

  @Override
  public void earlyStartup() {
    List<Path> files = Draft.leftovers().stream().map(Draft.Work::file).distinct().toList();
    if (!files.isEmpty()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(() -> files.forEach(RecoveryStartup::open));
    }
  }

  private static boolean isReadable(Path file) {
    try {
      StoredModels.load(file);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private static void open(Path file) {
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    try {
      if (windows.length > 0 && ModelEditors.partFor(file).isEmpty()) {
        // Only the built-in editor opens a model whose file is gone or damaged.
        if (isReadable(file)) {
          ModelEditors.open(windows[0].getActivePage(), file);
        } else {
          windows[0]
              .getActivePage()
              .openEditor(new FileEditorInput(ModelLocations.file(file)), DiagramEditor.ID);
        }
      }
    } catch (PartInitException | InputException e) {
      ILog.get().warn("Cannot offer back the unsaved work on " + file, e);
    }
  }
}
