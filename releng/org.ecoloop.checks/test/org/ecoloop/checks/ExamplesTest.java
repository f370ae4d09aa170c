package org.ecoloop.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.ecoloop.analysis.Analyses;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Verdict;
import org.ecoloop.model.Event;
import org.ecoloop.model.Names;
import org.ecoloop.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a new user sees first must agree with itself. */
class ExamplesTest {
  /** The search for equilibria of a larger model takes too long here. */
  private static final int MOST_SEARCHED = 10;

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Folders.root().resolve("examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".ecoloop"))
          .map(name -> name.replace(".ecoloop", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleOpensWithoutBlowingUpOrContradictingItself(String name) {
    Request request = Headless.example(name);
    AnalysisEntry stability = Analyses.find("stability").orElseThrow();
    assertNotEquals(
        Optional.of(Tone.BAD),
        stability.analysis().glance(request.model(), new NullProgressMonitor()).map(Verdict::tone));
    if (applies("simulate", request)) {
      assertNull(Headless.run("simulate", request).report().values().get("failure"));
    }
    boolean rests =
        request.model().network().getInputs().isEmpty()
            && request.model().network().getEvents().stream().noneMatch(Event::isActive);
    if (rests && applies("equilibria", request) && request.digraph().size() <= MOST_SEARCHED) {
      for (Object each :
          (List<?>) Headless.run("equilibria", request).report().values().get("equilibria")) {
        Map<?, ?> equilibrium = (Map<?, ?>) each;
        if (Stream.of("stable", "feasible", "interior")
            .map(equilibrium::get)
            .allMatch(Boolean.TRUE::equals)) {
          assertEquals(List.of(), equilibrium.get("contradictions"));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyScenarioSaysWhatItIs(String name) {
    for (Scenario scenario : Headless.example(name).model().baseNetwork().getScenarios()) {
      boolean terse = scenario.getName().matches(".{1,5}|case-\\d+");
      assertFalse(
          Names.oneLine(terse ? scenario.getTitle() : scenario.getDescription()).isEmpty(),
          scenario.getName());
    }
  }

  @Test
  void everyAnalysisNamesThePageOfTheManualThatShowsIt() throws IOException {
    Headless.start();
    for (AnalysisEntry analysis : Analyses.installed()) {
      String page =
          Analyses.manual(analysis.command())
              .orElseThrow(
                  () ->
                      new AssertionError(
                          analysis.command() + " lacks the attribute manual in plugin.xml"));
      assertTrue(
          Files.readString(Folders.root().resolve("docs").resolve(page.split("#")[0]))
              .contains("ecoloop " + analysis.command()),
          analysis.command() + " is not in " + page);
    }
  }

  private static boolean applies(String command, Request request) {
    return Analyses.find(command).orElseThrow().analysis().appliesTo(request.model());
  }
}
