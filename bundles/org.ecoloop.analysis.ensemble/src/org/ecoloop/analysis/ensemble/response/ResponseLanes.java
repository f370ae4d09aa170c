package org.ecoloop.analysis.ensemble.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ecoloop.analysis.ensemble.algebra.Lanes;
import org.ecoloop.analysis.ensemble.algebra.LuLanes;
import org.ecoloop.analysis.ensemble.draw.LinkPrior;
import org.ecoloop.analysis.ensemble.draw.Sampler;
import org.ecoloop.numerics.linear.DenseLu;

/**
 * Solves A x = -press for many draws side by side. Lanes that the fixed pivots do not suit are
 * solved one by one, with pivoting.
 */
final class ResponseLanes {
  private final Sampler sampler;
  private final double unit;

  /** With pivoting a common factor would cancel, so each column has its own. */
  private final double[] columnUnits;

  private final int[] placeOfRow;
  private final LuLanes lu;
  private final int[] slots;
  private final double[][] cells;
  private final double[][] responses;
  private final boolean[] live;
  private final List<PivotedLane> pivoted = new ArrayList<>();
  private int count;

  /** A draw that is too near singular has no factors, and its responses count as zero. */
  private record PivotedLane(int lane, Optional<DenseLu> factors) {}

  /** Both sides are multiplied by {@code unit}, which changes nothing but the rounding. */
  ResponseLanes(Sampler sampler, double unit) {
    this.sampler = sampler;
    this.unit = unit;
    int n = sampler.prior().size();
    int[] rowOfColumn = Transversal.of(sampler.prior());
    columnUnits = new double[n];
    placeOfRow = new int[n];
    for (int column = 0; column < n; column++) {
      placeOfRow[rowOfColumn[column]] = column;
      columnUnits[column] = StrictMath.pow(unit, 1.0 / (column + 1));
    }
    List<LinkPrior> effects = sampler.prior().effects();
    int[] rows = new int[effects.size()];
    int[] columns = new int[effects.size()];
    for (int e = 0; e < rows.length; e++) {
      rows[e] = placeOfRow[effects.get(e).to()];
      columns[e] = effects.get(e).from();
    }
    lu = new LuLanes(n, rows, columns);
    slots = new int[effects.size()];
    for (int e = 0; e < slots.length; e++) {
      slots[e] = lu.slot(rows[e], columns[e]);
    }
    cells = new double[lu.rows()][ResponseSigns.width(n)];
    responses = new double[n][ResponseSigns.width(n)];
    live = new boolean[n];
  }

  void load(long[] draws, int lanes) {
    count = lanes;
    lu.clear(cells, count);
    for (int e = 0; e < slots.length; e++) {
      sampler.fill(e, draws, count, cells[slots[e]]);
      if (unit != 1) {
        Lanes.scale(cells[slots[e]], unit, cells[slots[e]], count);
      }
    }
    lu.factor(cells, count);
    pivoted.clear();
    for (int lane = 0; lane < count; lane++) {
      if (!lu.isSound(cells, lane)) {
        pivoted.add(new PivotedLane(lane, factorise(sampler.matrix(draws[lane]))));
      }
    }
  }

  private Optional<DenseLu> factorise(double[][] matrix) {
    for (double[] row : matrix) {
      for (int j = 0; j < row.length; j++) {
        row[j] *= -columnUnits[j];
      }
    }
    return DenseLu.of(matrix);
  }

  void press(double[] press) {
    Arrays.fill(live, false);
    for (int i = 0; i < press.length; i++) {
      if (press[i] != 0) {
        live[placeOfRow[i]] = true;
        Lanes.fill(responses[placeOfRow[i]], -unit * press[i], count);
      }
    }
    lu.solve(cells, responses, live, count);
    for (PivotedLane each : pivoted) {
      double[] response = each.factors().isPresent() ? press.clone() : new double[press.length];
      each.factors().ifPresent(factors -> factors.solve(response));
      for (int i = 0; i < response.length; i++) {
        responses[i][each.lane()] = columnUnits[i] * response[i];
      }
    }
  }

  /** Whether the last press can move a variable at all. */
  boolean moves(int variable) {
    return live[variable];
  }

  /** The responses, by lane, of a variable that {@link #moves}. */
  double[] responses(int variable) {
    return responses[variable];
  }
}
