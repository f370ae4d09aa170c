package org.ecoloop.ui.forms.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.ecoloop.model.Agent;
import org.ecoloop.model.Decision;
import org.ecoloop.model.Event;
import org.ecoloop.model.Network;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.edit.Fragments;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Steps, events, noise and what counts over time, in the forms. */
class ProcessPagesTest {
  private Desk desk;

  @BeforeEach
  void open(@TempDir Path folder) {
    desk = new Desk(folder, Desk.fishery());
    desk.turnTo("Equations");
  }

  @AfterEach
  void close() {
    desk.close();
  }

  private Sheet event(String condition, String values) {
    desk.click("Add an event");
    Sheet events = new Sheet(desk, "Events");
    events.enter(condition);
    events.set(0, "Sets", values);
    return events;
  }

  private static List<String> values(Event event) {
    return event.getAssignments().stream()
        .map(each -> each.getVariable().getSymbol() + ":" + each.getExpression())
        .toList();
  }

  @Test
  void ratesBecomeStepsWithNoiseAClockAndADistribution() {
    desk.answer("Convert", () -> desk.click("in steps, such as years"));
    Sheet steps = new Sheet(desk, "Steps");
    assertEquals("P + (P*(N - 0.2))", steps.text(1, "Next value"));
    Desk.await(() -> desk.says("In steps, stability depends on the numbers"));
    desk.click("Add noise");
    new Sheet(desk, "Noise").enter("luck");
    steps.set(1, "Next value", "luck*P*N");
    steps.set(0, "Initial", "growth/2");
    desk.click("Set start and duration");
    new Sheet(desk, "Start and duration").enter("1967");
    desk.click("Give parameters distributions");
    new Sheet(desk, "Parameters").set(0, "Distribution", "normal(2, 0.1)");

    Network saved = desk.save();
    Variable prey = saved.getVariables().get(0);
    assertNull(prey.getRate());
    assertNull(prey.getInitialValue());
    assertEquals("growth/2", prey.getInitialExpression());
    assertEquals("luck*P*N", saved.getVariables().get(1).getNext());
    assertEquals("lognormal(1, 0.2)", saved.getNoises().get(0).getDistribution());
    assertEquals(1967, saved.getClock().getStart());
    assertEquals("normal(2, 0.1)", saved.getParameters().get(0).getDistribution());
  }

  @Test
  void anEventSetsVariablesAndAScenarioChangesItAlone() {
    Sheet events = event("N < 0.2", "E = 0");
    assertTrue(desk.says("E is a parameter, and an event sets variables"));
    events.enter("P = max(P/2, 0.1)");
    desk.editor().show(desk.network().getScenarios().get(0));
    events.set(0, "Sets", "P = 0, N = 1");

    Network saved = desk.save();
    assertEquals(List.of("P:max(P/2, 0.1)", "N:N"), values(saved.getEvents().get(0)));
    Network warm = Snapshot.of("m", saved).withScenarios(List.of("Warm")).network();
    assertEquals(List.of("P:0", "N:1"), values(warm.getEvents().get(0)));
  }

  @Test
  void anEventFollowsItsVariableThroughRenamingCopyingAndDeleting() {
    Sheet events = event("P > 2", "P = P/2");
    new Sheet(desk, "Rates").set(1, "Symbol", "seals");
    assertEquals("seals = seals/2", events.text(0, "Sets"));
    Network network = desk.network();
    List<Variable> seals = List.of(network.getVariables().get(1));
    desk.editor()
        .edit("Paste", () -> Fragments.paste(network, Fragments.copy(network, seals), 0, 50));
    desk.editor().edit("Delete", () -> Edits.delete(network, seals));
    Desk.settle();
    assertEquals(1, network.getEvents().size());
    assertEquals("seals_2 > 2", events.text(0, "When"));
    assertEquals("seals_2 = seals_2/2", events.text(0, "Sets"));
  }

  @Test
  void agentsShareTheHorizonAndKeepItWithoutAControlProblem() {
    desk.turnTo("Agents");
    desk.click("Add an agent");
    Sheet controls = new Sheet(desk, "Controls");
    controls.add();
    controls.enter("E");
    controls.set(0, "Max", "growth/2");
    desk.click("Set a horizon and discount rate");
    new Sheet(desk, "Payoffs over time").enter("infinite");
    new Sheet(desk, "Agents").set(0, "Terminal payoff", "3*N");
    desk.turnTo("Control");
    desk.click("Add a control problem");
    Sheet problem = new Sheet(desk, "Control problem");
    problem.press('\r');
    assertEquals("infinite", problem.text(0, "Horizon"));
    problem.click("Remove");
    assertFalse(desk.says("End conditions"));

    Network saved = desk.save();
    Agent agent = saved.getAgents().get(0);
    assertEquals("growth/2", agent.getControls().get(0).getMaxExpression());
    assertEquals("3*N", agent.getTerminal());
    assertEquals("infinite", saved.getControlProblem().getHorizon());
  }

  @Test
  void aHarvestRuleSetsAParameterFromTheState() {
    desk.turnTo("Control");
    desk.click("Add a harvest rule");
    new Sheet(desk, "Harvest rules").enter("E = if(N < 0.3, 0, 0.5)");
    Decision decision = desk.save().getHarvestRules().get(0).getDecisions().get(0);
    assertEquals("E", decision.getParameter().getSymbol());
    assertEquals("if(N < 0.3, 0, 0.5)", decision.getExpression());
  }
}
