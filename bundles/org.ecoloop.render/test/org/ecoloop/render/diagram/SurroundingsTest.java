package org.ecoloop.render.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Changes;
import org.junit.jupiter.api.Test;

class SurroundingsTest {
  private static final int SIZE = 6;

  @Property(seed = "1", tries = 60)
  void routesAreThoseOfEveryOrderOfVariables(@ForAll long seed, @ForAll boolean loops) {
    Random random = new Random(seed);
    NetworkBuilder builder = new NetworkBuilder();
    List<Variable> all = IntStream.range(0, SIZE).mapToObj(i -> builder.variable("V" + i)).toList();
    Set<Focus.Arc> effects = new HashSet<>();
    for (Variable from : all) {
      for (Variable to : all) {
        if (random.nextDouble() < 0.4) {
          builder.interaction(from, to, Sign.POSITIVE, Sign.NONE);
          effects.add(new Focus.Arc(from.getId(), to.getId()));
        }
      }
    }
    Variable goal = all.get(loops ? 0 : 1);
    List<List<Object>> expected = new ArrayList<>();
    for (int length = loops ? 2 : 1; length <= SIZE; length++) {
      int count = 0;
      Set<Focus.Arc> lit = new HashSet<>();
      for (int code = 0; code < Math.pow(SIZE, length - 1); code++) {
        List<Variable> route = new ArrayList<>(List.of(all.get(0)));
        for (int i = 1, rest = code; i < length; i++, rest /= SIZE) {
          route.add(all.get(rest % SIZE));
        }
        route.add(goal);
        List<Focus.Arc> arcs =
            IntStream.range(0, length)
                .mapToObj(i -> new Focus.Arc(route.get(i).getId(), route.get(i + 1).getId()))
                .toList();
        if (Set.copyOf(route).size() == length + (loops ? 0 : 1) && effects.containsAll(arcs)) {
          count++;
          lit.addAll(arcs);
        }
      }
      if (count > 0) {
        expected.add(List.of(length, count, lit));
      }
    }
    assertEquals(
        expected,
        new Surroundings(builder.network())
            .routes(all.get(0), goal, SIZE).stream()
                .map(each -> List.of(each.length(), each.count(), each.focus().links()))
                .toList());
  }

  @Test
  void focusFollowsTheDirectionOfEffectsAndTheShownScenario() {
    NetworkBuilder builder = new NetworkBuilder();
    Variable sun = builder.variable("Sun");
    Variable kelp = builder.variable("Kelp");
    Variable urchins = builder.variable("Urchins");
    Interaction light = builder.interaction(sun, kelp, Sign.POSITIVE, Sign.NONE);
    builder.interaction(kelp, urchins, Sign.POSITIVE, Sign.NEGATIVE);
    Surroundings base = new Surroundings(builder.network());
    assertEquals(Set.of(sun.getId(), kelp.getId()), base.neighbours(List.of(sun)).variables());
    assertEquals(
        Set.of(new Focus.Arc(urchins.getId(), kelp.getId())), base.downstream(urchins).links());
    assertEquals(
        Set.of(
            new Focus.Arc(sun.getId(), kelp.getId()), new Focus.Arc(kelp.getId(), urchins.getId())),
        base.upstream(urchins).links());
    Scenario dark = builder.scenario("dark");
    Changes.put(dark, light, End.TARGET.sign(), Sign.NONE);
    builder.network().setShownScenario(dark);
    Surroundings shown = new Surroundings(builder.network());
    assertEquals(Set.of(), shown.neighbours(List.of(sun)).links());
    assertFalse(shown.hasSameEffects(base));
  }
}
