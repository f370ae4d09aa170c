package org.ecoloop.simulation.steady;

import java.util.Arrays;
import java.util.List;
import org.ecoloop.numerics.linear.Eigenvalues;
import org.ecoloop.numerics.linear.Eigenvalues.Root;

/**
 * The eigenvalues at a steady state, the rightmost first, and what they say. For a model in steps
 * they are the logarithms of the multipliers. Immutable.
 */
public final class Spectrum {
  /** The spectrum of a matrix that has none, or none that could be found. */
  static final Spectrum UNKNOWN = new Spectrum(null, 0);

  /** A real part below this share of its root's scale may be rounding, with room to spare. */
  static final double RESOLUTION = 1e-12;

  /** A root this much slower than the fastest makes the Jacobian singular for Newton's method. */
  private static final double DEGENERATE = 1e-11;

  private final List<Root> roots;
  private final double doubt;

  Spectrum(List<Root> roots, double doubt) {
    this.roots = roots;
    this.doubt = doubt;
  }

  static Spectrum of(double[][] matrix) {
    return Eigenvalues.of(matrix).map(roots -> new Spectrum(roots, 0)).orElse(UNKNOWN);
  }

  /** The same roots, whose real parts may be wrong by this much beyond rounding. */
  public Spectrum doubting(double error) {
    return new Spectrum(roots, error);
  }

  List<Root> roots() {
    return roots == null ? List.of() : roots;
  }

  /** Zero if the eigenvalues are unknown. */
  public int size() {
    return roots().size();
  }

  public double real(int index) {
    return roots.get(index).real();
  }

  public double imaginary(int index) {
    return roots.get(index).imaginary();
  }

  /** The largest real part; NaN if unknown. */
  public double abscissa() {
    if (roots == null) {
      return Double.NaN;
    }
    return roots.isEmpty() ? 0 : real(0);
  }

  private double doubt(Root root) {
    return Double.isFinite(root.scale()) ? Math.max(doubt, RESOLUTION * root.scale()) : 0;
  }

  private boolean isNeutral(Root root) {
    return Math.abs(root.real()) <= doubt(root);
  }

  /** The number of eigenvalues whose real part is surely positive. */
  public int unstableCount() {
    return (int) roots().stream().filter(root -> root.real() > doubt(root)).count();
  }

  /** Where nothing can move, no disturbance dies away, so that is marginal too. */
  public Stability stability() {
    if (roots == null) {
      return Stability.UNDECIDED;
    } else if (unstableCount() > 0) {
      return Stability.UNSTABLE;
    }
    return roots.isEmpty() || roots.stream().anyMatch(this::isNeutral)
        ? Stability.MARGINAL
        : Stability.STABLE;
  }

  public boolean isStable() {
    return stability() == Stability.STABLE;
  }

  /** Whether it is marginal by zeros alone, as where a stock just dies out; a centre is not. */
  public boolean isOnThreshold() {
    return stability() == Stability.MARGINAL
        && roots.stream()
            .noneMatch(root -> isNeutral(root) && Math.abs(root.imaginary()) > doubt(root));
  }

  /** Whether an eigenvalue is zero, so that the state may be one of a continuum. */
  public boolean isDegenerate() {
    double[] sizes =
        roots().stream().mapToDouble(root -> Math.hypot(root.real(), root.imaginary())).toArray();
    double largest = Arrays.stream(sizes).filter(Double::isFinite).max().orElse(0);
    return Arrays.stream(sizes).anyMatch(size -> size <= Math.max(doubt, DEGENERATE * largest));
  }
}
