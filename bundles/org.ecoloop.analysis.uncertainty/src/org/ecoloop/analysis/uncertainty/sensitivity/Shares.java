package org.ecoloop.analysis.uncertainty.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.analysis.points.PointResult;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.analysis.uncertainty.study.Measure;
import org.ecoloop.analysis.uncertainty.study.SamplingDesign;
import org.ecoloop.numerics.statistics.Ranks;

/**
 * The indices of one value, by factor.
 *
 * @param problem why it has none, or empty
 * @param leftOut the share of the draws that lack an answer
 */
record Shares(
    Measure measure, List<Index> firstOrder, List<Index> total, double leftOut, String problem) {
  static final String NOISE = "(noise)";

  /** Beyond this, the draws that are left are too unlike the stated distributions. */
  private static final double MOST_LEFT_OUT = 0.2;

  static Shares of(Measure measure, SamplingDesign design, List<PointResult> points) {
    double[] values = measure.at(points);
    SaltelliDesign saltelli = SaltelliDesign.of(design);
    int[] rows =
        design.independent()
            ? saltelli.complete(values)
            : IntStream.range(0, values.length).filter(k -> Double.isFinite(values[k])).toArray();
    double leftOut = 1 - rows.length / (double) design.count();
    String problem = problem(measure, values, leftOut);
    List<Index> firstOrder = new ArrayList<>();
    List<Index> total = new ArrayList<>();
    for (String symbol : factors(design)) {
      int factor = total.size();
      if (!problem.isEmpty()) {
        firstOrder.add(Index.NONE);
        total.add(Index.NONE);
      } else if (design.independent()) {
        firstOrder.add(Index.of(rows, used -> saltelli.firstOrder(values, used, factor)));
        total.add(Index.of(rows, used -> saltelli.total(values, used, factor)));
      } else {
        double[] drawn =
            points.stream()
                .mapToDouble(point -> point.at().getOrDefault(symbol, point.value(symbol)))
                .toArray();
        int[] known = Arrays.stream(rows).filter(row -> Double.isFinite(drawn[row])).toArray();
        firstOrder.add(
            known.length < rows.length
                ? Index.NONE
                : Index.of(rows, new CorrelationRatio(drawn, values)::of));
        total.add(Index.NONE);
      }
    }
    return new Shares(measure, firstOrder, total, leftOut, problem);
  }

  /**
   * The symbols that are drawn; then the noise if they are independent, and else formulas of them.
   */
  static List<String> factors(SamplingDesign design) {
    Stream<String> more =
        design.independent()
            ? Stream.of(NOISE).filter(noise -> design.noisy())
            : design.measures().stream()
                .filter(each -> each.kind() == Measure.Kind.FACTOR)
                .map(Measure::key);
    return Stream.concat(design.factors().stream(), more).toList();
  }

  private static String problem(Measure measure, double[] values, double leftOut) {
    if (leftOut > MOST_LEFT_OUT) {
      return "%s lacks an answer in %s of the draws, which is too many for indices. Narrow the distributions."
          .formatted(measure.name(), Words.percent(leftOut));
    }
    return Measure.vary(values)
        ? ""
        : "%s is %s in every draw, so no parameter has a share in it."
            .formatted(measure.name(), Words.number(Ranks.median(values)));
  }

  /** The factors, the one that is most worth measuring first. */
  int[] ranking() {
    return IntStream.range(0, total.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(k -> -firstOrder.get(k).value())
                .thenComparingDouble(k -> -total.get(k).value()))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
