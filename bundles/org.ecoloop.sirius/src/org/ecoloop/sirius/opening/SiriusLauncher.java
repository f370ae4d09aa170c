package org.ecoloop.sirius.opening;

import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;

/** The entry "Sirius Diagram" among the editors of a model file. */
public final class SiriusLauncher implements IEditorLauncher {
  @Override
  public void open(IPath file) {
    DiagramOpener.open(file.toFile().toPath());
  }
}
