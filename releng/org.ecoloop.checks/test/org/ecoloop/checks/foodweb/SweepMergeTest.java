package org.ecoloop.checks.foodweb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ecoloop.checks.Shell;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.io.AtomicFiles;
import org.ecoloop.model.io.ModelFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepMergeTest {
  /** A rate so negative that the stock blows up leaves gaps, and with them warnings. */
  private static final String SWEEP =
      "sweep @web.ecoloop --vary f_Urchins=-30:0.1:4 --vary K=300:600:3:log --with until=50 --set y=8 --scenario calm --seed 4";

  @TempDir private Path folder;
  private Shell shell;

  @BeforeEach
  void writeModel() {
    shell = new Shell(folder);
    save(0.9);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void mergedShardsEqualTheSingleRunInEveryFormat(int count) throws IOException {
    String files = "";
    for (int index = 1; index <= count; index++) {
      files = shard(index, count) + files;
    }
    for (String format : List.of("", " --format json", " --format csv", " --table points")) {
      String whole = shell.succeeds(SWEEP + format);
      String warnings = shell.messages();
      assertTrue(warnings.contains("not feeding") && warnings.contains("gap"), warnings);
      assertEquals(whole, shell.succeeds("merge" + files + format));
      assertEquals(warnings, shell.messages());
    }
    shell.succeeds(SWEEP + " -o @single.svg");
    shell.succeeds("merge" + files + " --table value1 -o @merged.svg");
    assertEquals(-1, Files.mismatch(folder.resolve("single.svg"), folder.resolve("merged.svg")));
  }

  @Test
  void aShardThatAWindowsShellSavedMergesAlike() throws IOException {
    String files = shard(1, 2) + shard(2, 2);
    String clean = shell.succeeds("merge" + files);
    Path first = folder.resolve("1.json");
    Files.writeString(
        first, Files.readString(first).replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertEquals(clean, shell.succeeds("merge" + files));
  }

  @Test
  void missingForeignAndDamagedShardsAreNamed() throws IOException {
    String some = shard(1, 4) + shard(3, 4);
    shell.refuses("merge" + some, "2 shards are missing or unfinished: 2/4, 4/4.");
    shell.refuses("merge" + some + shard(2, 2), "--shard I/2, not I/4");
    shell.succeeds(SWEEP + " -o @whole.json");
    shell.refuses(
        "merge" + some + " @whole.json",
        "whole.json: this is not the result of a run with --shard");
    Files.writeString(
        folder.resolve("cut.json"), Files.readString(folder.resolve("1.json")).substring(0, 300));
    shell.refuses("merge" + some + " @cut.json", "cut.json: this is not a whole JSON file");
    Files.writeString(folder.resolve("cut.json"), "");
    shell.refuses("merge" + some + " @cut.json", "cut.json: the file is empty");
    save(0.8);
    shell.refuses("merge" + some + shard(2, 4) + shard(4, 4), "2.json: the model was edited");
  }

  private String shard(int index, int count) {
    shell.succeeds(SWEEP + " --shard %s/%s -o @%s.json".formatted(index, count, index));
    return " @" + index + ".json";
  }

  private void save(double growthRate) {
    Network network = Webs.chain("Kelp", "Urchins");
    network.getAllometricWeb().setGrowthRate(growthRate);
    NetworkBuilder builder = new NetworkBuilder(network);
    builder.interaction(
        network.getVariables().get(0), builder.variable("Turf"), Sign.NEGATIVE, Sign.NEGATIVE);
    builder.scenario("calm");
    AtomicFiles.write(folder.resolve("web.ecoloop"), ModelFiles.toBytes(network));
  }
}
