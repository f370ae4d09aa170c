package org.ecoloop.analysis.strategies.problem;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.equations.VectorFunction;

/** What compiled expressions depend on. */
public final class Reads {
  private Reads() {}

  /** The inputs that any output reads, also in the condition of an if. */
  public static Set<Integer> inputs(VectorFunction function) {
    return Stream.of(function.jacobianPattern(), function.switches().jacobianPattern())
        .flatMap(pattern -> IntStream.range(0, pattern.size()).mapToObj(pattern::column))
        .collect(Collectors.toSet());
  }

  /** The inputs by which one output has a derivative. */
  public static Set<Integer> inputs(VectorFunction function, int output) {
    Sparsity pattern = function.jacobianPattern();
    return IntStream.range(0, pattern.size())
        .filter(k -> pattern.row(k) == output)
        .mapToObj(pattern::column)
        .collect(Collectors.toSet());
  }

  /** Whether any output reads an input from this one on. */
  public static boolean from(VectorFunction function, int first) {
    return inputs(function).stream().anyMatch(input -> input >= first);
  }
}
