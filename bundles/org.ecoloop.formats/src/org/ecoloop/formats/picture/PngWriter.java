package org.ecoloop.formats.picture;

import org.ecoloop.render.files.PictureFormat;

/** The diagram in pixels. */
public final class PngWriter extends PictureWriter {
  public PngWriter() {
    super(PictureFormat.PNG);
  }
}
