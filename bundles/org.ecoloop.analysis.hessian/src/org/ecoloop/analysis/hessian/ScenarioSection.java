package org.ecoloop.analysis.hessian;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Analyses;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.model.InputException;
import org.ecoloop.model.scenario.Snapshot;

/** Loop stability beside the Hessian's class, for the base model and each scenario. */
final class ScenarioSection {
  static final int MOST_VARIABLES = 30;

  private ScenarioSection() {}

  static void write(
      Request request,
      Function<Snapshot, Classification> classify,
      Report.Builder report,
      IProgressMonitor monitor) {
    report.value("scenarios", List.of());
    Optional<AnalysisEntry> stability = Analyses.find("stability");
    if (stability.isEmpty() || request.digraph().size() > MOST_VARIABLES) {
      report.paragraph(
          "Scenarios are compared with their loop stability for up to "
              + MOST_VARIABLES
              + " variables, where loop analysis is installed.");
      return;
    }
    Snapshot model = request.model();
    Report loops =
        stability
            .get()
            .run(Request.of(model).withSeed(request.seed()).withThreads(request.threads()), monitor)
            .report();
    List<Table.Row> rows = new ArrayList<>();
    List<Map<String, Object>> values = new ArrayList<>();
    for (Object each : (List<?>) loops.values().get("scenarios")) {
      Map<?, ?> verdicts = (Map<?, ?>) each;
      List<String> applied =
          ((List<?>) verdicts.get("applied")).stream().map(String.class::cast).toList();
      String name = applied.isEmpty() ? "base model" : String.join(" + ", applied);
      Optional<Classification> result = Optional.empty();
      try {
        result = Optional.of(classify.apply(model.withScenarios(applied)));
      } catch (InputException e) {
        report.warn("There is no class for " + name + ". " + e.getMessage());
      }
      rows.add(
          row(
              name + (applied.equals(model.scenarios()) ? " (this result)" : ""),
              verdicts,
              result));
      values.add(values(verdicts, result));
    }
    report.value("scenarios", values);
    report.add(
        new Table(
            "scenarios",
            "Loop stability and Hessian class",
            "Stability is judged from the signs as drawn, which are assumed; the class is derived from the equations. Neither implies the other.",
            List.of(
                "Scenario",
                "From signs",
                "At unit strengths",
                "Stable share",
                "Hessian",
                "Feasible"),
            rows));
  }

  private static Table.Row row(String name, Map<?, ?> verdicts, Optional<Classification> result) {
    Object unit = verdicts.get("unitStable");
    return Table.Row.of(
        Cell.text(name),
        Cell.text(String.valueOf(verdicts.get("signVerdict"))),
        Cell.text(unit == null ? "n/a" : Boolean.TRUE.equals(unit) ? "stable" : "not stable"),
        Cell.percent(verdicts.get("stableShare") instanceof Double share ? share : Double.NaN),
        Cell.text(result.map(each -> each.curvature().shape().word()).orElse("n/a")),
        result
            .flatMap(Classification::point)
            .map(point -> Cell.yesOrNo(point.isFeasible()))
            .orElse(Cell.text("n/a")));
  }

  private static Map<String, Object> values(Map<?, ?> verdicts, Optional<Classification> result) {
    Map<String, Object> values = new LinkedHashMap<>();
    List.of("applied", "signVerdict", "unitStable", "stableShare")
        .forEach(key -> values.put(key, verdicts.get(key)));
    values.put("class", result.map(each -> each.curvature().shape().word()).orElse(null));
    values.put(
        "feasible",
        result.flatMap(Classification::point).map(StationaryPoint::isFeasible).orElse(null));
    return values;
  }
}
