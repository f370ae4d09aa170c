package org.ecoloop.formats.picture;

import org.ecoloop.render.files.PictureFormat;

/** The diagram as a vector page. */
public final class PdfWriter extends PictureWriter {
  public PdfWriter() {
    super(PictureFormat.PDF);
  }
}
