package org.ecoloop.formats.ecopath.ewe;

import static org.ecoloop.formats.ecopath.Damage.ROUNDS;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.healthmarketscience.jackcess.Database.FileFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.ecopath.Damage;
import org.ecoloop.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the damage, the outcome is a model that saves, or an error that names the file. */
class EweFuzzTest {
  @TempDir private Path folder;

  private static void fuzz(String place, Function<Random, Imported> damaged) {
    int models = 0;
    for (int round = 0; round < 2 * ROUNDS; round++) {
      Random random = new Random(round * 7919L);
      try {
        models += Damage.isModel(() -> damaged.apply(random), place) ? 1 : 0;
      } catch (RuntimeException | AssertionError crash) {
        throw new AssertionError("Round " + round + " failed", crash);
      }
    }
    assertTrue(models > ROUNDS / 10 && models < 2 * ROUNDS, models + " models");
  }

  @Test
  void xml() {
    String clean = new Estuary().xml();
    fuzz("estuary.eiixml", random -> Estuary.readXml(Damage.of(clean, random)));
  }

  @Test
  void grids() {
    List<String> titles = new ArrayList<>(List.of("Basic input", "Basic input"));
    new Lake().titles().forEach(titles::add);
    fuzz(
        folder.toString(),
        random ->
            new Lake()
                .change(titles.get(random.nextInt(titles.size())), text -> Damage.of(text, random))
                .read(folder));
  }

  @Test
  void databases() throws IOException {
    byte[] clean =
        Files.readAllBytes(new Estuary().database(folder.resolve("m.ewemdb"), FileFormat.V2000));
    int[] used = IntStream.range(0, clean.length).filter(at -> clean[at] != 0).toArray();
    fuzz(
        "m.ewemdb",
        random -> {
          byte[] bytes = clean.clone();
          for (int at : random.ints(8, 0, used.length).toArray()) {
            bytes[used[at]] = (byte) random.nextInt();
          }
          return Estuary.read(new AccessReader(), Source.of("m.ewemdb", bytes));
        });
  }
}
