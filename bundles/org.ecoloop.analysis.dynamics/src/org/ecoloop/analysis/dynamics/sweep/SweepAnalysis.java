package org.ecoloop.analysis.dynamics.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Analyses;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.Shard;
import org.ecoloop.analysis.Sharded;
import org.ecoloop.analysis.dynamics.jumps.Jumps;
import org.ecoloop.analysis.dynamics.report.Span;
import org.ecoloop.analysis.dynamics.report.Subject;
import org.ecoloop.analysis.dynamics.simulate.SimulateAnalysis;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.numerics.parallel.Parallel;
import org.hipparchus.exception.MathRuntimeException;

/** Runs any installed analysis over a grid of one or two parameters or initial values. */
public final class SweepAnalysis implements Sharded {
  private static final Option VARY =
      Option.of(
              Option.Kind.RANGE,
              "vary",
              "Vary",
              "A parameter or initial value with its range and points, such as r=0:2:21. Give two for a map.")
          .required()
          .repeatable();
  private static final Option OF =
      Option.of(Option.Kind.ANALYSIS, "of", "Analysis", "The analysis to run at each point.")
          .withDefault("simulate");
  private static final Option VALUE =
      Option.of(
              Option.Kind.TEXT,
              "value",
              "Values",
              "A number of that analysis's JSON result, such as mean.T, or a group, such as mean.")
          .repeatable();
  private static final Option WITH =
      Option.of(
              Option.Kind.TEXT,
              "with",
              "Its options",
              "An option of that analysis as NAME=VALUE, such as until=500.")
          .repeatable();
  private static final Option SHARD =
      Option.of(
          Option.Kind.TEXT,
          "shard",
          "Shard",
          "Computes only part I of N, written I/N, for runs on several machines. The merge command joins their JSON files.");
  private static final int CURVE_POINTS = 51;
  private static final int MAP_POINTS = 21;
  private static final int MOST_NUMBERS = 1_000_000;
  private static final int MOST_WARNINGS = 5;

  private record Job(Analysis analysis, Request request, List<Span> spans, List<String> paths) {
    int size() {
      return spans.stream().mapToInt(Span::count).reduce(1, (a, b) -> a * b);
    }

    /** The last span runs fastest. */
    double[] at(int index) {
      int inner = spans.get(spans.size() - 1).count();
      return spans.size() == 1
          ? new double[] {spans.get(0).at(index)}
          : new double[] {spans.get(0).at(index / inner), spans.get(1).at(index % inner)};
    }

    Point run(int index, IProgressMonitor monitor, Consumer<Report> check) {
      double[] at = at(index);
      Snapshot model = request.model();
      Report report;
      try {
        for (int k = 0; k < at.length; k++) {
          model = model.withSetting(spans.get(k).symbol(), at[k]);
        }
        report = analysis.run(request.withModel(model), Parallel.cancelOnly(monitor));
      } catch (InputException | MathRuntimeException e) {
        return Point.gap(index, at, e.getMessage());
      }
      check.accept(report);
      return Point.of(index, at, report, paths);
    }
  }

  @Override
  public List<Option> options() {
    return List.of(VARY, OF, VALUE, WITH, SHARD);
  }

  @Override
  public boolean appliesTo(Snapshot model) {
    return Dynamics.isAvailable(model);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    Job job = job(request);
    Optional<Shard> shard = request.texts(SHARD).stream().findFirst().map(Shard::parse);
    int[] indices = shard.orElse(new Shard(1, 1)).points(job.size());
    List<Point> points =
        Parallel.map(
            indices.length,
            request.threads(),
            monitor,
            k -> job.run(indices[k], monitor, report -> check(job, report, indices.length, k)));
    return report(new SweepResult(job.spans(), points), shard, request.model());
  }

  @Override
  public Report merge(Request request, List<Map<String, Object>> shards) {
    return report(SweepResult.joined(shards), Optional.empty(), request.model());
  }

  private static Report report(SweepResult result, Optional<Shard> shard, Snapshot model) {
    List<Point> points = result.points();
    int total = result.spans().stream().mapToInt(Span::count).reduce(1, (a, b) -> a * b);
    Report.Builder report = Report.builder();
    addWarnings(report, result);
    List<String> paths = result.paths();
    if (shard.isPresent()) {
      report.verdict(
          Tone.NEUTRAL,
          "Shard %s holds %d of the %d points.".formatted(shard.get(), points.size(), total));
    } else if (paths.isEmpty()) {
      report.verdict(
          Tone.NO_ANSWER, "No point of the sweep has a value. " + points.get(0).problem());
    } else {
      report.verdict(Tone.NEUTRAL, "Over " + total + " points, " + result.peak(paths.get(0)));
      result.addCharts(report);
    }
    report.section("Points").add(result.table());
    report.value("varied", result.axes());
    report.value("pointCount", total);
    List<String> warnings = report.build().warnings();
    report.value("shard", shard.map(each -> Sharded.describe(each, model, warnings)).orElse(null));
    return report.value("points", result.values()).build();
  }

  private static Job job(Request request) {
    List<Span> spans = spans(request);
    Analysis analysis = analysis(request.text(OF).strip());
    Snapshot model =
        analysis instanceof SimulateAnalysis ? Jumps.prepared(request.model()) : request.model();
    Request inner = Request.of(model).withSeed(request.seed()).withThreads(1);
    List<String> paths =
        request.texts(VALUE).stream()
            .flatMap(text -> Stream.of(text.split("[,\\s]+")))
            .filter(path -> !path.isEmpty())
            .toList();
    for (String text : request.texts(WITH)) {
      String[] sides = text.strip().replaceFirst("^--", "").split("\\s*=\\s*|\\s+", 2);
      List<String> values = new ArrayList<>(inner.arguments().getOrDefault(sides[0], List.of()));
      values.add(sides.length == 2 ? sides[1] : "true");
      inner = inner.with(sides[0], values);
    }
    inner.check(analysis.options());
    if (analysis instanceof SimulateAnalysis) {
      inner = inner.with(SimulateAnalysis.POINTS.name(), "0");
      paths = paths.isEmpty() ? List.of("mean") : paths;
    }
    return new Job(analysis, inner, spans, paths);
  }

  private static List<Span> spans(Request request) {
    Network network = Subject.of(Jumps.prepared(request.model())).network();
    List<String> texts = request.texts(VARY);
    int count = texts.size() == 1 ? CURVE_POINTS : MAP_POINTS;
    List<Span> spans = texts.stream().map(text -> Span.parse(text, network, count)).toList();
    if (spans.size() > 2 || spans.stream().map(Span::symbol).distinct().count() < spans.size()) {
      throw new InputException("Vary (--vary): give one name, or two different ones.");
    }
    if (spans.stream().mapToLong(Span::count).reduce(1, (a, b) -> a * b) > Span.MOST_POINTS) {
      throw new InputException(
          "Vary (--vary): a sweep has at most " + Span.MOST_POINTS + " points.");
    }
    return spans;
  }

  private static Analysis analysis(String command) {
    return Analyses.find(command)
        .map(AnalysisEntry::analysis)
        .filter(analysis -> !(analysis instanceof SweepAnalysis))
        .orElseThrow(
            () ->
                new InputException(
                    "Analysis (--of): \"%s\" cannot be swept. There are: %s."
                        .formatted(
                            command,
                            Analyses.installed().stream()
                                .map(AnalysisEntry::command)
                                .filter(name -> !name.equals("sweep"))
                                .collect(Collectors.joining(", ")))));
  }

  /** Refuses a mistyped value or too much output on the first result, not after the last. */
  private static void check(Job job, Report report, int points, int position) {
    if (position > 0 || report.verdict().tone() == Tone.NO_ANSWER) {
      return;
    }
    for (String path : job.paths()) {
      if (!report.values().containsKey(path.split("\\.", 2)[0])) {
        throw new InputException(
            "Values (--value): the result has no \"%s\". It has: %s."
                .formatted(path, String.join(", ", Point.numbers(report).keySet())));
      }
    }
    if ((long) points * Point.of(0, job.at(0), report, job.paths()).values().size()
        > MOST_NUMBERS) {
      throw new InputException(
          "The sweep would give more than "
              + MOST_NUMBERS
              + " numbers. Choose fewer Values (--value), or a Shard (--shard).");
    }
  }

  private static void addWarnings(Report.Builder report, SweepResult result) {
    List<Point> gaps =
        result.points().stream().filter(point -> !point.problem().isEmpty()).toList();
    if (!gaps.isEmpty()) {
      report.warn(
          "%s a gap, the first at %s: %s"
              .formatted(
                  Words.count(gaps.size(), "point leaves", "points leave"),
                  result.place(gaps.get(0)),
                  gaps.get(0).problem()));
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    result
        .points()
        .forEach(point -> point.warnings().forEach(text -> counts.merge(text, 1, Integer::sum)));
    counts.entrySet().stream()
        .limit(MOST_WARNINGS)
        .forEach(
            entry ->
                report.warn(
                    "At " + Words.count(entry.getValue(), "point: ", "points: ") + entry.getKey()));
  }
}
