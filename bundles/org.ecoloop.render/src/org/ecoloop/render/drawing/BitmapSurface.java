package org.ecoloop.render.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.ecoloop.model.InputException;

/** Paints with Java 2D, which needs no display, and writes a PNG file. */
final class BitmapSurface implements Surface, Outline.Tracer {
  private static final long MOST_PIXELS = 32_000_000;
  private static final int HEADER_BYTES = 33;
  private static final double PIXELS_PER_METRE = 96 / 0.0254;

  private final Graphics2D graphics;
  private final InstalledFonts fonts = new InstalledFonts();
  private Path2D path;

  private BitmapSurface(Graphics2D graphics) {
    this.graphics = graphics;
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  static byte[] write(Picture picture, double scale) {
    Box bounds = picture.bounds();
    double width = Math.ceil(bounds.width() * scale);
    double height = Math.ceil(bounds.height() * scale);
    if (!(scale > 0)) {
      throw new InputException("The scale of a picture must be above 0.");
    }
    if (width * height > MOST_PIXELS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The picture would have %,.0f by %,.0f pixels, and the limit is %d million in all. Choose a smaller scale, or SVG.",
              width,
              height,
              MOST_PIXELS / 1_000_000));
    }
    var image = new BufferedImage((int) width, (int) height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(scale, scale);
    graphics.translate(-bounds.left(), -bounds.top());
    picture.painter().accept(new BitmapSurface(graphics));
    graphics.dispose();
    var bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return withResolution(bytes.toByteArray(), (int) Math.round(scale * PIXELS_PER_METRE));
  }

  @Override
  public void fill(Outline outline, Colour colour) {
    use(colour);
    graphics.fill(traced(outline));
  }

  @Override
  public void stroke(Outline outline, Pen pen) {
    use(pen.colour());
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            pen.dashArray(),
            0));
    graphics.draw(traced(outline));
  }

  @Override
  public void text(String text, Point at, Lettering lettering) {
    graphics.setFont(fonts.font(text, lettering.bold()).deriveFont((float) lettering.size()));
    double width =
        graphics.getFont().getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    if (width > 0) {
      AffineTransform before = graphics.getTransform();
      graphics.translate(at.x(), at.y());
      graphics.rotate(Math.toRadians(lettering.degrees()));
      graphics.scale(Math.min(1, lettering.width(text) / width), 1);
      use(lettering.colour());
      graphics.drawString(
          text, (float) (-width * lettering.anchor().share()), (float) lettering.baseline());
      graphics.setTransform(before);
    }
  }

  @Override
  public void clipped(Box box, Runnable painting) {
    Shape before = graphics.getClip();
    graphics.clip(traced(Outline.rectangle(box)));
    painting.run();
    graphics.setClip(before);
  }

  @Override
  public void moveTo(Point point) {
    path.moveTo(point.x(), point.y());
  }

  @Override
  public void lineTo(Point point) {
    path.lineTo(point.x(), point.y());
  }

  @Override
  public void curveTo(Point first, Point second, Point end) {
    path.curveTo(first.x(), first.y(), second.x(), second.y(), end.x(), end.y());
  }

  @Override
  public void close() {
    path.closePath();
  }

  private Shape traced(Outline outline) {
    path = new Path2D.Double();
    outline.trace(this);
    return path;
  }

  private void use(Colour colour) {
    graphics.setColor(new Color(colour.red(), colour.green(), colour.blue(), colour.alpha()));
  }

  /** Adds the pHYs chunk, by which a word processor prints every scale at the same size. */
  private static byte[] withResolution(byte[] png, int perMetre) {
    byte[] chunk =
        ByteBuffer.allocate(13)
            .put("pHYs".getBytes(StandardCharsets.US_ASCII))
            .putInt(perMetre)
            .putInt(perMetre)
            .put((byte) 1)
            .array();
    CRC32 check = new CRC32();
    check.update(chunk);
    return ByteBuffer.allocate(png.length + chunk.length + 8)
        .put(png, 0, HEADER_BYTES)
        .putInt(chunk.length - 4)
        .put(chunk)
        .putInt((int) check.getValue())
        .put(png, HEADER_BYTES, png.length - HEADER_BYTES)
        .array();
  }
}
