package org.ecoloop.formats.xpp;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.equations.syntax.Expression;
import org.ecoloop.model.InputException;

/** Walks over parsed expressions. */
final class Trees {
  private Trees() {}

  /** The expression with others in place of some names. */
  static Expression substituted(Expression expression, Map<String, Expression> values) {
    List<Expression> x =
        expression.parts().stream().map(part -> substituted(part, values)).toList();
    if (expression instanceof Expression.Name name) {
      return values.getOrDefault(name.name(), name);
    } else if (expression instanceof Expression.Call call) {
      return new Expression.Call(call.name(), x, 0);
    } else if (expression instanceof Expression.Negation) {
      return new Expression.Negation(x.get(0));
    } else if (expression instanceof Expression.Power) {
      return new Expression.Power(x.get(0), x.get(1));
    } else if (expression instanceof Expression.Chain chain) {
      return new Expression.Chain(
          x.get(0),
          IntStream.range(1, x.size())
              .mapToObj(i -> new Expression.Step(chain.steps().get(i - 1).operator(), x.get(i)))
              .toList());
    }
    return expression;
  }

  /** The names and called functions in it, once for each use. */
  static Stream<String> names(Expression expression) {
    Stream<String> own =
        expression instanceof Expression.Name name
            ? Stream.of(name.name())
            : expression instanceof Expression.Call call ? Stream.of(call.name()) : Stream.empty();
    return Stream.concat(own, expression.parts().stream().flatMap(Trees::names));
  }

  static Expression number(double value) {
    Expression size = new Expression.Literal(Math.abs(value));
    return value < 0 ? new Expression.Negation(size) : size;
  }

  /** The value of arithmetic on numbers, cut to a whole one as XPPAUT does with an index. */
  static int index(Expression expression, String function) {
    double value = value(expression);
    if (!(Math.abs(value) < 1e9)) {
      throw new InputException(
          "Ecoloop supports XPPAUT's function "
              + function
              + " only where its indices are numbers, or sums, products and mod of numbers and i'.");
    }
    return (int) value;
  }

  private static double value(Expression expression) {
    double[] x = expression.parts().stream().mapToDouble(Trees::value).toArray();
    if (expression instanceof Expression.Literal literal) {
      return literal.value();
    } else if (expression instanceof Expression.Negation) {
      return -x[0];
    } else if (expression instanceof Expression.Call call) {
      return call.name().equals("mod") && x.length == 2
          ? x[0] - x[1] * Math.floor(x[0] / x[1])
          : Double.NaN;
    } else if (expression instanceof Expression.Chain chain) {
      double result = x[0];
      for (int i = 1; i < x.length; i++) {
        result =
            switch (chain.steps().get(i - 1).operator()) {
              case PLUS -> result + x[i];
              case MINUS -> result - x[i];
              case TIMES -> result * x[i];
              case OVER -> result / x[i];
              default -> Double.NaN;
            };
      }
      return result;
    }
    return Double.NaN;
  }
}
