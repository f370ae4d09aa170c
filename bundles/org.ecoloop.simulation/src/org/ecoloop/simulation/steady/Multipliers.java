package org.ecoloop.simulation.steady;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ecoloop.numerics.linear.Eigenvalues;
import org.ecoloop.numerics.linear.Eigenvalues.Root;

/**
 * The spectrum of a map: the logarithm of each multiplier. Its real part is negative inside the
 * unit circle, so one verdict serves rates and steps. Each step of a delay is a further variable.
 */
final class Multipliers {
  private static final int LARGEST_MATRIX = 600;

  private Multipliers() {}

  /** From the effects on the change in one step, which has the multipliers less 1 as its roots. */
  static Spectrum of(double[][] present, List<DelayedSpectrum.Term> terms) {
    double[] depths = new double[present.length];
    terms.forEach(term -> depths[term.source()] = Math.max(depths[term.source()], term.delay()));
    double size = present.length + Arrays.stream(depths).sum();
    if (size > LARGEST_MATRIX || terms.stream().anyMatch(term -> term.delay() % 1 != 0)) {
      return Spectrum.UNKNOWN;
    }
    double[][] matrix = new double[(int) size][(int) size];
    int[] offsets = new int[present.length];
    int next = present.length;
    for (int i = 0; i < present.length; i++) {
      System.arraycopy(present[i], 0, matrix[i], 0, present.length);
      offsets[i] = next - 1;
      for (int lag = 1; lag <= depths[i]; lag++, next++) {
        matrix[next][lag == 1 ? i : next - 1] = 1;
        matrix[next][next] = -1;
      }
    }
    terms.forEach(it -> matrix[it.row()][offsets[it.source()] + (int) it.delay()] += it.entry());
    return Eigenvalues.of(matrix).map(Multipliers::spectrum).orElse(Spectrum.UNKNOWN);
  }

  private static Spectrum spectrum(List<Root> changes) {
    return new Spectrum(
        changes.stream()
            .map(Multipliers::logarithm)
            .sorted(Comparator.comparingDouble(Root::real).reversed())
            .toList(),
        0);
  }

  private static Root logarithm(Root change) {
    double x = change.real();
    double y = change.imaginary();
    double excess = x * (2 + x) + y * y;
    double real = Math.abs(excess) < 0.5 ? Math.log1p(excess) / 2 : Math.log(Math.hypot(1 + x, y));
    return new Root(real, Math.atan2(y == 0 ? 0 : y, 1 + x), Math.max(1, change.scale()));
  }
}
