package org.ecoloop.ui.properties;

import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.widgets.Composite;
import org.ecoloop.ui.editors.LiveVerdict;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.manual.Manual;
import org.ecoloop.ui.parts.EditorView;
import org.ecoloop.ui.parts.PartEvents;
import org.ecoloop.ui.widgets.Debounce;

/** A form for whatever is selected in the editor on top, or else for its model and scenario. */
public final class PropertiesView extends EditorView {
  private final Map<EObject, Map<String, String>> drafts = new WeakHashMap<>();

  @Override
  protected void createContent(Composite parent, ModelEditor editor) {
    Manual.attach(parent, () -> "workbench.md#properties-and-problems");
    if (!LiveVerdict.isShownFor(editor)) {
      EditorHeader.create(parent, editor);
    }
    PropertySheet page = new PropertySheet(parent, editor, drafts);
    Debounce soon = new Debounce(parent, 20, page::catchUp);
    ModelEditors.follow(editor, parent, soon::request);
    ISelectionProvider provider =
        getSite().getPage().getActiveEditor().getSite().getSelectionProvider();
    if (provider != null) {
      ISelectionChangedListener listener = event -> soon.request();
      provider.addSelectionChangedListener(listener);
      parent.addDisposeListener(event -> provider.removeSelectionChangedListener(listener));
    }
    PartEvents.follow(getSite().getPage(), parent, soon::request);
    page.catchUp();
  }
}
