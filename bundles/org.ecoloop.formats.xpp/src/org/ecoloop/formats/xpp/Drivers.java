package org.ecoloop.formats.xpp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoloop.equations.syntax.Expression;
import org.ecoloop.equations.syntax.Parser;
import org.ecoloop.equations.syntax.Printer;
import org.ecoloop.model.Input;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interpolation;
import org.ecoloop.model.Noise;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.TimeSeries;

/** Noises and inputs as formulas of the functions that XPPAUT has. */
final class Drivers {
  private static final int MOST_ROWS = 500;

  private Drivers() {}

  static boolean isWhite(Noise noise) {
    return !(Parser.parse(noise.getDistribution()) instanceof Expression.Call);
  }

  /** One draw of a noise that is not white. */
  static Expression draw(Noise noise) {
    Expression.Call law = (Expression.Call) Parser.parse(noise.getDistribution());
    String form =
        switch (law.name()) {
          case "normal" -> "normal(%s, %s)";
          case "uniform" -> "%1$s + ran(%2$s - %1$s)";
          case "lognormal" -> "%s*exp(normal(0, %s))";
          case "loguniform" -> "%1$s*(%2$s/%1$s)^ran(1)";
          case "exponential" -> "-%s*ln(ran(1))";
          case "bernoulli" -> "ran(1) < %s";
          default ->
              throw new InputException(
                  "The noise %s cannot be written, as XPPAUT has no %s distribution. Write an .eco file."
                      .formatted(noise.getSymbol(), law.name()));
        };
    return Parser.parse(
        form.formatted(
            law.arguments().stream().map(each -> "(" + Printer.text(each) + ")").toArray()));
  }

  /** An input's value at the argument {@code x}. */
  static Expression lookUp(Input input) {
    TimeSeries rows = input.getSeries();
    boolean held = input.getInterpolation() == Interpolation.HELD;
    if (rows == null || rows.size() > MOST_ROWS || !held && input.getPeriod() != null) {
      throw new InputException(
          "The input %s cannot be written: it needs 1 to 500 rows, and to be held if it repeats. Write an .eco file."
              .formatted(input.getSymbol()));
    }
    List<String> times = texts(rows.times().toArray());
    List<String> values = texts(rows.values().toArray());
    String at =
        input.getPeriod() == null
            ? "x"
            : "(%1$s + mod(x - %1$s, %2$s))"
                .formatted(times.get(0), Numbers.format(input.getPeriod()));
    String passed = "(%3$s - %2$s)*heav(%1$s - %5$s)";
    String climbed = "(%3$s - %2$s)*max(0, min(1, (%1$s - %4$s)/(%5$s - %4$s)))";
    return Parser.parse(
        values.get(0)
            + IntStream.range(1, rows.size())
                .mapToObj(
                    row ->
                        " + "
                            + (held || times.get(row).equals(times.get(row - 1)) ? passed : climbed)
                                .formatted(
                                    at,
                                    values.get(row - 1),
                                    values.get(row),
                                    times.get(row - 1),
                                    times.get(row)))
                .collect(Collectors.joining()));
  }

  private static List<String> texts(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(number -> "(" + Numbers.format(number) + ")").toList();
  }
}
