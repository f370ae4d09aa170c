package org.ecoloop.checks.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Headless;
import org.ecoloop.checks.JsonPaths;
import org.ecoloop.checks.Shell;
import org.ecoloop.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  private static final Request MAP =
      Headless.example("kelp-1", "meabr")
          .with("vary", "r=1:3:3", "b=-2:4:4")
          .with("with", "until=200")
          .with("value", "final.X");

  private static List<JsonElement> points(Request request) {
    return JsonPaths.at(Chain.run("sweep", request), "points").getAsJsonArray().asList();
  }

  @Test
  void eachPointIsTheAnalysisAtItsSettings() {
    JsonElement point = points(MAP).get(6);
    assertEquals("{\"r\":2.0,\"b\":2.0}", JsonPaths.at(point, "at").toString());
    JsonElement alone =
        Chain.simulate(
            Chain.with(Headless.example("kelp-1", "meabr"), "r", 2, "b", 2).with("until", "200"));
    assertEquals(
        JsonPaths.number(alone, "final.X"),
        JsonPaths.at(point, "values").getAsJsonObject().get("final.X").getAsDouble());
  }

  @Test
  void aBlowUpLeavesAGapWithItsReason() {
    assertTrue(
        JsonPaths.at(points(MAP).get(0), "problem").getAsString().contains("grows without bound"));
  }

  @Test
  void threadsAndShardsChangeNothing() {
    List<JsonElement> whole = points(MAP.withThreads(1));
    assertEquals(whole, points(MAP.withThreads(3)));
    for (int shard = 1; shard <= 5; shard++) {
      List<JsonElement> expected =
          IntStream.iterate(shard - 1, k -> k < 12, k -> k + 5).mapToObj(whole::get).toList();
      assertEquals(expected, points(MAP.with("shard", shard + "/5")));
    }
  }

  @Test
  void anyAnalysisCanBeSwept() {
    Request request =
        Chain.request("pristine")
            .with("vary", "xT=0.02:0.08:3:log")
            .with("of", "equilibria")
            .with("with", "starts=20");
    JsonElement middle = points(request.with("value", "equilibria.0.state.T")).get(1);
    assertEquals(
        319.274,
        JsonPaths.at(middle, "values").getAsJsonObject().get("equilibria.0.state.T").getAsDouble(),
        1e-3);
  }

  @Test
  void theWarningsOfTheSweptAnalysisAreKept(@TempDir Path folder) {
    Shell shell = new Shell(folder);
    shell.succeeds("sweep examples/small-bay/model.csv --of game --vary Cod=1:2:2 --value jsv");
    assertTrue(shell.messages().contains("give no price"), shell::messages);
  }

  @Test
  void mistakesAreRefusedByName() {
    Map.of(
            MAP.with("vary", "nothing=0:1"), "nothing",
            MAP.with("vary", "r=0:1:0.1"), "counts the points",
            MAP.with("vary", "r=0:1:1000", "b=0:1:1000"), "at most",
            MAP.with("vary", "r").with("value", "maen.X"), "mean.X",
            MAP.with("with", "untill=5"), "untill",
            MAP.with("of", "sweep"), "cannot be swept")
        .forEach(
            (request, word) -> {
              String message =
                  assertThrows(InputException.class, () -> points(request)).getMessage();
              assertTrue(message.contains(word), message);
            });
  }
}
