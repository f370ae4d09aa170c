package org.ecoloop.analysis.fit.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.fit.problem.FitProblem;
import org.ecoloop.analysis.fit.problem.Measured;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.numerics.linear.Matrices;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** The optimum with its residuals, and the normal approximation round it. */
public final class MaximumLikelihood {
  /** Where standard errors come from. */
  public enum Method {
    /** The Hessian of the negative log likelihood. */
    HESSIAN,
    /** J'J, with the variance of the errors over n - p, as in nonlinear regression. */
    LEAST_SQUARES
  }

  private static final double TOLERANCE = 1e-13;
  private static final int ITERATIONS = 500;
  private static final int PROBES = 12;

  /** The Hessian is a difference of gradients over this share of a standard deviation. */
  private static final double DIFFERENCE = 0.01;

  private final LikelihoodSetup design;
  private final MultiStart search;
  private final LikelihoodPoint best;
  private final boolean converged;
  private final List<double[]> residuals = new ArrayList<>();
  private final List<double[]> spreads = new ArrayList<>();
  private final Identification identification;
  private final Directions directions;
  private final List<double[]> byHessian;
  private final List<double[]> byLeastSquares;

  /** Refines the best end of a search that has a result. */
  public MaximumLikelihood(LikelihoodSetup design, MultiStart search, IProgressMonitor monitor) {
    this(design, search, search.best(), monitor);
  }

  MaximumLikelihood(
      LikelihoodSetup design, MultiStart search, LikelihoodPoint near, IProgressMonitor monitor) {
    this.design = design;
    this.search = search;
    Likelihood fine =
        design.newLikelihood(
            design.isHeavy() ? LikelihoodSetup.ROUGH : LikelihoodSetup.FINE, monitor);
    Scoring scoring = new Scoring(fine, design.whole()).bold();
    LikelihoodPoint refined =
        scoring.from(
            near.at(),
            design.obstacle().isEmpty() ? TOLERANCE : 1e-9,
            design.isHeavy() ? 0 : ITERATIONS);
    Likelihood likelihood =
        refined == null ? design.newLikelihood(LikelihoodSetup.ROUGH, monitor) : fine;
    best = refined == null ? near : refined;
    converged =
        design.isHeavy()
            ? search.hasConverged(near)
            : scoring.hasConverged() || Math.abs(near.misfit() - best.misfit()) < MultiStart.SAME;
    likelihood.misfit(best.at());
    for (int s = 0; s < design.terms.size(); s++) {
      residuals.add(likelihood.residuals(s));
      spreads.add(likelihood.spreads(s));
    }
    identification =
        new Identification(likelihood, best, search.tame(design.isHeavy() ? 1 : PROBES));
    directions = new Directions(design, best.information(), k -> !isAtBound(k));
    byHessian = design.isHeavy() ? null : observed(design.newLikelihood(tolerance() / 10, monitor));
    byLeastSquares = directions.curved.stream().map(this::unbiased).toList();
  }

  /** A sentence on why the model cannot give the data at the guesses. */
  public static String failureAtGuess(LikelihoodSetup design, IProgressMonitor monitor) {
    Likelihood likelihood = design.newLikelihood(LikelihoodSetup.ROUGH, monitor);
    likelihood.best(design.guess(), design.whole(), true);
    return likelihood.failure();
  }

  public LikelihoodSetup design() {
    return design;
  }

  public FitProblem problem() {
    return design.problem;
  }

  public MultiStart search() {
    return search;
  }

  public LikelihoodPoint best() {
    return best;
  }

  public boolean hasConverged() {
    return converged;
  }

  public Identification identification() {
    return identification;
  }

  /** The negative log likelihood of the data themselves, where the misfit is that of their logs. */
  public double misfitOfData() {
    return best.misfit()
        + design.terms.stream()
            .filter(term -> term.series().family() == Family.LOGNORMAL)
            .mapToDouble(term -> term.series().weight() * Arrays.stream(term.scaled()).sum())
            .sum();
  }

  /** Akaike's criterion, which counts only what the data can determine. */
  public double aic() {
    return 2 * misfitOfData() + 2 * identification.rank();
  }

  /** The residuals of a series, over their standard deviations. */
  public double[] residuals(int series) {
    return residuals.get(series).clone();
  }

  /** The weighted sum of squared residuals of a series, or of their logarithms. */
  public double sumOfSquares(int series) {
    return problem().series().get(series).weight()
        * IntStream.range(0, residuals.get(series).length)
            .mapToDouble(row -> Math.pow(residuals.get(series)[row] * spreads.get(series)[row], 2))
            .sum();
  }

  /** An error of a step that is small beside the scatter of the data. */
  public double tolerance() {
    double least = 1;
    for (int s = 0; s < spreads.size(); s++) {
      double typical = Arrays.stream(spreads.get(s)).average().orElseThrow();
      least = Math.min(least, typical / problem().series().get(s).magnitude());
    }
    return Math.max(LikelihoodSetup.FINE, Math.min(LikelihoodSetup.ROUGH, 1e-5 * least));
  }

  public boolean isAtBound(int unknown) {
    double at = best.at()[unknown];
    return at <= design.whole().lower()[unknown] + 1e-9
        || at >= design.whole().upper()[unknown] - 1e-9;
  }

  /**
   * Least squares for normal errors with one constant spread that is estimated; else the Hessian.
   */
  public Method method() {
    List<Measured> series = problem().series();
    boolean regression =
        design.spreadFactors.length == 1
            && series.stream()
                .allMatch(
                    each ->
                        each.family() == Family.NORMAL
                            && each.spread()
                                .text()
                                .strip()
                                .equals(
                                    problem().unknowns().get(design.spreadFactors[0]).symbol()));
    return regression || byHessian == null ? Method.LEAST_SQUARES : Method.HESSIAN;
  }

  /** Uncorrelated directions, each one standard deviation long; they span the covariance. */
  public List<double[]> axes(Method method) {
    return method == Method.HESSIAN ? byHessian : byLeastSquares;
  }

  /**
   * The standard error of a quantity with this gradient, by the delta method. NaN if the likelihood
   * is flat in its direction, or the method has no answer.
   */
  public double error(double[] gradient, Method method) {
    double variance = axes(method) == null ? 0 : variance(axes(method), gradient);
    return directions.leaveOpen(gradient) || variance == 0 ? Double.NaN : Math.sqrt(variance);
  }

  /** Between the unknowns; NaN for one without a standard error. */
  public double[][] correlations() {
    List<double[]> axes = axes(method());
    double[] errors = new double[design.size()];
    Arrays.setAll(errors, k -> error(axis(errors.length, k), method()));
    double[][] matrix = new double[errors.length][errors.length];
    for (int i = 0; i < errors.length; i++) {
      int one = i;
      Arrays.setAll(
          matrix[i],
          k -> axes.stream().mapToDouble(a -> a[one] * a[k]).sum() / errors[one] / errors[k]);
    }
    return matrix;
  }

  /** How all coordinates move along the ridge, for a unit of a quantity with this gradient. */
  double[] ridge(double[] gradient) {
    double[] ridge = new double[gradient.length];
    double variance = variance(byLeastSquares, gradient);
    for (double[] axis : directions.leaveOpen(gradient) ? List.<double[]>of() : byLeastSquares) {
      double share = variance == 0 ? 0 : Matrices.dot(axis, gradient) / variance;
      Arrays.setAll(ridge, k -> ridge[k] + share * axis[k]);
    }
    return ridge;
  }

  static double variance(List<double[]> axes, double[] gradient) {
    return axes.stream().mapToDouble(axis -> Math.pow(Matrices.dot(axis, gradient), 2)).sum();
  }

  static double[] axis(int size, int unknown) {
    double[] axis = new double[size];
    axis[unknown] = 1;
    return axis;
  }

  /** Widens an axis by the degrees of freedom that the curve has taken from estimated spreads. */
  private double[] unbiased(double[] axis) {
    int rows = problem().rows();
    int free = rows - identification.rank() + design.spreadFactors.length;
    double factor = design.spreadFactors.length == 0 ? 1 : Math.sqrt((double) rows / free);
    return Arrays.stream(axis).map(each -> factor * each).toArray();
  }

  /** The axes of the Hessian, taken along those of the information; null unless it is a minimum. */
  private List<double[]> observed(Likelihood likelihood) {
    List<double[]> basis = directions.curved;
    if (basis.isEmpty()) {
      return basis;
    }
    double[][] hessian = new double[basis.size()][basis.size()];
    for (int i = 0; i < basis.size(); i++) {
      double[] along = basis.get(i);
      double longest =
          IntStream.range(0, along.length)
              .filter(k -> problem().unknowns().get(k).logarithmic())
              .mapToDouble(k -> Math.abs(along[k]))
              .reduce(1, Math::max);
      double step = DIFFERENCE / longest;
      for (double side : new double[] {-step, step}) {
        double[] at = new double[along.length];
        Arrays.setAll(at, k -> best.at()[k] + side * along[k]);
        LikelihoodPoint point = design.whole().contains(at) ? likelihood.sloped(at) : null;
        if (point == null) {
          return null;
        }
        for (int j = 0; j < basis.size(); j++) {
          hessian[i][j] += Matrices.dot(basis.get(j), point.gradient()) / (2 * side);
        }
      }
    }
    EigenDecompositionSymmetric eigen = Directions.decompose(hessian);
    List<double[]> axes = new ArrayList<>();
    for (int i = 0; i < basis.size(); i++) {
      double value = eigen.getEigenvalue(i);
      if (!(value > 0.02 && value < 50)) {
        // So far from its expectation, the Hessian describes a slope or a kink, not the optimum.
        return null;
      }
      double[] axis = new double[design.size()];
      double[] vector = eigen.getEigenvector(i).toArray();
      for (int j = 0; j < vector.length; j++) {
        double[] part = basis.get(j);
        double share = vector[j] / Math.sqrt(value);
        Arrays.setAll(axis, k -> axis[k] + share * part[k]);
      }
      axes.add(axis);
    }
    return axes;
  }
}
