package org.ecoloop.analysis.points;

import java.util.ArrayList;
import java.util.Comparator;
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
 * @param problem why there is a gap, or empty
 */
public record Point(
    int index,
    Map<String, Double> at,
    Map<String, Double> values,
    String problem,
    List<String> warnings) {
  /** Without a choice, this many numbers of a result are taken. */
  private static final int MOST_UNCHOSEN = 40;

  static Point gap(int index, Map<String, Double> at, String problem, List<String> warnings) {
    return new Point(index, at, Map.of(), problem, warnings);
  }

  /** The numbers at or below these dotted paths; true is 1 and false is 0. */
  static Point of(int index, Map<String, Double> at, Report report, List<String> paths) {
    if (report.verdict().tone() == Tone.NO_ANSWER) {
      return gap(index, at, report.verdict().text(), report.warnings());
    }
    Map<String, Double> values = new LinkedHashMap<>();
    List<String> lacking = new ArrayList<>();
    for (String path : paths) {
      Map<String, Double> found = new LinkedHashMap<>();
      collect(path, find(report.values(), path), found, Integer.MAX_VALUE);
      values.putAll(found);
      if (found.isEmpty()) {
        lacking.add(path);
      }
    }
    if (paths.isEmpty()) {
      values.putAll(numbers(report));
    }
    String problem =
        lacking.isEmpty() ? "" : "The result has no number at " + Names.listed(lacking) + ".";
    return new Point(index, at, values, problem, report.warnings());
  }

  /** The first numbers of a report, those at the top before those in maps and lists. */
  static Map<String, Double> numbers(Report report) {
    Map<String, Double> values = new LinkedHashMap<>();
    report.values().entrySet().stream()
        .sorted(Comparator.comparing(entry -> !(entry.getValue() instanceof Number)))
        .forEachOrdered(entry -> collect(entry.getKey(), entry.getValue(), values, MOST_UNCHOSEN));
    return values;
  }

  private static Object find(Object root, String path) {
    Object value = root;
    for (String key : path.split("\\.")) {
      if (value instanceof List<?> list && key.matches("\\d{1,9}")) {
        value = Integer.parseInt(key) < list.size() ? list.get(Integer.parseInt(key)) : null;
      } else {
        value = value instanceof Map<?, ?> map ? map.get(key) : null;
      }
    }
    return value;
  }

  private static void collect(String path, Object value, Map<String, Double> into, int most) {
    if (into.size() >= most) {
      return;
    }
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      // Adding zero turns -0 into 0, which is how it would come back from a shard's file.
      into.put(path, number.doubleValue() + 0.0);
    } else if (value instanceof Boolean truth) {
      into.put(path, truth ? 1.0 : 0.0);
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> collect(path + "." + key, item, into, most));
    } else if (value instanceof List<?> list) {
      for (int k = 0; k < list.size(); k++) {
        collect(path + "." + k, list.get(k), into, most);
      }
    }
  }

  /** The inverse of {@link #json}, for merging shards; throws a runtime exception on other data. */
  public static Point read(Map<?, ?> json) {
    return new Point(
        ((Number) json.get("point")).intValue(),
        doubles(json.get("at")),
        doubles(json.get("values")),
        Objects.requireNonNullElse((String) json.get("problem"), ""),
        ((List<?>) json.get("warnings")).stream().map(String.class::cast).toList());
  }

  private static Map<String, Double> doubles(Object map) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    ((Map<?, ?>) map)
        .forEach((key, value) -> numbers.put((String) key, ((Number) value).doubleValue()));
    return numbers;
  }

  /** The point as a report's values hold it. */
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
