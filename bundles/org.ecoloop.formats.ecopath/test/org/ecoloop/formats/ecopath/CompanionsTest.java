package org.ecoloop.formats.ecopath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.text.Source;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompanionsTest {
  @TempDir private Path folder;
  private List<String> notices;

  @BeforeEach
  void writeTables() {
    new Lagoon().read(folder);
  }

  private void rename(String table, String name) throws IOException {
    Files.move(folder.resolve(table + ".csv"), folder.resolve(name));
  }

  private int speciesIn(String model) {
    Source source = Source.of(folder.resolve(model));
    int species =
        new RpathReader()
            .read(source, ImportOptions.DEFAULT)
            .network()
            .getEcopath()
            .getAgeStructures()
            .size();
    notices = source.notices();
    return species;
  }

  @ParameterizedTest
  @CsvSource({
    "bay_base_v2.csv, bay_diet_v2.csv, bay_stanza_groups.csv, bay_stanzas.csv, 0",
    "BayModel.csv, BayDiet.csv, BayStanzaGroups.csv, BayStanza.csv, 0",
    "bay_2010_base.csv, bay-diets.csv, bay.stgroups.csv, bay.stindiv.csv, 0",
    "model.csv, diet.csv, species.csv, juveniles.csv, 2",
    "bay_model.csv, bay_diet.csv, bay_stanza_groups_new.csv, bay_stanzas.csv, 1"
  })
  void stanzasAreFoundUnderTheNamesThatUsersGiveThem(
      String model, String diet, String species, String stanzas, int guesses) throws IOException {
    rename("model", model);
    rename("diet", diet);
    rename("stanza_groups", species);
    rename("stanzas", stanzas);
    assertEquals(1, speciesIn(model));
    assertEquals(guesses, notices.size(), notices::toString);
  }

  @Test
  void theStanzasOfAnotherModelAreNeitherUsedNorMentioned() throws IOException {
    new Lagoon().read(folder, "other_", StandardCharsets.UTF_8);
    Files.delete(folder.resolve("stanzas.csv"));
    Files.delete(folder.resolve("stanza_groups.csv"));
    assertEquals(0, speciesIn("model.csv"));
    assertEquals(List.of(), notices);
  }

  @Test
  void likelyCompanionsThatAreNotUsedAreNamed() throws IOException {
    Files.copy(folder.resolve("stanzas.csv"), folder.resolve("stanzas_a.csv"));
    rename("stanzas", "stanzas_b.csv");
    rename("stanza_groups", "stanza_groups_a.csv");
    assertEquals(0, speciesIn("model.csv"));
    assertTrue(
        notices.get(0).endsWith("stanza_groups_a.csv, stanzas_a.csv, stanzas_b.csv."),
        notices::toString);
  }
}
