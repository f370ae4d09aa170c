package org.ecoloop.formats.vensim;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of a sketch. A word (10), valve (11) or comment (12) is {@code type, id, name, x, y,
 * width, height, shape, bits}; an arrow (1) is {@code type, id, from, to, shape, hidden, polarity,
 * thickness, font, delay, initial}.
 */
record SketchObject(List<String> fields, int line) {
  static final int ARROW = 1;
  static final int WORD = 10;
  static final int VALVE = 11;
  static final int COMMENT = 12;
  private static final int MOST_FIELDS = 11;
  private static final int LEAST_FIELDS = 9;
  private static final int PIPE_THICKNESS = 20;
  private static final int TAKES_ARROWS = 1;
  private static final int TEXT_FOLLOWS = 4;
  private static final int ATTACHED = 32;
  private static final int HEADLESS = 32;
  private static final int REVERSED = 64;

  /** Splits at the commas that are not within a quoted name. */
  static SketchObject parse(String text, int line) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < text.length() && fields.size() < MOST_FIELDS; i++) {
      char c = text.charAt(i);
      if (c == '\\' && quoted && i + 1 < text.length()) {
        field.append(text.charAt(++i) == 'n' ? ' ' : text.charAt(i));
      } else if (c == '"') {
        quoted = !quoted;
      } else if (c == ',' && !quoted) {
        fields.add(field.toString().strip());
        field.setLength(0);
      } else {
        field.append(c);
      }
    }
    return new SketchObject(fields, line);
  }

  int type() {
    return number(0);
  }

  boolean isWhole() {
    return fields.size() >= LEAST_FIELDS && id() >= 0 && (type() != ARROW || polarity() >= 0);
  }

  int id() {
    return number(1);
  }

  String name() {
    return fields.get(2);
  }

  int x() {
    return number(3);
  }

  int y() {
    return number(4);
  }

  /** A shadow stands for a variable that is defined elsewhere. */
  boolean isShadow() {
    return (number(8) & TAKES_ARROWS) == 0;
  }

  /** Whether a valve has a name. */
  boolean isAttached() {
    return (number(7) & ATTACHED) != 0;
  }

  /** Whether the next line is this object's text. */
  boolean hasText() {
    return type() != ARROW && type() != WORD && number(8) > 0 && (number(8) & TEXT_FOLLOWS) != 0;
  }

  int from() {
    return number(2);
  }

  int to() {
    return number(3);
  }

  /** The code of the character at the arrow's head; 0 if it has none. */
  int polarity() {
    return number(6);
  }

  boolean isPipe() {
    return number(7) > PIPE_THICKNESS;
  }

  /** Of a valve's two pipes, the one with the higher number leads to where the flow comes from. */
  int upstream() {
    return ((number(4) & HEADLESS) == 0 ? 0 : 2) + ((number(4) & REVERSED) == 0 ? 0 : 1);
  }

  /** Whether an arrow only sets a stock's initial value. */
  boolean isInitial() {
    return number(10) == 1 && polarity() == 0;
  }

  /** -1 if the field is no number. */
  private int number(int index) {
    try {
      return index < fields.size() ? Integer.parseInt(fields.get(index)) : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }
}
