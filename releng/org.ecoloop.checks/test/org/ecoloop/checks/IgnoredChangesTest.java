package org.ecoloop.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Changes;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;

/** A result never carries the name of a scenario without its changes or a warning. */
class IgnoredChangesTest {
  private static Request logistic(String... scenarios) {
    Headless.start();
    NetworkBuilder builder = new NetworkBuilder();
    Variable stock = builder.variable("N");
    stock.setRate("N*(1 - N/K)");
    stock.setInitialValue(1.0);
    Parameter capacity = builder.parameter("K", 10);
    Interaction crowding = builder.interaction(stock, stock, Sign.NEGATIVE, Sign.NONE);
    Changes.put(
        builder.scenario("drawn"), crowding, Literals.INTERACTION__TARGET_SIGN, Sign.POSITIVE);
    Changes.put(builder.scenario("richer"), capacity, Literals.PARAMETER__VALUE, 20.0);
    Scenario both = builder.scenario("both");
    Changes.put(both, crowding, Literals.INTERACTION__TARGET_SIGN, Sign.POSITIVE);
    Changes.put(both, capacity, Literals.PARAMETER__VALUE, 20.0);
    Changes.put(builder.scenario("same"), capacity, Literals.PARAMETER__VALUE, 10.0);
    return Request.of(Snapshot.of("logistic", builder.network()).withScenarios(List.of(scenarios)));
  }

  private static List<String> ignored(String command, Request request) {
    return Headless.run(command, request).report().warnings().stream()
        .filter(warning -> warning.contains("does not reach"))
        .map(warning -> warning.substring(0, warning.indexOf(" does not")))
        .toList();
  }

  @Test
  void aPlugInThatStatesNoBasisGetsNoWarning() {
    Analysis links =
        (request, monitor) -> Report.builder().verdict(Tone.NEUTRAL, "Counted.").build();
    AnalysisEntry entry = new AnalysisEntry("links", "Count Links", "", () -> links);
    assertEquals(List.of(), entry.run(logistic("drawn"), null).report().warnings());
  }

  @Test
  void linksDoNotReachEquationsNorNumbersSigns() {
    Request request = logistic("drawn", "richer");
    assertEquals(List.of("The scenario \"drawn\""), ignored("simulate", request));
    assertEquals(List.of("The scenario \"richer\""), ignored("press", request));
  }

  @Test
  void aScenarioThatArrivesInPartOrChangesNothingGetsNoWarning() {
    for (String command : List.of("simulate", "press")) {
      assertEquals(List.of(), ignored(command, logistic("same", "both")));
    }
  }

  @Test
  void aSweepPassesTheWarningOn() {
    List<String> warnings =
        Headless.run("sweep", logistic("drawn").with("vary", "K=5:10:2")).report().warnings();
    assertTrue(
        warnings.stream().anyMatch(each -> each.contains("\"drawn\" does not reach")),
        warnings.toString());
  }

  @Test
  void aSettingDoesNotReachSigns() {
    Request request = Request.of(logistic().model().withSetting("K", 3));
    assertEquals(List.of("Setting K"), ignored("press", request));
    assertEquals(List.of(), ignored("simulate", request));
  }

  @Test
  void whoPlaysDoesNotReachASimulation() {
    Request request = Headless.example("california-current", "competition").with("until", "0.1");
    assertEquals(List.of("The scenario \"competition\""), ignored("simulate", request));
  }

  @Test
  void aFoodWebTakesItsEquationsFromTheDrawing() {
    Network web = Headless.example("niche-web-30").model().baseNetwork();
    Interaction meal =
        web.getInteractions().stream()
            .filter(
                line -> line.getSource() != line.getTarget() && line.getSourceSign() != Sign.NONE)
            .reduce((first, second) -> second)
            .orElseThrow();
    Scenario cut = new NetworkBuilder(web).scenario("cut");
    Changes.put(cut, meal, Literals.INTERACTION__TARGET_SIGN, Sign.NONE);
    Changes.put(cut, meal, Literals.INTERACTION__SOURCE_SIGN, Sign.NONE);
    assertEquals(
        List.of(),
        ignored(
            "simulate",
            Request.of(Snapshot.of("web", web).withScenarios(List.of("cut")))
                .with("until", "0.1")));
  }
}
