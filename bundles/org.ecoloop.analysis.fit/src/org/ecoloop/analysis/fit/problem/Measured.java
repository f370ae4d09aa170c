package org.ecoloop.analysis.fit.problem;

import java.util.List;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.syntax.Family;

/**
 * One series of data with the law of its errors.
 *
 * @param arguments its centre and, unless it is Poisson, its spread
 */
public record Measured(
    String name,
    String unit,
    Family family,
    List<Source> arguments,
    double[] times,
    double[] values,
    double weight) {

  public Source centre() {
    return arguments.get(0);
  }

  public boolean hasSpread() {
    return arguments.size() > 1;
  }

  public Source spread() {
    return arguments.get(1);
  }

  public int size() {
    return times.length;
  }

  /** The size of its values, on the scale of its errors. */
  public double magnitude() {
    double squares = 0;
    for (double value : values) {
      squares += value * value;
    }
    return family == Family.LOGNORMAL || squares == 0 ? 1 : Math.sqrt(squares / size());
  }

  /** The law as it would be typed. */
  public String law() {
    return text(family, arguments);
  }

  /** A distribution as it would be typed. */
  public static String text(Family family, List<Source> arguments) {
    List<String> texts = arguments.stream().map(each -> each.text().strip()).toList();
    return family.text() + "(" + String.join(", ", texts) + ")";
  }
}
