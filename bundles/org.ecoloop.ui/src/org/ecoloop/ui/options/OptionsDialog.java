package org.ecoloop.ui.options;

import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.ui.manual.Manual;
import org.ecoloop.ui.widgets.ScrolledPage;
import org.ecoloop.ui.widgets.Widgets;

/** Asks for the options of any analysis, and checks them as they are typed. */
public final class OptionsDialog extends Dialog {
  private static final int WIDTH = 660;
  private static final int DEFAULTS_ID = IDialogConstants.CLIENT_ID;

  private final AnalysisEntry analysis;
  private final Snapshot shown;
  private Choices choices;
  private ScrolledPage page;
  private OptionsForm form;

  private OptionsDialog(Shell parent, AnalysisEntry analysis, Snapshot shown, Choices initial) {
    super(parent);
    this.analysis = analysis;
    this.shown = shown;
    this.choices = initial;
  }

  /** The user's choices, or empty if they cancelled. */
  public static Optional<Choices> ask(
      Shell parent, AnalysisEntry analysis, Snapshot shown, Choices initial) {
    OptionsDialog dialog = new OptionsDialog(parent, analysis, shown, initial);
    return dialog.open() == OK ? Optional.of(dialog.choices) : Optional.empty();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(analysis.label());
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    fill(choices);
    return contents;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Manual.attach(getShell(), () -> Manual.pageOf(analysis.command()));
    page = Widgets.filling(new ScrolledPage(parent, 16, 14));
    page.setShowFocusedControl(true);
    return page;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, DEFAULTS_ID, "Restore Defaults", false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, IDialogConstants.OK_ID, "Run", true);
  }

  @Override
  protected Point getInitialSize() {
    ((GridData) page.getLayoutData()).heightHint =
        page.body().computeSize(WIDTH - 30, SWT.DEFAULT).y;
    int height = super.getInitialSize().y;
    return new Point(
        WIDTH, Math.min(height, getShell().getMonitor().getClientArea().height * 9 / 10));
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == DEFAULTS_ID) {
      fill(Choices.DEFAULTS);
    } else {
      super.buttonPressed(id);
    }
  }

  @Override
  protected void okPressed() {
    choices = form.choices();
    super.okPressed();
  }

  private void fill(Choices values) {
    Widgets.clear(page.body());
    Widgets.wrapped(page.body(), analysis.description());
    form = new OptionsForm(page.body(), analysis.analysis().options(), shown, values, this::check);
    check();
  }

  private void check() {
    getButton(IDialogConstants.OK_ID).setEnabled(form.check());
    page.reflow();
  }
}
