package org.ecoloop.simulation.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;

/** The eigenvalues of a matrix, the rightmost first. Immutable. */
public final class Spectrum {
  /** The spectrum of a matrix that has none, or none that could be found. */
  public static final Spectrum UNKNOWN = new Spectrum(null, 0);

  /** Hipparchus's iteration can fail at one threshold and converge at another. */
  private static final double[] THRESHOLDS = {1e-12, 1e-14, 1e-11};

  /** A real part below this share of the matrix's size cannot be told from zero. */
  private static final double RESOLUTION = 1e-12;

  private final List<Complex> values;
  private final double doubt;

  private Spectrum(List<Complex> values, double doubt) {
    this.values = values;
    this.doubt = doubt;
  }

  /** Eigenvalues found otherwise, whose real parts are known to within the doubt. */
  public static Spectrum of(List<Complex> values, double doubt) {
    Comparator<Complex> order =
        Comparator.comparingDouble(Complex::getReal).thenComparingDouble(Complex::getImaginary);
    return new Spectrum(values.stream().sorted(order.reversed()).toList(), doubt);
  }

  public static Spectrum of(double[][] matrix) {
    List<Complex> values = new ArrayList<>();
    double[][] core = withoutIsolated(matrix, values);
    double size = Arrays.stream(core).flatMapToDouble(Arrays::stream).map(Math::abs).sum();
    if (!Double.isFinite(size) || values.stream().anyMatch(Complex::isNaN)) {
      return UNKNOWN;
    }
    balance(core);
    double scale =
        Arrays.stream(core).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    if (core.length > 0 && !addEigenvalues(core, scale, values)) {
      return UNKNOWN;
    }
    double largest =
        values.stream().mapToDouble(Complex::norm).filter(Double::isFinite).max().orElse(0);
    return of(values, RESOLUTION * Math.max(scale, largest));
  }

  /** Splits off each variable that no other affects, or that affects none: an absent stock, say. */
  private static double[][] withoutIsolated(double[][] matrix, List<Complex> values) {
    BitSet left = new BitSet();
    left.set(0, matrix.length);
    for (int before = -1; before != values.size(); ) {
      before = values.size();
      for (int i = left.nextSetBit(0); i >= 0; i = left.nextSetBit(i + 1)) {
        boolean affected = false;
        boolean affects = false;
        for (int j = left.nextSetBit(0); j >= 0; j = left.nextSetBit(j + 1)) {
          affected |= j != i && matrix[i][j] != 0;
          affects |= j != i && matrix[j][i] != 0;
        }
        if (!affected || !affects) {
          values.add(new Complex(matrix[i][i]));
          left.clear(i);
        }
      }
    }
    return left.stream()
        .mapToObj(i -> left.stream().mapToDouble(j -> matrix[i][j]).toArray())
        .toArray(double[][]::new);
  }

  /** Rescales the variables by powers of two (Parlett and Reinsch 1969), as units differ widely. */
  private static void balance(double[][] matrix) {
    boolean changed = true;
    for (int round = 0; changed && round < 50; round++) {
      changed = false;
      for (int i = 0; i < matrix.length; i++) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < matrix.length; j++) {
          row += j == i ? 0 : Math.abs(matrix[i][j]);
          column += j == i ? 0 : Math.abs(matrix[j][i]);
        }
        int power = (Math.getExponent(row) - Math.getExponent(column)) / 2;
        for (int j = 0; j < matrix.length && power != 0; j++) {
          if (j != i) {
            matrix[i][j] = Math.scalb(matrix[i][j], -power);
            matrix[j][i] = Math.scalb(matrix[j][i], power);
            changed = true;
          }
        }
      }
    }
  }

  private static boolean addEigenvalues(double[][] matrix, double scale, List<Complex> values) {
    if (matrix.length == 2) {
      addPair(matrix, 0, 1, values);
      return true;
    }
    RealMatrix unit = MatrixUtils.createRealMatrix(matrix).scalarMultiply(1 / scale);
    for (double threshold : THRESHOLDS) {
      Optional<double[][]> schur = schurForm(unit, threshold);
      if (schur.isPresent()) {
        double[][] blocks = schur.get();
        int i = 0;
        while (i < blocks.length) {
          if (i + 1 < blocks.length && startsPair(blocks, i)) {
            addPair(blocks, i, scale, values);
            i += 2;
          } else {
            values.add(new Complex(scale * blocks[i][i]));
            i++;
          }
        }
        return true;
      }
    }
    return false;
  }

  private static boolean startsPair(double[][] blocks, int i) {
    double own = Math.abs(blocks[i + 1][i]);
    return own > 0
        && (i + 2 == blocks.length || own >= Math.abs(blocks[i + 2][i + 1]) || own > 1e-11);
  }

  private static Optional<double[][]> schurForm(RealMatrix matrix, double threshold) {
    try {
      return Optional.of(new SchurTransformer(matrix, threshold).getT().getData());
    } catch (MathRuntimeException e) {
      return Optional.empty();
    }
  }

  private static void addPair(double[][] matrix, int i, double scale, List<Complex> values) {
    double a = matrix[i][i];
    double d = matrix[i + 1][i + 1];
    double coupling = matrix[i][i + 1] * matrix[i + 1][i];
    double mean = (a + d) / 2;
    double discriminant = (a - d) * (a - d) / 4 + coupling;
    double root = Math.sqrt(Math.abs(discriminant));
    if (discriminant < 0) {
      values.add(new Complex(scale * mean, scale * root));
      values.add(new Complex(scale * mean, -scale * root));
    } else {
      double larger = mean + Math.copySign(root, mean);
      values.add(new Complex(scale * larger));
      values.add(new Complex(larger == 0 ? 0 : scale * (a * d - coupling) / larger));
    }
  }

  /** Zero if the eigenvalues are unknown. */
  public int size() {
    return values == null ? 0 : values.size();
  }

  public double real(int index) {
    return values.get(index).getReal();
  }

  public double imaginary(int index) {
    return values.get(index).getImaginary();
  }

  /** The largest real part; NaN if unknown. */
  public double abscissa() {
    if (values == null) {
      return Double.NaN;
    }
    return values.isEmpty() ? 0 : real(0);
  }

  /** The number of eigenvalues whose real part is surely positive. */
  public int unstableCount() {
    return (int) IntStream.range(0, size()).filter(k -> real(k) > doubt).count();
  }

  public Stability stability() {
    if (values == null) {
      return Stability.UNDECIDED;
    }
    if (Math.abs(abscissa()) <= doubt) {
      return Stability.MARGINAL;
    }
    return abscissa() < 0 ? Stability.STABLE : Stability.UNSTABLE;
  }

  public boolean isStable() {
    return stability() == Stability.STABLE;
  }
}
