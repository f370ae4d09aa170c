package org.ecoloop.checks.ecopath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.JsonPaths;
import org.ecoloop.checks.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files of Rpath and EwE through the command line, each with a result worked out apart. */
class EcopathFilesTest {
  @TempDir private Path folder;
  private Shell shell;

  @BeforeEach
  void start() {
    shell = new Shell(folder);
  }

  /** Copies a case, with underscores for the spaces in its names. */
  private void use(String name) throws IOException {
    try (Stream<Path> files =
        Files.list(
            Folders.root().resolve("bundles/org.ecoloop.formats.ecopath/test-files/" + name))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName().toString().replace(' ', '_')));
      }
    }
  }

  private JsonElement result(String line) {
    return JsonPaths.at(JsonParser.parseString(shell.succeeds(line + " --format json")), "result");
  }

  @ParameterizedTest
  @CsvSource({
    "pool-to-pool, model.csv, ecotrophicEfficiency.Mud, 0.18519",
    "pool-import, model.csv, ecotrophicEfficiency.Litter, 0.2",
    "unknown-qb, model.csv, consumptionRate.Snails, 5",
    "fast-growth, model.csv, biomass.Fry, 1.51309",
    "fast-growth, model.csv, consumptionRate.Fry, 4.82329",
    "mixotroph, model.csv, ecotrophicEfficiency.Algae, 0.2",
    "cannibal-import, model.csv, trophicLevel.Shrimps, 2.66667",
    "ewe-xml, pond.eiixml, biomass.Carp_wild, 2",
    "ewe-xml, pond.eiixml, ecotrophicEfficiency.Carp_wild, 0.5",
    "ewe-grids, Pond-Basic_input.csv, biomass.Carp, 2",
    "ewe-grids, Pond-Basic_input.csv, ecotrophicEfficiency.Carp, 0"
  })
  void theBalanceIsRight(String name, String file, String path, double expected)
      throws IOException {
    use(name);
    JsonElement result = result("balance @" + file);
    assertEquals(expected, JsonPaths.number(result, path), 5e-6);
    assertTrue(JsonPaths.at(result, "balanced").getAsBoolean());
  }

  @Test
  void stanzaFilesWithoutTheModelsSuffixAreUsed() throws IOException {
    use("stanza-suffix");
    assertEquals(
        0.00831,
        JsonPaths.number(
            result("simulate @pond_base_v2.csv --set Nets=3 --until 30"), "final.Perch"),
        5e-6);
  }

  @Test
  void theBalanceNamesSymbolsAndConventions() throws IOException {
    use("ewe-xml");
    JsonElement result = result("balance @pond.eiixml");
    assertEquals(
        "Carp_wild",
        JsonPaths.at(result, "symbols").getAsJsonObject().get("Carp, wild").getAsString());
    assertEquals("ewe", JsonPaths.at(result, "conventions").getAsString());
    shell.succeeds("convert @pond.eiixml -o @pond.eco");
    assertEquals(result, result("balance @pond.eco"));
  }

  @Test
  void aFileOfScorIsNamedAsSuch() throws IOException {
    use("scor");
    shell.refuses("balance @pond.txt", "SCOR");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pool-to-pool", "fast-growth", "mixotroph", "cannibal-import"})
  void rpathsLayoutIsWrittenAsItWasRead(String name) throws IOException {
    use(name);
    shell.succeeds("convert @model.csv -o @copy.rpath.csv");
    assertEquals(result("balance @model.csv"), result("balance @copy.rpath.csv"));
    assertEquals(
        Files.readAllLines(folder.resolve("diet.csv")),
        Files.readAllLines(folder.resolve("copy.diet.csv")));
  }

  @Test
  void writingRpathsLayoutReplacesNoFileOfAnotherModel() throws IOException {
    Files.writeString(folder.resolve("bay_diet.csv"), "mine");
    shell.refuses(
        "convert examples/small-bay/model.csv --to rpath -o @bay_model.csv", "would be replaced");
    shell.refuses("convert examples/small-bay/model.csv --to rpath", "several files");
    assertEquals("mine", Files.readString(folder.resolve("bay_diet.csv")));
  }

  @Test
  void theSignsBesideTheImpactsAreThoseOfTheExactAdjoint() {
    JsonElement signs =
        JsonPaths.at(
            result("balance examples/small-bay/model.csv"), "mixedTrophicImpact.pressSigns");
    JsonElement adjoint = JsonPaths.at(result("press examples/small-bay/model.csv"), "adjoint");
    for (int cell = 0; cell < 49; cell++) {
      String path = cell / 7 + "." + cell % 7;
      assertEquals(
          new BigInteger(JsonPaths.at(adjoint, path).getAsString()).signum(),
          JsonPaths.number(signs, path),
          path);
    }
  }
}
