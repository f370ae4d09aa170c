package org.ecoloop.formats.ecopath;

import static org.ecoloop.formats.ecopath.Damage.ROUNDS;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages each of Rpath's tables. */
class RpathFuzzTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"model", "diet", "stanza_groups", "stanzas"})
  void everyOutcomeIsAModelThatSavesOrAClearError(String table) {
    Random random = new Random(table.hashCode());
    int models = 0;
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder text = new StringBuilder();
      Lagoon lagoon =
          new Lagoon().change(table, clean -> text.append(Damage.of(clean, random)).toString());
      try {
        models += Damage.isModel(() -> lagoon.read(folder), folder.toString()) ? 1 : 0;
      } catch (RuntimeException | AssertionError crash) {
        throw new AssertionError("Round " + round + " failed on:\n" + text, crash);
      }
    }
    assertTrue(models > ROUNDS / 20 && models < ROUNDS, models + " models");
  }
}
