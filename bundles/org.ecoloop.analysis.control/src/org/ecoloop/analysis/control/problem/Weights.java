package org.ecoloop.analysis.control.problem;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Numbers;

/** Reads how likely the user holds each scenario to be. */
public final class Weights {
  public static final Option OPTION =
      Option.of(
          Option.Kind.TEXT,
          "weights",
          "Weights",
          "How likely each rival is, in their order (1,1,2) or by name (a=1,b=1,c=2). They are scaled"
              + " to a sum of 1. Without it, all are equally likely.");

  private Weights() {}

  public static double[] read(Request request, List<String> names) {
    double[] weights = new double[names.size()];
    Arrays.fill(weights, 1);
    if (request.has(OPTION) && !request.text(OPTION).isBlank()) {
      try {
        weights = parse(request.text(OPTION).strip(), names);
      } catch (InputException e) {
        throw new InputException("Weights (--weights): " + e.getMessage(), e);
      }
    }
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private static double[] parse(String text, List<String> names) {
    String[] items =
        text.split(text.contains(";") ? ";" : text.contains(",") ? "," : "(?<!=)\\s++(?![=%])");
    if (items.length != names.size()) {
      throw new InputException(
          "give one weight for each of %s, not %s. With decimal commas, put semicolons between them."
              .formatted(Words.list(names), items.length));
    }
    double[] weights = new double[items.length];
    Set<Integer> given = new HashSet<>();
    for (int k = 0; k < items.length; k++) {
      int equals = items[k].lastIndexOf('=');
      int index = equals < 0 ? k : indexOf(items[k].substring(0, equals).strip(), names);
      if (!given.add(index)) {
        throw new InputException(names.get(index) + " has two weights.");
      }
      String number = items[k].substring(equals + 1).strip();
      weights[index] =
          number.endsWith("%")
              ? Numbers.parse(number.substring(0, number.length() - 1)) / 100
              : Numbers.parse(number);
      if (weights[index] < 0) {
        throw new InputException("the weight of " + names.get(index) + " is negative.");
      }
    }
    double sum = Arrays.stream(weights).sum();
    if (sum == 0 || Double.isInfinite(sum)) {
      throw new InputException("their sum must be positive and finite.");
    }
    return weights;
  }

  private static int indexOf(String name, List<String> names) {
    List<String> found =
        Names.matching(name, names, List.<Function<String, String>>of(each -> each));
    if (found.size() != 1) {
      throw new InputException("\"" + name + "\" is not one of " + Names.listed(names) + ".");
    }
    return names.indexOf(found.get(0));
  }
}
