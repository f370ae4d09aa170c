package org.ecoloop.analysis.ecopath.balance;

import static java.lang.Double.isNaN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ecoloop.analysis.ecopath.balance.Tables.Meal;
import org.ecoloop.numerics.linear.DenseLu;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealVector;

/**
 * The missing biomasses, and the intakes B Q/B of the consumers without a Q/B, from one linear
 * system. A biomass is fixed by the balance of its own group, an intake by that of a prey.
 *
 * <p>A further prey whose B, P/B and EE are all given is an equation too many. EwE then takes the
 * least-squares solution in units of flow, for the unknowns that it cannot solve one after another.
 */
final class MissingBiomasses {
  private static final int KNOWN = -1;

  private final Balance balance;
  private final int[] biomassColumn;
  private final int[] intakeColumn;
  private final double[][] matrix;
  private final double[] sides;
  private final double[] values;
  private final Set<Integer> fitted = new TreeSet<>();

  MissingBiomasses(Balance balance) {
    this.balance = balance;
    Tables tables = balance.tables();
    List<Integer> hungry =
        balance.living().filter(group -> isNaN(balance.consumptionRate(group))).boxed().toList();
    List<Integer> unweighed =
        balance.living().filter(group -> isNaN(balance.biomass(group))).boxed().toList();
    biomassColumn = columns(unweighed, 0);
    intakeColumn = columns(hungry, unweighed.size());
    int size = unweighed.size() + hungry.size();
    List<Integer> equations = new ArrayList<>(unweighed);
    equations.addAll(Witnesses.of(tables, hungry).values());
    if (tables.followsEwe()) {
      balance
          .living()
          .filter(group -> isSpare(group) && !equations.contains(group))
          .forEach(equations::add);
    }
    matrix = new double[equations.size()][size];
    sides = new double[equations.size()];
    for (int row = 0; row < sides.length; row++) {
      write(row, equations.get(row));
    }
    values = Arrays.copyOf(sides, size);
    DenseLu.of(Arrays.copyOf(matrix, size))
        .ifPresentOrElse(lu -> lu.solve(values), () -> Arrays.fill(values, Double.NaN));
    if (equations.size() > size) {
      fit(equations);
    }
  }

  /** The groups whose balance holds only by least squares. */
  Set<Integer> fitted() {
    return fitted;
  }

  /** The biomass of a group that had none; NaN if the system is singular. */
  double biomass(int group) {
    return values[biomassColumn[group]];
  }

  /** The intake of a consumer that had no Q/B; NaN if the system is singular. */
  double intake(int group) {
    return values[intakeColumn[group]];
  }

  private boolean isSpare(int group) {
    return Witnesses.isComplete(balance.tables(), group)
        && balance.tables().predators(group).stream()
            .anyMatch(
                meal ->
                    biomassColumn[meal.predator()] != KNOWN
                        || intakeColumn[meal.predator()] != KNOWN);
  }

  private void fit(List<Integer> equations) {
    boolean[] direct = direct();
    int[] columns = IntStream.range(0, values.length).filter(column -> !direct[column]).toArray();
    int[] rows =
        IntStream.range(0, sides.length)
            .filter(row -> IntStream.of(columns).anyMatch(column -> matrix[row][column] != 0))
            .toArray();
    if (rows.length <= columns.length) {
      return;
    }
    double[][] left = new double[rows.length][];
    double[] right = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      double[] row = matrix[rows[k]];
      double unit = unit(equations.get(rows[k]));
      left[k] = IntStream.of(columns).mapToDouble(column -> row[column] * unit).toArray();
      right[k] =
          unit
              * (sides[rows[k]]
                  - IntStream.range(0, row.length)
                      .filter(column -> direct[column])
                      .mapToDouble(column -> row[column] * values[column])
                      .sum());
    }
    DecompositionSolver solver =
        new QRDecomposition(new Array2DRowRealMatrix(left, false)).getSolver();
    if (solver.isNonSingular()) {
      RealVector best = solver.solve(new ArrayRealVector(right, false));
      IntStream.range(0, columns.length).forEach(k -> values[columns[k]] = best.getEntry(k));
      IntStream.of(rows).forEach(row -> fitted.add(equations.get(row)));
    }
  }

  /** The unknowns that follow one after another, each from its own row. */
  private boolean[] direct() {
    boolean[] direct = new boolean[values.length];
    boolean found = true;
    while (found) {
      found = false;
      for (int row = 0; row < direct.length; row++) {
        int own = row;
        if (!direct[own]
            && IntStream.range(0, direct.length)
                .allMatch(column -> column == own || direct[column] || matrix[own][column] == 0)) {
          direct[own] = true;
          found = true;
        }
      }
    }
    return direct;
  }

  private int[] columns(List<Integer> groups, int first) {
    int[] columns = new int[balance.tables().size()];
    Arrays.fill(columns, KNOWN);
    for (int k = 0; k < groups.size(); k++) {
      columns[groups.get(k)] = first + k;
    }
    return columns;
  }

  /** Writes the balance of a group as one row, in units of its biomass. */
  private void write(int row, int group) {
    double usable = balance.productionRate(group) * balance.ecotrophicEfficiency(group);
    double unit = unit(group);
    Flow exports = balance.exports(group);
    sides[row] = exports.amount() / unit;
    add(row, group, (usable - exports.rate()) / unit);
    for (Meal meal : balance.tables().predators(group)) {
      int predator = meal.predator();
      if (intakeColumn[predator] == KNOWN) {
        add(row, predator, -meal.share() * balance.consumptionRate(predator) / unit);
      } else {
        matrix[row][intakeColumn[predator]] -= meal.share() / unit;
      }
    }
  }

  /** What a group's row is divided by. */
  private double unit(int group) {
    double efficiency = balance.ecotrophicEfficiency(group);
    return balance.productionRate(group) * (efficiency > 0 ? efficiency : 1);
  }

  /** Adds a multiple of a group's biomass to the left side of a row. */
  private void add(int row, int group, double factor) {
    if (biomassColumn[group] == KNOWN) {
      sides[row] -= factor * balance.biomass(group);
    } else {
      matrix[row][biomassColumn[group]] += factor;
    }
  }
}
