package org.ecoloop.ui.editors;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Shell;
import org.ecoloop.model.Names;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.ui.widgets.MenuItems;

/** The items that switch between an editor's scenarios and manage them. */
public final class ScenarioMenu {
  /** What the model without a scenario is called. */
  public static final String BASE = "Base model";

  private ScenarioMenu() {}

  /** What lists call a scenario: its title if it has one, with the name that scripts use. */
  public static String label(Scenario scenario) {
    String name = Names.oneLine(scenario.getName());
    String title = Names.oneLine(scenario.getTitle());
    return title.isEmpty() || title.equalsIgnoreCase(name) ? name : title + " (" + name + ")";
  }

  /** The items for the model as it is now; make them anew each time that a menu opens. */
  public static List<IContributionItem> items(Shell shell, ModelEditor editor) {
    Scenario shown = ScenarioView.shown(editor.network()).scenario();
    List<IContributionItem> items = new ArrayList<>();
    items.add(MenuItems.radio(BASE, shown == null, () -> editor.show(null)));
    for (Scenario scenario : editor.network().getScenarios()) {
      items.add(MenuItems.radio(label(scenario), scenario == shown, () -> editor.show(scenario)));
    }
    items.add(new Separator());
    items.add(MenuItems.push("New Scenario\u2026", () -> ScenarioDialogs.create(shell, editor)));
    if (editor.network().getScenarios().size() > 1) {
      items.add(MenuItems.push("Combine\u2026", () -> ScenarioDialogs.combine(shell, editor)));
    }
    if (shown != null) {
      items.add(
          MenuItems.push("Duplicate\u2026", () -> ScenarioDialogs.duplicate(shell, editor, shown)));
      items.add(MenuItems.push("Rename\u2026", () -> ScenarioDialogs.rename(shell, editor, shown)));
      items.add(MenuItems.push("Delete", () -> ScenarioDialogs.delete(shell, editor, shown)));
    }
    return items;
  }
}
