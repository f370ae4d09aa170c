package org.ecoloop.render.drawing;

import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * How to write a line of text. Its width comes from a table of Helvetica's, not from an installed
 * font, so a drawing has the same geometry on every machine.
 *
 * @param size the height of the font in pixels
 * @param anchor which part of the text lies at the given point
 * @param degrees the turn about that point, clockwise; -90 reads upwards
 */
public record Lettering(Colour colour, double size, boolean bold, Anchor anchor, double degrees) {
  /** Fonts with the widths of the table, by preference. */
  public static final List<String> FAMILIES =
      List.of("Arial", "Helvetica", "Liberation Sans", "Nimbus Sans");

  private static final Pattern JOINT =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=[_/-])(?=\\p{L})");

  /** Thousandths of the size for the characters from space to tilde. */
  private static final int[] WIDTHS = {
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278,
    556, 556, 556, 556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556,
    1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
    667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556,
    333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556,
    556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584
  };

  /** A place along a line of text. */
  public enum Anchor {
    START,
    MIDDLE,
    END;

    /** The share of the text that lies before this place. */
    public double share() {
      return ordinal() / 2.0;
    }
  }

  /** Level, regular and centred. */
  public Lettering(Colour colour, double size) {
    this(colour, size, false, Anchor.MIDDLE, 0);
  }

  public Lettering inBold() {
    return new Lettering(colour, size, true, anchor, degrees);
  }

  public Lettering in(Colour other) {
    return new Lettering(other, size, bold, anchor, degrees);
  }

  public Lettering anchored(Anchor other) {
    return new Lettering(colour, size, bold, other, degrees);
  }

  public Lettering sized(double other) {
    return new Lettering(colour, other, bold, anchor, degrees);
  }

  public Lettering turned(double other) {
    return new Lettering(colour, size, bold, anchor, other);
  }

  public double lineHeight() {
    return 1.25 * size;
  }

  /** How far the baseline lies below the middle of a line. */
  public double baseline() {
    return 0.35 * size;
  }

  public double width(String text) {
    int thousandths =
        Normalizer.normalize(text, Normalizer.Form.NFD).codePoints().map(Lettering::width).sum();
    return thousandths * size / 1000 * (bold ? 1.1 : 1);
  }

  /** The text, cut short with an ellipsis if it is wider than the room. */
  public String shortened(String text, double room) {
    return width(text) <= room
        ? text
        : text.substring(0, fitting(text, room - width("…"))).stripTrailing() + "…";
  }

  /** Breaks text at its line ends, between words, and within words that are wider than the room. */
  public List<String> wrapped(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\n", -1)) {
      String rest = paragraph.replace('\t', ' ').strip();
      do {
        int end = fitting(rest, room);
        int space = end < rest.length() ? rest.lastIndexOf(' ', end) : -1;
        end = space > 0 ? space : end < rest.length() ? joint(rest, end) : end;
        lines.add(rest.substring(0, end).stripTrailing());
        rest = rest.substring(end).stripLeading();
      } while (!rest.isEmpty());
    }
    return lines;
  }

  /** The pieces of a text that wrapping keeps whole if it can. */
  public static List<String> words(String text) {
    return List.of(text.split(" |" + JOINT.pattern()));
  }

  /** The last place up to the limit where a compound such as ForageFish or forage_fish parts. */
  private static int joint(String text, int limit) {
    return JOINT
        .matcher(text)
        .region(1, Math.min(text.length(), limit + 1))
        .useTransparentBounds(true)
        .results()
        .mapToInt(MatchResult::start)
        .filter(at -> at <= limit)
        .max()
        .orElse(limit);
  }

  /** The length of the longest start of the text that fits, but at least one whole character. */
  private int fitting(String text, double room) {
    BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
    characters.setText(text);
    int end = 0;
    double used = 0;
    for (int next = characters.next(); next != BreakIterator.DONE; next = characters.next()) {
      used += width(text.substring(end, next));
      if (used > room + 1e-6 && end > 0) {
        break;
      }
      end = next;
    }
    return end;
  }

  private static int width(int character) {
    if (character >= ' ' && character <= '~') {
      return WIDTHS[character - ' '];
    }
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    if (character == '\u2212') {
      return WIDTHS['+' - ' '];
    }
    return character >= 0x2000 ? 1000 : Character.isUpperCase(character) ? 760 : 620;
  }
}
