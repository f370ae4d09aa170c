package org.ecoloop.formats.picture;

import org.ecoloop.analysis.report.Focus;
import org.ecoloop.formats.Exported;
import org.ecoloop.formats.ModelWriter;
import org.ecoloop.model.Network;
import org.ecoloop.render.drawing.Picture;
import org.ecoloop.render.export.DiagramExport;
import org.ecoloop.render.files.PictureFormat;

/** The diagram as a picture. A PNG has twice the size that it has on screen. */
abstract class PictureWriter implements ModelWriter {
  private static final double PNG_SCALE = 2;

  private final PictureFormat format;

  PictureWriter(PictureFormat format) {
    this.format = format;
  }

  @Override
  public Exported write(Network network) {
    Picture picture = DiagramExport.picture(network, Focus.NONE);
    return new Exported(format.write(picture, PNG_SCALE), format.warnings(picture));
  }

  @Override
  public boolean needsLayout() {
    return true;
  }
}
