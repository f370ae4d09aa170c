package org.ecoloop.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.ecoloop.analysis.Result;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.ui.analyses.FinishedRun;
import org.ecoloop.ui.analyses.History;
import org.ecoloop.ui.charts.SliderPanel;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.options.Choices;
import org.ecoloop.ui.parts.PartEvents;
import org.ecoloop.ui.widgets.Banner;
import org.ecoloop.ui.widgets.Debounce;
import org.ecoloop.ui.widgets.Widgets;

/** One outcome, tied to its model: it lights up the diagram and says when it no longer holds. */
final class OutcomePane extends Composite {
  private static final int PAUSE_MILLIS = 200;

  private final IWorkbenchPage page;
  private final FinishedRun first;
  private final Banner stale;
  private final Runnable changed;
  private FinishedRun outcome;
  private ReportPane report;
  private Optional<ModelEditor> editor = Optional.empty();
  private Focus focus = Focus.NONE;
  private Focus painted = Focus.NONE;
  private String reason = "";

  OutcomePane(Composite parent, IWorkbenchPage page, FinishedRun outcome, String section) {
    super(parent, SWT.NONE);
    this.page = page;
    first = outcome;

    this.outcome = outcome;
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(Widgets.filling(this));
    NextSteps next = new NextSteps(page, outcome);
    if (!outcome.options().isEmpty()) {
      ((GridData) Widgets.hint(this, outcome.options()).getLayoutData()).horizontalIndent = 12;
    }
    stale = new Banner(this);
    stale.addButton("Run Again", () -> new NextSteps(page, this.outcome).runAgain());
    changed = new Debounce(this, PAUSE_MILLIS, this::compare)::request;
    if (outcome.result().isEmpty()) {
      new Banner(this)
          .say(Tone.NO_ANSWER, outcome.failure())
          .addButton("Options\u2026", next::askOptions);
      return;
    }
    focus = outcome.result().get().report().focus();
    report =
        new ReportPane(
            this,
            outcome.result().get().report(),
            this::highlight,
            () -> editor.ifPresent(ModelEditor::showDiagram),
            action -> new NextSteps(page, this.outcome).act(action));
    report.turnTo(section);
    if (!outcome.result().get().report().sliders().isEmpty()) {
      new SliderPanel(
          this,
          outcome.result().get(),
          this::slid,
          values -> {
            next.keep(values);
            History.vary(first, first);
          });
    }
    PartEvents.follow(page, this, this::findEditor);
    addDisposeListener(event -> follow(Optional.empty()));
    findEditor();
  }

  FinishedRun outcome() {
    return outcome;
  }

  /** The title of the section that shows. */
  String section() {
    return report == null ? "" : report.section();
  }

  /** Copies, exports and new runs are then about what the sliders show. */
  private void slid(Result result) {
    Choices choices = first.choices().withSettings(result.request().model().settings());
    outcome =
        new FinishedRun(
            first.analysis(), first.subject(), choices, first.time(), Optional.of(result), "");
    History.vary(first, outcome);
    report.update(result.report());
  }

  private void findEditor() {
    Optional<ModelEditor> found = outcome.subject().editor();
    if (!found.equals(editor)) {
      follow(found);
    }
    paint();
    changed.run();
  }

  private void follow(Optional<ModelEditor> other) {
    // An editor that has closed has nothing left to wipe.
    if (!painted.isEmpty() && editor.equals(outcome.subject().editor())) {
      editor.ifPresent(each -> each.highlight(Focus.NONE));
    }
    painted = Focus.NONE;
    editor.ifPresent(each -> each.removeChangeListener(changed));
    editor = other;
    editor.ifPresent(each -> each.addChangeListener(changed));
  }

  private void highlight(Focus wanted) {
    focus = wanted;
    // The user may have wiped the diagram since, so even the same focus is painted anew.
    painted = wanted.isEmpty() ? painted : Focus.NONE;
    paint();
  }

  /** The diagram is lit while the result is in sight, or has only made room for it. */
  private void paint() {
    Focus wanted = isVisible() || page.isPageZoomed() && !painted.isEmpty() ? focus : Focus.NONE;
    if (editor.isPresent() && !wanted.equals(painted)) {
      painted = wanted;
      editor.get().highlight(wanted);
    }
  }

  private void compare() {
    String now = difference(outcome.result().orElseThrow().request().model());
    if (now.equals(reason)) {
      return;
    }
    reason = now;
    if (now.isEmpty()) {
      stale.hide();
    } else {
      stale.say(Tone.MIXED, now);
    }
    // Marks on a changed diagram would pass for answers about it.
    highlight(now.isEmpty() ? outcome.result().get().report().focus() : Focus.NONE);
    layout(true, true);
  }

  /** Why the result is not about what the user has now; empty if it is. */
  private String difference(Snapshot used) {
    try {
      Network network = outcome.subject().network();
      if (!used.isCurrentFor(network)) {
        return "The model has changed since this result.";
      }
      List<String> shown =
          Stream.ofNullable(ScenarioView.shown(network).scenario()).map(Scenario::getName).toList();
      boolean follows = editor.isPresent() && outcome.choices().scenarios().isEmpty();
      return follows && !shown.equals(used.scenarios())
          ? "The diagram now shows another scenario."
          : "";
    } catch (InputException unreadable) {
      return "The model of this result can no longer be read.";
    }
  }
}
