package org.ecoloop.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.ui.diagram.canvas.DiagramPage;
import org.ecoloop.ui.diagram.document.ModelDocument;
import org.ecoloop.ui.diagram.parts.Selection;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.editors.ModelPage;
import org.ecoloop.ui.editors.ModelPages;
import org.ecoloop.ui.manual.Manual;

/** The pages of the editor: the diagram, and contributed ones, made when first shown. */
final class EditorPages {
  private final CTabFolder folder;
  private final ModelEditor editor;
  private final DiagramPage diagram;

  private final List<ModelPage> contributed = new ArrayList<>();
  private final Runnable keysChanged;

  /** Calls {@code keysChanged} when the Edit menu's keys may belong to another control. */
  EditorPages(
      Composite parent,
      ModelEditor editor,
      ModelDocument document,
      Selection selection,
      Runnable keysChanged) {
    this.editor = editor;
    this.keysChanged = keysChanged;
    folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
    diagram = new DiagramPage(folder, document, selection, keysChanged);

    add("Diagram").setControl(diagram.control());

    ModelPages.suiting(editor.network()).forEach(entry -> add(entry.label()).setData(entry));
    folder.setSelection(0);
    folder.addListener(
        SWT.Selection,
        event -> {
          show(folder.getSelectionIndex());
          setFocus();
        });
    if (editor.network().getVariables().isEmpty()) {
      folder.getDisplay().asyncExec(this::showOwnTables);
    }
  }

  /** A model that has nothing to draw yet starts on the first page that not every model has. */
  private void showOwnTables() {
    List<String> usual =
        ModelPages.suiting(new NetworkBuilder().network()).stream()
            .map(ModelPages.Entry::id)
            .toList();
    for (int index = 0; !folder.isDisposed() && index < folder.getItemCount(); index++) {
      if (folder.getItem(index).getData() instanceof ModelPages.Entry entry
          && !usual.contains(entry.id())) {
        show(index);
        return;
      }
    }
  }

  DiagramPage diagram() {
    return diagram;
  }

  boolean showsDiagram() {
    return folder.getSelection().getControl() == diagram.control();
  }

  void showDiagram() {
    if (!showsDiagram()) {
      show(0);
    }
  }

  /** Stores what is being typed on any page. */
  void commit() {
    diagram.commit();
    contributed.forEach(ModelPage::commit);
  }

  void setFocus() {
    Control page = folder.getSelection().getControl();
    (showsDiagram() ? diagram.canvas().control() : page == null ? folder : page).setFocus();
  }

  private CTabItem add(String label) {
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(label);
    return item;
  }

  private void show(int index) {
    commit();
    folder.setSelection(index);
    CTabItem item = folder.getSelection();
    if (item.getControl() == null && item.getData() instanceof ModelPages.Entry entry) {
      ModelPage page = entry.create();
      item.setControl(page.createControl(folder, editor));
      contributed.add(page);
      Manual.attach(item.getControl(), () -> ModelPages.manual(entry));
    }

    keysChanged.run();
  }
}
