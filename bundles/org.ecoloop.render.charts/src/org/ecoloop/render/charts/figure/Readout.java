package org.ecoloop.render.charts.figure;

import java.util.List;
import org.ecoloop.model.Numbers;
import org.ecoloop.render.charts.axis.Range;

/** The data under the pointer in a few lines, and the pixel where they are drawn. */
public record Readout(double x, double y, List<String> lines) {
  public Readout {
    lines = List.copyOf(lines);
  }

  /** Names a value, with more digits the further its range is zoomed in. */
  static String line(String name, double value, Range range) {
    double zoom = Math.log10(Math.abs(value) / (range.max() - range.min()));
    String number =
        Double.isNaN(value)
            ? "none"
            : Numbers.format(value, 5 + (int) Math.max(0, Math.min(12, zoom)));
    return name.isBlank() ? number : name + ": " + number;
  }
}
