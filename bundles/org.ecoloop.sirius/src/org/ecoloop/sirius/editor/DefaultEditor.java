package org.ecoloop.sirius.editor;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.sirius.bridge.Viewpoint;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.widgets.Messages;

/** Opens models in Sirius where it is installed, unless the user prefers the built-in editor. */
public final class DefaultEditor implements IEditorAssociationOverride {
  public static final String OPEN_IN_SIRIUS = "openInSirius";
  private static final String LAUNCHER = "org.ecoloop.sirius.editor";

  public static IPreferenceStore preferences() {
    IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, Viewpoint.BUNDLE);
    store.setDefault(OPEN_IN_SIRIUS, true);
    return store;
  }

  @Override
  public IEditorDescriptor overrideDefaultEditor(
      IEditorInput input, IContentType type, IEditorDescriptor usual) {
    return overrideDefaultEditor(input.getName(), type, usual);
  }

  @Override
  public IEditorDescriptor overrideDefaultEditor(
      String name, IContentType type, IEditorDescriptor usual) {
    if (name == null || !name.endsWith("." + ModelFiles.EXTENSION)) {
      return usual;
    }
    IEditorRegistry registry = PlatformUI.getWorkbench().getEditorRegistry();
    if (Sirius.isInstalled() && preferences().getBoolean(OPEN_IN_SIRIUS)) {
      return registry.findEditor(LAUNCHER);
    }
    return isSirius(usual)
        ? Arrays.stream(registry.getEditors(name, type))
            .filter(editor -> !isSirius(editor))
            .findFirst()
            .orElse(usual)
        : usual;
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      IEditorInput input, IContentType type, IEditorDescriptor[] editors) {
    return overrideEditors(input.getName(), type, editors);
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      String name, IContentType type, IEditorDescriptor[] editors) {
    return Arrays.stream(editors)
        .filter(editor -> !isSirius(editor) || Sirius.isInstalled())
        .toArray(IEditorDescriptor[]::new);
  }

  public static void openBuiltIn(Path file) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    ModelEditors.choices().stream()
        .filter(editor -> !isSirius(editor))
        .findFirst()
        .ifPresent(
            editor ->
                Messages.attempt(
                    window.getShell(),
                    "Open",
                    () -> ModelEditors.open(window.getActivePage(), file, editor.getId())));
  }

  private static boolean isSirius(IEditorDescriptor editor) {
    return editor != null && editor.getId().equals(LAUNCHER);
  }
}
