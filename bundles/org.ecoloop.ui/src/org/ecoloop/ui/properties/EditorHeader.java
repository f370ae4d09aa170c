package org.ecoloop.ui.properties;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.ui.editors.LiveVerdict;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.editors.ScenarioMenu;
import org.ecoloop.ui.widgets.Widgets;

/** The scenario switch and the live verdict, for an editor that has neither of its own. */
final class EditorHeader {
  private EditorHeader() {}

  static void create(Composite parent, ModelEditor editor) {
    Composite header = Widgets.grid(parent, 2);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(12, 12, 10, 0)
        .spacing(12, 8)
        .applyTo(header);
    Widgets.label(header, "Scenario");
    Combo scenarios = Widgets.choice(header, List.of());
    Runnable show =
        () -> {
          List<Scenario> all = editor.network().getScenarios();
          String[] names =
              Stream.concat(Stream.of(ScenarioMenu.BASE), all.stream().map(ScenarioMenu::label))
                  .toArray(String[]::new);
          Widgets.setItems(scenarios, names);
          scenarios.select(all.indexOf(ScenarioView.shown(editor.network()).scenario()) + 1);
        };
    show.run();
    ModelEditors.follow(editor, scenarios, show);
    scenarios.addListener(
        SWT.Selection,
        event -> {
          int index = scenarios.getSelectionIndex() - 1;
          editor.show(index < 0 ? null : editor.network().getScenarios().get(index));
        });
    ((GridData) Widgets.wide(new LiveVerdict(header, editor)).getLayoutData()).horizontalSpan = 2;
  }
}
