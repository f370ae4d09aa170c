package org.ecoloop.analysis.ecopath.balance;

import static java.lang.Double.isNaN;

import java.util.Arrays;
import java.util.List;
import org.ecoloop.analysis.ecopath.balance.Tables.Meal;
import org.ecoloop.numerics.linear.DenseLu;

/**
 * The missing biomasses, and the intakes B Q/B of the consumers without a Q/B, from one linear
 * system. A biomass is fixed by the balance of its own group, an intake by that of a prey.
 */
final class Unknowns {
  private static final int KNOWN = -1;

  private final Balance balance;
  private final int[] biomassColumn;
  private final int[] intakeColumn;
  private final double[][] matrix;
  private final double[] values;

  Unknowns(Balance balance) {
    this.balance = balance;
    Tables tables = balance.tables();
    List<Integer> hungry =
        balance.living().filter(group -> isNaN(balance.consumptionRate(group))).boxed().toList();
    List<Integer> unweighed =
        balance.living().filter(group -> isNaN(balance.biomass(group))).boxed().toList();
    biomassColumn = columns(unweighed, 0);
    intakeColumn = columns(hungry, unweighed.size());
    values = new double[unweighed.size() + hungry.size()];
    matrix = new double[values.length][values.length];
    unweighed.forEach(group -> write(biomassColumn[group], group));
    Witnesses.of(tables, hungry).forEach((predator, prey) -> write(intakeColumn[predator], prey));
    DenseLu.of(matrix)
        .ifPresentOrElse(lu -> lu.solve(values), () -> Arrays.fill(values, Double.NaN));
  }

  /** The biomass of a group that had none; NaN if the system is singular. */
  double biomass(int group) {
    return values[biomassColumn[group]];
  }

  /** The intake of a consumer that had no Q/B; NaN if the system is singular. */
  double intake(int group) {
    return values[intakeColumn[group]];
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
    double production = balance.productionRate(group);
    double usable = production * balance.ecotrophicEfficiency(group);
    double unit = usable > 0 ? usable : production;
    Flow exports = balance.exports(group);
    values[row] = exports.amount() / unit;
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

  /** Adds a multiple of a group's biomass to the left side of a row. */
  private void add(int row, int group, double factor) {
    if (biomassColumn[group] == KNOWN) {
      values[row] -= factor * balance.biomass(group);
    } else {
      matrix[row][biomassColumn[group]] += factor;
    }
  }
}
