package org.ecoloop.analysis.dynamics.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.Shard;
import org.ecoloop.analysis.Sharded;
import org.ecoloop.analysis.dynamics.jumps.Jumps;
import org.ecoloop.analysis.dynamics.report.AnalysedModel;
import org.ecoloop.analysis.dynamics.report.SweptRange;
import org.ecoloop.analysis.points.ChosenAnalysis;
import org.ecoloop.analysis.points.OverTime;
import org.ecoloop.analysis.points.PointResult;
import org.ecoloop.analysis.points.PointRunner;
import org.ecoloop.analysis.points.PointShards;
import org.ecoloop.analysis.points.ValueNames;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.scenario.Basis;
import org.ecoloop.model.scenario.Snapshot;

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
  private static final int CURVE_POINTS = 51;
  private static final int MAP_POINTS = 21;

  @Override
  public List<Option> options() {
    return List.of(
        VARY, ChosenAnalysis.OF, ChosenAnalysis.VALUE, ChosenAnalysis.WITH, PointShards.SHARD);
  }

  @Override
  public boolean appliesTo(Snapshot model) {
    return Dynamics.isAvailable(model);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    List<SweptRange> spans = spans(request);
    ChosenAnalysis chosen = ChosenAnalysis.of(request, "sweep", "swept");
    int[] indices = PointShards.indices(request, (int) SweptRange.gridSize(spans));
    List<PointResult> points =
        new PointRunner(chosen.analysis(), chosen.request(), paths(request, chosen))
            .run(indices, index -> SweptRange.gridPoint(spans, index), monitor);
    Map<String, String> labels = ValueNames.labels(Jumps.prepared(request.model()).expanded());
    return report(
        new SweepResult(spans, points, labels), PointShards.asked(request), request.model());
  }

  @Override
  public Report merge(Request request, List<Map<String, Object>> shards) {
    return report(
        PointShards.reading(() -> SweepResult.joined(shards)), Optional.empty(), request.model());
  }

  private static Report report(SweepResult result, Optional<Shard> shard, Snapshot model) {
    List<PointResult> points = result.points();
    int total = (int) SweptRange.gridSize(result.spans());
    Report.Builder report = Report.builder();
    PointRunner.warnings(points).forEach(report::warn);
    List<String> paths = result.paths();
    if (shard.isPresent()) {
      report.verdict(
          Tone.NEUTRAL,
          "Shard %s holds %d of the %d points.".formatted(shard.get(), points.size(), total));
    } else if (paths.isEmpty()) {
      report.verdict(
          Tone.NO_ANSWER, "No point of the sweep has a value. " + points.get(0).problem());
    } else {
      report.verdict(Tone.NEUTRAL, result.peak(paths.get(0)));
      result.addCharts(report);
    }
    report.section("Points").add(result.table());
    report.value("varied", result.axes());
    report.value("labels", result.usedLabels());
    report.value("pointCount", total);
    // The model's caveats are no shard's own, and lead the merged report as they do a whole one.
    List<String> warnings = new ArrayList<>(report.build().warnings());
    warnings.removeAll(model.caveats(Basis.EQUATIONS));
    report.value("shard", shard.map(each -> Sharded.describe(each, model, warnings)).orElse(null));
    return report.value("points", points.stream().map(PointResult::json).toList()).build();
  }

  private static List<String> paths(Request request, ChosenAnalysis chosen) {
    List<String> paths =
        request.texts(ChosenAnalysis.VALUE).stream()
            .flatMap(text -> Stream.of(text.split("[,\\s]+")))
            .filter(path -> !path.isEmpty())
            .toList();
    return paths.isEmpty() && chosen.analysis() instanceof OverTime ? List.of("mean") : paths;
  }

  private static List<SweptRange> spans(Request request) {
    Network network = expanded(Jumps.prepared(request.model()));
    List<String> texts = request.texts(VARY);
    int count = texts.size() == 1 ? CURVE_POINTS : MAP_POINTS;
    List<SweptRange> spans =
        texts.stream().map(text -> SweptRange.parse(text, network, count)).toList();
    if (spans.size() > 2
        || spans.stream().map(SweptRange::symbol).distinct().count() < spans.size()) {
      throw new InputException("Vary (--vary): give one name, or two different ones.");
    }
    if (SweptRange.gridSize(spans) > SweptRange.MOST_POINTS) {
      throw new InputException(
          "Vary (--vary): a sweep has at most " + SweptRange.MOST_POINTS + " points.");
    }
    return spans;
  }

  private static Network expanded(Snapshot model) {
    AnalysedModel.process(model);
    return model.expanded();
  }
}
