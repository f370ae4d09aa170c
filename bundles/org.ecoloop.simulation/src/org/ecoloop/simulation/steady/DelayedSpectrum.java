package org.ecoloop.simulation.steady;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.numerics.linear.Eigenvalues.Root;

/**
 * The rightmost characteristic roots at an equilibrium, delays included. The past of each delayed
 * variable is held at Chebyshev points, which turns the roots into the eigenvalues of a matrix
 * (Breda, Maset and Vermiglio 2005).
 */
final class DelayedSpectrum {
  private static final int SPARE_POINTS = 14;
  private static final int LARGEST_MATRIX = 300;

  /** Collocation gives a root to about this share of one over the longest delay. */
  private static final double ACCURACY = 1e-9;

  private DelayedSpectrum() {}

  /** The effect of a variable on a rate after a delay. */
  record Term(int row, int source, double entry, double delay) {}

  /**
   * The roots for these instant and delayed effects; unknown if the delays are too many or long.
   */
  static Spectrum of(double[][] present, List<Term> terms) {
    double longest = terms.stream().mapToDouble(Term::delay).max().orElseThrow();
    int[] sources = terms.stream().mapToInt(Term::source).distinct().sorted().toArray();
    double needed = SPARE_POINTS + 0.7 * longest * frequencyBound(present, terms);
    int points = (int) Math.min(needed, (LARGEST_MATRIX - present.length) / sources.length);
    if (points < SPARE_POINTS) {
      return Spectrum.UNKNOWN;
    }
    Spectrum all = Spectrum.of(generator(present, terms, sources, nodes(points, longest)));
    double resolved = (points - SPARE_POINTS / 2) / (0.7 * longest);
    double scale = ACCURACY / longest / Spectrum.RESOLUTION;
    List<Root> kept =
        all.roots().stream()
            .filter(root -> Math.abs(root.imaginary()) <= resolved)
            .map(root -> new Root(root.real(), root.imaginary(), scale))
            .toList();
    if (kept.isEmpty()) {
      return Spectrum.UNKNOWN;
    }
    Spectrum spectrum = new Spectrum(kept, 0);
    return points + 1 > needed || spectrum.unstableCount() > 0 ? spectrum : Spectrum.UNKNOWN;
  }

  /** No root with a positive real part is larger than the Perron root of the entries' sizes. */
  private static double frequencyBound(double[][] present, List<Term> terms) {
    double[][] sizes = new double[present.length][present.length];
    for (int i = 0; i < sizes.length; i++) {
      for (int j = 0; j < sizes.length; j++) {
        sizes[i][j] = i == j ? Math.max(0, present[i][j]) : Math.abs(present[i][j]);
      }
    }
    terms.forEach(term -> sizes[term.row()][term.source()] += Math.abs(term.entry()));
    return Spectrum.of(sizes).abscissa();
  }

  private static double[] nodes(int points, double longest) {
    return IntStream.rangeClosed(0, points)
        .mapToDouble(k -> longest * (Math.cos(k * Math.PI / points) - 1) / 2)
        .toArray();
  }

  private static double[][] generator(
      double[][] present, List<Term> terms, int[] sources, double[] nodes) {
    int count = present.length;
    int points = nodes.length - 1;
    double[][] matrix = new double[count + points * sources.length][];
    Arrays.setAll(
        matrix,
        i -> i < count ? Arrays.copyOf(present[i], matrix.length) : new double[matrix.length]);
    double[] weights = new double[nodes.length];
    Arrays.setAll(weights, k -> (k % 2 == 0 ? 1 : -1) * (k == 0 || k == points ? 0.5 : 1));
    for (int s = 0; s < sources.length; s++) {
      int source = sources[s];
      int offset = count + s * points - 1;
      int[] place =
          IntStream.rangeClosed(0, points).map(k -> k == 0 ? source : offset + k).toArray();
      for (int k = 1; k <= points; k++) {
        for (int j = 0; j <= points; j++) {
          double slope = j == k ? 0 : weights[j] / weights[k] / (nodes[k] - nodes[j]);
          matrix[place[k]][place[j]] += slope;
          matrix[place[k]][place[k]] -= slope;
        }
      }
      for (Term term : terms) {
        for (int j = 0; j <= points && term.source() == source; j++) {
          matrix[term.row()][place[j]] += term.entry() * lagrange(nodes, j, -term.delay());
        }
      }
    }
    return matrix;
  }

  private static double lagrange(double[] nodes, int index, double at) {
    double product = 1;
    for (int k = 0; k < nodes.length; k++) {
      product *= k == index ? 1 : (at - nodes[k]) / (nodes[index] - nodes[k]);
    }
    return product;
  }
}
