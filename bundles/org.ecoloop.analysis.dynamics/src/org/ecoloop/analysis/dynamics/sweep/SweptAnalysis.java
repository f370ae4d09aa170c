package org.ecoloop.analysis.dynamics.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ecoloop.analysis.Analyses;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.dynamics.jumps.Jumps;
import org.ecoloop.analysis.dynamics.simulate.SimulateAnalysis;
import org.ecoloop.analysis.points.PointRunner;
import org.ecoloop.model.InputException;
import org.ecoloop.model.scenario.Snapshot;

/** The options that choose an analysis to run at many points, its options and its values. */
final class SweptAnalysis {
  static final Option OF =
      Option.of(Option.Kind.ANALYSIS, "of", "Analysis", "The analysis to run at each point.")
          .withDefault("simulate");
  static final Option VALUE =
      Option.of(
              Option.Kind.TEXT,
              "value",
              "Values",
              "A number of that analysis's JSON result, such as mean.T, or a group, such as mean.")
          .repeatable();
  static final Option WITH =
      Option.of(
              Option.Kind.TEXT,
              "with",
              "Its options",
              "An option of that analysis as NAME=VALUE, such as until=500.")
          .repeatable();

  private SweptAnalysis() {}

  static PointRunner runner(Request request) {
    Analysis analysis = named(request.text(OF).strip());
    boolean simulates = analysis instanceof SimulateAnalysis;
    Snapshot model = simulates ? Jumps.prepared(request.model()) : request.model();
    Request inner = Request.of(model).withSeed(request.seed()).withThreads(request.threads());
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
    if (simulates) {
      inner = inner.with(SimulateAnalysis.POINTS.name(), "0");
      paths = paths.isEmpty() ? List.of("mean") : paths;
    }
    return new PointRunner(analysis, inner, paths);
  }

  private static Analysis named(String command) {
    List<String> known =
        Analyses.installed().stream()
            .map(AnalysisEntry::command)
            .filter(name -> !name.equals("sweep"))
            .toList();
    if (!known.contains(command)) {
      throw new InputException(
          "Analysis (--of): \"%s\" cannot be swept. There are: %s."
              .formatted(command, String.join(", ", known)));
    }
    return Analyses.find(command).orElseThrow().analysis();
  }
}
