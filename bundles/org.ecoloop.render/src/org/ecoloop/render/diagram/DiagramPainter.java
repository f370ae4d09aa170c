package org.ecoloop.render.diagram;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.model.Element;
import org.ecoloop.model.End;
import org.ecoloop.model.Sign;
import org.ecoloop.render.Palette;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Colour;
import org.ecoloop.render.drawing.Lettering;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Picture;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.render.drawing.Surface;

/** Paints a scene, the same on every surface, with what a result lights up. */
public final class DiagramPainter {
  static final Colour TIE = Palette.MUTED.towards(Palette.PAPER, 0.45);

  /** How far what is out of focus fades towards the paper. In print it must still be followed. */
  private static final double FADED_ON_SCREEN = 0.8;

  private static final double FADED_IN_PRINT = 0.35;

  /** In an overview, lines step back so that the labels lead. */
  private static final double OVERVIEW_LINES = 0.4;

  private static final double MARGIN = 12;
  private static final double NARROWEST_LEGEND = 340;
  private static final double NOTE_INDENT = 12;
  private static final Lettering TAG = new Lettering(Palette.INK, 10);

  private final Scene scene;
  private final Focus focus;
  private final double scale;
  private final boolean overview;
  private final double fading;

  public DiagramPainter(Scene scene, Focus focus) {
    this(scene, focus, FADED_ON_SCREEN);
  }

  /** A result with badges concerns the whole diagram, so nothing fades unless it names links. */
  private DiagramPainter(Scene scene, Focus focus, double faded) {
    this.scene = scene;
    this.focus = focus;
    scale = scene.projection().magnification();
    overview = scene.projection().isOverview();
    boolean fades =
        focus.marks().isEmpty() && scene.figures().stream().anyMatch(this::isLit)
            || scene.wires().stream().anyMatch(this::isLit);
    fading = fades ? faded : 0;
  }

  /** The whole scene for print, with a margin and a legend below. */
  public Picture picture(String title) {
    Box drawn = scene.bounds();
    for (Figure figure : scene.figures()) {
      Optional<Badge> badge = Badge.on(figure, focus);
      if (badge.isPresent()) {
        drawn = drawn.union(badge.get().box(badgePlace(figure, badge.get()), scale));
      }
    }
    double width = Math.max(NARROWEST_LEGEND, drawn.width());
    DiagramLegend legend = DiagramLegend.of(scene, focus, width);
    Point corner = new Point(drawn.centre().x() - width / 2, drawn.bottom() + MARGIN);
    Box all =
        legend.height() == 0
            ? drawn
            : drawn.union(Box.between(corner, corner.plus(width, legend.height())));
    DiagramPainter printer = new DiagramPainter(scene, focus, FADED_IN_PRINT);
    return new Picture(
        title,
        all.grown(MARGIN),
        surface -> {
          printer.paint(surface, element -> true);
          legend.paint(surface, corner);
        });
  }

  /** Paints the elements that pass a test, each agent with its ties; a drag repaints only these. */
  public void paint(Surface surface, Predicate<Element> chosen) {
    List<Figure> figures =
        scene.figures().stream()
            .filter(
                figure ->
                    chosen.test(figure.element()) && surface.shows(figure.box().grown(80 * scale)))
            .toList();
    List<Wire> wires =
        scene.wires().stream()
            .filter(wire -> chosen.test(wire.line()) && surface.shows(wire.bounds()))
            .toList();
    Pen halo = new Pen(Palette.HALO, (overview ? 5 : 9) * scale);
    Pen harvest = new Pen(toned(TIE, false), overview ? 2.5 * scale : 4);
    scene.ties().stream()
        .filter(tie -> chosen.test(tie.agent()))
        .forEach(tie -> surface.stroke(Outline.curve(tie.curve()), harvest));
    figures.stream()
        .filter(this::isLit)
        .forEach(figure -> surface.stroke(figure.outline(), new Pen(Palette.HALO, 9 * scale)));
    wires.stream().filter(wire -> !isLit(wire)).forEach(wire -> wire(surface, wire));
    // A lit line that went behind a faded shape would seem to end there.
    figures.stream().filter(this::isFaded).forEach(figure -> figure(surface, figure));
    wires.stream()
        .filter(this::isLit)
        .forEach(wire -> surface.stroke(Outline.curve(wire.curve()), halo));
    wires.stream().filter(this::isLit).forEach(wire -> wire(surface, wire));
    figures.stream().filter(figure -> !isFaded(figure)).forEach(figure -> figure(surface, figure));
    wires.forEach(wire -> tag(surface, wire.difference(), wire.tagPlace()));
    figures.forEach(figure -> badge(surface, figure));
  }

  private void wire(Surface surface, Wire wire) {
    Colour colour =
        switch (wire.difference()) {
          case NONE ->
              overview && !isLit(wire)
                  ? Palette.INK.towards(Palette.PAPER, OVERVIEW_LINES)
                  : Palette.INK;
          case ADDED, CHANGED -> Palette.CHANGE;
          case CUT -> Palette.MUTED.towards(Palette.PAPER, 0.4);
        };
    double weight = overview && !isLit(wire) ? 0.7 * scale : scale;
    Pen pen = new Pen(toned(colour, isLit(wire)), weight * (colour == Palette.CHANGE ? 2.4 : 1.4));
    if (wire.difference() == Difference.CUT) {
      pen = pen.dashed(1.5 * scale, 3 * scale);
    } else if (wire.uncertain()) {
      pen = pen.dashed(7 * scale, 4 * scale);
    }
    Notation.line(
        surface,
        wire.curve(),
        wire.sourceSign(),
        toned(colour, isLit(wire, End.SOURCE)),
        wire.targetSign(),
        toned(colour, isLit(wire, End.TARGET)),
        pen,
        weight);
  }

  private void figure(Surface surface, Figure figure) {
    Optional<Badge> badge = Badge.on(figure, focus);
    boolean lit = !isFaded(figure);
    Box box = figure.box();
    Pen border =
        new Pen(
            toned(figure.border().colour(), lit),
            figure.border().width(),
            figure.border().dashes());
    Colour fill = badge.filter(any -> overview).map(Badge::tint).orElse(figure.fill());
    surface.shape(figure.outline(), toned(fill, lit), border);
    if (scene.difference(figure.element()) != Difference.NONE) {
      surface.stroke(
          figure.form().outline(box.grown(overview ? 2 * scale : -3.5)),
          new Pen(toned(Palette.CHANGE, lit), 1.5 * scale));
    }
    if (figure.form() == NodeShape.SHEET) {
      Point crease = new Point(box.right() - NodeShape.FOLD, box.top() + NodeShape.FOLD);
      surface.stroke(
          Outline.polyline(
              List.of(crease.plus(0, -NodeShape.FOLD), crease, crease.plus(NodeShape.FOLD, 0))),
          border);
    }
    Lettering lettering = lit ? figure.lettering() : figure.lettering().in(Palette.MUTED);
    double x =
        lettering.anchor() == Lettering.Anchor.START ? box.left() + NOTE_INDENT : box.centre().x();
    double y = box.centre().y() - (figure.text().size() - 1) * lettering.lineHeight() / 2;
    for (String line : figure.text()) {
      if (!line.isEmpty()) {
        surface.text(line, new Point(x, y), lettering);
      }
      y += lettering.lineHeight();
    }
  }

  private void tag(Surface surface, Difference difference, Point place) {
    if (difference != Difference.NONE) {
      Colour colour = difference == Difference.CUT ? Palette.MUTED : Palette.CHANGE;
      Lettering lettering = TAG.in(colour).sized(scale * TAG.size());
      Box box =
          Box.around(
              place, lettering.width(difference.word()) + 10 * scale, 1.5 * lettering.size());
      Outline pill = Outline.rounded(box, box.height() / 2, box.height() / 2);
      surface.shape(pill, Palette.PAPER, new Pen(colour, 0.8 * scale));
      surface.text(difference.word(), place, lettering);
    }
  }

  /** Paints the mark that the focus has for a figure, if any. */
  public void badge(Surface surface, Figure figure) {
    Badge.on(figure, focus)
        .ifPresent(badge -> badge.paint(surface, badgePlace(figure, badge), scale));
  }

  private Point badgePlace(Figure figure, Badge badge) {
    return overview
        ? figure.centre().plus(0, (figure.text().size() - 1) * figure.lettering().lineHeight() / 2)
        : scene.freeSpot(figure, badge.box(Point.ORIGIN, 1), -Math.PI / 4);
  }

  private Colour toned(Colour colour, boolean lit) {
    return lit ? colour : colour.towards(Palette.PAPER, fading);
  }

  /** Whether anything is pushed into the background. */
  public boolean fades() {
    return fading > 0;
  }

  /** Whether the focus lights an element or has a badge for it. */
  public boolean isInFocus(Element element) {
    Figure figure = scene.figure(element);
    return figure == null ? scene.shows(element) && isLit(scene.wire(element)) : !isFaded(figure);
  }

  private boolean isFaded(Figure figure) {
    return fades() && !isLit(figure) && Badge.on(figure, focus).isEmpty();
  }

  private boolean isLit(Figure figure) {
    return focus.variables().contains(id(figure.element()));
  }

  private boolean isLit(Wire wire) {
    return isLit(wire, End.TARGET) || isLit(wire, End.SOURCE);
  }

  private boolean isLit(Wire wire, End end) {
    return !focus.links().isEmpty()
        && wire.sign(end) != Sign.NONE
        && focus
            .links()
            .contains(new Focus.Arc(id(end.cause(wire.line())), id(end.affected(wire.line()))));
  }

  private static String id(Element element) {
    return Objects.toString(element.getId(), "");
  }
}
