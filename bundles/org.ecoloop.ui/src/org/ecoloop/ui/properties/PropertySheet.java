package org.ecoloop.ui.properties;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.Element;
import org.ecoloop.model.Network;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.model.validation.Finding;
import org.ecoloop.model.validation.Validation;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.widgets.Banner;
import org.ecoloop.ui.widgets.ScrolledPage;
import org.ecoloop.ui.widgets.Widgets;

/** Holds the form for the present selection, beneath what validation says about it. */
final class PropertySheet {
  private static final int MOST_FINDINGS = 3;

  private final ModelEditor editor;
  private final Map<EObject, Map<String, String>> drafts;
  private final ScrolledPage page;
  private EObject object;
  private Scenario scenario;
  private PropertyFields form;
  private Banner findings;

  PropertySheet(Composite parent, ModelEditor editor, Map<EObject, Map<String, String>> drafts) {
    this.editor = editor;
    this.drafts = drafts;
    page = Widgets.filling(new ScrolledPage(parent, 12, 10));
    page.setShowFocusedControl(true);
  }

  void catchUp() {
    // A hidden form would only slow the drawing down; it is told when it comes back.
    if (form != null && !page.isVisible()) {
      return;
    }
    Network network = editor.network();
    List<Element> selection = editor.selection();
    EObject wanted =
        selection.size() == 1 && selection.get(0).eContainer() == network
            ? selection.get(0)
            : network;
    Scenario shown = ScenarioView.shown(network).scenario();
    if (wanted != object || shown != scenario) {
      object = wanted;
      scenario = shown;
      Widgets.clear(page.body());
      form = new PropertyFields(page.body(), editor, drafts);
      ElementProperties.fill(form, object);
      findings = new Banner(page.body());
      page.setOrigin(0, 0);
    }
    form.refresh();
    showFindings(network);
    page.reflow();
  }

  private void showFindings(Network network) {
    List<Finding> found =
        Validation.check(network).stream()
            .filter(each -> object == network || each.element() == object)
            .toList();
    if (found.isEmpty()) {
      findings.hide();
      return;
    }
    boolean error = found.stream().anyMatch(each -> each.severity() == Finding.Severity.ERROR);
    int more = found.size() - MOST_FINDINGS;
    findings.say(
        error ? Tone.BAD : Tone.MIXED,
        found.stream().limit(MOST_FINDINGS).map(Finding::message).collect(Collectors.joining("\n"))
            + (more > 0 ? "\n" + more + " more under Problems." : ""));
  }
}
