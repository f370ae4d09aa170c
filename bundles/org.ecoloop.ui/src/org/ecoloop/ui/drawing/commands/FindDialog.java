package org.ecoloop.ui.drawing.commands;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.ecoloop.model.Agent;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Placed;
import org.ecoloop.model.Variable;
import org.ecoloop.ui.widgets.Widgets;

/** Picks a variable or agent by any part of its name or symbol. */
final class FindDialog extends Dialog {
  private static final int ROWS = 12;

  private final List<Placed> candidates;
  private List<Placed> matches = List.of();
  private org.eclipse.swt.widgets.List list;
  private Placed chosen;

  private FindDialog(Shell parent, Network network) {
    super(parent);
    candidates =
        Stream.<Placed>concat(network.getVariables().stream(), network.getAgents().stream())
            .sorted(Comparator.comparing(each -> plain(name(each))))
            .toList();
  }

  static Optional<Placed> ask(Shell parent, Network network) {
    FindDialog dialog = new FindDialog(parent, network);
    return dialog.open() == Window.OK ? Optional.ofNullable(dialog.chosen) : Optional.empty();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Find");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Text query = Widgets.wide(new Text(area, SWT.BORDER));
    query.setMessage("Part of a name");
    list = new org.eclipse.swt.widgets.List(area, SWT.BORDER | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(320, ROWS * list.getItemHeight())
        .applyTo(list);
    query.addListener(SWT.Modify, event -> filter(query.getText()));
    query.addListener(SWT.KeyDown, this::step);
    list.addListener(SWT.DefaultSelection, event -> okPressed());
    filter("");
    return area;
  }

  @Override
  protected void okPressed() {
    if (list.getSelectionIndex() >= 0) {
      chosen = matches.get(list.getSelectionIndex());
      super.okPressed();
    }
  }

  private void step(Event event) {
    if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
      event.doit = false;
      int next = list.getSelectionIndex() + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1);
      list.setSelection(Math.max(0, Math.min(matches.size() - 1, next)));
    }
  }

  /** All typed words must occur. Names that start with the text come first. */
  private void filter(String typed) {
    String wanted = plain(typed);
    matches =
        candidates.stream()
            .filter(each -> Stream.of(wanted.split(" ")).allMatch(searched(each)::contains))
            .sorted(Comparator.comparing(each -> !plain(name(each)).startsWith(wanted)))
            .toList();
    list.setItems(matches.stream().map(FindDialog::name).toArray(String[]::new));
    list.setSelection(0);
  }

  private static String searched(Placed element) {
    String symbol =
        element instanceof Variable variable ? Objects.toString(variable.getSymbol(), "") : "";
    return plain(name(element) + " " + symbol);
  }

  private static String name(Placed element) {
    return element instanceof Agent agent
        ? Names.oneLine(agent.getName())
        : Names.of((Variable) element);
  }

  /** Without case and accents. */
  private static String plain(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }
}
