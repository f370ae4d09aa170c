package org.ecoloop.render.charts.figure;

import org.ecoloop.render.Palette;
import org.ecoloop.render.drawing.Colour;

/** The colour and marker of a series. Seven colours and ten markers give seventy pairs. */
record SeriesLook(Colour colour, Marker marker) {
  static SeriesLook of(int index) {
    return new SeriesLook(Palette.series(index), Marker.values()[index % Marker.values().length]);
  }
}
