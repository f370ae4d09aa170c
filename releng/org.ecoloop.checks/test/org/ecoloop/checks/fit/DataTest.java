package org.ecoloop.checks.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.ecoloop.checks.FitProblems;
import org.ecoloop.checks.JsonPaths;
import org.ecoloop.checks.Shell;
import org.ecoloop.model.Change;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.numerics.statistics.Ranks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them, and fits that are kept. A slash ends a row. */
class DataTest {
  /** Since the stock is 10, 9, 7 and 4, the estimate of q is 0.5. */
  private static final String MODEL =
      """
      next B = B - catch
      init B = 10
      input catch
      observe cpue ~ lognormal(q*B, 0.1)
      param q = 1
      """;

  private static Fitted fit(String model, String rows) {
    return Fitted.of(model, rows.replace('/', '\n') + "\n", "estimate", "q");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,catch,cpue/0,1,5/1,2,4.5/2,3,NA/3,0,2",
        "Year;Catch (t);CPUE/1990;1;5/1991;2;4,5/1992;3;/1993;0;2",
        "Hake/cpue,year,catch,remark/kg,,1000 t,/2,1993,0,low/5,1990,1,/,1992,3,/4.5,1991,2,/11.5,Total,6,/Source: us",
        "\"\",\"year\",\"catch\",\"cpue\"/\"1\",1990,1,5/\"2\",1991,2,9/\"3\",1991,2,2.25/\"4\",1992,3,3.5",
        "year,1990,1991,1992,1993/catch,1,2,3,0/cpue,5,4.5,,2",
        "# survey/season\tcatch\tcpue/0\t1\t/1\t2\t/2\t3\t/3\t\t2"
      })
  void aTableGivesTheSameInAnyDress(String rows) {
    fit(MODEL, rows).assertNear(0.5, "estimates.q", 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t,catch,cpue/0,1,5/1,2,four | cell C3",
        "t,catch,cpue/0,1,5/1,2,0 | cell C3: cpue is 0 at time 1, but lognormal",
        "t,catch,cpue/0,1,5/0,2,4 | cell B3: the input catch has two values",
        "t,catch,cpue/0,1,5/,2,4 | cell A3: this row has data but no time",
        "t,catch,cpue/0,1,5/later,1,5 | cell A3",
        "t,catch,cpue/-1,1,5/0,2,4 | cell A2: cpue is measured at time -1, before",
        "t,catch,cpue/0,1,5/1.5,2,4 | cell A3: cpue is measured at time 1.5, but",
        "date,catch,cpue/2001-01-01,1,5 | cell A2: this is a date",
        "t,catch,cpue,cpue/0,1,5,5 | cell D1: two columns",
        "t,landings,cpue/0,1,5 | no numbers for the input catch. It has landings.",
        "t,catch,index/0,1,5 | there are no data for cpue",
        "catch,cpue/1,5/2,4 | the table has no times",
        "a,c/1,2 | no column is named like a part of the model",
        "t,catch,cpue | headings but no data"
      })
  void aFaultIsNamedWithItsCell(String rows, String words) {
    String message = assertThrows(InputException.class, () -> fit(MODEL, rows)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void datesCountInTheModelsUnit() {
    fit(MODEL + "time-unit week\n", "date,catch,cpue/2020-02-24,1,/2020-03-02,2,4.5")
        .assertNear(0.5, "estimates.q", 1e-12);
  }

  @Test
  void aGapInTheCatchesIsPointedOut() {
    fit(MODEL, "t,catch,cpue/0,1,5/1,,4/2,1,4/3,1,3/4,1,3").assertWarns("has a gap after time 0");
  }

  @Test
  void casesOfARegressionNeedNoTimesAndBorrowNoInput() {
    Fitted fit = fit("input S\nobserve R ~ normal(q*S, 1)\nparam q = 1\n", "S,R/4,8/,99/1,2/4,8");
    fit.assertNear(2, "estimates.q", 1e-12);
    fit.assertWarns("leaves out 1 value of R");
  }

  @Test
  void aKeptFitRunsWithoutTheTableAndHoldsJointDraws(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("m.eco"), FitProblems.SCHAEFER.replace("start 1967\n", ""));
    Files.writeString(folder.resolve("d.csv"), EstimationTest.stock(1, 0.5, 0.1));
    Shell shell = new Shell(folder);
    shell.refuses("fit @m.eco --data @d.csv --keep @m.eco", "would be lost");
    var first =
        JsonParser.parseString(
            shell.succeeds("fit @m.eco --data @d.csv --keep @k.ecoloop --format json"));
    var again =
        JsonParser.parseString(
            shell.succeeds("fit @k.ecoloop --scenario fit --posterior 0 --format json"));
    assertEquals(
        JsonPaths.number(first, "result.aic"), JsonPaths.number(again, "result.aic"), 1e-6);
    var run =
        JsonParser.parseString(
            shell.succeeds("simulate @k.ecoloop --scenario fit --until 2006 --format json"));
    assertEquals(
        JsonPaths.number(first, "result.final.B"), JsonPaths.number(run, "result.final.B"), 1e-6);
    double[][] draws =
        ModelFiles.load(folder.resolve("k.ecoloop")).getScenarios().get(0).getChanges().stream()
            .filter(change -> change.getDraws() != null)
            .filter(change -> Arrays.asList("r", "K").contains(Names.symbolOf(change.getElement())))
            .map(Change::getDraws)
            .map(list -> list.toArray())
            .toArray(double[][]::new);
    assertEquals(2000, draws[0].length);
    assertEquals(
        JsonPaths.number(first, "result.correlations.0.1"),
        Ranks.correlation(draws[0], draws[1]).rho(),
        0.02);
  }

  @Test
  void aKeptVulnerabilityGoesIntoTheEcopathTables(@TempDir Path folder) {
    Shell shell = new Shell(folder);
    var fit =
        JsonParser.parseString(
            shell.succeeds(
                "fit examples/small-bay/model.csv --time-series examples/small-bay/series.csv"
                    + " --data examples/small-bay/indices.csv --estimate vulnerability_Cod"
                    + " --starts 1 --intervals normal --posterior 0 --keep @k.eco --format json"));
    assertTrue(JsonPaths.number(fit, "result.intervals.vulnerability_Cod.0") > 3);
    assertTrue(JsonPaths.number(fit, "result.intervals.vulnerability_Cod.1") > 6);
    var run =
        JsonParser.parseString(
            shell.succeeds("simulate @k.eco --scenario fit --until 9.5 --format json"));
    assertEquals(
        JsonPaths.number(fit, "result.final.Cod"), JsonPaths.number(run, "result.final.Cod"), 1e-5);
  }
}
