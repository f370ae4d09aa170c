package org.ecoloop.ui.manual;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.ecoloop.ui.widgets.ScrolledPage;
import org.ecoloop.ui.widgets.Widgets;

/** The manual in a window of its own, so that it can be read beside the work. */
final class ManualWindow {
  private static final int LIST_WIDTH = 260;
  private static final Point SIZE = new Point(1020, 760);

  private final List<ManualPage> pages = ManualPage.all();
  private final Deque<String> visited = new ArrayDeque<>();
  private final Shell shell;
  private final Button back;
  private final Text search;
  private final org.eclipse.swt.widgets.List contents;
  private final ScrolledPage sheet;
  private List<ManualPage> listed;
  private ManualPage shown;
  private PageRenderer rendered;

  private ManualWindow(Shell parent) {
    shell = Widgets.onPaper(new Shell(parent, SWT.SHELL_TRIM));
    shell.setData(this);
    shell.setImages(parent.getImages());
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
    Composite side = new Composite(shell, SWT.NONE);
    GridDataFactory.fillDefaults().hint(LIST_WIDTH, SWT.DEFAULT).applyTo(side);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 8).applyTo(side);
    back =
        Widgets.button(
            side,
            "Back",
            () -> {
              visited.pop();
              show(visited.pop());
            });
    search = Widgets.wide(new Text(side, SWT.SEARCH | SWT.ICON_CANCEL));
    search.setMessage("Search");
    search.addModifyListener(event -> list());
    contents = Widgets.filling(new org.eclipse.swt.widgets.List(side, SWT.V_SCROLL));
    ((GridData) contents.getLayoutData()).horizontalSpan = 2;
    contents.addListener(
        SWT.Selection,
        event ->
            IntStream.of(contents.getSelectionIndices())
                .forEach(index -> show(listed.get(index).name())));
    sheet = Widgets.filling(new ScrolledPage(shell, 20, 8));
    sheet.setAlwaysShowScrollBars(true);
    Manual.attach(shell, visited::peek);
    list();
    contents.setFocus();
    Rectangle screen = parent.getMonitor().getClientArea();
    int width = Math.min(SIZE.x, screen.width);
    shell.setBounds(
        screen.x + screen.width - width, screen.y, width, Math.min(SIZE.y, screen.height));
    shell.layout();
  }

  /** The window that belongs to a shell. A modal dialog needs its own, as it blocks any other. */
  static ManualWindow over(Shell parent) {
    return Stream.concat(Stream.of(parent), Stream.of(parent.getShells()))
        .map(Shell::getData)
        .filter(ManualWindow.class::isInstance)
        .map(ManualWindow.class::cast)
        .findFirst()
        .orElseGet(() -> new ManualWindow(parent));
  }

  /** Turns to a page, and to a heading if one follows "#". */
  void show(String target) {
    String[] parts = target.split("#", 2);
    ManualPage page =
        parts[0].isEmpty()
            ? shown
            : named(parts[0])
                .orElseGet(
                    () ->
                        new ManualPage(
                            parts[0],
                            "# Not in the manual\n\n`"
                                + parts[0]
                                + "` comes with Ecoloop's sources, and is no page of the manual."));
    String anchor = parts.length > 1 ? parts[1] : "";
    visited.push(page.name() + "#" + anchor);
    back.setEnabled(visited.size() > 1);
    if (page != shown) {
      shown = page;
      Widgets.clear(sheet.body());
      // Later, since the next page disposes of the link that is being clicked.
      rendered =
          new PageRenderer(sheet.body(), link -> shell.getDisplay().asyncExec(() -> follow(link)));
      page.parse().accept(rendered);
      shell.setText(page.title() + " - Ecoloop Manual");
      contents.setSelection(listed.indexOf(page));
    }
    shell.open();
    sheet.reflow();
    sheet.setOrigin(
        0, rendered.heading(anchor).map(heading -> heading.getLocation().y - 8).orElse(0));
  }

  private void follow(String link) {
    if (link.matches("https?://.*")) {
      Program.launch(link);
    } else if (!shell.isDisposed()) {
      show(link);
    }
  }

  private Optional<ManualPage> named(String name) {
    return pages.stream().filter(page -> page.name().equals(name)).findFirst();
  }

  private void list() {
    listed = pages.stream().filter(page -> page.mentions(search.getText())).toList();
    contents.setItems(
        listed.stream().map(page -> page.title().replaceFirst(":.*", "")).toArray(String[]::new));
  }
}
