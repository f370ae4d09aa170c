package org.ecoloop.analysis.uncertainty.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoloop.analysis.Shard;
import org.ecoloop.analysis.Sharded;
import org.ecoloop.analysis.points.PointResult;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.scenario.Snapshot;

/**
 * All that a report needs besides its points, so that a merge can do without the model.
 *
 * @param count the draws, or the rows of a Sobol design
 * @param factors the symbols that are drawn
 * @param origin words on where their draws come from; empty if only noise is drawn
 * @param times those of the points' courses
 * @param axes the name and unit of each course that is drawn, and of the time under the empty key
 */
public record SamplingDesign(
    int count,
    List<String> factors,
    String origin,
    boolean fitted,
    boolean independent,
    boolean noisy,
    List<Measure> measures,
    List<Double> times,
    Map<String, String> axes) {

  /** A sentence on what is drawn. */
  public String sources() {
    String noise = "Each draw has noise of its own.";
    return origin.isEmpty() ? noise : "Drawn: " + origin + "." + (noisy ? " " + noise : "");
  }

  /** The report of one shard, after the warnings that are common to all. */
  public Report ofShard(
      Report.Builder report, Shard shard, Snapshot model, List<PointResult> points) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("count", count);
    json.put("factors", factors);
    json.put("origin", origin);
    json.put("fitted", fitted);
    json.put("independent", independent);
    json.put("noisy", noisy);
    json.put("measures", measures.stream().map(Measure::json).toList());
    json.put("times", times);
    json.put("axes", axes);
    return report
        .verdict(
            Tone.NEUTRAL,
            "Shard %s holds %s. Write it as JSON, and merge it with the others."
                .formatted(shard, Words.count(points.size(), "run")))
        .value("design", json)
        .value("shard", Sharded.describe(shard, model, List.of()))
        .value("points", points.stream().map(SamplingDesign::withCourses).toList())
        .build();
  }

  private static Map<String, Object> withCourses(PointResult point) {
    Map<String, Object> json = point.json();
    json.put("courses", point.courses());
    return json;
  }

  /** The design that shards hold. */
  public static SamplingDesign read(List<Map<String, Object>> shards) {
    Map<?, ?> json = (Map<?, ?>) shards.get(0).get("design");
    Map<String, String> axes = new LinkedHashMap<>();
    ((Map<?, ?>) json.get("axes")).forEach((key, axis) -> axes.put((String) key, (String) axis));
    return new SamplingDesign(
        ((Number) json.get("count")).intValue(),
        items(json, "factors").map(String.class::cast).toList(),
        (String) json.get("origin"),
        (Boolean) json.get("fitted"),
        (Boolean) json.get("independent"),
        (Boolean) json.get("noisy"),
        items(json, "measures").map(each -> Measure.read((Map<?, ?>) each)).toList(),
        items(json, "times").map(each -> ((Number) each).doubleValue()).toList(),
        axes);
  }

  private static Stream<?> items(Map<?, ?> json, String key) {
    return ((List<?>) json.get(key)).stream();
  }
}
