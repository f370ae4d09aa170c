package org.ecoloop.model.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ecoloop.model.Alternatives;
import org.ecoloop.model.Change;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Network;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.Variable;
import org.ecoloop.model.io.ModelFiles;
import org.junit.jupiter.api.Test;

/** Of two statements of one fact, the later counts and the earlier goes. */
class AlternativesTest {
  private final Network network = ModelFiles.load(Path.of("test-files/format-2.ecoloop"));
  private final Scenario scenario = network.getScenarios().get(0);
  private final Snapshot managed = Snapshot.of("reef", network).withScenarios(List.of("managed"));

  @Test
  void anExpressionInAScenarioReplacesTheNumberOfTheBaseModel() {
    Variable algae = managed.network().getVariables().get(0);
    assertEquals("r + 1", Alternatives.text(algae, Literals.VARIABLE__INITIAL_VALUE));
    assertNull(
        new ScenarioView(scenario)
            .get(network.getVariables().get(0), Literals.VARIABLE__INITIAL_VALUE));
  }

  @Test
  void aSettingReplacesAnExpression() {
    Variable urchins = managed.withSetting("U", 7).network().getVariables().get(2);
    assertEquals(7, urchins.getInitialValue());
    assertNull(urchins.getInitialExpression());
  }

  @Test
  void aScenarioHoldsOneOfTheTwo() {
    Variable algae = network.getVariables().get(0);
    Changes.put(scenario, algae, Literals.VARIABLE__INITIAL_VALUE, 4.0);
    assertEquals(
        List.of("initialValue"),
        scenario.getChanges().stream()
            .filter(change -> change.getElement() == algae)
            .map(Change::getAttribute)
            .toList());
  }

  @Test
  void dataAndSettingsReplaceTheSeriesOfAScenario() {
    TimeSeries column = TimeSeries.even(1990, 1, 3, 4);
    Snapshot fed = managed.withData(Map.of("C", column, "dive survey", column));
    assertEquals(column, fed.network().getInputs().get(0).getSeries());
    assertEquals(column, fed.network().getObservations().get(0).getSeries());
    assertEquals(
        TimeSeries.parse("1990 16"),
        fed.withSetting("C", 16).network().getInputs().get(0).getSeries());
  }

  @Test
  void drawsGoWhenTheirValueChanges() {
    Parameter growth = network.getParameters().get(0);
    Change change = Changes.find(scenario, growth, Literals.PARAMETER__VALUE).orElseThrow();
    Changes.put(scenario, growth, Literals.PARAMETER__VALUE, 2.0);
    assertEquals(3, change.getDraws().size());
    Changes.put(scenario, growth, Literals.PARAMETER__VALUE, 5.0);
    assertNull(change.getDraws());
  }
}
