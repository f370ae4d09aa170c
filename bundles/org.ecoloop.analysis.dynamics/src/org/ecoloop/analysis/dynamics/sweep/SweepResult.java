package org.ecoloop.analysis.dynamics.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ecoloop.analysis.dynamics.report.SweptRange;
import org.ecoloop.analysis.points.PointResult;
import org.ecoloop.analysis.points.PointShards;
import org.ecoloop.analysis.points.ValueNames;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.HeatMap;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Target;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Numbers;

/** The points of a sweep or of one shard, as a table, as charts and as values for scripts. */
record SweepResult(List<SweptRange> spans, List<PointResult> points, Map<String, String> labels) {
  private static final int MOST_CHARTS = 12;

  /** The inverse of {@link #axes} and {@link PointResult#json}, over several shards. */
  static SweepResult joined(List<Map<String, Object>> shards) {
    List<SweptRange> spans = maps(shards.get(0).get("varied")).map(SweepResult::span).toList();
    Map<String, String> labels = new LinkedHashMap<>();
    for (Map<String, Object> shard : shards) {
      ((Map<?, ?>) shard.getOrDefault("labels", Map.of()))
          .forEach((symbol, label) -> labels.put((String) symbol, (String) label));
    }
    return new SweepResult(
        spans, PointShards.joined(shards, (int) SweptRange.gridSize(spans)), labels);
  }

  private static Stream<Map<?, ?>> maps(Object list) {
    return ((List<?>) list).stream().map(item -> (Map<?, ?>) item);
  }

  private static SweptRange span(Map<?, ?> axis) {
    return new SweptRange(
        (String) axis.get("symbol"),
        ((Number) axis.get("from")).doubleValue(),
        ((Number) axis.get("to")).doubleValue(),
        ((Number) axis.get("count")).intValue(),
        (Boolean) axis.get("logarithmic"));
  }

  List<Map<String, Object>> axes() {
    List<Map<String, Object>> axes = new ArrayList<>();
    for (SweptRange span : spans) {
      Map<String, Object> axis = new LinkedHashMap<>();
      axis.put("symbol", span.symbol());
      axis.put("from", span.from());
      axis.put("to", span.to());
      axis.put("count", span.count());
      axis.put("logarithmic", span.logarithmic());
      axes.add(axis);
    }
    return axes;
  }

  /** The labels that its charts need, which a merge cannot get from a model. */
  Map<String, String> usedLabels() {
    Map<String, String> used = new LinkedHashMap<>();
    Stream.concat(spans.stream().map(SweptRange::symbol), paths().stream())
        .map(path -> path.substring(path.lastIndexOf('.') + 1))
        .filter(labels::containsKey)
        .forEach(symbol -> used.put(symbol, labels.get(symbol)));
    return used;
  }

  List<String> paths() {
    return points.stream().flatMap(point -> point.values().keySet().stream()).distinct().toList();
  }

  /** A row for each number and each gap, so that all shards have the same columns. */
  Table table() {
    List<String> columns = new ArrayList<>(List.of("Point"));
    spans.forEach(span -> columns.add(span.symbol()));
    columns.addAll(List.of("Value", "Number", "Problem"));
    List<Table.Row> rows = new ArrayList<>();
    Cell blank = Cell.text("");
    for (PointResult point : points) {
      List<Cell> lead = new ArrayList<>(List.of(Cell.integer(point.index())));
      point.at().values().forEach(value -> lead.add(Cell.of(Numbers.format(value, 6), value)));
      point
          .values()
          .forEach(
              (path, value) -> rows.add(row(lead, Cell.text(path), Cell.number(value), blank)));
      if (!point.problem().isEmpty() || point.values().isEmpty()) {
        rows.add(row(lead, blank, blank, Cell.text(point.problem()).withTone(Tone.NO_ANSWER)));
      }
    }
    return new Table("points", "Points", "", columns, rows);
  }

  private static Table.Row row(List<Cell> lead, Cell... rest) {
    return new Table.Row(Stream.concat(lead.stream(), Stream.of(rest)).toList(), Target.NONE);
  }

  /** A curve or a heat map for each of the first values; it needs the whole grid. */
  void addCharts(Report.Builder report) {
    List<String> paths = paths().stream().sorted(Comparator.comparing(this::isConstant)).toList();
    for (int k = 0; k < Math.min(paths.size(), MOST_CHARTS); k++) {
      String id = "value" + (k + 1);
      report.add(spans.size() == 1 ? curve(id, paths.get(k)) : map(id, paths.get(k)));
    }
    if (paths.size() > MOST_CHARTS) {
      report.paragraph(
          "Only %d of the %d values are drawn. The option Values chooses others."
              .formatted(MOST_CHARTS, paths.size()));
    }
  }

  /** Where a value is greatest, in words. */
  String peak(String path) {
    PointResult best =
        points.stream()
            .filter(point -> point.values().containsKey(path))
            .max(Comparator.comparingDouble(point -> point.value(path)))
            .orElseThrow();
    double least =
        points.stream()
            .mapToDouble(point -> point.value(path))
            .filter(Double::isFinite)
            .min()
            .orElseThrow();
    if (least == best.value(path)) {
      return "%s stays at %s over %s."
          .formatted(title(path), Words.number(least), Words.count(points.size(), "point"));
    }
    return "%s ranges from %s to %s over %s, and is greatest at %s."
        .formatted(
            title(path),
            Words.number(least),
            Words.number(best.value(path)),
            Words.count(points.size(), "point"),
            best.place());
  }

  private String title(String path) {
    return ValueNames.of(path, labels);
  }

  private boolean isConstant(String path) {
    return points.stream().allMatch(point -> point.value(path) == points.get(0).value(path));
  }

  private Chart.Axis axis(int span) {
    return new Chart.Axis(
        labels.getOrDefault(spans.get(span).symbol(), spans.get(span).symbol()),
        spans.get(span).logarithmic());
  }

  private Chart curve(String id, String path) {
    double[] ys = points.stream().mapToDouble(point -> point.value(path)).toArray();
    double[] xs = spans.get(0).values();
    List<Series> series = new ArrayList<>(List.of(Series.line(title(path), xs, ys)));
    if (Arrays.stream(ys).anyMatch(Double::isNaN)) {
      series.add(new Series(title(path), Series.Style.POINTS, xs, ys));
    }
    return new Plot(id, title(path), "", axis(0), Chart.Axis.linear(title(path)), series);
  }

  private Chart map(String id, String path) {
    int rows = spans.get(1).count();
    return new HeatMap(
        id,
        title(path),
        "",
        axis(0),
        axis(1),
        title(path),
        Arrays.stream(spans.get(0).values()).boxed().toList(),
        Arrays.stream(spans.get(1).values()).boxed().toList(),
        (row, column) -> points.get(column * rows + row).value(path),
        OptionalDouble.empty());
  }
}
