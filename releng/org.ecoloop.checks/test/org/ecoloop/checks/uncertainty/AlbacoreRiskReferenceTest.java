package org.ecoloop.checks.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.JsonPaths;
import org.ecoloop.checks.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the series of South Atlantic albacore, through the posterior, to the risk of a quota. */
class AlbacoreRiskReferenceTest {
  private static final String MODEL =
      """
      start 1967
      next B = max(0, B + r*B*(1 - B/K) - if(t < 1990, catch, quota))
      init B = K
      input catch
      observe cpue ~ lognormal(q*B, sigma)
      param r = 0.5 ~ loguniform(0.05, 1), K = 400 ~ loguniform(100, 1000)
      param q = 0.2 ~ loguniform(0.001, 100), sigma = 0.1 ~ loguniform(0.001, 10), quota = 0
      """;

  @Test
  void thePosteriorGivesRisksThatTheBestFitHides(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("m.eco"), MODEL);
    Files.copy(Folders.reference("fitting/data/albacore.csv"), folder.resolve("data.csv"));
    Shell shell = new Shell(folder);
    shell.succeeds("fit @m.eco --data @data.csv --estimate r,K,q,sigma --keep @fitted.eco");
    for (Map.Entry<Integer, Double> risk :
        Map.of(12, 0.015, 14, 0.098, 16, 0.350, 18, 0.680).entrySet()) {
      JsonElement json =
          JsonParser.parseString(
              shell.succeeds(
                  "uncertainty @fitted.eco --scenario fit --until 2000 --chance B<0.2*K --format json --set quota="
                      + risk.getKey()));
      assertEquals(risk.getValue(), JsonPaths.number(json, "result.chance"), 0.03);
      assertEquals(0, JsonPaths.number(json, "result.unanswered"));
      if (risk.getKey() <= 16) {
        assertEquals(0, JsonPaths.number(json, "result.chances.0.stated"));
      }
    }
  }
}
