package org.ecoloop.ui.widgets;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column of controls that wrap to its width and scroll when they are too tall. */
public final class ScrolledPage extends ScrolledComposite {
  private final Composite body;

  public ScrolledPage(Composite parent, int margin, int spacing) {
    super(parent, SWT.V_SCROLL);
    body = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(margin, margin).spacing(8, spacing).applyTo(body);
    // Nothing inherits a background through a control that scrolls.
    body.setBackground(parent.getBackground());
    body.setBackgroundMode(SWT.INHERIT_DEFAULT);
    setContent(body);
    setScrollbarsMode(SWT.NONE);
    setExpandHorizontal(true);
    setExpandVertical(true);
    getVerticalBar().setIncrement(24);
    addListener(SWT.Resize, event -> fit());
    body.addListener(SWT.Paint, event -> clearBar());
  }

  public Composite body() {
    return body;
  }

  /** Call it after the controls or their texts have changed. */
  public void reflow() {
    body.layout(true, true);
    fit();
  }

  /** Reflows the page around a control, or lays its shell out if there is none. */
  public static void reflowAround(Control control) {
    around(control).ifPresentOrElse(ScrolledPage::reflow, control::requestLayout);
  }

  /** Scrolls the page around a control up by so many lines; false if there is none. */
  public static boolean scrollAround(Control control, int lines) {
    Optional<ScrolledPage> page = around(control);
    page.ifPresent(
        each ->
            each.setOrigin(0, each.getOrigin().y - lines * each.getVerticalBar().getIncrement()));
    return page.isPresent();
  }

  private static Optional<ScrolledPage> around(Control control) {
    return Stream.iterate(control.getParent(), Objects::nonNull, Composite::getParent)
        .filter(ScrolledPage.class::isInstance)
        .map(ScrolledPage.class::cast)
        .findFirst();
  }

  /** GTK gives a new scroll bar its width only just before painting, and sends no event. */
  private void clearBar() {
    if (body.getSize().x > getClientArea().width) {
      getDisplay()
          .asyncExec(
              () -> {
                if (!isDisposed()) {
                  layout();
                  fit();
                }
              });
    }
  }

  private void fit() {
    // Twice, as a scroll bar that comes or goes changes the width.
    for (int pass = 0, known = 0; pass < 2 && getClientArea().width != known; pass++) {
      known = getClientArea().width;
      setMinHeight(
          Widgets.hasRoomForBars(this) ? body.computeSize(known, SWT.DEFAULT, false).y : 0);
    }
  }
}
