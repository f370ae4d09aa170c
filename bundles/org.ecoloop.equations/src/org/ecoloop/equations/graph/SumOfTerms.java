package org.ecoloop.equations.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * An expression multiplied out into a sum of terms. What cannot be multiplied out, such as a sum in
 * a denominator, is a factor of its own. A term is keyed by the sum of a random 64-bit code for
 * each of its factors, so that their order does not matter.
 */
public final class SumOfTerms {
  /** Coefficients that agree to this share cancel: 26.02 - 26 - 0.02 is not zero in binary. */
  private static final double CANCELLED = 1e-11;

  /** Products of sums grow exponentially; beyond this many steps the expression is one term. */
  private static final int MOST_STEPS = 50_000;

  private final Map<Long, Double> terms = new HashMap<>();

  private record Factor(int node, int power, Factor next) {}

  /** A term with the factors that are still to be multiplied out. */
  private record Product(double coefficient, long key, Factor factors) {
    Product times(double number, long code, Factor rest) {
      return new Product(coefficient * number, key + code, rest);
    }
  }

  /** A node multiplied out, with the numbers that {@link PartialValues} knows. */
  public static SumOfTerms of(Graph graph, int root, double[] values) {
    SumOfTerms sum = new SumOfTerms();
    Deque<Product> open = new ArrayDeque<>();
    open.push(new Product(1, 0, new Factor(root, 1, null)));
    for (int step = 0; !open.isEmpty(); step++) {
      Product product = open.pop();
      if (step > MOST_STEPS || !Double.isFinite(product.coefficient())) {
        return term(code(root));
      } else if (product.factors() == null) {
        sum.add(product.key(), product.coefficient());
      } else if (product.coefficient() != 0) {
        expand(graph, product, values, open);
      }
    }
    return sum;
  }

  private static SumOfTerms term(long key) {
    SumOfTerms one = new SumOfTerms();
    one.add(key, 1);
    return one;
  }

  private static void expand(Graph graph, Product product, double[] values, Deque<Product> open) {
    int node = product.factors().node();
    int power = product.factors().power();
    Factor rest = product.factors().next();
    if (Double.isFinite(values[node])) {
      open.push(product.times(power > 0 ? values[node] : 1 / values[node], 0, rest));
      return;
    }
    Op op = graph.op(node);
    int a = graph.operand(node, 0);
    int b = graph.operand(node, 1);
    if (op == Op.MULTIPLY || op == Op.DIVIDE) {
      Factor second = new Factor(b, op == Op.DIVIDE ? -power : power, rest);
      open.push(product.times(1, 0, new Factor(a, power, second)));
    } else if (op == Op.NEGATE) {
      open.push(product.times(-1, 0, new Factor(a, power, rest)));
    } else if (power > 0 && (op == Op.ADD || op == Op.SUBTRACT)) {
      open.push(product.times(1, 0, new Factor(a, 1, rest)));
      open.push(product.times(op == Op.ADD ? 1 : -1, 0, new Factor(b, 1, rest)));
    } else if (power > 0 && op == Op.SELECT) {
      // if(a, b, c) is c + [a] (b - c), where [a] is 0 or 1.
      Factor otherwise = new Factor(graph.operand(node, 2), 1, rest);
      open.push(product.times(1, 0, otherwise));
      open.push(product.times(1, code(~a), new Factor(b, 1, rest)));
      open.push(product.times(-1, code(~a), otherwise));
    } else {
      open.push(product.times(1, power * code(node), rest));
    }
  }

  private static long code(int node) {
    return new SplittableRandom(node).nextLong();
  }

  private void add(long key, double coefficient) {
    if (coefficient != 0) {
      terms.merge(key, coefficient, (a, b) -> cancels(a, b) ? null : Double.valueOf(a + b));
    }
  }

  /** Whether the sum of two numbers is zero but for rounding. */
  public static boolean cancels(double a, double b) {
    return Math.abs(a + b) <= CANCELLED * Math.abs(a);
  }

  /** Adds a multiple of another polynomial to this one. */
  public void add(double factor, SumOfTerms other) {
    other.terms.forEach((key, coefficient) -> add(key, factor * coefficient));
  }

  /** The keys of its terms; none if it is zero. */
  public Set<Long> keys() {
    return terms.keySet();
  }

  public double coefficient(long key) {
    return terms.getOrDefault(key, 0.0);
  }
}
