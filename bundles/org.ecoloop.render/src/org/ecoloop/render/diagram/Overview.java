package org.ecoloop.render.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Lettering;
import org.ecoloop.render.drawing.Point;

/**
 * A scene for a zoom at which labels would be too small to read. They keep their size on the
 * screen, shapes hug them, and the diagram spreads into the spare side of the window until no two
 * overlap. The model's positions stay as they are.
 */
public final class Overview {
  /** Below this zoom, a label has fewer than 9 pixels. */
  public static final double LEAST_PLAIN_ZOOM = 0.65;

  /** The zoom at which labels appear, by preference. */
  private static final double[] LABEL_ZOOMS = {0.8, 0.72, LEAST_PLAIN_ZOOM};

  /** The share of the area that shapes may cover: without any stretching, and at most. */
  private static final double AIRY = 0.22;

  private static final double CROWDED = 0.62;

  /** More leave room for a few letters each at best, and make every edit slow. */
  private static final int MOST_FIGURES = 150;

  private static final double GAP = 12;
  private static final double LABEL_ROOM = 66;
  private static final double WORD_ROOM = 100;
  private static final int NOTE_LINES = 2;

  private Overview() {}

  /**
   * The scene itself if its labels can be read, or cannot be given room at this zoom.
   *
   * @param aspect the window's width over its height
   * @param focus its badges get a line in their shapes
   */
  public static Scene of(Scene scene, double zoom, double aspect, Focus focus) {
    int count = scene.figures().size();
    if (zoom >= LEAST_PLAIN_ZOOM || count == 0 || count > MOST_FIGURES) {
      return scene;
    }
    for (int lines : new int[] {4, 2, 1}) {
      List<Figure> shapes =
          scene.figures().stream().map(each -> compact(each, lines, focus)).toList();
      for (double labelZoom : LABEL_ZOOMS) {
        Optional<Scene> spread = spread(scene, shapes, labelZoom / zoom, aspect);
        if (spread.isPresent()) {
          return spread.get();
        }
      }
    }
    return scene;
  }

  private static Optional<Scene> spread(
      Scene scene, List<Figure> shapes, double magnification, double aspect) {
    Box all = scene.bounds();
    double covered =
        shapes.stream()
                .map(shape -> shape.box().grown(GAP / 2))
                .mapToDouble(box -> box.width() * box.height())
                .sum()
            * Math.pow(magnification, 2)
            / (all.width() * all.height());
    double spare = all.width() / all.height() / aspect;
    double stretch = Math.max(1, Math.min(covered / AIRY, Math.max(spare, 1 / spare)));
    if (covered / stretch > CROWDED) {
      return Optional.empty();
    }
    Point factors = spare > 1 ? new Point(1, stretch) : new Point(stretch, 1);
    Projection projection = new Projection(magnification, all.centre(), factors);
    Box room =
        Box.around(
            all.centre().times(1 / magnification),
            all.width() * factors.x() / magnification,
            all.height() * factors.y() / magnification);
    List<Box> wanted = new ArrayList<>();
    for (Figure shape : shapes) {
      Point centre = projection.toScene(shape.centre()).times(1 / magnification);
      wanted.add(Box.around(centre, shape.box().width(), shape.box().height()));
    }
    return Overlaps.remove(wanted, GAP, room)
        .map(
            centres ->
                IntStream.range(0, shapes.size())
                    .mapToObj(
                        i -> shapes.get(i).movedBy(centres.get(i).minus(shapes.get(i).centre())))
                    .toList())
        .map(placed -> scene.projected(projection, placed));
  }

  /** The last line of a figure with a badge is empty, and holds that. */
  private static Figure compact(Figure figure, int lines, Focus focus) {
    Lettering lettering = figure.lettering().anchored(Lettering.Anchor.MIDDLE);
    String name = figure.wholeText();
    double word = Lettering.words(name).stream().mapToDouble(lettering::width).max().orElse(0);
    double room = lines == 1 ? LABEL_ROOM : Math.max(LABEL_ROOM, Math.min(WORD_ROOM, word));
    int most = figure.form() == NodeShape.SHEET ? Math.min(lines, NOTE_LINES) : lines;
    List<String> wrapped = lettering.wrapped(lettering.shortened(name, 2 * most * room), room);
    List<String> text = new ArrayList<>(wrapped.subList(0, Math.min(most, wrapped.size()) - 1));
    String rest = String.join(" ", wrapped.subList(text.size(), wrapped.size()));
    text.add(lettering.shortened(rest, room));
    double width = text.stream().mapToDouble(lettering::width).max().orElse(0);
    Optional<Badge> badge = Badge.on(figure, focus);
    if (badge.isPresent()) {
      text.add("");
      width = Math.max(width, badge.get().box(Point.ORIGIN, 1).width() - 6);
    }
    NodeShape form = figure.form() == NodeShape.ELLIPSE ? NodeShape.ROUNDED : figure.form();
    Box box = form.hugging(figure.centre(), width, text.size() * lettering.lineHeight());
    return new Figure(figure.element(), form, box, text, lettering, figure.fill(), figure.border());
  }
}
