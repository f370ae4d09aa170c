package org.ecoloop.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.model.End;
import org.ecoloop.model.Feeding;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Sign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Food webs without signs. Tables are written with a slash for each line end. */
class FoodWebsTest {
  private static final ImportOptions FEEDING = Samples.ROWS_ARE_SOURCES.withFeeding(true);
  private static final String CHAIN = "Green algae+Snail Pike-Snail Snail+Pike Snail-Green algae";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Predator,Prey/Snail,Green algae/Pike,Snail",
        "con.taxonomy,res.taxonomy,latitude/Snail,Green algae,-40/Pike,Snail,-40",
        "Prey name,Predator name,link/Green algae,Snail,1/Snail,Pike,1/Green algae,Pike,0",
        "Predator,Prey,Effect/Snail,Green algae,-/Pike,Snail,-",
        "Prey \\ predator,Snail,Pike/Snail,,100%/Green algae,100%,",
        "Snail,Pike,Prey \\ predator,Remarks/1,0,Green algae,seen/0,1,Snail,rare",
        "Consumer \\ resource,Green algae,Snail/Snail,x,-/Pike,-,x",
        ",Prey \\ predator,2,3/1,Green algae,0.9,/2,Snail,,1/3,Pike,,/4,Import,0.1,/5,Sum,1,1"
      })
  void headersSettleWhoEatsWhom(String table) {
    assertEquals(CHAIN, Samples.links(EdgeListsTest.read(table, ImportOptions.DEFAULT)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "From,To/Green algae,Snail/Snail,Pike",
        "Green algae,Snail/Snail,Pike",
        "sp1,sp2/Green algae,Snail/Snail,Pike",
        "From,To,Type/Green algae,Snail,grazing/Snail,Pike,predation",
        ",Snail,Pike/Green algae,TRUE,FALSE/Snail,FALSE,TRUE",
        ",Green.algae,Snail,Pike/Green algae,0,1,0/Snail,0,0,1"
      })
  void theOptionMakesEachEntryAFeedingLink(String table) {
    assertEquals(CHAIN, Samples.links(EdgeListsTest.read(table, FEEDING)));
  }

  @Test
  void drawnArrowsCanBeFeedingLinksToo() {
    byte[] dot = "digraph { \"Green algae\" -> Snail -> Pike }".getBytes(UTF_8);
    Imported read = Samples.read("m.dot", dot, FEEDING);
    assertEquals(CHAIN, Samples.links(read));
    assertEquals(List.of(), read.notices());
  }

  @Test
  void theQuestionAboutRowsSaysWhoEats() {
    UnknownOrientationException question =
        assertThrows(
            UnknownOrientationException.class,
            () -> EdgeListsTest.read(",Snail/Algae,1", FEEDING.withRows(null)));
    assertEquals("Snail eats Algae", question.example(Rows.SOURCE));
  }

  @Test
  void sharesOfADietAreNoStrengths() {
    Imported read = EdgeListsTest.read(",Snail/Algae,0.75/Mud,0.25", FEEDING);
    Interaction line = read.network().getInteractions().get(0);
    assertNull(line.getTargetStrength());
    assertEquals("Snail eats 0.75", line.getNote());
    Samples.assertNoticed(read, "neither strengths nor preferences");
  }

  @Property(tries = 80, seed = "6")
  void everyMealSurvivesWithCannibalsAndMutualPredators(@ForAll long seed) {
    Random random = new Random(seed);
    Set<String> meals = new TreeSet<>();
    StringBuilder matrix = new StringBuilder(",sa,sb,sc,sd");
    for (char prey = 'a'; prey <= 'e'; prey++) {
      matrix.append("/s").append(prey);
      for (char eater = 'a'; eater <= 'd'; eater++) {
        boolean eats = prey == 'e' || random.nextInt(3) == 0;
        matrix.append(eats ? ",1" : ",0");
        if (eats) {
          meals.add("s" + prey + ",s" + eater);
        }
      }
    }
    assertEquals(meals, meals(EdgeListsTest.read(matrix.toString(), FEEDING)));
    String list = "resource,consumer/" + String.join("/", meals);
    assertEquals(meals, meals(EdgeListsTest.read(list, ImportOptions.DEFAULT)));
  }

  /** One eats another if it gains and the other loses, or if the line says that it eats. */
  private static Set<String> meals(Imported imported) {
    Set<String> meals = new TreeSet<>();
    for (Interaction line : imported.network().getInteractions()) {
      for (End end : End.values()) {
        Feeding said = end == End.TARGET ? line.getTargetFeeding() : line.getSourceFeeding();
        if (said != null && said.getEats()
            || line.eGet(end.sign()) == Sign.POSITIVE
                && line.eGet(end.opposite().sign()) == Sign.NEGATIVE) {
          meals.add(end.cause(line).getLabel() + "," + end.affected(line).getLabel());
        }
      }
    }
    return meals;
  }
}
