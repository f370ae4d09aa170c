package org.ecoloop.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.ecoloop.ui.files.Example;
import org.ecoloop.ui.files.Folders;
import org.ecoloop.ui.files.Opener;
import org.ecoloop.ui.widgets.Commands;
import org.ecoloop.ui.widgets.Fonts;
import org.ecoloop.ui.widgets.Icons;
import org.ecoloop.ui.widgets.Messages;
import org.ecoloop.ui.widgets.ScrolledPage;
import org.ecoloop.ui.widgets.Widgets;

/** The first page: how to start, the recent files and the examples. */
public final class Welcome extends EditorPart {
  static final String ID = "org.ecoloop.workbench.welcome";

  private static final int WIDEST = 1180;
  private static final int MARGIN = 28;
  private static final int SIDE = 250;
  private static final int TWO_COLUMNS = 900;
  private static final int RECENT = 5;

  private ScrolledPage page;
  private Composite cards;

  static void open(IWorkbenchPage page) {
    try {
      page.openEditor(WelcomeInput.INSTANCE, ID);
    } catch (PartInitException e) {
      Messages.log("The welcome did not open", e);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    page = new ScrolledPage(parent, MARGIN, 22);
    Composite body = Widgets.onPaper(page.body());
    body.addListener(
        SWT.Resize,
        event ->
            ((GridLayout) body.getLayout()).marginWidth =
                Math.max(MARGIN, (body.getSize().x - WIDEST) / 2));
    masthead(Widgets.grid(body, 2));
    Composite columns = Widgets.grid(body, 2);
    ((GridLayout) columns.getLayout()).horizontalSpacing = 32;
    Composite side = Widgets.grid(columns, 1);
    GridDataFactory.fillDefaults().hint(SIDE, SWT.DEFAULT).applyTo(side);
    start(side);
    recent(side);
    Composite main = Widgets.grid(columns, 1);
    ((GridData) main.getLayoutData()).verticalAlignment = SWT.BEGINNING;
    examples(main);
    page.addListener(SWT.Resize, event -> chooseColumns());
  }

  private void chooseColumns() {
    GridLayout grid = (GridLayout) cards.getLayout();
    int columns = page.getSize().x < TWO_COLUMNS ? 1 : 2;
    if (columns != grid.numColumns) {
      grid.numColumns = columns;
      page.reflow();
    }
  }

  private void masthead(Composite row) {
    ((GridLayout) row.getLayout()).horizontalSpacing = 16;
    new Label(row, SWT.NONE).setImage(Icons.image("logo"));
    Composite words = Widgets.grid(row, 1);
    Widgets.wrapped(words, "Ecoloop").setFont(Fonts.scaled(2.1, SWT.BOLD));
    Widgets.hint(
        words,
        "Draw who affects whom in an ecosystem and its fishery or economy. Then right-click the"
            + " diagram and choose Analyze Stability.");
  }

  private void start(Composite column) {
    Widgets.heading(column, "Start");
    command(column, "new", "New Model", "Draw on an empty diagram.", "org.ecoloop.ui.newModel");
    command(
        column,
        "table",
        "New Ecopath Model",
        "Groups, diets and fleets.",
        "org.ecoloop.ui.newEcopath");
    command(column, "open", "Open", "A model, or an EwE or Dia file.", "org.ecoloop.ui.open");
    command(
        column,
        "table",
        "Paste from a Spreadsheet",
        "A matrix or a list of links.",
        "org.ecoloop.ui.paste");
    new Card(
        column,
        Icons.image("results"),
        "Tutorial",
        "Ten minutes, from a drawing to a report.",
        () -> Commands.run("org.ecoloop.ui.manual", Map.of("page", "tutorial.md")));
  }

  private void command(Composite column, String icon, String title, String text, String id) {
    new Card(column, Icons.image(icon), title, text, () -> Commands.run(id, Map.of()));
  }

  private void recent(Composite column) {
    List<Path> files = RecentFiles.list();
    if (!files.isEmpty()) {
      ((GridData) Widgets.heading(column, "Recent").getLayoutData()).verticalIndent = 16;
    }
    for (Path file : files.subList(0, Math.min(RECENT, files.size()))) {
      new Card(
          column,
          Icons.image("model"),
          Folders.stem(file),
          RecentFiles.place(file),
          () -> Opener.open(getSite().getWorkbenchWindow(), file));
    }
  }

  private void examples(Composite column) {
    Widgets.heading(column, "Examples");
    cards = Widgets.grid(column, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(6, 4).applyTo(cards);
    for (Example example : Example.installed()) {
      Card card =
          new Card(
              cards,
              Icons.image("model"),
              example.title(),
              example.description(),
              () -> example.open(getSite().getWorkbenchWindow()));
      ((GridData) card.getLayoutData()).verticalAlignment = SWT.FILL;
    }
    Widgets.hint(column, "An example opens as your own copy, which you can change and save.");
  }

  @Override
  public void setFocus() {
    page.body().forceFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public void doSaveAs() {
    // It is not allowed.
  }
}
