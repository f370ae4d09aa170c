package org.ecoloop.checks.ecopath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.Result;
import org.ecoloop.checks.Headless;
import org.ecoloop.model.AgeStructure;
import org.ecoloop.model.EcopathModel;
import org.ecoloop.model.Group;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.Stanza;
import org.ecoloop.model.edit.EcopathEdits;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The small bay, with its cod split into codling, of up to two years, and adults. */
class StanzasTest {
  private static final double GROWTH = 0.3;
  private static final double YOUNG_MORTALITY = 1.2;
  private static final double ADULT_MORTALITY = 0.6;

  private final Network network = Figures.smallBay();
  private final AgeStructure species;

  StanzasTest() {
    EcopathModel tables = network.getEcopath();
    Group codling = EcopathEdits.addGroup(network, "Codling");
    codling.setProductionRate(YOUNG_MORTALITY);
    EcopathEdits.addDietItem(codling, tables.getGroups().get(3)).setShare(1);
    species = EcopathEdits.addSpecies(tables, "Gadus");
    species.setGrowthRate(GROWTH);
    species.setGrowthExponent(2.0 / 3);
    species.setWeightAtMaturity(0.2);
    Stanza adult = EcopathEdits.addStanza(species, tables.getGroups().get(1));
    Stanza young = EcopathEdits.addStanza(species, codling);
    young.setFirstAge(0);
    young.setMortality(YOUNG_MORTALITY);
    adult.setFirstAge(24);
    adult.setMortality(ADULT_MORTALITY);
  }

  private Snapshot model() {
    return Snapshot.of("bay", network);
  }

  /** The sum of survivors times a power of length, over some months of age. */
  private static double moment(int from, int to, int power) {
    double sum = 0;
    for (int month = from; month < to; month++) {
      double deaths =
          YOUNG_MORTALITY * Math.min(month, 24) + ADULT_MORTALITY * Math.max(0, month - 24);
      sum += Math.exp(-deaths / 12) * Math.pow(1 - Math.exp(-GROWTH * month / 12), power);
    }
    return sum;
  }

  @Test
  void theLeadingStanzaSetsTheOthersByGrowthAndSurvival() {
    Result balance = Figures.balance(model());
    double biomass = 2 * moment(0, 24, 3) / moment(24, 5000, 3);
    double intake = 6 * moment(0, 24, 2) / moment(24, 5000, 2);
    // The ages past the last that is kept hold less than 1e-4 of the biomass.
    assertEquals(1, Figures.of(balance, "biomass", "Codling") / biomass, 1e-4);
    assertEquals(1, Figures.of(balance, "consumptionRate", "Codling") * biomass / intake, 1e-4);
    assertEquals(2, Figures.of(balance, "biomass", "Cod"), 1e-12);
  }

  @Test
  void theAgesAreStableAtBaseEffortAndFishingTheAdultsThinsTheYoung() {
    double young = Figures.of(Figures.balance(model()), "biomass", "Codling");
    Result rest = Figures.simulate(model(), 10);
    assertEquals(1, Figures.of(rest, "final", "Cod") / 2, 1e-3);
    assertEquals(1, Figures.of(rest, "final", "Codling") / young, 1e-3);
    Snapshot fished = model().withSetting("Trawl", 3);
    assertTrue(Figures.of(Figures.simulate(fished, 10), "final", "Codling") < 0.8 * young);
    species.setRecruitmentPower(0);
    Snapshot constantRecruits = model().withSetting("Trawl", 3);
    assertEquals(
        1, Figures.of(Figures.simulate(constantRecruits, 10), "final", "Codling") / young, 0.15);
  }

  @Test
  void anEmptyStanzaRefillsAndAFishedOutSpeciesEndsAtZero() {
    double young = Figures.of(Figures.balance(model()), "biomass", "Codling");
    Result refilled = Figures.simulate(model().withSetting("Codling", 0), 60);
    assertEquals(1, Figures.of(refilled, "final", "Codling") / young, 0.01);
    Result gone = Figures.simulate(model().withSetting("Trawl", 1000), 100);
    assertEquals(0, Figures.of(gone, "final", "Cod"));
    assertEquals(0, Figures.of(gone, "final", "Herring"));
  }

  @Test
  void aScheduleGivesTheSameRunInHardlyMoreSteps() {
    Result constant = Figures.simulate(model().withSetting("Trawl", 2), 10);
    network.getEcopath().getFleets().get(0).setSchedule("if(t < 20, 2, 0)");
    Result scheduled = Figures.simulate(model(), 10);
    assertEquals(Figures.of(constant, "final", "Cod"), Figures.of(scheduled, "final", "Cod"), 1e-7);
    assertTrue(steps(scheduled) < 2 * steps(constant), steps(scheduled) + " steps");
  }

  private static long steps(Result run) {
    return ((Number) run.report().values().get("steps")).longValue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"equilibria", "hessian", "players", "control", "tax"})
  void anAnalysisThatCannotHandleThemSaysSo(String command) {
    String refusal =
        assertThrows(InputException.class, () -> Headless.run(command, Request.of(model())))
            .getMessage();
    assertTrue(refusal.contains("cannot handle age-structured stanzas (Gadus)"), refusal);
  }

  @Test
  void signsSayThatTheyOnlyJoinTheStanzas() {
    Snapshot redrawn = model().withSetting("weak_links", 0.1);
    List<String> warnings = Headless.run("loops", Request.of(redrawn)).report().warnings();
    assertTrue(warnings.get(0).contains("Signs cannot handle age structure"), warnings.toString());
  }

  @Test
  void aSpeciesNeedsOneLeadingStanza() {
    species.getStanzas().get(1).setLeading(true);
    String refusal =
        assertThrows(InputException.class, () -> Figures.balance(model())).getMessage();
    assertTrue(refusal.contains("The species Gadus needs exactly one leading stanza"), refusal);
  }
}
