package org.ecoloop.equations.meaning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ecoloop.equations.graph.Algebra;
import org.ecoloop.equations.graph.Graph;
import org.ecoloop.equations.graph.Op;
import org.ecoloop.equations.syntax.Expression;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.equations.syntax.Parser;
import org.ecoloop.equations.syntax.Problem;
import org.ecoloop.equations.syntax.SyntaxException;

/** The text of a distribution, taken apart. */
public record Law(Family family, List<Items.Item> arguments) {
  /** Throws {@link Fault} unless the text names a family with the right number of arguments. */
  public static Law parse(String text) {
    if (text.isBlank()) {
      throw new Fault(0, text.length(), "The distribution is missing. " + choices());
    }
    Expression expression;
    try {
      expression = Parser.parse(text);
    } catch (SyntaxException e) {
      throw new Fault(List.of(e.problem()));
    }
    if (expression instanceof Expression.Name name) {
      return checked(name.name(), name.start(), List.of());
    } else if (expression instanceof Expression.Call call) {
      int opening = call.start();
      while ("([".indexOf(text.charAt(opening)) < 0) {
        opening++;
      }
      return checked(call.name(), call.start(), Items.of(text, opening + 1));
    }
    throw new Fault(0, text.length(), "This is no distribution. " + choices());
  }

  /** Like {@link #parse(String)}, where only a noise may be white. */
  public static Law parse(String text, boolean ofNoise) {
    Law law = parse(text);
    if (law.family() == Family.WHITE && !ofNoise) {
      throw new Fault(0, text.length(), "Only a noise can be white. Write normal(mean, sd).");
    }
    return law;
  }

  private static Law checked(String name, int start, List<Items.Item> arguments) {
    int end = start + name.length();
    Optional<Family> family = Family.named(name);
    if (family.isEmpty()) {
      Optional<String> near =
          Spelling.nearest(name, Arrays.stream(Family.values()).map(Family::text).toList());
      String meant = near.map(each -> "Did you mean " + each + "? ").orElse("");
      String message = "There is no distribution " + name + ". " + meant + choices();
      throw new Fault(List.of(new Problem(start, end, message, Optional.empty(), near)));
    } else if (family.get().arguments().size() != arguments.size()) {
      throw new Fault(start, end, "Write " + family.get().usage() + ".");
    }
    return new Law(family.get(), arguments);
  }

  private static String choices() {
    return Arrays.stream(Family.values())
        .map(Family::usage)
        .collect(Collectors.joining(", ", "There are: ", "."));
  }

  /** The value without noise: the median of the two families on a log scale, else the mean. */
  int centre(Graph graph, int[] x) {
    Algebra algebra = new Algebra(graph);
    return switch (family) {
      case WHITE -> Graph.ZERO;
      case NORMAL, LOGNORMAL, EXPONENTIAL, POISSON, BERNOULLI -> x[0];
      case TRUNCNORMAL -> algebra.of(Op.MIN, algebra.of(Op.MAX, x[0], x[2]), x[3]);
      case UNIFORM, TRIANGULAR ->
          algebra.over(Arrays.stream(x).reduce(Graph.ZERO, algebra::plus), graph.number(x.length));
      case LOGUNIFORM -> algebra.of(Op.SQRT, algebra.times(x[0], x[1]));
      case GAMMA, BINOMIAL -> algebra.times(x[0], x[1]);
      case BETA -> algebra.over(x[0], algebra.plus(x[0], x[1]));
    };
  }
}
