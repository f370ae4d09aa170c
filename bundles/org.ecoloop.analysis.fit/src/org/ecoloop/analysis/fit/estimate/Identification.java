package org.ecoloop.analysis.fit.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.analysis.fit.problem.Unknown;
import org.ecoloop.numerics.linear.Matrices;

/**
 * Which unknowns the data cannot determine whatever their values. The likelihood is flat in their
 * direction at the optimum and at other points too; flatness at the optimum alone is left to the
 * profiles.
 */
public final class Identification {
  /** A product of powers of unknowns that the data do determine, with its value. */
  public record Product(String text, double value) {}

  private final Likelihood likelihood;
  private final List<Unknown> unknowns;
  private final LikelihoodPoint best;
  private final Directions directions;
  private final boolean[] open;
  private final boolean[] idle;
  private int rank = -1;

  Identification(Likelihood likelihood, LikelihoodPoint best, List<double[]> others) {
    LikelihoodSetup design = likelihood.design();
    this.likelihood = likelihood;
    this.best = best;
    unknowns = design.problem.unknowns();
    directions = new Directions(design, best.information(), k -> true);
    open = new boolean[design.size()];
    idle = new boolean[design.size()];
    consider(directions);
    for (double[] at : others) {
      LikelihoodPoint other = rank < open.length ? likelihood.sloped(at) : null;
      if (other != null) {
        consider(new Directions(design, other.information(), k -> true));
      }
    }
  }

  /** The first point of the highest rank decides. */
  private void consider(Directions found) {
    if (found.curved.size() > rank) {
      rank = found.curved.size();
      for (int k = 0; k < open.length; k++) {
        open[k] = found.leaveOpen(k);
        idle[k] = found.isIdle(k);
      }
    }
  }

  /** The number of combinations of unknowns that the data can determine. */
  public int rank() {
    return rank;
  }

  public boolean isOpen(int unknown) {
    return open[unknown];
  }

  /** Whether an unknown has no effect on the data at all. */
  public boolean isIdle(int unknown) {
    return idle[unknown];
  }

  /** Whether a quantity with this gradient is undetermined. */
  public boolean isOpen(double[] gradient) {
    return IntStream.range(0, open.length).anyMatch(k -> open[k] && gradient[k] != 0)
        && directions.leaveOpen(gradient);
  }

  /**
   * The products that stay the same in all flat directions; none unless those are rescalings with
   * whole powers, which a long step along each confirms.
   */
  public List<Product> products() {
    List<double[]> rows = new ArrayList<>();
    for (double[] scaled : directions.flat) {
      double[] row = new double[open.length];
      Arrays.setAll(row, k -> open[k] && !idle[k] ? scaled[k] / directions.weights[k] : 0);
      rows.add(row);
    }
    int[] pivots = reduce(rows);
    if (pivots == null || !rows.stream().allMatch(this::isRescaling)) {
      return List.of();
    }
    List<Product> products = new ArrayList<>();
    for (int k = 0; k < open.length; k++) {
      int own = k;
      if (open[k] && !idle[k] && Arrays.stream(pivots).noneMatch(pivot -> pivot == own)) {
        StringBuilder text = new StringBuilder(name(k));
        double value = unknowns.get(k).value(best.at()[k]);
        for (int r = 0; r < pivots.length; r++) {
          long power = -Math.round(rows.get(r)[k]);
          if (power != 0) {
            text.append(power > 0 ? "*" : "/").append(name(pivots[r]));
            text.append(Math.abs(power) > 1 ? "^" + Math.abs(power) : "");
            value *= Math.pow(unknowns.get(pivots[r]).value(best.at()[pivots[r]]), power);
          }
        }
        products.add(new Product(text.toString(), value));
      }
    }
    return products;
  }

  private String name(int k) {
    return unknowns.get(k).symbol() + (unknowns.get(k).initial() ? "(0)" : "");
  }

  /** Gauss-Jordan elimination from the last unknown back; null if a row has no pivot. */
  private static int[] reduce(List<double[]> rows) {
    int[] pivots = new int[rows.size()];
    for (int r = 0; r < pivots.length; r++) {
      double[] row = rows.get(r);
      double largest = Arrays.stream(row).map(Math::abs).max().orElse(0);
      if (largest == 0) {
        return null;
      }
      int pivot = row.length - 1;
      while (Math.abs(row[pivot]) < 0.3 * largest) {
        pivot--;
      }
      pivots[r] = pivot;
      double divisor = row[pivot];
      Arrays.setAll(row, k -> row[k] / divisor);
      for (double[] other : rows) {
        double multiple = other == row ? 0 : other[pivot];
        Arrays.setAll(other, k -> other[k] - multiple * row[k]);
      }
    }
    return pivots;
  }

  private boolean isRescaling(double[] row) {
    double[] powers = Arrays.stream(row).map(Math::rint).toArray();
    double[] moved = new double[row.length];
    Arrays.setAll(moved, k -> best.at()[k] + 0.2 * powers[k]);
    return Matrices.dot(powers, powers) > 1
        && IntStream.range(0, row.length)
            .allMatch(
                k ->
                    Math.abs(row[k] - powers[k]) < 1e-3
                        && (powers[k] == 0 || unknowns.get(k).logarithmic()))
        && Math.abs(likelihood.misfit(moved) - best.misfit()) < MultiStart.SAME / 10;
  }
}
