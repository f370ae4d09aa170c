package org.ecoloop.ui.parts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.editors.ModelPage;
import org.ecoloop.ui.editors.ModelPages;
import org.ecoloop.ui.manual.Manual;
import org.ecoloop.ui.widgets.CommandWatch;
import org.ecoloop.ui.widgets.Tabs;
import org.ecoloop.ui.widgets.Widgets;

/** The pages of {@code org.ecoloop.ui.pages}, for editors that do not have them as tabs. */
public final class PagesView extends EditorView {
  private static final String ID = "org.ecoloop.ui.pages";

  private Tabs tabs;

  /** Brings the view to the front, at one of the pages for the editor on top. */
  public static void show(IWorkbenchPage page, ModelPages.Entry entry) {
    try {
      if (page.showView(ID) instanceof PagesView view) {
        view.turnTo(entry);
      }
    } catch (PartInitException e) {
      Platform.getLog(PagesView.class).log(e.getStatus());
    }
  }

  private void turnTo(ModelPages.Entry entry) {
    int index = tabs == null || tabs.isDisposed() ? -1 : tabs.titles().indexOf(entry.label());
    if (index >= 0) {
      tabs.select(index);
    }
  }

  @Override
  protected void createContent(Composite parent, ModelEditor editor) {
    List<ModelPage> made = new ArrayList<>();
    Runnable commit = () -> made.forEach(ModelPage::commit);
    tabs = Widgets.filling(new Tabs(parent));
    for (ModelPages.Entry entry : ModelPages.suiting(editor.network())) {
      tabs.add(
          entry.label(),
          folder -> {
            ModelPage page = entry.create();
            Control control = page.createControl(folder, editor);
            made.add(page);
            Manual.attach(control, () -> ModelPages.manual(entry));
            return control;
          });
    }
    tabs.select(0);
    tabs.onSwitch(commit);
    tabs.addListener(SWT.Deactivate, event -> commit.run());
    PendingEdits.register(editor, tabs, commit, List::of);
    CommandWatch.follow(tabs, id -> id.startsWith("org.eclipse.ui.file."), commit);
  }
}
