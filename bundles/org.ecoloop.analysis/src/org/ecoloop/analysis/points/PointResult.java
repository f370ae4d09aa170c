package org.ecoloop.analysis.points;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Names;

/**
 * What an analysis gave at one point.
 *
 * @param index its place in the whole design, from 0
 * @param at the settings, by symbol
 * @param values by path
 * @param courses by symbol, its values over time as far as the run got; null where not finite
 * @param problem why there is a gap, or empty
 */
public record PointResult(
    int index,
    Map<String, Double> at,
    Map<String, Double> values,
    Map<String, List<Double>> courses,
    String problem,
    List<String> warnings) {

  static PointResult gap(int index, Map<String, Double> at, String problem, List<String> warnings) {
    return new PointResult(index, at, Map.of(), Map.of(), problem, warnings);
  }

  /** The numbers at or below these paths; without any, the first ones. */
  static PointResult of(int index, Map<String, Double> at, Report report, List<String> paths) {
    if (report.verdict().tone() == Tone.NO_ANSWER) {
      return gap(index, at, report.verdict().text(), report.warnings());
    }
    Map<String, Double> values = new LinkedHashMap<>();
    List<String> lacking = new ArrayList<>();
    for (String path : paths) {
      Map<String, Double> found = ValuePaths.below(report, path);
      values.putAll(found);
      if (found.isEmpty()) {
        lacking.add(path);
      }
    }
    if (paths.isEmpty()) {
      values.putAll(ValuePaths.first(report));
    }
    String problem =
        lacking.isEmpty() ? "" : "The result has no number at " + Names.listed(lacking) + ".";
    return new PointResult(index, at, values, Map.of(), problem, report.warnings());
  }

  /** Reads a map of lists of numbers, as a report or a shard holds it; null is none. */
  public static Map<String, List<Double>> courses(Object map) {
    Map<String, List<Double>> courses = new LinkedHashMap<>();
    if (map != null) {
      ((Map<?, ?>) map)
          .forEach(
              (symbol, list) ->
                  courses.put(
                      (String) symbol,
                      ((List<?>) list)
                          .stream()
                              .map(
                                  each -> each == null ? null : ((Number) each).doubleValue() + 0.0)
                              .toList()));
    }
    return courses;
  }

  /** The inverse of {@link #json}, for merging shards; throws a runtime exception on other data. */
  public static PointResult read(Map<?, ?> json) {
    return new PointResult(
        ((Number) json.get("point")).intValue(),
        doubles(json.get("at")),
        doubles(json.get("values")),
        courses(json.get("courses")),
        Objects.requireNonNullElse((String) json.get("problem"), ""),
        ((List<?>) json.get("warnings")).stream().map(String.class::cast).toList());
  }

  private static Map<String, Double> doubles(Object map) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    ((Map<?, ?>) map)
        .forEach((key, value) -> numbers.put((String) key, ((Number) value).doubleValue()));
    return numbers;
  }

  /** The point as a report's values hold it, without its courses. */
  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("point", index);
    json.put("at", at);
    json.put("values", values);
    json.put("problem", isGap() ? problem : null);
    json.put("warnings", warnings);
    return json;
  }

  public boolean isGap() {
    return !problem.isEmpty();
  }

  /** "r = 2, K = 10". */
  public String place() {
    return at.entrySet().stream()
        .map(setting -> setting.getKey() + " = " + Words.number(setting.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** NaN if there is none. */
  public double value(String path) {
    return values.getOrDefault(path, Double.NaN);
  }
}
