package org.ecoloop.formats.ecopath.ewe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.Money;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.formats.Imported;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridReaderTest {
  @TempDir private Path folder;

  @Test
  void theGridsAreJoinedByName() {
    Imported imported = new Lake().read(folder);
    Network network = imported.network();
    Balance balance = new Balance(Tables.of(network));
    assertEquals(1, balance.biomass(1));
    assertEquals(0.5, balance.ecotrophicEfficiency(1), 1e-12);
    // Roach: B (2 x 0.75 - 0.25) = 2 + 2 eaten + 1.5 landed + 0.5 dead discards - 1 immigrants.
    assertEquals(4, balance.biomass(2), 1e-12);
    // Mud: 6 imported, 1.05 from pike, half of 10 from roach, and the discards.
    assertEquals(10 / 13.05, balance.ecotrophicEfficiency(4), 1e-12);
    assertEquals(1, new Money(balance.tables()).cost(0), 1e-12);
    assertEquals(
        List.of("Lake", "t/km²"),
        List.of(network.getTitle(), network.getVariables().get(0).getUnit()));
    assertEquals(
        9,
        Tables.of(Snapshot.of("m", network).withScenarios(List.of("Ecosim")).network())
            .vulnerability(1));
    assertTrue(
        imported.notices().toString().contains("The stanzas of Pike were read as separate groups"));
  }

  @Test
  void renamedGridsWithDecimalCommasGiveTheSame(@TempDir Path other) {
    Lake european = new Lake();
    new Lake()
        .titles()
        .forEach(
            title ->
                european.change(
                    title, text -> text.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2")));
    Network renamed =
        european
            .read(
                other, title -> "Lake_" + title.toLowerCase(Locale.ROOT).replace(' ', '_') + ".csv")
            .network();
    assertTrue(EcoreUtil.equals(new Lake().read(folder).network(), renamed));
  }

  @Test
  void aColumnOfRemarksChangesNothing(@TempDir Path other) {
    Lake remarked = new Lake();
    for (String title : List.of("Basic input", "Landings")) {
      remarked.change(title, text -> text.replace(",\n", ",checked\n"));
    }
    assertTrue(EcoreUtil.equals(new Lake().read(folder).network(), remarked.read(other).network()));
  }

  @Test
  void theGridsOfAnotherModelAreLeftAlone() {
    new Lake().read(folder, title -> "Pond-" + title + ".csv");
    Imported lake = new Lake().change("Landings", text -> null).read(folder);
    assertEquals(0, Tables.of(lake.network()).landings(0));
    assertTrue(lake.notices().toString().contains("There is no grid Landings"));
  }

  @ParameterizedTest
  @CsvSource({
    "Landings, Roach, Rudd, '\"Rudd\" is not in the other grids'",
    "Diet composition, 0.75, 75, percentages",
    "Discard mortality rate, 0.5, 50, 'Discard mortality rate.csv'",
    "Landings, Nets, Traps, '\"Traps (small)\" is not in the other grids'"
  })
  void aFaultIsNamedWithItsGrid(String title, String clean, String faulty, String words) {
    Lake lake = new Lake().change(title, text -> text.replace(clean, faulty));
    String message = assertThrows(InputException.class, () -> lake.read(folder)).getMessage();
    assertTrue(message.contains(title) && message.contains(words), message);
  }
}
