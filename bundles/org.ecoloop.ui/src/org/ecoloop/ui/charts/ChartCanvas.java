package org.ecoloop.ui.charts;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.render.Palette;
import org.ecoloop.render.charts.figure.ChartFigure;
import org.ecoloop.render.charts.figure.Readout;
import org.ecoloop.render.charts.figure.View;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Lettering;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.render.drawing.Surface;
import org.ecoloop.ui.drawing.SwtSurface;
import org.ecoloop.ui.widgets.Widgets;

/** Shows a chart, kept as an image so that the read-out and the zoom box move without cost. */
public final class ChartCanvas extends Canvas {
  private static final int USUAL_WIDTH = 600;
  private static final double SHAPE = 0.6;
  private static final int LOWEST = 220;
  private static final int HIGHEST = 400;

  private final Runnable viewChanged;
  private Chart chart;
  private View view;
  private ChartFigure figure;
  private Image image;
  private Point pointer;
  private Box band;

  ChartCanvas(Composite parent, Chart chart, Runnable viewChanged) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.chart = chart;
    this.viewChanged = viewChanged;
    view = View.of(chart);
    Widgets.unthemed(this).setBackground(SwtSurface.color(Palette.PAPER));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> forget());
    addListener(SWT.Dispose, event -> forget());
    new ChartGestures(this).listen();
  }

  public Chart chart() {
    return chart;
  }

  public View view() {
    return view;
  }

  /** The chart as it is laid out now. */
  public ChartFigure figure() {
    if (figure == null) {
      figure = laidOut(getSize().x);
    }
    return figure;
  }

  /** What is shown about the data under the pointer. */
  public Optional<Readout> reading() {
    return pointer == null ? Optional.empty() : figure().read(pointer.x(), pointer.y());
  }

  @Override
  public org.eclipse.swt.graphics.Point computeSize(int width, int height, boolean changed) {
    int wide = width == SWT.DEFAULT ? USUAL_WIDTH : width;
    ChartFigure sized = wide == getSize().x ? figure() : laidOut(wide);
    return new org.eclipse.swt.graphics.Point(wide, (int) Math.ceil(sized.height()));
  }

  void show(Chart other, View seen) {
    chart = other;
    view = seen;
    forget();
    redraw();
    viewChanged.run();
  }

  void look(View seen) {
    show(chart, seen);
  }

  /** Sets where the pointer is and the box that it drags; either may be null. */
  void point(Point at, Box dragged) {
    pointer = at;
    band = dragged;
    redraw();
  }

  private ChartFigure laidOut(int width) {
    double height = Math.rint(Math.max(LOWEST, Math.min(HIGHEST, SHAPE * width)));
    return new ChartFigure(chart, view, width, height, false);
  }

  private void forget() {
    figure = null;
    if (image != null) {
      image.dispose();
      image = null;
    }
  }

  private void paint(GC gc) {
    if (image == null) {
      ChartFigure shown = figure();
      image =
          new Image(
              getDisplay(),
              (inside, width, height) -> {
                try (SwtSurface surface = new SwtSurface(inside, 1, Point.ORIGIN)) {
                  surface.fill(Outline.rectangle(new Box(0, 0, width, height)), Palette.PAPER);
                  shown.paint(surface);
                }
              },
              (int) Math.ceil(shown.width()),
              (int) Math.ceil(shown.height()));
    }
    gc.drawImage(image, 0, 0);
    try (SwtSurface surface = new SwtSurface(gc, 1, Point.ORIGIN)) {
      if (band != null) {
        surface.shape(
            Outline.rectangle(band),
            Palette.SELECTION.withAlpha(40),
            new Pen(Palette.SELECTION, 1));
      }
      reading().ifPresent(reading -> paintReading(surface, reading));
    }
  }

  private void paintReading(Surface surface, Readout reading) {
    Point at = new Point(reading.x(), reading.y());
    surface.stroke(Outline.circle(at, 5), new Pen(Palette.PAPER, 3.5));
    surface.stroke(Outline.circle(at, 5), new Pen(Palette.INK, 1.5));
    Lettering lettering = new Lettering(Palette.INK, 12).anchored(Lettering.Anchor.START);
    double room = figure().width() * 0.6;
    var lines =
        reading.lines().stream().flatMap(line -> lettering.wrapped(line, room).stream()).toList();
    double width = lines.stream().mapToDouble(lettering::width).max().orElse(0) + 12;
    double height = lines.size() * lettering.lineHeight() + 8;
    double left =
        at.x() + 12 + width < figure().width() ? at.x() + 12 : Math.max(0, at.x() - 12 - width);
    double top = at.y() - 10 - height > 0 ? at.y() - 10 - height : at.y() + 20;
    surface.shape(
        Outline.rounded(new Box(left, top, left + width, top + height), 3, 3),
        Palette.PAPER.withAlpha(240),
        new Pen(Palette.MUTED, 0.7));
    for (int i = 0; i < lines.size(); i++) {
      surface.text(
          lines.get(i),
          new Point(left + 6, top + 4 + (i + 0.5) * lettering.lineHeight()),
          lettering);
    }
  }
}
