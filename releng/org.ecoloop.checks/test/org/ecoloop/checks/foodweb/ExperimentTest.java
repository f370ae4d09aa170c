package org.ecoloop.checks.foodweb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ecoloop.checks.JsonPaths;
import org.ecoloop.checks.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ExperimentTest {
  private static final String RUN =
      "experiment --webs 7 --species 12 --rates 12 --until 400 --seed 3";
  @TempDir private static Path shared;
  private static Map<String, String> single;
  @TempDir private Path folder;

  @BeforeAll
  static void runOnce() throws IOException {
    new Shell(shared).succeeds(RUN + " --threads 1 -o @single");
    single = results(shared.resolve("single"));
  }

  @Test
  void theTablesHoldEachRunOnceAndTheSummaryCountsThem() {
    List<String> rows = single.get("runs.csv").lines().skip(1).toList();
    // Three targets, alone and together, at twelve rates and at none.
    assertEquals(7 * 3 * 2 * 13, rows.size());
    assertEquals(
        rows.size(),
        rows.stream().map(row -> List.of(row.split(",")).subList(0, 4)).distinct().count());
    assertEquals(
        7 * 4 * 12,
        JsonPaths.number(JsonParser.parseString(single.get("summary.json")), "result.simulations"));
    assertTrue(
        single.keySet().containsAll(List.of("summary.html", "stocks-left.svg", "yields.svg")));
  }

  @Test
  void aRowComesBackFromItsSeedThroughTheGeneralEquations() {
    String[] run = single.get("runs.csv").lines().skip(2).findFirst().orElseThrow().split(",");
    String seed = single.get("webs.csv").lines().skip(1).findFirst().orElseThrow().split(",")[1];
    Shell shell = new Shell(folder);
    shell.succeeds("generate --species 12 --seed " + seed + " -o @web.ecoloop");
    String json = shell.succeeds("harvest @web.ecoloop --until 400 --format json --rate " + run[3]);
    double biomass = Double.parseDouble(run[4]);
    assertTrue(biomass > 0);
    JsonElement found = JsonPaths.at(JsonParser.parseString(json), "result.runs.1");
    assertEquals(biomass, JsonPaths.number(found, "mean." + run[2]), 1e-4 * biomass);
    assertEquals(
        Double.parseDouble(run[6]), JsonPaths.number(found, "profit." + run[2]), 1e-4 * biomass);
  }

  @Test
  void mergedShardsEqualTheSingleRunAndMissingOnesAreNamed() throws IOException {
    Shell shell = new Shell(folder);
    shell.succeeds(RUN + " --shard 2/4 --threads 3 -o @b");
    shell.succeeds(RUN + " --shard 4/4 -o @d");
    shell.refuses(
        "merge @b @d -o @all", "2 shards are missing or unfinished (4 of 7 parts): 1/4, 3/4.");
    assertFalse(Files.exists(folder.resolve("all")));
    shell.succeeds(RUN + " --shard 1/4 -o @a");
    shell.succeeds(RUN + " --shard 3/4 -o @a");
    shell.succeeds("merge @d @a @b @d -o @all");
    assertEquals(single, results(folder.resolve("all")));
    shell.succeeds(RUN + " --shard 2/2 -o @a");
    shell.succeeds("merge @a");
    assertEquals(single, results(folder.resolve("a")));
  }

  @Test
  @Timeout(120)
  void aKilledRunResumesWithNothingLostOrDoubled() throws IOException, InterruptedException {
    Shell shell = new Shell(folder);
    Path parts = folder.resolve("out/parts");
    Process process = shell.start(RUN + " -o @out");
    try {
      while (process.isAlive() && !Files.exists(parts.resolve("2.crc"))) {
        Thread.sleep(1);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertFalse(Files.exists(folder.resolve("out/summary.html")));
    FileTime written = Files.getLastModifiedTime(parts.resolve("2-runs.csv"));
    // A part that a crash of the machine cut short must be done again.
    Files.writeString(parts.resolve("1-runs.csv"), "web,harv");
    shell.succeeds(RUN + " -o @out");
    assertTrue(shell.messages().startsWith("Resuming"), shell::messages);
    assertEquals(written, Files.getLastModifiedTime(parts.resolve("2-runs.csv")));
    assertEquals(single, results(folder.resolve("out")));
  }

  @Test
  void runsWithOtherOptionsAreNeverMixed() throws IOException {
    Shell shell = new Shell(folder);
    shell.succeeds(RUN + " --shard 1/7 -o @a");
    shell.refuses(RUN + " --max-rate 0.5 -o @a", "holds a run with --max-rate 1, not 0.5");
    shell.succeeds(RUN + " --max-rate 1.0 --shard 1/7 -o @a");
    shell.succeeds(RUN + " --targets 1 --shard 2/7 -o @b");
    shell.refuses("merge @a @b -o @all", "--targets 1, not 3");
    shell.refuses(RUN + " -o @", "holds other files");
    shell.refuses(RUN + " --shard 0/7 -o @c", "counted from 1");
    shell.refuses(RUN + " --survivors 13 -o @c", "13 of 12 species");
    assertFalse(Files.exists(folder.resolve("c")));
  }

  /** The files directly in a folder, one character a byte. */
  private static Map<String, String> results(Path place) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(place)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }
}
