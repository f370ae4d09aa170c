package org.ecoloop.formats.picture;

import org.ecoloop.render.files.PictureFormat;

/** The diagram as a vector picture whose text can be edited. */
public final class SvgWriter extends PictureWriter {
  public SvgWriter() {
    super(PictureFormat.SVG);
  }
}
