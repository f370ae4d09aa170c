package org.ecoloop.analysis.fit.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ecoloop.analysis.fit.problem.FitProblem;
import org.ecoloop.analysis.fit.problem.Unknown;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Source;
import org.ecoloop.simulation.random.RandomStream;

/** An unknown or a formula of unknowns, as a function of the coordinates, for one thread. */
public final class Quantity {
  private static final int SIGN_PROBES = 200;

  private final FitProblem problem;
  private final String symbol;
  private final int unknown;
  private final int[] read;
  private final Evaluator formula;
  private final double[] inputs;
  private final double[] one = {1};
  private final double[] out = new double[1];

  private Quantity(FitProblem problem, String symbol, int unknown) {
    this.problem = problem;
    this.symbol = symbol;
    this.unknown = unknown;
    List<Unknown> unknowns = problem.unknowns();
    Dynamics dynamics = problem.process().dynamics();
    read =
        IntStream.range(0, unknown < 0 ? unknowns.size() : 0)
            .filter(k -> problem.reads(symbol, unknowns.get(k).symbol()))
            .toArray();
    int[] controls =
        Arrays.stream(read).map(k -> dynamics.parameterIndex(unknowns.get(k).symbol())).toArray();
    formula =
        unknown < 0
            ? dynamics
                .function(List.of(new Source("the formula " + symbol, symbol)))
                .withControls(controls)
                .evaluator()
            : null;
    inputs = new double[dynamics.size() + read.length];
  }

  /** The unknowns, and then the formulas. */
  public static List<Quantity> of(FitProblem problem) {
    List<Quantity> all = new ArrayList<>();
    problem.unknowns().forEach(each -> all.add(new Quantity(problem, each.symbol(), all.size())));
    problem.outline().constants().forEach(each -> all.add(new Quantity(problem, each, -1)));
    return all;
  }

  /** The same for another thread. */
  Quantity copy() {
    return new Quantity(problem, symbol, unknown);
  }

  public String symbol() {
    return symbol;
  }

  /** What a sentence calls it. */
  public String name() {
    return unknown < 0 ? symbol : problem.unknowns().get(unknown).name();
  }

  /** Its index among the unknowns; -1 for a formula. */
  public int unknown() {
    return unknown;
  }

  public double value(double[] at) {
    if (unknown >= 0) {
      return problem.unknowns().get(unknown).value(at[unknown]);
    }
    formula.values(0, inputs(at), out);
    return out[0];
  }

  public double[] gradient(double[] at) {
    double[] gradient = new double[at.length];
    if (unknown >= 0) {
      gradient[unknown] = problem.unknowns().get(unknown).slope(at[unknown]);
      return gradient;
    }
    double[] slopes = new double[inputs.length];
    formula.pullBack(0, inputs(at), one, slopes);
    for (int i = 0; i < read.length; i++) {
      int k = read[i];
      gradient[k] =
          slopes[inputs.length - read.length + i] * problem.unknowns().get(k).slope(at[k]);
    }
    return gradient;
  }

  boolean reads(int other) {
    return other == unknown || Arrays.binarySearch(read, other) >= 0;
  }

  /** Whether it has a logarithmic scale: for a formula, whether it is positive far and wide. */
  boolean isPositive(double[] near) {
    if (unknown >= 0) {
      return problem.unknowns().get(unknown).logarithmic();
    }
    RandomGenerator random = new RandomStream().at(0, 0);
    double[] at = new double[near.length];
    for (int probe = 0; probe < SIGN_PROBES; probe++) {
      Arrays.setAll(at, k -> near[k] + 3 * (1 + Math.abs(near[k])) * random.nextGaussian());
      if (value(at) < 0) {
        return false;
      }
    }
    return value(near) > 0;
  }

  private double[] inputs(double[] at) {
    for (int i = 0; i < read.length; i++) {
      inputs[inputs.length - read.length + i] = problem.unknowns().get(read[i]).value(at[read[i]]);
    }
    return inputs;
  }
}
