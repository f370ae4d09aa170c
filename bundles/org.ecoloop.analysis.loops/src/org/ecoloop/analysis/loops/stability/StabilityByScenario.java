package org.ecoloop.analysis.loops.stability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.report.WorkLimit;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.model.Names;
import org.ecoloop.model.digraph.SignedDigraph;
import org.ecoloop.model.scenario.Snapshot;

/** The three verdicts for the base model and each scenario, side by side. */
final class StabilityByScenario {
  private static final int SCENARIOS_AT_FULL_EFFORT = 4;

  private StabilityByScenario() {}

  static void write(
      StabilityVerdicts chosen, Request request, Report.Builder report, IProgressMonitor monitor) {
    Snapshot model = request.model();
    List<List<String>> variants = variants(model, report);
    SubMonitor progress = SubMonitor.convert(monitor, variants.size());
    double part = Math.min(1, (double) SCENARIOS_AT_FULL_EFFORT / variants.size());
    WorkLimit limit = new WorkLimit(WorkLimit.of(request).factor() * part);
    List<StabilityVerdicts> known = new ArrayList<>(List.of(chosen));
    List<Table.Row> rows = new ArrayList<>();
    List<Map<String, Object>> values = new ArrayList<>();
    for (List<String> scenarios : variants) {
      String name = scenarios.isEmpty() ? "base model" : String.join(" + ", scenarios);
      progress.subTask("Scenario " + name);
      SignedDigraph digraph = model.withScenarios(scenarios).digraph();
      StabilityVerdicts verdicts =
          known.stream()
              .filter(each -> each.subject().digraph().equals(digraph))
              .findFirst()
              .orElseGet(
                  () ->
                      new StabilityVerdicts(
                          SignedModel.of(digraph), request, limit, progress.split(1)));
      known.add(verdicts);
      rows.add(row(name + (scenarios.equals(model.scenarios()) ? " (this result)" : ""), verdicts));
      values.add(values(scenarios, verdicts));
    }
    report.value("scenarios", values);
    if (rows.size() > 1) {
      report.add(
          new Table(
              "scenarios",
              "All scenarios",
              "",
              List.of(
                  "Scenario",
                  "From signs",
                  "At unit strengths",
                  "Stable share",
                  "Standard error",
                  "Criteria"),
              rows));
    }
  }

  /** Lists the base model, each scenario that its name picks out, and the chosen combination. */
  private static List<List<String>> variants(Snapshot model, Report.Builder report) {
    List<String> names = model.availableScenarios().stream().map(Names::oneLine).toList();
    List<List<String>> variants = new ArrayList<>(List.of(List.of()));
    for (String name : names) {
      if (names.indexOf(name) == names.lastIndexOf(name) && !name.isEmpty()) {
        variants.add(model.withScenarios(List.of(name)).scenarios());
      } else {
        report.warn(
            "A scenario without a name of its own is not compared. Rename \"" + name + "\".");
      }
    }
    if (!variants.contains(model.scenarios())) {
      variants.add(model.scenarios());
    }
    return variants;
  }

  private static Table.Row row(String name, StabilityVerdicts verdicts) {
    return Table.Row.of(
            Cell.text(name),
            StabilitySummary.signCell(verdicts),
            StabilitySummary.unitCell(verdicts),
            StabilitySummary.shareCell(verdicts),
            Cell.percent(verdicts.standardError()),
            Cell.text(StabilityText.criteria(verdicts.unit())))
        .leadingTo(StabilityText.focus(verdicts));
  }

  private static Map<String, Object> values(List<String> scenarios, StabilityVerdicts verdicts) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("applied", scenarios);
    values.put("signVerdict", verdicts.signs().word());
    values.put("unitStable", verdicts.unitStable().orElse(null));
    values.put("givenStable", verdicts.givenStable().orElse(null));
    values.put("stableShare", verdicts.share());
    values.put("stableShareError", verdicts.standardError());
    values.put("feedback", verdicts.unit().feedback());
    return values;
  }
}
