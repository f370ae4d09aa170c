package org.ecoloop.sirius.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.edit.LinkEdits;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.ui.drawing.commands.BackgroundLayout;
import org.ecoloop.ui.drawing.commands.ElementMenu;
import org.ecoloop.ui.widgets.MenuItems;

/**
 * The edits in a Sirius diagram's context menu. A viewpoint's own menus have fixed labels, so they
 * could not name the two ends of a line.
 */
public final class EditMenu extends CompoundContributionItem {
  private static final String LAYOUT = "Automatic Layout";

  @Override
  protected IContributionItem[] getContributionItems() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    return SiriusEditor.of(page.getActivePart())
        .map(EditMenu::items)
        .orElse(List.of())
        .toArray(IContributionItem[]::new);
  }

  private static List<IContributionItem> items(SiriusEditor editor) {
    List<Element> selection = editor.selection();
    List<Interaction> lines = Sirius.list(selection, Interaction.class);
    ScenarioView view = ScenarioView.shown(editor.network());
    ElementMenu menu = new ElementMenu(view, editor::attempt);
    List<IContributionItem> items =
        new ArrayList<>(editor.focusing().items(editor.viewer().control().getShell(), selection));
    items.add(new Separator());
    items.addAll(menu.items(selection));
    if (selection.isEmpty()) {
      items.add(MenuItems.push(LAYOUT, () -> layOut(editor)));
      items.addAll(ImageExport.items(editor));
    }
    if (!lines.isEmpty()) {
      boolean certain = !lines.stream().allMatch(view::isUncertain);
      Runnable toggle =
          () -> lines.forEach(line -> Edits.set(line, Literals.INTERACTION__UNCERTAIN, certain));
      items.add(menu.push("Flip Signs", () -> lines.forEach(LinkEdits::flip)));
      items.add(menu.push(certain ? "Make Uncertain" : "Make Certain", toggle));
    }
    return items;
  }

  private static void layOut(SiriusEditor editor) {
    Runnable moves = BackgroundLayout.of(editor.network());
    if (!editor.viewer().control().isDisposed()) {
      editor.attempt(LAYOUT, moves);
      editor.fit();
    }
  }
}
