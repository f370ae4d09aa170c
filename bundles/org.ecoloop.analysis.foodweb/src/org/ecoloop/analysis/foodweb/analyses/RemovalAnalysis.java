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
import org.ecoloop.analysis.foodweb.kernel.Fate;
import org.ecoloop.analysis.foodweb.kernel.Span;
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
  private record Removal(int[] species, Fate fate, int[] lost) {}

  @Override
  public List<Option> options() {
    return List.of(SPECIES, Span.UNTIL, Span.MEAN_OVER);
  }

  @Override
  Report study(Request request, IProgressMonitor monitor) {
    int[] named = named(request, SPECIES);
    Community community = new Community(request.model(), Span.of(request));
    IProgressMonitor quiet = Parallel.cancelOnly(monitor);
    Community.Run settled = community.settle(quiet);
    requireAlive(community.web(), settled.fate(), named);
    List<int[]> groups =
        named.length > 0
            ? List.of(named)
            : IntStream.of(settled.fate().survivors()).mapToObj(i -> new int[] {i}).toList();
    if (groups.isEmpty()) {
      throw new Community.Stopped("No species survives, so none can be removed.");
    }
    Fate control = without(community, settled, quiet);
    List<Removal> removals =
        Parallel.map(
            groups.size(),
            request.threads(),
            monitor,
            k -> {
              Fate fate = without(community, settled, quiet, groups.get(k));
              return new Removal(groups.get(k), fate, fate.secondaryLosses(control, groups.get(k)));
            });
    Roster roster = new Roster(community.web());
    Report.Builder report = Report.builder();
    if (named.length > 0) {
      describe(report, roster, control, removals.get(0));
    } else {
      rank(report, request, roster, control, removals);
    }
    report.value("undisturbed", roster.means(control));
    return report
        .value("removals", removals.stream().map(each -> values(roster, each)).toList())
        .build();
  }

  private static Fate without(
      Community community, Community.Run settled, IProgressMonitor monitor, int... species) {
    double[] start = settled.state().clone();
    IntStream.of(species).forEach(i -> start[community.variable(i)] = 0);
    return community.run(start, target -> 0, monitor).fate();
  }

  private static void describe(
      Report.Builder report, Roster roster, Fate control, Removal removal) {
    report.verdict(
        removal.lost.length == 0 ? Tone.GOOD : Tone.BAD,
        "The web runs on without %s. %s"
            .formatted(roster.listed(removal.species), roster.losses(removal.lost)));
    report.focus(roster.changes(control, removal.fate));
    report.add(roster.comparison(control, removal.fate, "After the removal"));
  }

  private static void rank(
      Report.Builder report, Request request, Roster roster, Fate control, List<Removal> removals) {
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
                    harmful, removals.size(), roster.listed(worst.species), worst.lost.length));
    List<Table.Row> rows = new ArrayList<>();
    for (Removal removal : worstFirst) {
      Map<String, List<String>> arguments = new HashMap<>(request.arguments());
      arguments.put(SPECIES.name(), roster.symbols(removal.species));
      rows.add(
          Table.Row.of(
                  Cell.text(roster.listed(removal.species)),
                  Cell.number(roster.web().level(removal.species[0])),
                  Cell.integer(removal.lost.length),
                  Cell.text(roster.listed(removal.lost)))
              .leadingTo(
                  roster.changes(control, removal.fate),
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

  private static Map<String, Object> values(Roster roster, Removal removal) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("species", roster.symbols(removal.species));
    values.put("secondaryExtinctions", roster.symbols(removal.lost));
    values.put("mean", roster.means(removal.fate));
    return values;
  }
}
