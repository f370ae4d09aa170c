package org.ecoloop.analysis.points;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.report.Report;

/** The numbers of a report by their dotted paths, such as "mean.T"; true is 1 and false is 0. */
public final class ValuePaths {
  /** Without a choice, this many numbers of a result are taken. */
  private static final int MOST_UNCHOSEN = 40;

  private ValuePaths() {}

  /** The number at a path, or NaN. */
  public static double number(Report report, String path) {
    return number(find(report.values(), path));
  }

  /** Whether a map of the report has the last key of a path, be it with null. */
  public static boolean has(Report report, String path) {
    int dot = path.lastIndexOf('.');
    Object parent = dot < 0 ? report.values() : find(report.values(), path.substring(0, dot));
    return parent instanceof Map<?, ?> map && map.containsKey(path.substring(dot + 1));
  }

  /** The numbers at or below a path. */
  public static Map<String, Double> below(Report report, String path) {
    Map<String, Double> found = new LinkedHashMap<>();
    collect(path, find(report.values(), path), found, Integer.MAX_VALUE);
    return found;
  }

  /** The first numbers of a report, those at the top before those in maps and lists. */
  public static Map<String, Double> first(Report report) {
    Map<String, Double> values = new LinkedHashMap<>();
    report.values().entrySet().stream()
        .sorted(Comparator.comparing(entry -> !(entry.getValue() instanceof Number)))
        .forEachOrdered(entry -> collect(entry.getKey(), entry.getValue(), values, MOST_UNCHOSEN));
    return values;
  }

  private static Object find(Object root, String path) {
    if (root instanceof Map<?, ?> map && map.containsKey(path)) {
      return map.get(path);
    }
    int dot = path.indexOf('.');
    String key = dot < 0 ? path : path.substring(0, dot);
    Object value;
    if (root instanceof List<?> list && key.matches("\\d{1,9}")) {
      value = Integer.parseInt(key) < list.size() ? list.get(Integer.parseInt(key)) : null;
    } else {
      value = root instanceof Map<?, ?> map ? map.get(key) : null;
    }
    return dot < 0 || value == null ? value : find(value, path.substring(dot + 1));
  }

  private static double number(Object value) {
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    // Adding zero turns -0 into 0, which is how it would come back from a shard's file.
    return value instanceof Number number ? number.doubleValue() + 0.0 : Double.NaN;
  }

  private static void collect(String path, Object value, Map<String, Double> into, int most) {
    if (into.size() >= most) {
      return;
    }
    if (Double.isFinite(number(value))) {
      into.put(path, number(value));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> collect(path + "." + key, item, into, most));
    } else if (value instanceof List<?> list) {
      for (int k = 0; k < list.size(); k++) {
        collect(path + "." + k, list.get(k), into, most);
      }
    }
  }
}
