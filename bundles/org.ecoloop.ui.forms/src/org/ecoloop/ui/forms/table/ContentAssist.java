package org.ecoloop.ui.forms.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ecoloop.ui.widgets.Colours;
import org.ecoloop.ui.widgets.Widgets;

/** The panel beside a cell that is being edited: completions, and what is wrong with the text. */
final class ContentAssist {
  private static final int ROWS = 5;
  private static final int MOST = 100;

  private final Composite panel;
  private final Table list;
  private final IssueLine line;
  private List<Proposal> proposals = List.of();

  ContentAssist(Composite parent, Consumer<Proposal> accepted) {
    panel = Widgets.unthemed(new Composite(parent, SWT.NONE));
    GridDataFactory.swtDefaults().exclude(true).applyTo(panel);
    GridLayoutFactory.fillDefaults().margins(7, 6).spacing(0, 6).applyTo(panel);
    panel.setBackground(Colours.tint(Colours.ACCENT, 0.06));
    panel.setBackgroundMode(SWT.INHERIT_DEFAULT);
    panel.addListener(
        SWT.Paint,
        event -> {
          event.gc.setForeground(Colours.muted());
          event.gc.drawRectangle(0, 0, panel.getSize().x - 1, panel.getSize().y - 1);
        });
    line = new IssueLine(panel);
    list = Widgets.wide(new Table(panel, SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL));
    new TableColumn(list, SWT.NONE);
    new TableColumn(list, SWT.NONE).setWidth(100);
    list.addListener(
        SWT.MouseUp,
        event ->
            selected().ifPresent(each -> list.getDisplay().asyncExec(() -> accepted.accept(each))));
    offer(List.of());
  }

  Composite panel() {
    return panel;
  }

  IssueLine line() {
    return line;
  }

  boolean isEmpty() {
    return line.isEmpty() && proposals.isEmpty();
  }

  void offer(List<Proposal> offered) {
    proposals = offered.subList(0, Math.min(MOST, offered.size()));
    list.removeAll();
    for (Proposal proposal : proposals) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setText(new String[] {proposal.label(), proposal.description()});
      item.setForeground(1, Colours.muted());
    }
    list.getColumn(0).pack();
    list.getColumn(0).setWidth(list.getColumn(0).getWidth() + 12);
    list.getColumn(1).pack();
    ((GridData) list.getLayoutData()).heightHint =
        Math.min(ROWS, proposals.size()) * list.getItemHeight();
    Widgets.show(list, !proposals.isEmpty());
  }

  Optional<Proposal> first() {
    return proposals.stream().findFirst();
  }

  /** The proposal that the user has moved to. */
  Optional<Proposal> selected() {
    int index = list.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(proposals.get(index));
  }

  void move(int step) {
    int from = list.getSelectionIndex() < 0 && step < 0 ? 0 : list.getSelectionIndex();
    list.setSelection(Math.floorMod(from + step, proposals.size()));
  }
}
