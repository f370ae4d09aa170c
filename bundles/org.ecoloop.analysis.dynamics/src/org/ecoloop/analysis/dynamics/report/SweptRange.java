package org.ecoloop.analysis.dynamics.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Parameter;

/** The values that a parameter or an initial value is to take, ascending. */
public record SweptRange(String symbol, double from, double to, int count, boolean logarithmic) {
  public static final int MOST_POINTS = 250_000;

  /** Reads NAME, for a parameter's own range, or NAME=FROM:TO, with :COUNT and :log if wanted. */
  public static SweptRange parse(String text, Network network, int defaultCount) {
    try {
      String[] sides = text.split("=", 2);
      String symbol = sides[0].strip();
      Optional<Parameter> parameter = parameter(network, symbol);
      if (sides.length == 2) {
        return ofFields(symbol, sides[1].strip().split("\\s*:\\s*", -1), defaultCount);
      }
      return parameter
          .filter(each -> each.getMin() != null && each.getMax() != null)
          .map(each -> checked(symbol, each.getMin(), each.getMax(), defaultCount, false))
          .orElseThrow(
              () -> new InputException(symbol + " has no range. Write " + symbol + "=FROM:TO."));
    } catch (InputException e) {
      throw new InputException("Vary (--vary) \"" + text + "\": " + e.getMessage(), e);
    }
  }

  /** Empty for a variable; throws if the symbol is neither. */
  private static Optional<Parameter> parameter(Network network, String symbol) {
    List<String> known = new ArrayList<>();
    network.getVariables().forEach(variable -> known.add(Expressions.symbol(variable)));
    network.getParameters().forEach(parameter -> known.add(parameter.getSymbol()));
    if (!known.contains(symbol)) {
      throw new InputException(
          "there is no parameter or variable \"%s\". The model has: %s."
              .formatted(symbol, Names.listed(known)));
    }
    return network.getParameters().stream()
        .filter(each -> symbol.equals(each.getSymbol()))
        .findFirst();
  }

  private static SweptRange ofFields(String symbol, String[] fields, int defaultCount) {
    boolean logarithmic = fields[fields.length - 1].equalsIgnoreCase("log");
    int numbers = fields.length - (logarithmic ? 1 : 0);
    if (numbers < 2 || numbers > 3) {
      throw new InputException("write NAME=FROM:TO or NAME=FROM:TO:COUNT, such as r=0:2:21.");
    }
    double count = numbers == 3 ? Numbers.parse(fields[2]) : defaultCount;
    if (count != Math.rint(count) || count < 2 || count > MOST_POINTS) {
      throw new InputException(
          "the third number counts the points: a whole number from 2 to " + MOST_POINTS + ".");
    }
    return checked(
        symbol, Numbers.parse(fields[0]), Numbers.parse(fields[1]), (int) count, logarithmic);
  }

  private static SweptRange checked(
      String symbol, double from, double to, int count, boolean logarithmic) {
    if (from == to || Double.isInfinite(to - from)) {
      throw new InputException("the ends of the range must differ by a finite amount.");
    }
    if (logarithmic && Math.min(from, to) <= 0) {
      throw new InputException("a logarithmic range must be positive.");
    }
    return new SweptRange(symbol, Math.min(from, to), Math.max(from, to), count, logarithmic);
  }

  /** A point, rounded so that a grid of decimals holds just the numbers that one would type. */
  public double at(int index) {
    if (index == 0 || index == count - 1) {
      return index == 0 ? from : to;
    }
    MathContext digits = new MathContext(15);
    if (logarithmic) {
      return new BigDecimal(from * Math.pow(to / from, index / (count - 1.0)), digits)
          .doubleValue();
    }
    return BigDecimal.valueOf(from)
        .multiply(BigDecimal.valueOf(count - 1L - index))
        .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(index)))
        .divide(BigDecimal.valueOf(count - 1L), digits)
        .doubleValue();
  }

  /** The number of points in a grid. */
  public static long gridSize(List<SweptRange> spans) {
    return spans.stream().mapToLong(SweptRange::count).reduce(1, (a, b) -> a * b);
  }

  /** A point of a grid, by symbol; the last span runs fastest. */
  public static Map<String, Double> gridPoint(List<SweptRange> spans, int index) {
    Map<String, Double> point = new LinkedHashMap<>();
    long inner = gridSize(spans);
    for (SweptRange span : spans) {
      inner /= span.count();
      point.put(span.symbol(), span.at((int) (index / inner % span.count())));
    }
    return point;
  }

  public double[] values() {
    return IntStream.range(0, count).mapToDouble(this::at).toArray();
  }
}
