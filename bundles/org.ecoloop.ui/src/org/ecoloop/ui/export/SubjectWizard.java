package org.ecoloop.ui.export;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.ecoloop.model.InputException;
import org.ecoloop.ui.analyses.Subject;
import org.ecoloop.ui.files.Folders;
import org.ecoloop.ui.widgets.Icons;
import org.ecoloop.ui.widgets.Messages;

/** A wizard of one page that writes a file about the current model. */
abstract class SubjectWizard extends Wizard implements IExportWizard {
  private final String description;
  private Optional<Subject> subject;
  private WizardPage page;
  private OutputRow output;

  SubjectWizard(String title, String description) {
    this.description = description;
    setWindowTitle(title);
    setDefaultPageImageDescriptor(Icons.descriptor("wizard"));
  }

  /** Adds its rows to a grid of two columns, and returns the name to propose for the file. */
  abstract String createRows(Composite grid, Subject model);

  /** The file's content; empty if the user cancelled. It may throw {@link InputException}. */
  abstract Optional<byte[]> content();

  OutputRow output() {
    return output;
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    subject = Subject.current(workbench.getActiveWorkbenchWindow().getActivePage());
    subject.ifPresent(Subject::commit);
  }

  @Override
  public void addPages() {
    page =
        new WizardPage("export", getWindowTitle(), null) {
          @Override
          public void createControl(Composite parent) {
            Composite grid = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 12)
                .spacing(12, 8)
                .applyTo(grid);
            setControl(grid);
            fill(grid);
          }
        };
    page.setDescription(description);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      Optional<byte[]> content = output.mayWrite() ? content() : Optional.empty();
      content.ifPresent(bytes -> Folders.export(output.file(), bytes));
      return content.isPresent();
    } catch (InputException e) {
      Messages.refuse(getShell(), getWindowTitle(), e.getMessage());
      return false;
    }
  }

  private void fill(Composite grid) {
    try {
      Subject model =
          subject.orElseThrow(() -> new InputException("Open or select a model first."));
      Path proposal = model.file().resolveSibling(createRows(grid, model));
      output = new OutputRow(grid, proposal, this::check);
    } catch (InputException e) {
      page.setMessage(e.getMessage(), IMessageProvider.ERROR);
      page.setPageComplete(false);
    }
  }

  private void check() {
    page.setErrorMessage(output.problem().orElse(null));
    page.setPageComplete(output.problem().isEmpty());
  }
}
