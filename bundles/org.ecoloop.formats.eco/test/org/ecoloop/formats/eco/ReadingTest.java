package org.ecoloop.formats.eco;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ecoloop.equations.Bounds;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.model.Agent;
import org.ecoloop.model.Alternatives;
import org.ecoloop.model.ControlProblem;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Goal;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Timing;
import org.ecoloop.model.scenario.Basis;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
  private static ProcessModel process(String text) {
    return ProcessModel.of(Snapshot.of("m.eco", Texts.read(text)));
  }

  private static List<String> links(Network network) {
    return network.getInteractions().stream()
        .map(
            each ->
                Names.of(each.getSource())
                    + " "
                    + each.getSourceSign()
                    + " "
                    + each.getTargetSign()
                    + " "
                    + Names.of(each.getTarget()))
        .toList();
  }

  @Test
  void arrowsBringTheirVariables() {
    Network network =
        Texts.read(
            """
            title Kelp -> limpets
            Kelp *-> Limpets            # as in QPress text
            Kelp -* Kelp
            Limpets *- Limpets
            input costs --<> Small-scale fishers
            """);
    assertEquals("Kelp -> limpets", network.getTitle());
    assertEquals(
        List.of(
            "Kelp - + Limpets",
            "Kelp none - Kelp",
            "Limpets none - Limpets",
            "input costs none ? Small-scale fishers"),
        links(network));
    assertTrue(network.getInteractions().get(3).isUncertain());
  }

  @Test
  void aGame() {
    Network network =
        Texts.read(
            """
            x' = r*x*(1 - x/K) - q*(E1 + E2)*x
            init x = K
            param r = 0.4, K = 2e6, q = 1e-5, p = 800, E1 = 0, E2 = 0
            catch1 = q*E1*x             # a formula
            horizon 50
            discount 0.05

            agent North
              choose E1 from 0 to r/q
              payoff p*catch1 - 4000*E1
            agent South
              choose E2 from 0 to r/q
              payoff p*q*E2*x - 5000*E2

            scenario "cheap fish"
              set p = 500
            """);
    ProcessModel model =
        ProcessModel.of(Snapshot.of("m", network).withScenarios(List.of("cheap fish")));
    assertArrayEquals(new double[] {0.4, 2e6, 1e-5, 500, 0, 0}, model.dynamics().parameterValues());
    assertArrayEquals(new double[] {2e6}, model.dynamics().initialState());
    assertEquals(List.of(50.0, 0.05), List.of(model.horizon().orElseThrow(), model.discountRate()));
    Agent south = network.getAgents().get(1);
    assertEquals("p*q*E2*x - 5000*E2", south.getPayoff());
    assertEquals(40_000, new Bounds(model.dynamics(), south.getControls()).upper()[0], 1e-9);
    assertTrue(Timing.ownProblem(network).isEmpty());
    assertEquals(List.of("x none ? x"), links(network));
  }

  @Test
  void onlyResultsThatRestOnDerivedSignsSaySo() {
    ModelText.Parsed parsed = ModelText.parse("m", "x' = -x");
    Snapshot model = Snapshot.of("m", parsed.network().orElseThrow());
    assertTrue(model.caveats(Basis.SIGNS).get(0).startsWith("The links were derived"));
    assertEquals(List.of(), model.caveats(Basis.EQUATIONS));
    assertEquals(List.of(), parsed.notices());
  }

  @Test
  void aControlProblem() {
    ControlProblem problem =
        Texts.read(
                """
                x' = 0.4*x*(1 - x/2e6) - h
                init x = 3e5
                param h = 0
                choose h from 0 to 5e5
                minimize 800*h
                terminal 100*x
                keep x >= 2e5               # at all times
                keep h <= x/2
                reach x >= 1e6              # at the horizon
                horizon 50                  # or: horizon infinite
                discount 0.05
                """)
            .getControlProblem();
    assertEquals(Goal.MINIMISE, problem.getGoal());
    assertEquals(5e5, problem.getControls().get(0).getMax());
    assertEquals(
        List.of("800*h 100*x"),
        problem.getPayoffs().stream()
            .map(each -> each.getRunning() + " " + each.getTerminal())
            .toList());
    assertEquals(
        List.of("x at-least 2e5", "(h) - (x/2) at-most 0", "x at-least 1e6"),
        Stream.concat(problem.getPathLimits().stream(), problem.getEndConditions().stream())
            .map(each -> each.getExpression() + " " + each.getRelation() + " " + each.getTarget())
            .toList());
  }

  @Test
  void stepsAndNoise() {
    ProcessModel reed =
        process(
            """
            next x = z*2*(x - h)/(1 + 0.01*(x - h))
            init x = 100
            noise z ~ uniform(0.8, 1.2)       # drawn anew in each step
            param h = 0
            choose h from 0 to x              # for a feedback policy, a bound may read the state
            maximise h
            horizon infinite
            discount 0.05
            """);
    double[] next = new double[1];
    reed.next().withNoise().evaluator().values(0, new double[] {100, 1.1}, next);
    assertEquals(110, next[0], 1e-12);
    assertEquals(Double.POSITIVE_INFINITY, reed.horizon().orElseThrow());
    process("X' = 0.5*X*(1 - X/100) - 0.2*X + 0.3*X*W // init X = 60 // noise W ~ white")
        .diffusion()
        .evaluator()
        .values(0, new double[] {60}, next);
    assertEquals(18, next[0], 1e-12);
  }

  @Test
  void events() {
    ProcessModel model =
        process(
            """
            x' = 0.5*x*(1 - x/100) - E*x
            E' = 0
            init x = 80, E = 0.4
            every 1 from 0.5: x = 0.9*x       # at 0.5, 1.5, ...
            when x < 20: E = 0                # each time that the condition turns true
            at 2, 7:
              x = E
              E = x
            """);
    assertEquals(1.5, model.events().get(0).timetable().after(0.5));
    assertFalse(model.events().get(1).isTimed());
    assertEquals(7, model.events().get(2).timetable().after(2));
    double[] after = new double[2];
    model.events().get(2).jump().evaluator().values(2, new double[] {1, 2}, after);
    assertArrayEquals(new double[] {2, 1}, after);
  }

  @Test
  void data() {
    String text =
        """
        start 1967
        next B = B + r*B*(1 - B/K) - catch
        init B = K
        observe cpue ~ lognormal(q*B, sigma)
        param r = 0.5 ~ loguniform(0.05, 1)
        param K = 400, q = 0.2, sigma = 0.1
        MSY = r*K/4
        input catch                       # a column of the data, held until its next row
        """;
    assertEquals(1, Texts.read(text).getInteractions().size());
    ProcessModel model = process(text + "  1967 15.9\n  1968 25.7\n");
    double[] next = new double[1];
    model
        .next()
        .evaluator()
        .values(model.dynamics().start(), model.dynamics().initialState(), next);
    assertEquals(384.1, next[0], 1e-12);
    assertEquals(Set.of("r"), model.priors().keySet());
    assertEquals("cpue", model.observations().get(0).name());
  }

  @Test
  void aScenarioTakesArrowsAndReachesAnyPart() {
    Network network =
        Texts.read(
            """
            scenario managed
              Fishers -* Fishers
              Kelp -* Fishers
              set fixed of agent Divers = yes
              set max of choose h of agent Divers = 2*h0
            Fishers <-* Kelp
            param h = 1, h0 ~ uniform(1, 2)
            agent Divers
              choose h to 5
            """);
    Network managed = Snapshot.of("m", network).withScenarios(List.of("managed")).network();
    assertEquals(List.of("Fishers - - Kelp", "Fishers none - Fishers"), links(managed));
    assertTrue(managed.getAgents().get(0).isFixed());
    assertEquals(
        "2*h0",
        Alternatives.text(managed.getAgents().get(0).getControls().get(0), Literals.CONTROL__MAX));
    assertEquals(1.5, network.getParameters().get(1).getValue());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\ufeffx' = r*x - 1\r\ninit x = 0.5\r\nparam r = -2\r\nhorizon 9\r\ntitle \"A b\"",
        "    x' = r*x - 1\n    init x = 0.5\n    param r = -2\n    horizon 9\n    title A b",
        "x' = r*x - 1\n    init x = 0.5\n    param r = -2\n    horizon 9\n    title 'A b'",
        "title \u201cA b\u201d\nx\u2019\u00a0= r*x - 1\ninit x=0.5\nparam r = \u22124/2\nhorizon = 9",
        "dx/dt = r*x\n\t- 1\nparam r=-2,\ninit x = .5\nhorizon: 9\ntitle = \"A b\"",
        "horizon 9\ninit x = 5e-1\npar r = -2\nx' =\n  r*x -\n  1\n\n\ntitle A b"
      })
  void aFileAsPeopleTypeItGivesTheSameModel(String text) {
    assertEquals(
        Texts.stored(
            Texts.read(
                "title \"A b\" // x' = r*x - 1 // init x = 0.5 // param r = -2 // horizon 9")),
        Texts.stored(Texts.read(text)));
  }
}
