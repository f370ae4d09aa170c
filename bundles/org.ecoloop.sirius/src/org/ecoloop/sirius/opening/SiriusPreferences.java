package org.ecoloop.sirius.opening;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.ecoloop.sirius.editor.DefaultEditor;

/** The choice of the editor in which models open. */
public final class SiriusPreferences extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(DefaultEditor.preferences());
  }

  @Override
  protected void createFieldEditors() {
    addField(
        new BooleanFieldEditor(
            DefaultEditor.OPEN_IN_SIRIUS,
            "&Open models as Sirius diagrams, not in the built-in editor",
            getFieldEditorParent()));
  }
}
