package org.ecoloop.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables are written with a slash for each line end. */
class EdgeListsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      From node,To node,Relation/Kelp,Cod,S/Cod,Kelp,O                 | from "From node" to "To node"
      to_id,to_name,from_id,from_name,sign/2,Cod,1,Kelp,+/1,Kelp,2,Cod,- | from "from_name"
      De,Vers,Signe/Kelp,Cod,+/Cod,Kelp,-                              | from "De" to "Vers"
      Kelp,+,Cod/Cod,-,Kelp                                            | column A to column C
      Kelp,P,Cod/Cod,N,Kelp                                            | column A to column C
      From,To,Delay,Mark/Kelp,Cod,N,+/Cod,Kelp,N,-                     | "Delay" could hold signs
      From,To,Type,Label/Kelp,Cod,1,+/Cod,Kelp,2,-                     | from the column "Label"
      From,To,Type,Label/Kelp,Cod,loop,+/Cod,Kelp,opposite,            | or else
      From,To,Direction/Kelp,Cod,increase/Cod,Kelp,decrease            | from the column "Direction"
      From,To,Direction,Sign,Id/Cod,Kelp,reverse,+,7/Cod,Kelp,,-,8     | Not used: the column "Id"
      From,To,Sign,Weight/Kelp,Cod,+,strong/Cod,Kelp,-,2               | notes
      From,To,Sign,Strength/Kelp,Cod,+,High/Cod,Kelp,-,Low             | notes
      From,To,Sign,Group/Kelp,Cod,+,food/Cod,Kelp,-,food               | Not used: the column "Group"
      From,To,r/Kelp,Cod,0.3/Cod,Kelp,-0.2                             | from the column "r"
      From,To,Sign,Weight/Kelp,Cod,,2/Cod,Kelp,-,2                     | read as positive like its weight
      From,To,Sign,Lag/Kelp,Cod,+,-2/Cod,Kelp,-,3                      | "Lag" could hold signs
      From,To,Label,Strength/Kelp,Cod,+,Weak negative/Cod,Kelp,-,      | disagree
      From,To,Sign/Kelp,Cod,+/Cod,Kelp,-/Cod,Seal,0                    | was dropped
      """)
  void columnsAreFoundByContentAndNamed(String table, String notice) {
    Imported read = read(table, ImportOptions.DEFAULT);
    assertEquals("Cod-Kelp Kelp+Cod", Samples.links(read));
    Samples.assertNoticed(read, notice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      From,To,Ann,Bob/A,B,0.5,-0.5/B,A,-1,0.2      | "Ann", "Bob" could be the signs
      From,To,Type,Weight/A,B,hemmt,1              | cell C2: "hemmt" is not a sign
      From,To,Type,Weight/A,B,+,1/B,A,hemmt,1      | cell C3: "hemmt" is not a sign
      From,To,Type/A,B,+/B,A,predation             | cell C3: "predation" is not a sign
      From,To,Sign,Direction/A,B,+,sideways        | cell D2: "sideways" is not a direction
      From,To,Label/A,B,+/B,A,                     | line 3
      From,To,Sign,From,To,Sign/A,B,+,C,D,-        | two columns are called "From"
      """)
  void aDoubtfulSignOrDirectionIsRefused(String table, String reason) {
    Samples.assertRefused("m.csv", table.replace('/', '\n'), reason);
  }

  @Property(tries = 60, seed = "5")
  void theOrderOfColumnsDoesNotMatter(@ForAll long seed) {
    List<List<String>> columns =
        new ArrayList<>(
            List.of(
                List.of("From", "Kelp", "Cod", "Seal"),
                List.of("To", "Cod", "Kelp", "Cod"),
                List.of("Direction", "directed", "directed", "mutual"),
                List.of("Label", "+", "-", "-"),
                List.of("Type", "causal loop", "causal loop", ""),
                List.of("degree", "2", "3", "1"),
                List.of("Confidence", "high", "none", "unknown")));
    Collections.shuffle(columns, new Random(seed));
    String table =
        IntStream.range(0, 4)
            .mapToObj(
                row ->
                    columns.stream()
                        .map(column -> column.get(row))
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining("/"));
    Imported read = read(table, ImportOptions.DEFAULT);
    assertEquals("Cod-Kelp Cod-Seal Kelp+Cod Seal-Cod", Samples.links(read), table);
    assertEquals("+null -null -null", Samples.strengths(read));
  }

  @Test
  void theUserCanChangeEachColumn() {
    String table = "From,To,Ann,Bob,Direction/A,B,0.5,-0.25,mutual/B,C,-1,2,directed";
    ImportOptions bob = ImportOptions.DEFAULT.withColumn(Column.SIGN, "bob");
    assertEquals("A-B B+C B-A", Samples.links(read(table, bob)));
    ImportOptions turned =
        bob.withColumn(Column.FROM, "B").withColumn(Column.DIRECTION, ImportOptions.NO_COLUMN);
    assertEquals("B-A C+B", Samples.links(read(table, turned)));
    assertEquals(
        new TableChoices(
            List.of(),
            "",
            List.of("From", "To", "Ann", "Bob", "Direction"),
            Map.of(Column.FROM, "To", Column.TO, "From", Column.SIGN, "Bob")),
        Importers.choices(Source.of("m.csv", table.replace('/', '\n').getBytes(UTF_8)), turned));
    assertThrows(InputException.class, () -> read(table, bob.withColumn(Column.WEIGHT, "Eve")));
  }

  @Test
  void listsSideBySideAndNumberedEndsAreReadWhenChosen() {
    ImportOptions second =
        ImportOptions.DEFAULT.withColumn(Column.FROM, "D").withColumn(Column.TO, "E");
    assertEquals("C-D", Samples.links(read("From,To,Sign,From,To,Sign/A,B,+,C,D,-", second)));
    ImportOptions named =
        ImportOptions.DEFAULT.withColumn(Column.FROM, "i").withColumn(Column.TO, "j");
    assertEquals("1+2 2-1", Samples.links(read("i,j,w/1,2,1/2,1,-1", named)));
  }

  @Test
  void similarNamesAreReportedAndMergedOnRequest() {
    String table = "From,To,Sign/Kelp,Sea urchin,+/Seaurchin.,KELP,-";
    Imported apart = read(table, ImportOptions.DEFAULT);
    assertEquals(4, Samples.labels(apart).size());
    Samples.assertNoticed(apart, "\"Kelp\" and \"KELP\" differ only in case");
    Imported merged = read(table, ImportOptions.DEFAULT.withMergedNames(true));
    assertEquals("Kelp+Sea urchin Sea urchin-Kelp", Samples.links(merged));
    Samples.assertNoticed(merged, "\"KELP\" was merged into \"Kelp\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",Prey,Predator/Prey,0,1/Predator,-1,0",
        "Prey,Predator/0,1/-1,0",
        ",,Prey,Predator/Small fish,Prey,0,1/Large fish,Predator,-1,0",
        ",Predator,Prey/Prey,P,/Predator,,N",
        ",Prey,Predator/Prey,none,positive/Predator,Strong negative,none"
      })
  void aMatrixOfPreyAndPredatorIsNoList(String table) {
    assertEquals(
        "Predator-Prey Prey+Predator", Samples.links(read(table, Samples.ROWS_ARE_SOURCES)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes.txt", "notes.md", "notes.csv"})
  void unknownTextGetsNoErrorAboutMatrices(String name) {
    String text =
        "Dear all, we met on 3 May.\nThe survey, as agreed, has 12 sites, and more follow\nYours, Ann\n";
    String message =
        assertThrows(InputException.class, () -> Samples.read(name, text)).getMessage();
    assertFalse(message.toLowerCase(Locale.ROOT).contains("matri"), message);
  }

  static Imported read(String table, ImportOptions options) {
    return Samples.read("m.csv", (table.replace('/', '\n') + "\n").getBytes(UTF_8), options);
  }
}
