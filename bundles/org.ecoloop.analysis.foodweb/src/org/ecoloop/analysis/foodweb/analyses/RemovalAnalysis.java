package org.ecoloop.analysis.foodweb.analyses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.foodweb.kernel.RunLength;
import org.ecoloop.analysis.foodweb.kernel.Survival;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.numerics.parallel.Parallel;

/** The {@code remove} command: the secondary extinctions after species leave a settled web. */
public final class RemovalAnalysis extends WebAnalysis {
  private static final Option SPECIES =
      speciesOption("Removed together. By default each survivor is removed in turn.");

  /** What follows once some species are gone. */
  private record Removal(int[] species, Survival survival, int[] lost) {}

  @Override
  public List<Option> options() {
    return List.of(SPECIES, RunLength.UNTIL, RunLength.MEAN_OVER);
  }

  @Override
  Report study(Request request, IProgressMonitor monitor) {
    int[] named = named(request, SPECIES);
    WebSimulation simulation = new WebSimulation(request.model(), RunLength.of(request));
    IProgressMonitor quiet = Parallel.cancelOnly(monitor);
    WebSimulation.Run settled = simulation.settle(quiet);
    requireAlive(simulation.web(), settled.survival(), named);
    List<int[]> groups =
        named.length > 0
            ? List.of(named)
            : IntStream.of(settled.survival().survivors()).mapToObj(i -> new int[] {i}).toList();
    if (groups.isEmpty()) {
      throw new WebSimulation.Stopped("No species survives, so none can be removed.");
    }
    Survival control = without(simulation, settled, quiet);
    List<Removal> removals =
        Parallel.map(
            groups.size(),
            request.threads(),
            monitor,
            k -> {
              Survival survival = without(simulation, settled, quiet, groups.get(k));
              return new Removal(
                  groups.get(k), survival, survival.secondaryLosses(control, groups.get(k)));
            });
    SpeciesText text = new SpeciesText(simulation.web());
    Report.Builder report = Report.builder();
    if (named.length > 0) {
      describe(report, text, control, removals.get(0));
    } else {
      rank(report, request, text, control, removals);
    }
    report.value("undisturbed", text.means(control));
    return report
        .value("removals", removals.stream().map(each -> values(text, each)).toList())
        .build();
  }

  private static Survival without(
      WebSimulation simulation,
      WebSimulation.Run settled,
      IProgressMonitor monitor,
      int... species) {
    double[] start = settled.state().clone();
    IntStream.of(species).forEach(i -> start[simulation.variable(i)] = 0);
    return simulation.run(start, target -> 0, monitor).survival();
  }

  private static void describe(
      Report.Builder report, SpeciesText text, Survival control, Removal removal) {
    report.verdict(
        removal.lost.length == 0 ? Tone.GOOD : Tone.BAD,
        "The web runs on without %s. %s"
            .formatted(text.listed(removal.species), text.losses(removal.lost)));
    report.focus(text.changes(control, removal.survival));
    report.add(text.comparison(control, removal.survival, "After the removal"));
  }

  private static void rank(
      Report.Builder report,
      Request request,
      SpeciesText text,
      Survival control,
      List<Removal> removals) {
    List<Removal> worstFirst =
        removals.stream().sorted(Comparator.comparingInt(each -> -each.lost.length)).toList();
    long harmful = removals.stream().filter(each -> each.lost.length > 0).count();
    Removal worst = worstFirst.get(0);
    report.verdict(
        harmful == 0 ? Tone.GOOD : Tone.MIXED,
        harmful == 0
            ? "No single removal causes a secondary extinction."
            : "Secondary extinctions follow %s of %s single removals. Removing %s causes the most: %s."
                .formatted(
                    harmful, removals.size(), text.listed(worst.species), worst.lost.length));
    List<Table.Row> rows = new ArrayList<>();
    for (Removal removal : worstFirst) {
      Map<String, List<String>> arguments = new HashMap<>(request.arguments());
      arguments.put(SPECIES.name(), text.symbols(removal.species));
      rows.add(
          Table.Row.of(
                  Cell.text(text.listed(removal.species)),
                  Cell.number(text.web().level(removal.species[0])),
                  Cell.integer(removal.lost.length),
                  Cell.text(text.listed(removal.lost)))
              .leadingTo(
                  text.changes(control, removal.survival),
                  new Action.RunAnalysis("Show each species' change", "remove", arguments)));
    }
    report.add(
        new Table(
            "removals",
            "Each removal",
            "A species counts as lost only if it survives the same time in the web left alone.",
            List.of("Removed", "Trophic level", "Secondary extinctions", "Lost"),
            rows));
  }

  private static Map<String, Object> values(SpeciesText text, Removal removal) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("species", text.symbols(removal.species));
    values.put("secondaryExtinctions", text.symbols(removal.lost));
    values.put("mean", text.means(removal.survival));
    return values;
  }
}
