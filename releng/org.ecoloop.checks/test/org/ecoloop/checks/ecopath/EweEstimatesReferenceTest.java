package org.ecoloop.checks.ecopath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.FlowTrophicLevels;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.Headless;
import org.ecoloop.formats.Exported;
import org.ecoloop.formats.Exporters;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Importers;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.io.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Published models in EwE's files against EwE's own estimates. */
class EweEstimatesReferenceTest {
  private static final String ESTIMATES = "-Basic estimates.csv";
  private static final double TOLERANCE = 1e-3;

  /** EwE prints eight decimals, so a biomass of 6e-7 has two digits. */
  private static final double PRINTED = 5e-9;

  static List<String> published() throws IOException {
    try (Stream<Path> files = Files.list(Folders.reference("ewe/ecobase"))) {
      List<String> names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(ESTIMATES))
              .map(name -> name.replace(ESTIMATES, ""))
              .sorted()
              .toList();
      assertEquals(70, names.size());
      return names;
    }
  }

  @ParameterizedTest
  @MethodSource("published")
  void aPublishedModelHasEwesEstimatesAndKeepsItsBalanceInRpathsLayout(
      String name, @TempDir Path folder) {
    Network network = read(Folders.reference("ewe/ecobase/" + name + ".eiixml"));
    Balance balance = new Balance(Tables.of(network));
    assertEstimates(balance, Folders.reference("ewe/ecobase/" + name + ESTIMATES));
    if (balance.profiles().isEmpty()) {
      Path file = folder.resolve("m.rpath.csv");
      Exported written = Exporters.write(network, Exporters.forFile(file).orElseThrow());
      written.companionsOf(file).forEach(AtomicFiles::write);
      AtomicFiles.write(file, written.content());
      Balance again = new Balance(Tables.of(read(file)));
      for (int group :
          balance.tables().groups().filter(each -> !balance.tables().isPool(each)).toArray()) {
        assertEquals(1, again.biomass(group) / balance.biomass(group), 1e-8);
        assertEquals(balance.ecotrophicEfficiency(group), again.ecotrophicEfficiency(group), 1e-8);
      }
    }
  }

  @Test
  void exportedGridsHaveEwesEstimates() {
    String model = "ewe/grids/ecopath_%s/NWACS MICE 5 v2-1-6%s";
    Network network = read(Folders.reference(model.formatted("input", "-Basic input.csv")));
    assertEstimates(
        new Balance(Tables.of(network)), Folders.reference(model.formatted("output", ESTIMATES)));
  }

  @Test
  void aDatabaseHasTheEstimatesOfAnIndependentReader() throws IOException {
    Balance balance =
        new Balance(Tables.of(read(Folders.reference("ewe/access/Generic_37.EwEmdb"))));
    JsonObject expected =
        JsonParser.parseString(
                Files.readString(Folders.reference("ewe/access/Generic_37.expected.json")))
            .getAsJsonObject();
    Map<String, Integer> groups = byName(balance.tables());
    FlowTrophicLevels levels = new FlowTrophicLevels(balance.tables());
    assertTrue(expected.size() > 30);
    for (String name : expected.keySet()) {
      int group = groups.get(Names.oneLine(name));
      JsonObject values = expected.getAsJsonObject(name);
      assertEquals(1, balance.biomass(group) / values.get("B").getAsDouble(), 1e-5, name);
      assertEquals(values.get("EE").getAsDouble(), balance.ecotrophicEfficiency(group), 1e-5, name);
      assertEquals(values.get("TL").getAsDouble(), levels.of(group), TOLERANCE, name);
    }
  }

  @Test
  void theExampleHasThePublishedFleetsOfTheCaliforniaCurrent() {
    Tables published =
        Tables.of(read(Folders.reference("ewe/ecobase/Northern Californian Current.eiixml")));
    Tables example = Tables.of(Headless.example("california-current").model().network());
    assertEquals(catches(published), catches(example));
  }

  private static List<List<Number>> catches(Tables tables) {
    return tables
        .fleets()
        .boxed()
        .flatMap(fleet -> tables.takesBy(fleet).stream())
        .map(take -> List.<Number>of(take.fleet(), take.group(), take.landings(), take.discards()))
        .toList();
  }

  /** A biomass is compared by its ratio. EwE leaves some values of detritus blank. */
  private static void assertEstimates(Balance balance, Path file) {
    assertTrue(balance.isSolved(), balance.problems()::toString);
    Sheet sheet = Sheet.read(Source.of(file));
    Map<String, Integer> groups = byName(balance.tables());
    Map<String, IntToDoubleFunction> ours =
        Map.of(
            "Trophic level",
            new FlowTrophicLevels(balance.tables())::of,
            "Biomass (",
            balance::biomass,
            "Ecotrophic",
            balance::ecotrophicEfficiency);
    int[] rows = IntStream.range(1, sheet.rows()).filter(row -> !sheet.isBlank(row, 0)).toArray();
    assertEquals(groups.size(), rows.length);
    ours.forEach(
        (heading, value) -> {
          int column =
              IntStream.range(0, sheet.columns())
                  .filter(each -> sheet.text(0, each).startsWith(heading))
                  .findFirst()
                  .orElseThrow();
          for (int row : rows) {
            int group = groups.get(Names.oneLine(sheet.text(row, 1)));
            if (!sheet.isBlank(row, column) || !balance.tables().isPool(group)) {
              double theirs = sheet.number(row, column);
              double scale = heading.startsWith("Biomass") ? theirs : 1;
              assertEquals(
                  theirs,
                  value.applyAsDouble(group),
                  Math.max(TOLERANCE * scale, PRINTED),
                  heading + " " + sheet.text(row, 1));
            }
          }
        });
  }

  private static Map<String, Integer> byName(Tables tables) {
    return tables.groups().boxed().collect(Collectors.toMap(tables::name, group -> group));
  }

  private static Network read(Path file) {
    Headless.start();
    return Importers.read(file, ImportOptions.DEFAULT).network();
  }
}
