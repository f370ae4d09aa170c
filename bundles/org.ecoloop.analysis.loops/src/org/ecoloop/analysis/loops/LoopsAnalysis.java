package org.ecoloop.analysis.loops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.loops.cycles.Routes;
import org.ecoloop.analysis.loops.cycles.SignedRoute;
import org.ecoloop.analysis.loops.report.RouteListing;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.report.WorkLimit;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Target;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.scenario.Basis;

/** The {@code loops} analysis: the feedback loops of a model, its sources and its sinks. */
public final class LoopsAnalysis implements Analysis {
  private static final Option THROUGH =
      Option.of(
              Option.Kind.VARIABLE,
              "through",
              "Through",
              "Counts and lists only the loops through this variable.")
          .fromSelection();
  private static final Option LIMIT = RouteListing.limit("loop", 2000);

  @Override
  public List<Option> options() {
    return List.of(THROUGH, LIMIT, WorkLimit.OPTION);
  }

  @Override
  public Set<Basis> basis() {
    return Set.of(Basis.SIGNS);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    SignedModel subject = SignedModel.of(request.digraph());
    int through = request.has(THROUGH) ? request.variable(THROUGH) : -1;
    Routes routes =
        through < 0
            ? Routes.loops(subject.signs())
            : Routes.between(subject.signs(), through, through);
    RouteListing listing =
        RouteListing.of(
            subject, "loop", routes, (int) request.integer(LIMIT), WorkLimit.of(request), monitor);
    Report.Builder report = Report.builder();
    report
        .verdict(Tone.NEUTRAL, headline(listing, through))
        .value("variables", subject.digraph().labels());
    if (subject.size() > 0) {
      report.paragraph(
          "A positive loop amplifies a change. A negative one counters it, but can overcorrect if it is"
              + " long. A self-effect is a loop of length 1.");
    }
    listing.writeCounts(report);
    writeLoops(listing, report.section("Loops"));
    writeEnds(subject, report.section("Sources and sinks"));
    return report.build();
  }

  private static String headline(RouteListing listing, int through) {
    SignedModel subject = listing.subject();
    if (subject.size() == 0) {
      return SignedModel.EMPTY;
    }
    String opening = through < 0 ? "The model has " : subject.label(through) + " lies on ";
    if (listing.tally().isComplete() && listing.tally().total() == 0) {
      return opening + "no feedback loop.";
    }
    return opening
        + listing.amount()
        + ": "
        + listing.bySign()
        + (listing.tally().isComplete() ? "." : ". Longer ones are too many to count.");
  }

  private static void writeLoops(RouteListing listing, Report.Builder report) {
    List<Table.Row> rows = new ArrayList<>();
    List<Map<String, Object>> values = new ArrayList<>();
    for (SignedRoute loop : listing.shortest()) {
      rows.add(
          new Table.Row(
              listing.cells(loop), Target.of(listing.subject().focusAlong(loop.variables()))));
      values.add(listing.values(loop.variables().subList(0, loop.length()), loop));
    }
    report.value("loops", values);
    if (!rows.isEmpty()) {
      report.add(
          new Table(
              "loops",
              "Loops",
              listing.caption(),
              List.of("Length", "Sign", "Loop", "Links"),
              rows));
    }
  }

  private static void writeEnds(SignedModel subject, Report.Builder report) {
    List<Integer> sources = withoutOthers(subject, subject.signs()::causes);
    List<Integer> sinks = withoutOthers(subject, subject.signs()::targets);
    report.value("sources", subject.labels(sources)).value("sinks", subject.labels(sinks));
    List<Table.Row> rows = new ArrayList<>();
    for (int v = 0; v < subject.size(); v++) {
      if (sources.contains(v) || sinks.contains(v)) {
        String role = !sinks.contains(v) ? "source" : sources.contains(v) ? "isolated" : "sink";
        rows.add(
            Table.Row.of(Cell.text(subject.label(v)), Cell.text(role))
                .leadingTo(subject.focusOn(List.of(v))));
      }
    }
    if (!rows.isEmpty()) {
      report.add(
          new Table(
              "ends",
              "Sources and sinks",
              "No other variable affects a source, and a sink affects no other.",
              List.of("Variable", "Role"),
              rows));
    } else if (subject.size() > 0) {
      report.paragraph(
          "There are none: every variable affects another and is affected by another.");
    }
  }

  private static List<Integer> withoutOthers(SignedModel subject, IntFunction<int[]> neighbours) {
    return IntStream.range(0, subject.size())
        .filter(v -> Arrays.stream(neighbours.apply(v)).allMatch(other -> other == v))
        .boxed()
        .toList();
  }
}
