package org.ecoloop.sirius.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Kind;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.edit.InteractionType;
import org.ecoloop.model.edit.LinkEdits;
import org.ecoloop.model.edit.ScenarioEdits;
import org.ecoloop.sirius.Shore;
import org.junit.jupiter.api.Test;

class StyleServicesTest {
  private final StyleServices services = new StyleServices();
  private final Shore shore = new Shore();

  @Test
  void eachEndShowsTheEffectOnItsOwnVariable() {
    assertEquals(Sign.POSITIVE, services.signAtTarget(shore.grazing));
    assertEquals(Sign.NEGATIVE, services.signAtSource(shore.grazing));
    assertEquals(Sign.NONE, services.signAtSource(shore.harvest));
  }

  @Test
  void aScenarioShowsWhatItChangesAddsAndCuts() {
    Scenario ban = ScenarioEdits.add(shore.network, "ban");
    LinkEdits.flip(shore.grazing, End.SOURCE);
    Edits.set(shore.grazing, Literals.INTERACTION__UNCERTAIN, true);
    Edits.delete(shore.network, List.of(shore.harvest));
    Interaction added = LinkEdits.link(shore.fishers, shore.kelp, InteractionType.NEGATIVE);

    List<Interaction> lines = services.drawnLines(shore.network);
    assertEquals(List.of(shore.grazing, shore.harvest, added), lines);
    assertEquals(List.of(true, false, false), lines.stream().map(services::isChanged).toList());
    assertEquals(List.of(false, false, true), lines.stream().map(services::isAdded).toList());
    assertEquals(List.of(false, true, false), lines.stream().map(services::isCut).toList());
    assertEquals(Sign.POSITIVE, services.signAtSource(shore.grazing));
    assertEquals(Sign.NONE, services.signAtTarget(shore.harvest));
    assertTrue(services.isShownUncertain(shore.grazing));
    assertEquals(List.of(ban), services.captioned(shore.network));
    assertEquals("Scenario: ban", services.caption(ban));

    shore.network.setShownScenario(null);
    assertEquals(List.of(shore.grazing, shore.harvest), services.drawnLines(shore.network));
    assertFalse(services.isChanged(shore.grazing));
    assertFalse(services.isShownUncertain(shore.grazing));
    assertEquals(List.of(), services.captioned(shore.network));
  }

  @Test
  void aFindingGoesToItsOwnElementAndSeverity() {
    Variable lonely = Edits.addVariable(shore.network, "Otters", Kind.ECOLOGICAL, 0, 0);
    Interaction twin =
        new NetworkBuilder(shore.network)
            .interaction(shore.kelp, shore.limpets, Sign.NEGATIVE, Sign.NONE);
    assertTrue(services.warnings(lonely).contains("Otters"));
    assertEquals("", services.errors(lonely));
    assertTrue(services.errors(twin).contains("Kelp on Limpets"));
    assertEquals("", services.errors(shore.grazing) + services.warnings(shore.kelp));
  }

  @Test
  void findingsFollowEachEdit() {
    assertEquals("", services.warnings(shore.kelp));
    Variable lonely = Edits.addVariable(shore.network, "Otters", Kind.ECOLOGICAL, 0, 0);
    assertTrue(services.warnings(lonely).contains("Otters"));
    Edits.rename(lonely, "Seals");
    assertTrue(services.warnings(lonely).contains("Seals"));
    LinkEdits.link(shore.limpets, lonely, InteractionType.PREDATION);
    assertEquals("", services.warnings(lonely));
  }

  @Test
  void aLongLabelIsWrappedOnTheNodeButEditedOnOneLine() {
    int narrow = services.width(shore.kelp);
    String label = "Giant kelp and its understorey algae";
    Edits.rename(shore.kelp, label);
    assertTrue(services.wrappedText(shore.kelp).contains("\n"));
    assertEquals(label, services.wrappedText(shore.kelp).replace('\n', ' '));
    assertEquals(label, services.shownName(shore.kelp));
    assertTrue(services.width(shore.kelp) > narrow);
  }

  @Test
  void aDeletedLineCanStillBeAskedAbout() {
    Edits.delete(shore.network, List.of(shore.grazing));
    assertEquals(Sign.POSITIVE, services.signAtTarget(shore.grazing));
  }
}
