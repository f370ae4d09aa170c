package org.ecoloop.render.drawing;

/** What diagrams and charts are painted on: the screen, an SVG or PDF document, or a bitmap. */
public interface Surface {

  void fill(Outline outline, Colour colour);

  void stroke(Outline outline, Pen pen);

  /**
   * Writes one line whose middle height is at the point. Where the font at hand runs wider than
   * {@link Lettering#width}, a bitmap or the screen narrows it to that.
   */
  void text(String text, Point at, Lettering lettering);

  /** Runs the painting so that nothing shows outside the box. */
  void clipped(Box box, Runnable painting);

  /** Whether anything in the box can be seen; a painter may skip what cannot. */
  default boolean shows(Box box) {
    return true;
  }

  default void shape(Outline outline, Colour colour, Pen border) {
    fill(outline, colour);
    stroke(outline, border);
  }
}
