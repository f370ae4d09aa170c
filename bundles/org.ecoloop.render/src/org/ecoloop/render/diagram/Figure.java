package org.ecoloop.render.diagram;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ecoloop.model.Agent;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Names;
import org.ecoloop.model.Note;
import org.ecoloop.model.Placed;
import org.ecoloop.model.Variable;
import org.ecoloop.render.Palette;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Colour;
import org.ecoloop.render.drawing.Lettering;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;

/**
 * A shape with text on the diagram. Lines end on figures and bend round them, whatever they stand
 * for: a new kind of element needs only its case in {@link #of}.
 *
 * @param text the lines of its label
 */
public record Figure(
    Placed element,
    NodeShape form,
    Box box,
    List<String> text,
    Lettering lettering,
    Colour fill,
    Pen border) {
  private static final Lettering LABEL = new Lettering(Palette.INK, 14);
  private static final Lettering NOTE =
      new Lettering(Palette.INK, 12).anchored(Lettering.Anchor.START);
  private static final double LABEL_ROOM = 120;
  private static final double WORD_ROOM = 190;
  private static final double NOTE_ROOM = 300;
  private static final int LABEL_LINES = 6;
  private static final int NOTE_LINES = 60;

  /** The figure of a variable, agent or note, sized for its text. */
  public static Figure of(Placed element) {
    if (element instanceof Variable variable) {
      Kind kind = variable.getKind();
      return sized(
          element,
          NodeShape.of(kind),
          label(Names.of(variable)),
          LABEL,
          Palette.fill(kind),
          new Pen(Palette.border(kind), 1.5));
    }
    if (element instanceof Agent agent) {
      return sized(
          element,
          NodeShape.HULL,
          label(Names.oneLine(agent.getName())),
          LABEL,
          Palette.AGENT,
          new Pen(Palette.INK, 1.5));
    }
    String text = Objects.toString(((Note) element).getText(), "").strip();
    return sized(
        element,
        NodeShape.SHEET,
        lines(text, NOTE, NOTE_ROOM, NOTE_LINES),
        NOTE,
        Palette.NOTE,
        new Pen(Palette.MUTED, 0.8));
  }

  /** The name or note on one line, however long. */
  public String wholeText() {
    if (element instanceof Variable variable) {
      return Names.of(variable);
    }
    return Names.oneLine(
        element instanceof Agent agent ? agent.getName() : ((Note) element).getText());
  }

  public Point centre() {
    return box.centre();
  }

  public Outline outline() {
    return form.outline(box);
  }

  public boolean contains(Point point) {
    return form.gauge(box, point) <= 1;
  }

  /** Whether the point lies in the shape grown by a margin, or shrunk by a negative one. */
  public boolean contains(Point point, double margin) {
    return form.gauge(box.grown(margin), point) <= 1;
  }

  /** The point of the outline that lies in a direction from the centre. */
  public Point rim(Point direction) {
    return rim(direction, 0);
  }

  Point rim(Point direction, double margin) {
    return centre()
        .plus(direction.times(1 / form.gauge(box.grown(margin), centre().plus(direction))));
  }

  public Figure movedBy(Point offset) {
    return new Figure(
        element,
        form,
        Box.around(centre().plus(offset), box.width(), box.height()),
        text,
        lettering,
        fill,
        border);
  }

  /** The figure grown about the origin. */
  Figure times(double factor) {
    return new Figure(
        element,
        form,
        Box.around(centre().times(factor), factor * box.width(), factor * box.height()),
        text,
        lettering.sized(factor * lettering.size()),
        fill,
        new Pen(border.colour(), factor * border.width()));
  }

  /** Wraps between words where it can, and evens out the lines. */
  private static List<String> label(String name) {
    double longestWord = Lettering.words(name).stream().mapToDouble(LABEL::width).max().orElse(0);
    double least = Math.min(longestWord, WORD_ROOM);
    double room = Math.max(least, Math.min(WORD_ROOM, Math.max(LABEL_ROOM, LABEL.width(name) / 3)));
    List<String> best = lines(name, LABEL, room, LABEL_LINES);
    for (room -= 10; best.size() > 1 && best.size() < LABEL_LINES && room >= least; room -= 10) {
      List<String> narrower = LABEL.wrapped(name, room);
      if (narrower.size() > best.size()) {
        break;
      }
      best = narrower;
    }
    return best;
  }

  private static List<String> lines(String text, Lettering lettering, double room, int most) {
    // No character is narrower than two pixels, so the rest could not show anyway.
    String start = text.substring(0, Math.min(text.length(), (int) room * most));
    List<String> lines = lettering.wrapped(start, room);
    return lines.size() <= most
        ? lines
        : Stream.concat(lines.stream().limit(most - 1), Stream.of("…")).toList();
  }

  private static Figure sized(
      Placed element,
      NodeShape form,
      List<String> text,
      Lettering lettering,
      Colour fill,
      Pen border) {
    double width = text.stream().mapToDouble(lettering::width).max().orElse(0);
    Box box =
        form.around(
            new Point(element.getX(), element.getY()), width, text.size() * lettering.lineHeight());
    return new Figure(element, form, box, List.copyOf(text), lettering, fill, border);
  }
}
