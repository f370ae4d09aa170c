package org.ecoloop.simulation.steady;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.equations.VectorFunction;

/**
 * The yardsticks that make tolerances independent of units, from the initial values.
 *
 * @param sizes positive, by variable
 * @param pace the fastest rate of response; zero if there is none
 */
record Scales(double[] sizes, double pace) {
  /**
   * A variable that starts at zero has no size of its own. It takes what flows into it within the
   * time scale, or else the amount at which it matters to another variable.
   */
  static Scales at(VectorFunction rates, double[] start, double[] controls) {
    double[] inputs = DoubleStream.concat(Arrays.stream(start), Arrays.stream(controls)).toArray();
    Sparsity pattern = rates.jacobianPattern();
    double[] entries = new double[pattern.size()];
    double[] inflows = new double[start.length];
    Evaluator evaluator = rates.evaluator();
    evaluator.jacobian(0, inputs, entries);
    evaluator.values(0, inputs, inflows);
    double pace = pace(pattern, entries);
    double time = pace > 0 ? 1 / pace : 1;
    double[] sizes = Arrays.stream(start).map(Math::abs).toArray();
    for (boolean grows = true; grows; ) {
      grows = false;
      for (int i : IntStream.range(0, sizes.length).filter(each -> sizes[each] == 0).toArray()) {
        double fed = time * Math.abs(inflows[i]);
        double felt = 0;
        for (int j = 0; j < sizes.length; j++) {
          if (sizes[j] > 0) {
            fed += time * Math.abs(entry(pattern, entries, i, j)) * sizes[j];
            felt += time * Math.abs(entry(pattern, entries, j, i)) / sizes[j];
          }
        }
        double size = fed > 0 ? fed : 1 / felt;
        sizes[i] = Double.isFinite(size) ? size : 0;
        grows |= sizes[i] > 0;
      }
    }
    return new Scales(Arrays.stream(sizes).map(size -> size > 0 ? size : 1).toArray(), pace);
  }

  /** The fastest rate in a loop of one or two variables, which their units do not change. */
  static double pace(Sparsity pattern, double[] entries) {
    double fastest = 0;
    for (int i = 0; i < pattern.rows(); i++) {
      for (int k = pattern.rowStart(i); k < pattern.rowStart(i + 1); k++) {
        int j = pattern.column(k);
        double rate = j > i ? 0 : Math.sqrt(Math.abs(entries[k] * entry(pattern, entries, j, i)));
        fastest = rate > fastest && Double.isFinite(rate) ? rate : fastest;
      }
    }
    return fastest;
  }

  static double entry(Sparsity pattern, double[] entries, int row, int column) {
    for (int k = pattern.rowStart(row); k < pattern.rowStart(row + 1); k++) {
      if (pattern.column(k) == column) {
        return entries[k];
      }
    }
    return 0;
  }
}
