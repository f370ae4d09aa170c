package org.ecoloop.render.drawing;

import java.util.function.Consumer;

/**
 * Something that can be painted, and the part of the plane that it takes.
 *
 * @param title what a screen reader calls it
 */
public record Picture(String title, Box bounds, Consumer<Surface> painter) {

  /** One svg element without an XML declaration, so it serves as a file and inside HTML. */
  public String svg() {
    return SvgSurface.write(this);
  }

  /**
   * A PNG file on white with {@code scale} pixels for each one of the picture.
   *
   * @throws org.ecoloop.model.InputException if that makes too many pixels
   */
  public byte[] png(double scale) {
    return BitmapSurface.write(this, scale);
  }

  /** A vector PDF file of one page, with its fonts embedded. */
  public byte[] pdf() {
    return PdfSurface.write(this);
  }

  /** The characters that no installed font has. PNG and PDF show a box in their place. */
  public String missingCharacters() {
    InstalledFonts fonts = new InstalledFonts();
    StringBuilder missing = new StringBuilder();
    svg()
        .codePoints()
        .filter(each -> each > '~')
        .distinct()
        .filter(fonts::lacks)
        .forEach(missing::appendCodePoint);
    return missing.toString();
  }
}
