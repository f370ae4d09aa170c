package org.ecoloop.analysis.strategies.problem;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Numbers;

/** A name with an ascending range, as an option gives it. */
public record NamedRange(String name, double from, double to) {
  private static final Pattern FORM = Pattern.compile("(.+)=([^:]+):([^:]+)");

  public static NamedRange parse(String option, String text) {
    Matcher parts = FORM.matcher(text);
    if (parts.matches()) {
      NamedRange span =
          new NamedRange(
              parts.group(1).strip(), Numbers.parse(parts.group(2)), Numbers.parse(parts.group(3)));
      if (span.from < span.to && Double.isFinite(span.to - span.from)) {
        return span;
      }
    }
    throw new InputException(
        "Write %s as NAME=FROM:TO with FROM below TO, not as %s.".formatted(option, text));
  }
}
