package org.ecoloop.workbench;

import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.ecoloop.ui.widgets.MenuItems;

/** The menu items that lead to each open editor, whether or not its tab has room. */
public final class OpenModels extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    return Stream.of(page.getEditorReferences())
        .map(
            editor ->
                MenuItems.radio(
                    editor.getTitle(),
                    editor.getEditor(false) == page.getActiveEditor(),
                    () -> page.activate(editor.getEditor(true))))
        .toArray(IContributionItem[]::new);
  }
}
