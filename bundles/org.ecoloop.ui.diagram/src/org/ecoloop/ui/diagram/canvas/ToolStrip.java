package org.ecoloop.ui.diagram.canvas;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.ecoloop.model.Sign;
import org.ecoloop.render.Palette;
import org.ecoloop.render.diagram.NodeShape;
import org.ecoloop.render.diagram.Notation;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Colour;
import org.ecoloop.render.drawing.Curve;
import org.ecoloop.render.drawing.Lettering;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.ui.drawing.SwtSurface;

/**
 * The column of tools, which drops their names in a low editor. Each picture shows the notation and
 * the key.
 */
final class ToolStrip {
  private static final int WIDTH = 46;
  private static final int HEIGHT = 18;
  private static final int LEAST_HEIGHT = 150;

  private final Map<Tool, ToolItem> items = new EnumMap<>(Tool.class);

  ToolStrip(Composite parent, Consumer<Tool> choose) {
    Composite strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(false, true).hint(SWT.DEFAULT, HEIGHT).applyTo(strip);
    RowLayoutFactory.fillDefaults()
        .type(SWT.VERTICAL)
        .wrap(false)
        .center(true)
        .spacing(0)
        .margins(1, 1)
        .applyTo(strip);

    Font small =
        JFaceResources.managerFor(strip)
            .create(FontDescriptor.createFrom(parent.getFont()).increaseHeight(-2));
    Color text = parent.getForeground();
    Colour ink = new Colour(text.getRed(), text.getGreen(), text.getBlue(), 255);

    for (Tool tool : Tool.values()) {
      // GTK would give all tools of one bar the same large size.
      ToolBar bar = new ToolBar(strip, SWT.FLAT);
      ToolItem item = new ToolItem(bar, SWT.CHECK);
      item.setText(tool.label);
      bar.setFont(small);
      item.setToolTipText(tool.label + " (key " + tool.keyName() + ")\n" + tool.hint);
      Image image =
          new Image(
              parent.getDisplay(),
              (ImageDataProvider) zoom -> new Icon(tool, ink, zoom / 100.0).pixels());
      item.setImage(image);
      item.addListener(SWT.Dispose, event -> image.dispose());
      item.addListener(SWT.Selection, event -> choose.accept(tool));
      items.put(tool, item);
    }
    int height = strip.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    strip.addListener(SWT.Resize, event -> fit(strip, height));
  }

  private void fit(Composite strip, int labelledHeight) {
    boolean labelled = strip.getSize().y >= labelledHeight;
    if (strip.getSize().y > LEAST_HEIGHT
        && labelled == items.get(Tool.SELECT).getText().isEmpty()) {
      items.forEach((tool, item) -> item.setText(labelled ? tool.label : ""));
      strip.layout(true, true);
      strip.requestLayout();
    }
  }

  void show(Tool chosen) {
    items.forEach((tool, item) -> item.setSelection(tool == chosen));
  }

  /** A tool's picture, in the colour of the theme's text. */
  private record Icon(Tool tool, Colour ink, double scale) implements ImageGcDrawer {
    ImageData pixels() {
      Image image =
          new Image(
              Display.getCurrent(),
              this,
              (int) Math.round(WIDTH * scale),
              (int) Math.round(HEIGHT * scale));
      ImageData pixels = image.getImageData(100);
      image.dispose();
      return pixels;
    }

    @Override
    public int getGcStyle() {
      return SWT.TRANSPARENT;
    }

    @Override
    public void drawOn(GC gc, int width, int height) {
      Pen pen = new Pen(ink, 1.4);
      try (SwtSurface surface = new SwtSurface(gc, scale, Point.ORIGIN)) {

        Box shape = new Box(5, 2.5, 31, HEIGHT - 2.5);
        if (tool.link != null) {
          Notation.line(
              surface,
              Curve.bent(new Point(1, 9), new Point(35, 9), 0),
              tool.link.sourceSign(),
              tool.link.targetSign(),
              pen);
        } else if (tool.kind != null) {
          surface.shape(
              NodeShape.of(tool.kind).outline(shape),
              Palette.fill(tool.kind),
              new Pen(Palette.border(tool.kind), 1.4));
        } else if (tool == Tool.SELF) {
          Notation.line(
              surface,
              new Curve(new Point(13, 17), new Point(-2, -3), new Point(38, -3), new Point(23, 17)),
              Sign.NONE,
              Sign.NEGATIVE,
              pen);
        } else if (tool == Tool.NOTE) {
          surface.shape(NodeShape.SHEET.outline(shape), Palette.NOTE, new Pen(Palette.MUTED, 1));
        } else {
          surface.fill(
              Outline.polygon(
                  List.of(
                      new Point(8, 1), new Point(19, 11), new Point(12.5, 11.5), new Point(8, 16))),
              ink);
        }
        surface.text(
            tool.keyName(),
            new Point(WIDTH - 2, 9),
            new Lettering(ink.withAlpha(170), 11).anchored(Lettering.Anchor.END));
      }
    }
  }
}
