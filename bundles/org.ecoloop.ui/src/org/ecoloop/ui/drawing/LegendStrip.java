package org.ecoloop.ui.drawing;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.render.Palette;
import org.ecoloop.render.diagram.DiagramLegend;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Lettering;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;

/** Says what a result or focus has painted on a diagram, and takes no room while there is none. */
public final class LegendStrip extends Canvas {
  private static final int MARGIN = 8;
  private static final int CLEAR_WIDTH = 48;

  private Focus focus = Focus.NONE;

  /** Adds a row to a grid; a click on its last word runs {@code clear}. */
  public LegendStrip(Composite grid, Runnable clear) {
    super(grid, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(((GridLayout) grid.getLayout()).numColumns, 1)
        .exclude(true)
        .applyTo(this);
    setVisible(false);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.MouseUp,
        event -> {
          if (event.x > getSize().x - CLEAR_WIDTH) {
            clear.run();
          }
        });
  }

  public void show(Focus other) {
    if (other != focus) {
      focus = other;
      boolean needed = !focus.isEmpty() && legend(getParent().getSize().x).height() > 0;
      ((GridData) getLayoutData()).exclude = !needed;
      setVisible(needed);
      getParent().layout(new Control[] {this});
      redraw();
    }
  }

  @Override
  public org.eclipse.swt.graphics.Point computeSize(int width, int height, boolean changed) {
    int wide = width == SWT.DEFAULT ? getParent().getSize().x : width;
    return new org.eclipse.swt.graphics.Point(wide, (int) legend(wide).height() + MARGIN);
  }

  private DiagramLegend legend(int width) {
    return DiagramLegend.of(focus, Math.max(2 * CLEAR_WIDTH, width - MARGIN - CLEAR_WIDTH));
  }

  private void paint(GC gc) {
    Box all = new Box(0, 0, getSize().x, getSize().y);
    try (SwtSurface surface = new SwtSurface(gc, 1, Point.ORIGIN)) {
      surface.shape(Outline.rectangle(all), Palette.PAPER, new Pen(Palette.GRID, 2));
      legend(getSize().x).paint(surface, new Point(MARGIN, MARGIN / 2));
      surface.text(
          "Clear",
          new Point(all.right() - CLEAR_WIDTH / 2, all.centre().y()),
          new Lettering(Palette.SELECTION, 12));
    }
  }
}
