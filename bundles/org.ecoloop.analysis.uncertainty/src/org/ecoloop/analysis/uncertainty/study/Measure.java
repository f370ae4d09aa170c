package org.ecoloop.analysis.uncertainty.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ecoloop.analysis.points.PointResult;

/**
 * A number that is taken from each draw; for a condition, 1 or 0.
 *
 * @param key what a point holds it under
 * @param name words for a value, or a clause that can follow "the chance that"
 * @param asked whether the user asked for it
 * @param stated its number at the model's own values, or NaN
 */
public record Measure(String key, String name, Kind kind, boolean asked, double stated) {
  /** A risk is a condition that one hopes does not hold; a factor explains the others. */
  public enum Kind {
    VALUE,
    CHANCE,
    RISK,
    FACTOR
  }

  /** Whether numbers differ by more than the error of a solver, a millionth. NaN is left out. */
  public static boolean vary(double[] numbers) {
    DoubleSummaryStatistics range =
        Arrays.stream(numbers).filter(Double::isFinite).summaryStatistics();
    return range.getMax() - range.getMin() > 1e-6 * Math.abs(range.getMax());
  }

  /** Its numbers; NaN where a point has none. */
  public double[] at(List<PointResult> points) {
    return points.stream().mapToDouble(point -> point.value(key)).toArray();
  }

  Map<String, Object> json() {
    return new TreeMap<>(
        Map.of("key", key, "name", name, "kind", kind.ordinal(), "asked", asked, "stated", stated));
  }

  static Measure read(Map<?, ?> json) {
    return new Measure(
        (String) json.get("key"),
        (String) json.get("name"),
        Kind.values()[((Number) json.get("kind")).intValue()],
        (Boolean) json.get("asked"),
        json.get("stated") instanceof Number number ? number.doubleValue() : Double.NaN);
  }
}
