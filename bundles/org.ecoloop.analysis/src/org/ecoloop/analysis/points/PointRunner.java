package org.ecoloop.analysis.points;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.InputException;
import org.ecoloop.numerics.parallel.Parallel;
import org.hipparchus.exception.MathRuntimeException;

/**
 * Runs an analysis at numbered points, in parallel, so that the result depends on neither threads
 * nor shards. Each point has the warnings that the analysis would give there alone.
 */
public final class PointRunner {
  private static final int MOST_NUMBERS = 1_000_000;

  /** Warnings that quote a number differ at each point, and would bury the rest. */
  private static final int MOST_LOCAL_WARNINGS = 5;

  /** Takes from a report what is to be kept. Any thread may call it. */
  @FunctionalInterface
  public interface Reading {
    PointResult of(int index, Map<String, Double> at, Report report);
  }

  private final Evaluation evaluation;
  private final int threads;
  private final IntToLongFunction seeds;
  private final Function<int[], Reading> readings;

  /**
   * A runner with the request's seed at every point. Throws {@link InputException} if the request's
   * options do not fit the analysis.
   *
   * @param paths of the values to keep, as {@link ValuePaths} reads them
   */
  public PointRunner(Analysis analysis, Request request, List<String> paths) {
    request.check(analysis.options());
    evaluation = new ChosenAnalysis(analysis, request).evaluation();
    threads = request.threads();
    seeds = index -> request.seed();
    readings =
        indices ->
            (index, at, report) -> {
              PointResult point = PointResult.of(index, at, report, paths);
              if (index == indices[0] && report.verdict().tone() != Tone.NO_ANSWER) {
                check(report, paths, (long) indices.length * point.values().size());
              }
              return point;
            };
  }

  /** A runner with a seed for each index, and a reading of its own. */
  public PointRunner(Evaluation evaluation, int threads, IntToLongFunction seeds, Reading reading) {
    this.evaluation = evaluation;
    this.threads = threads;
    this.seeds = seeds;
    readings = indices -> reading;
  }

  /**
   * The points of these indices, in their order. One without an answer is a gap with its reason.
   *
   * @param design the settings at an index, by symbol; any thread may call it
   */
  public List<PointResult> run(
      int[] indices, IntFunction<Map<String, Double>> design, IProgressMonitor monitor) {
    IProgressMonitor cancellation = Parallel.cancelOnly(monitor);
    Reading reading = readings.apply(indices);
    return Parallel.map(
        indices.length,
        threads,
        monitor,
        k -> {
          Map<String, Double> at = design.apply(indices[k]);
          Report report;
          try {
            report = evaluation.at(at, seeds.applyAsLong(indices[k]), cancellation);
          } catch (InputException | MathRuntimeException e) {
            return PointResult.gap(indices[k], at, e.getMessage(), List.of());
          }
          return reading.of(indices[k], at, report);
        });
  }

  /** Refuses a mistyped value or too much output on the first result, not after the last. */
  private static void check(Report report, List<String> paths, long numbers) {
    for (String path : paths) {
      if (!report.values().containsKey(path.split("\\.", 2)[0])) {
        throw new InputException(
            "Values (--value): the result has no \"%s\". It has: %s."
                .formatted(path, String.join(", ", ValuePaths.first(report).keySet())));
      }
    }
    if (numbers > MOST_NUMBERS) {
      throw new InputException(
          "The result would have more than "
              + Words.whole(MOST_NUMBERS)
              + " numbers. Choose fewer Values (--value), or a Shard (--shard).");
    }
  }

  /** What a report on these points must say: their gaps, and then their own warnings. */
  public static List<String> warnings(List<PointResult> points) {
    List<String> warnings = new ArrayList<>();
    List<PointResult> gaps = points.stream().filter(PointResult::isGap).toList();
    if (!gaps.isEmpty()) {
      warnings.add(
          "%s a gap, the first at %s: %s"
              .formatted(
                  Words.count(gaps.size(), "point leaves", "points leave"),
                  gaps.get(0).place(),
                  gaps.get(0).problem()));
    }
    warnings.addAll(ownWarnings(points, "point"));
    return warnings;
  }

  /** The analysis's warnings; one that holds at some points only says at how many of this noun. */
  public static List<String> ownWarnings(List<PointResult> points, String noun) {
    List<String> warnings = new ArrayList<>();
    Map<String, Integer> counts = new LinkedHashMap<>();
    points.forEach(point -> point.warnings().forEach(text -> counts.merge(text, 1, Integer::sum)));
    List<PointResult> answered =
        points.stream().filter(point -> !point.values().isEmpty()).toList();
    List<String> local = new ArrayList<>();
    for (String text : counts.keySet()) {
      boolean everywhere = answered.stream().allMatch(point -> point.warnings().contains(text));
      (everywhere && !answered.isEmpty() ? warnings : local).add(text);
    }
    local.sort((a, b) -> counts.get(b) - counts.get(a));
    local.stream()
        .limit(MOST_LOCAL_WARNINGS)
        .forEach(text -> warnings.add("At " + Words.count(counts.get(text), noun) + ": " + text));
    if (local.size() > MOST_LOCAL_WARNINGS) {
      warnings.add(
          "The JSON result has "
              + Words.count(local.size() - MOST_LOCAL_WARNINGS, "more warning")
              + " at single "
              + noun
              + "s.");
    }
    return warnings;
  }
}
