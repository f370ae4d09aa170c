package org.ecoloop.sirius.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.model.Names;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.sirius.bridge.UiThread;
import org.ecoloop.ui.diagram.document.Recovery;
import org.ecoloop.ui.drawing.LegendStrip;
import org.ecoloop.ui.editors.LiveVerdict;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.editors.ModelPages;
import org.ecoloop.ui.editors.ScenarioMenu;
import org.ecoloop.ui.parts.PagesView;
import org.ecoloop.ui.widgets.MenuItems;
import org.ecoloop.ui.widgets.Widgets;

/**
 * What stands below a Sirius diagram: a result's legend, the offer of work lost in a crash, and a
 * strip with the scenario switch, the live verdict, the overview and the other pages.
 */
final class ModelBar {
  private static final String DROP_DOWN = " \u25be";
  private static final int NAME_WIDTH = 220;
  private static final int VERDICT_WIDTH = 280;

  private final OverviewCover overview;
  private final LegendStrip legend;
  private final Button toggle;

  /** Adds to the column in which Sirius stacks its toolbar and the diagram. */
  ModelBar(SiriusEditor editor) {
    Composite column = editor.viewer().control().getParent();
    while (!(column.getLayout() instanceof GridLayout)) {
      column = column.getParent();
    }
    legend = new LegendStrip(column, () -> editor.highlight(Focus.NONE));
    keepDrafts(column, editor);
    Composite bar = new Composite(column, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    Button scenario = dropDown(bar, () -> ScenarioMenu.items(bar.getShell(), editor));
    scenario.setToolTipText("The scenario that is shown and edited");
    Control verdict = new LiveVerdict(bar, editor);
    Composite show = new Composite(bar, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(show);
    toggle = new Button(show, SWT.TOGGLE);
    toggle.setText("Overview");
    toggle.setToolTipText("The whole diagram, spread out so that its labels can be read");
    overview = new OverviewCover(editor, this::followOverview);
    toggle.addListener(
        SWT.Selection,
        event -> {
          if (toggle.getSelection()) {
            overview.show(true);
          } else {
            overview.leave();
          }
        });
    dropDown(show, () -> pages(editor)).setText("Show" + DROP_DOWN);
    Composite stack = column;
    Runnable arrange =
        () -> {
          arrange(scenario, verdict, show, stack.getClientArea().width);
          stack.layout(new Control[] {verdict});
        };
    stack.addListener(SWT.Resize, event -> arrange.run());
    Runnable update =
        () -> {
          Scenario shown = ScenarioView.shown(editor.network()).scenario();
          String name = shown == null ? ScenarioMenu.BASE : Names.oneLine(shown.getName());
          scenario.setText(Widgets.literal(name) + DROP_DOWN);
          arrange.run();
        };
    update.run();
    ModelEditors.follow(editor, bar, update);
  }

  OverviewCover overview() {
    return overview;
  }

  void show(Focus focus) {
    legend.show(focus);
    overview.refresh();
  }

  private void followOverview() {
    toggle.setSelection(overview.isShown());
  }

  private static void keepDrafts(Composite column, SiriusEditor editor) {
    IEditorPart part = editor.part();
    Recovery recovery =
        new Recovery(
            column,
            new Recovery.Edited(editor::file, editor::network, part::isDirty, editor::restore));
    editor.addChangeListener(recovery::changed);
    part.addPropertyListener((source, property) -> UiThread.later(recovery::changed));
  }

  /** In one row, or with the verdict above the buttons where it would be cut short. */
  private static void arrange(Button scenario, Control verdict, Control show, int width) {
    int name = Math.min(NAME_WIDTH, scenario.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    boolean isNarrow = width - name - show.computeSize(SWT.DEFAULT, SWT.DEFAULT).x < VERDICT_WIDTH;
    GridLayoutFactory.fillDefaults()
        .numColumns(isNarrow ? 2 : 3)
        .margins(6, 3)
        .spacing(10, 3)
        .applyTo(verdict.getParent());
    verdict.moveAbove(isNarrow ? scenario : show);
    GridDataFactory.swtDefaults().hint(name, SWT.DEFAULT).applyTo(scenario);
    GridDataFactory.fillDefaults().grab(true, false).span(isNarrow ? 2 : 1, 1).applyTo(verdict);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(show);
  }

  private static List<IContributionItem> pages(SiriusEditor editor) {
    List<IContributionItem> items = new ArrayList<>();
    for (ModelPages.Entry page : ModelPages.suiting(editor.network())) {
      items.add(MenuItems.push(page.label(), () -> PagesView.show(editor.page(), page)));
    }
    items.add(new Separator());
    items.add(MenuItems.push("In the Built-in Editor", editor::handOver));
    return items;
  }

  private static Button dropDown(Composite bar, Supplier<List<IContributionItem>> items) {
    Button button = new Button(bar, SWT.PUSH);
    MenuItems.popUp(button, items);
    button.addListener(
        SWT.Selection,
        event -> {
          button.getMenu().setLocation(button.toDisplay(0, button.getSize().y));
          button.getMenu().setVisible(true);
        });
    return button;
  }
}
