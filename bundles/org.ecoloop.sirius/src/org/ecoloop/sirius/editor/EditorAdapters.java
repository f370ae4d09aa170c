package org.ecoloop.sirius.editor;

import org.eclipse.core.runtime.IAdapterFactory;
import org.ecoloop.ui.editors.ModelEditor;

/** Adapts Sirius's diagram editor to {@link ModelEditor} while it shows a signed digraph. */
public final class EditorAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object part, Class<T> type) {
    return SiriusEditor.of(part).filter(type::isInstance).map(type::cast).orElse(null);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {ModelEditor.class};
  }
}
