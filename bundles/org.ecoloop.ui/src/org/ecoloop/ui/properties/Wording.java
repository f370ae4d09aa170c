package org.ecoloop.ui.properties;

import java.util.List;
import java.util.Objects;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Names;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Sign;

/** Elements and their values in words. */
final class Wording {
  /** The signs in the order in which lists offer them. */
  static final List<Sign> SIGNS = List.of(Sign.POSITIVE, Sign.NEGATIVE, Sign.UNKNOWN, Sign.NONE);

  private Wording() {}

  /** What a sign at this end of the line says, such as "Kelp increases Limpets (+)". */
  static String effect(Interaction line, End end, Sign sign) {
    boolean self = line.getSource() == line.getTarget();
    String pattern =
        switch (sign) {
          case POSITIVE -> self ? "%s reinforces itself (+)" : "%s increases %s (+)";
          case NEGATIVE -> self ? "%s limits itself (\u2212)" : "%s decreases %s (\u2212)";
          case UNKNOWN -> self ? "%s affects itself, sign unknown" : "%s affects %s, sign unknown";
          case NONE -> self ? "%s has no effect on itself" : "%s has no effect on %s";
        };
    return pattern.formatted(Names.of(end.cause(line)), Names.of(end.affected(line)));
  }

  /** A value as a field holds it; empty for null. */
  static String text(Object value) {
    if (value instanceof Boolean on) {
      return on ? "yes" : "no";
    }
    return value instanceof Double number ? Numbers.format(number) : Objects.toString(value, "");
  }

  static String brief(Object value) {
    if (value instanceof Sign sign) {
      return List.of("positive", "negative", "unknown", "no effect").get(SIGNS.indexOf(sign));
    }
    return value == null ? "none" : text(value);
  }
}
