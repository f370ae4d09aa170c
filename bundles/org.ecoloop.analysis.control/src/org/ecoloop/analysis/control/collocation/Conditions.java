package org.ecoloop.analysis.control.collocation;

import java.util.List;
import org.ecoloop.analysis.control.problem.Constraint;
import org.ecoloop.analysis.control.problem.Programme;
import org.ecoloop.model.Relation;

/** Writes a programme's end conditions and path limits into its transcription. */
final class Conditions {
  private final Programme programme;
  private final Layout layout;
  private final Iterate guess;
  private final Scaling scaling;

  Conditions(Programme programme, Layout layout, Iterate guess, Scaling scaling) {
    this.programme = programme;
    this.layout = layout;
    this.guess = guess;
    this.scaling = scaling;
  }

  /**
   * What turns the excess over a target into a constraint that is about 1 in size, and at least 0.
   */
  double factor(int index) {
    Constraint constraint = programme.constraints().get(index);
    double side = constraint.demand().relation() == Relation.AT_MOST ? -1 : 1;
    return Logarithms.compares(programme, constraint, guess.logarithms())
        ? side
        : side / scaling.constraints()[index];
  }

  void write(LinearTerms linear, List<Sites> sites) {
    Mesh mesh = guess.mesh();
    for (int c = 0; c < programme.constraints().size(); c++) {
      Constraint constraint = programme.constraints().get(c);
      boolean logarithmic = Logarithms.compares(programme, constraint, guess.logarithms());
      double factor = factor(c);
      for (int step = 0; step < mesh.steps(); step++) {
        for (int stage = 0; stage <= mesh.scheme().stages(); stage++) {
          int row = layout.row(c, step, stage);
          if (row == Layout.ABSENT) {
            continue;
          } else if (constraint.relaxed()) {
            linear.add(row, layout.miss(c), 1);
          }
          for (Constraint.Term term : constraint.terms()) {
            Sites own = sites.get(term.problem());
            double share = factor * term.share();
            linear.add(row, -share * (logarithmic ? Math.log(term.target()) : term.target()));
            int variable = own.variableOf(term.demand());
            if (logarithmic || variable >= 0 && !guess.logarithms()[term.problem()][variable]) {
              own.addState(row, variable, mesh.point(step, stage), share);
            } else {
              own.addDemand(row, term.demand(), step, stage, share);
            }
          }
        }
      }
    }
  }

  /** Puts the multipliers of the guess into a point. */
  void encode(double[] point) {
    Mesh mesh = guess.mesh();
    for (int c = 0; c < programme.constraints().size(); c++) {
      double[] sums = guess.prices()[c];
      double unit = factor(c) * scaling.merit();
      double spent = 0;
      for (int step = 0; step < mesh.steps(); step++) {
        for (int stage = 0; stage <= mesh.scheme().stages(); stage++) {
          int row = layout.row(c, step, stage);
          if (row != Layout.ABSENT) {
            point[row] = (sums[mesh.point(step, stage)] - spent) / unit;
            spent = sums[mesh.point(step, stage)];
          }
        }
      }
    }
  }

  /** The multipliers at a point, as an iterate holds them. */
  double[][] decode(double[] point) {
    Mesh mesh = guess.mesh();
    double[][] prices = new double[programme.constraints().size()][mesh.points()];
    for (int c = 0; c < prices.length; c++) {
      double unit = factor(c) * scaling.merit();
      double sum = 0;
      for (int step = 0; step < mesh.steps(); step++) {
        for (int stage = 0; stage <= mesh.scheme().stages(); stage++) {
          int row = layout.row(c, step, stage);
          sum += row == Layout.ABSENT ? 0 : point[row] * unit;
          prices[c][mesh.point(step, stage)] = sum;
        }
      }
    }
    return prices;
  }

  /** By constraint, its largest scaled miss, whether or not it is relaxed. */
  double[] misses(double[] point, double[] values) {
    Mesh mesh = guess.mesh();
    double[] misses = new double[programme.constraints().size()];
    for (int c = 0; c < misses.length; c++) {
      boolean exact = programme.constraints().get(c).demand().relation() == Relation.EQUAL;
      double relief = layout.miss(c) == Layout.ABSENT ? 0 : point[layout.miss(c)];
      for (int step = 0; step < mesh.steps(); step++) {
        for (int stage = 0; stage <= mesh.scheme().stages(); stage++) {
          int row = layout.row(c, step, stage);
          if (row != Layout.ABSENT) {
            double value = values[row] - relief;
            misses[c] = Math.max(misses[c], exact ? Math.abs(value) : -value);
          }
        }
      }
    }
    return misses;
  }
}
