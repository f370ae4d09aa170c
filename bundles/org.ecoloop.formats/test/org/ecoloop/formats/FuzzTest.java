package org.ecoloop.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.digraph.SignedDigraph;
import org.ecoloop.model.io.ModelFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages files of every format. The property {@code ecoloop.fuzz} sets the rounds for each. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("ecoloop.fuzz", 250);
  private static final List<String> PIECES =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          " ",
          "-",
          "->",
          "*",
          "<",
          ">",
          "{",
          "}",
          "[",
          "]",
          "\\",
          "%",
          "&#0;",
          "0",
          "1",
          "NaN",
          "1e999",
          "99999999999",
          "\0",
          "\u00a0",
          "\u2003",
          "\1",
          "\ud83d\udc1f",
          "/*",
          "=",
          ":",
          "null",
          "");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "m.ecoloop",
        "m.csv",
        "m.edges.csv",
        "m.txt",
        "m.dia",
        "m.dot",
        "m.graphml",
        "m.mmp",
        "m.url",
        "m.json",
        "m.xlsx",
        "sheets.xlsx",
        "m.mdl",
        "kumu.csv",
        "diet.csv",
        "yed.graphml",
        "strict.dot"
      })
  void everyOutcomeIsAModelThatSavesOrAClearError(String name) {
    Random random = new Random(name.hashCode());
    int models = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damage(sample(name, random), random);
      byte[] content =
          switch (name) {
            case "m.xlsx" -> Samples.workbook(text);
            case "sheets.xlsx" -> WorkbooksTest.book(WorkbooksTest.rows("Label/Kelp"), text);
            default -> text.getBytes(UTF_8);
          };
      ImportOptions options =
          Samples.ROWS_ARE_SOURCES
              .withFeeding(round % 4 == 1)
              .withMergedNames(round % 3 == 1)
              .withColumn(
                  Column.values()[round % Column.values().length], round % 7 == 1 ? "B" : null);
      if (content.length > 0 && random.nextInt(8) == 0) {
        content[random.nextInt(content.length)] = (byte) random.nextInt(256);
      }
      Network network;
      try {
        Importers.choices(Source.of(name, content), options);
        network = Samples.read(name, content, options).network();
      } catch (InputException refusal) {
        assertTrue(
            refusal.getMessage().startsWith(name) && !refusal.getMessage().contains("Exception"),
            refusal.getMessage());
        continue;
      } catch (RuntimeException crash) {
        throw new AssertionError("Round " + round + " crashed on:\n" + text, crash);
      }
      assertEquals(
          SignedDigraph.of(network),
          SignedDigraph.of(ModelFiles.parse(name, ModelFiles.toBytes(network))),
          text);
      models++;
    }
    assertTrue(models > 0 && models < ROUNDS, models + " models");
  }

  private static String sample(String name, Random random) {
    return switch (name) {
      case "m.mmp" -> DrawingsTest.MENTAL_MODELER;
      case "m.mdl" -> VensimTest.FISHERY;
      case "kumu.csv" ->
          "From,To,Direction,Label,Type,Strength\nKelp,Cod,directed,+,loop,Weak positive\nCod,KELP,mutual,(-),loop,\nSeal,Cod,,,predator-prey,0.5\n";
      case "diet.csv" ->
          ",Prey \\ predator,2,3\n1,Algae,0.9,\n2,Snail,0.1,50%\n3,Pike,,x\n4,Sum,1,1\n";
      case "sheets.xlsx" ->
          WorkbooksTest.rows("From,To,Sign/Cod,Kelp,-/,Seal,+") + "<mergeCell ref='A2:A3'/>";
      case "yed.graphml" ->
          "<graphml><graph><node id='A'><NodeLabel>Cod</NodeLabel></node><node id='G'><graph/></node><edge source='A' target='G'><data key='weight'>2</data><Arrows source='circle' target='delta'/><EdgeLabel>- 1</EdgeLabel></edge></graph></graphml>";
      case "strict.dot" ->
          "strict digraph { subgraph s { a [label='&eacute;'] } subgraph s { b } -> c [label=<&minus;>] a -> c [arrowhead=odot] }";
      case "m.url" -> DrawingsTest.LOOPY;
      case "m.json" -> DrawingsTest.BUILDER;
      case "m.xlsx" ->
          "<row r='1'><c r='B1' t='s'><v>0</v></c><c t='s'><v>1</v></c></row><row><c t='s'><v>0</v></c><c r='C2'><v>1</v></c></row><row><c t='s'><v>1</v></c><c><v>-1</v></c></row>";
      default ->
          new String(Samples.write(Samples.random(random.nextInt(40)), name).content(), UTF_8);
    };
  }

  private static String damage(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 40));
      switch (random.nextInt(10)) {
        case 0 -> text.setLength(from);
        case 1, 2 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        default -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }
}
