package org.ecoloop.sirius.opening;

import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;

/** The entry "Sirius Diagram" among the editors of a model file. */
public final class Launcher implements IEditorLauncher {
  @Override
  public void open(IPath file) {
    Opener.open(file.toFile().toPath());
  }
}
