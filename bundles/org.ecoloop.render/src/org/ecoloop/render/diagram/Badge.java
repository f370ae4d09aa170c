package org.ecoloop.render.diagram;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.render.Palette;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Colour;
import org.ecoloop.render.drawing.Lettering;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.render.drawing.Surface;

/**
 * A result on a variable. A change is a solid tag with a triangle that points its way, a share of
 * draws a white pill with a coloured ring, and a word or sign a pale pill.
 */
record Badge(Focus.Mark mark, Focus.Quantity quantity) {
  private static final Lettering TEXT = new Lettering(Palette.INK, 12).inBold();
  private static final double HEIGHT = 17;
  private static final double TRIANGLE = 11;

  static Optional<Badge> on(Figure figure, Focus focus) {
    return Optional.ofNullable(focus.marks().get(Objects.toString(figure.element().getId(), "")))
        .map(mark -> new Badge(mark, focus.legend().quantity()));
  }

  /** The pale colour of its shade, on which ink can be read. */
  Colour tint() {
    return Palette.shade(mark.shade()).towards(Palette.PAPER, 0.45);
  }

  Box box(Point centre, double scale) {
    double width = Math.max(HEIGHT, TEXT.width(mark.text()) + 8 + (points() ? TRIANGLE : 0));
    return Box.around(centre, scale * width, scale * HEIGHT);
  }

  void paint(Surface surface, Point centre, double scale) {
    Box box = box(centre, scale);
    Outline pill = Outline.rounded(box, box.height() / 2, box.height() / 2);
    Lettering lettering = TEXT.sized(scale * TEXT.size());
    Colour strong =
        Math.abs(mark.shade()) > 0
            ? Palette.ink(mark.shade() > 0 ? Tone.GOOD : Tone.BAD)
            : Palette.MUTED;
    switch (quantity) {
      case LABEL -> surface.shape(pill, tint(), new Pen(Palette.INK, 0.8 * scale));
      case SHARE -> surface.shape(pill, Palette.PAPER, new Pen(strong, 1.6 * scale));
      default -> {
        surface.fill(Outline.rectangle(box), strong);
        lettering = lettering.in(Palette.PAPER);
      }
    }
    if (points()) {
      Point middle = new Point(box.left() + 8 * scale, centre.y());
      double rise = Math.copySign(4 * scale, mark.shade());
      surface.fill(
          Outline.polygon(
              List.of(middle.plus(0, -rise), middle.plus(rise, rise), middle.plus(-rise, rise))),
          Palette.PAPER);
    }
    surface.text(mark.text(), centre.plus(points() ? scale * TRIANGLE / 2 : 0, 0), lettering);
  }

  private boolean points() {
    return quantity == Focus.Quantity.CHANGE && Math.abs(mark.shade()) > 0;
  }
}
