package org.ecoloop.sirius.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.edit.LinkEdits;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.render.layout.AutoLayout;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.sirius.bridge.UiThread;
import org.ecoloop.ui.drawing.commands.ElementMenu;
import org.ecoloop.ui.editors.ModelEditor;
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
    ElementMenu menu = new ElementMenu(view, (label, edit) -> run(editor, label, edit));
    List<IContributionItem> items = new ArrayList<>(menu.items(selection));
    if (selection.isEmpty()) {
      items.add(MenuItems.push(LAYOUT, () -> layOut(editor)));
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
    run(editor, LAYOUT, () -> AutoLayout.arrange(editor.network()));
    editor.fit();
  }

  private static void run(ModelEditor editor, String label, Runnable edit) {
    try {
      editor.edit(label, edit);
    } catch (InputException e) {
      UiThread.refuse(e.getMessage());
    }
  }
}
