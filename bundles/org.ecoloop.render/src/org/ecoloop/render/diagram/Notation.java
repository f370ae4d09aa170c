package org.ecoloop.render.diagram;

import java.util.List;
import org.ecoloop.model.Sign;
import org.ecoloop.render.Palette;
import org.ecoloop.render.drawing.Colour;
import org.ecoloop.render.drawing.Curve;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.render.drawing.Surface;

/** Levins' marks: an arrowhead for +, a filled circle for -, an open diamond for unknown. */
public final class Notation {
  private static final double ARROW = 12;
  private static final double DOT = 4.6;
  private static final double DIAMOND = 14;

  private Notation() {}

  /** Paints a line with a mark at each end. */
  public static void line(Surface surface, Curve curve, Sign atStart, Sign atEnd, Pen pen) {
    line(surface, curve, atStart, pen.colour(), atEnd, pen.colour(), pen, 1);
  }

  static void line(
      Surface surface,
      Curve curve,
      Sign atStart,
      Colour startColour,
      Sign atEnd,
      Colour endColour,
      Pen pen,
      double scale) {
    double from = base(curve, atStart, scale);
    double to = 1 - base(curve.reversed(), atEnd, scale);
    if (from < to) {
      surface.stroke(Outline.curve(curve.part(from, to)), pen);
    }
    mark(surface, atStart, curve.start(), curve.at(from), startColour, scale);
    mark(surface, atEnd, curve.end(), curve.at(to), endColour, scale);
  }

  /** The parameter at which the line comes out from under the mark at its start. */
  private static double base(Curve curve, Sign sign, double scale) {
    double length =
        scale
            * switch (sign) {
              case POSITIVE -> ARROW - 1;
              case NEGATIVE -> 2 * DOT - 1;
              case UNKNOWN -> DIAMOND - 1;
              case NONE -> 0;
            };
    return length == 0 ? 0 : curve.exit(point -> point.distance(curve.start()) < length);
  }

  private static void mark(
      Surface surface, Sign sign, Point tip, Point base, Colour colour, double scale) {
    Point back = base.minus(tip).unit().times(scale);
    Point side = back.normal().times(DOT);
    if (sign == Sign.POSITIVE) {
      Point heel = tip.plus(back.times(ARROW));
      surface.fill(Outline.polygon(List.of(tip, heel.plus(side), heel.minus(side))), colour);
    } else if (sign == Sign.NEGATIVE) {
      surface.fill(Outline.circle(tip.plus(back.times(DOT + 0.5)), scale * DOT), colour);
    } else if (sign == Sign.UNKNOWN) {
      Point middle = tip.plus(back.times(DIAMOND / 2));
      surface.shape(
          Outline.polygon(
              List.of(tip, middle.plus(side), tip.plus(back.times(DIAMOND)), middle.minus(side))),
          Palette.PAPER,
          new Pen(colour, 1.4 * scale));
    }
  }
}
