package org.ecoloop.render.charts.figure;

import org.ecoloop.render.Palette;
import org.ecoloop.render.drawing.Colour;

/** The colour and marker of a series. Seven colours and ten markers give seventy pairs. */
record SeriesLook(Colour colour, Marker marker) {
  /** The luminance at which a line has a contrast of 3.5 to 1 with the paper. */
  private static final double LIGHTEST = 1.05 / 3.5 - 0.05;

  static SeriesLook of(int index) {
    Colour colour = Palette.series(index);
    while (colour.luminance() > LIGHTEST) {
      colour = colour.towards(Colour.of(0), 0.04);
    }
    return new SeriesLook(colour, Marker.values()[index % Marker.values().length]);
  }
}
