package org.ecoloop.equations;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.ecoloop.equations.meaning.Fault;
import org.ecoloop.equations.meaning.Law;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Numbers;

/**
 * A distribution as a model states it. {@link Dynamics#function} compiles its arguments.
 *
 * @param place words for messages, such as "the distribution of z"
 */
public record Distribution(String place, Family family, List<Source> arguments) {
  public Distribution {
    arguments = List.copyOf(arguments);
  }

  /** Reads text such as {@code normal(m, 2)}; the model's name leads an {@link InputException}. */
  public static Distribution of(String model, Source source) {
    try {
      Law law = Law.parse(source.text());
      return new Distribution(
          source.place(),
          law.family(),
          law.arguments().stream()
              .map(each -> new Source(source.place(), each.inPlace()))
              .toList());
    } catch (Fault fault) {
      throw InputException.at(model, 0, fault.sentence(source.place()));
    }
  }

  /** The arguments, if they depend on parameters alone; throws if the family refuses them. */
  public double[] constants(Dynamics dynamics) {
    double[] values = arguments.stream().mapToDouble(dynamics::constant).toArray();
    check(dynamics.name(), values);
    return values;
  }

  /** Throws {@link InputException} unless these values of the arguments name a distribution. */
  public void check(String model, double... values) {
    if (!family.accepts(values)) {
      String given =
          Arrays.stream(values)
              .mapToObj(value -> Numbers.format(value, 6))
              .collect(Collectors.joining(", "));
      throw InputException.at(
          model,
          0,
          "%s is %s(%s), but %s needs %s."
              .formatted(place, family.text(), given, family.usage(), family.demand()));
    }
  }
}
