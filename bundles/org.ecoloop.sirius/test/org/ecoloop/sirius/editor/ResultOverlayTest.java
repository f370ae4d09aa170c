package org.ecoloop.sirius.editor;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Set;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.sirius.Shore;
import org.junit.jupiter.api.Test;

class ResultOverlayTest {
  private final Shore shore = new Shore();

  @Test
  void aLineLightsUpForTheEffectsThatItSignsAndNoOthers() {
    assertTrue(isLit(shore.grazing, shore.kelp, shore.limpets));
    assertTrue(isLit(shore.grazing, shore.limpets, shore.kelp));
    assertTrue(isLit(shore.harvest, shore.fishers, shore.limpets));
    assertFalse(isLit(shore.harvest, shore.limpets, shore.fishers));
    assertFalse(isLit(shore.harvest, shore.kelp, shore.limpets));
  }

  private static boolean isLit(Interaction line, Variable from, Variable to) {
    Focus focus = new Focus(Set.of(), Set.of(new Focus.Arc(from.getId(), to.getId())), Map.of());
    return ResultOverlay.isLit(line, new ScenarioView(null), focus);
  }
}
