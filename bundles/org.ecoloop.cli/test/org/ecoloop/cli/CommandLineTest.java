package org.ecoloop.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.io.ModelFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final String CHAIN = "V -* V\nV *-> H\u00e6re\n";

  private final Fixture fixture = new Fixture();
  @TempDir private Path folder;
  private String model;

  @BeforeEach
  void writeModel() throws IOException {
    model = Files.writeString(folder.resolve("chain.txt"), CHAIN).toString();
  }

  @Test
  void resultsGoToStandardOutputAndWarningsToBoth() throws IOException {
    Files.writeString(Path.of(model), CHAIN + "V -* V\n");
    assertEquals(0, run("links", model, "--self-limit", "--format=JSON", "--seed", "5"));
    JsonObject json = JsonParser.parseString(fixture.output()).getAsJsonObject();
    // Three links are drawn, and self-limitation adds one.
    assertEquals(4, json.getAsJsonObject("result").get("links").getAsInt());
    assertEquals(
        "[\"H\u00e6re\",\"V\"]", json.getAsJsonObject("result").get("variables").toString());
    assertEquals(5, json.get("seed").getAsInt());
    assertEquals(
        "Warning: " + json.getAsJsonArray("warnings").get(0).getAsString() + "\n",
        fixture.messages());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lnks FILE                       | Did you mean links?
      links                           | Name a model file
      links absent.dia                | absent.dia: the file cannot be read
      links @FILE                     | the file cannot be read
      links FILE extra                | one word too many
      links FILE --self-limt          | Did you mean --self-limit?
      links FILE --seed               | --seed needs a value
      links FILE --seed x             | not a whole number
      links FILE --seed 1 --seed 2    | given twice
      links FILE --threads 0          | threads must lie between
      links FILE --format xml         | not one of text, json, csv, html
      links FILE --scenario warm      | no scenario "warm"
      links FILE --set V              | write a name, = and a number
      links FILE --set V=1,234        | ambiguous
      links FILE --table absent       | has no table "absent"
      links FILE -o FILE              | the input itself
      links FILE -o FILE.dia          | the name of a model file
      links FILE -o FILE.d/a.json     | folder does not exist
      sample FILE --samples many      | --samples
      convert FILE                    | Name the format
      convert FILE -o FILE            | the input itself
      report FILE --run convert       | There is no command
      """)
  void badUsageGetsOneSentenceAndChangesNothing(String words, String expected) throws IOException {
    assertEquals(
        2,
        run(
            Stream.of(words.split(" "))
                .map(word -> word.replace("FILE", model))
                .toArray(String[]::new)));
    String message = fixture.messages();
    assertTrue(message.contains(expected) && message.lines().count() == 1, message);
    assertEquals(0, fixture.out.size());
    assertEquals(CHAIN, Files.readString(Path.of(model)));
    assertEquals(1, folder.toFile().list().length);
  }

  @Test
  void anEmptyModelIsBadInput() {
    Path empty = folder.resolve("empty.ecoloop");
    ModelFiles.save(new NetworkBuilder().network(), empty);
    assertEquals(2, run("links", empty.toString()));
    assertTrue(fixture.messages().startsWith("empty.ecoloop: the model is empty"));
  }

  @Test
  void aLinkToTheInputIsNoOutput() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of(model));
    assertEquals(2, run("convert", model, "-o", link.toString()));
    assertEquals(CHAIN, Files.readString(link));
  }

  @ParameterizedTest
  @CsvSource({
    "links,a.json,{",
    "links,a.HTML,<!DOCTYPE",
    "links,a.svg,<svg",
    "report,a.html,<!DOCTYPE",
    "convert,a.csv,target",
    "convert,a.edges.csv,From",
    "convert,a.dot,digraph",
    "links,a.pdf,%PDF",
    "convert,a.pdf,%PDF",
    "convert,a.svg,<svg"
  })
  void theExtensionNamesTheFormat(String command, String name, String start) throws IOException {
    assertEquals(0, run(command, model, "-o", folder.resolve(name).toString()), fixture::messages);
    assertTrue(
        Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1).startsWith(start));
    assertEquals(0, fixture.out.size());
  }

  @Test
  void convertDrawsSelfLimitation() {
    assertEquals(0, run("convert", model, "--self-limit", "--to", "qpress"));
    assertEquals(CHAIN + "H\u00e6re -* H\u00e6re\n", fixture.output());
  }

  @Test
  void aReportHoldsEachChosenAnalysisWithItsOptions() {
    assertEquals(
        0,
        run("report", model, "--run", "links", "--run", "sample --samples '200'", "--seed", "9"));
    assertTrue(fixture.output().contains("; links; seed 9"));
    assertTrue(fixture.output().contains("; sample --samples 200; seed 9"));
  }

  @Test
  void aReportHasNoAnswerOnlyIfNoPartHasOne() {
    String sampling = "sample --samples 0";
    assertEquals(0, run("report", model, "--run", "links", "--run", sampling));
    assertTrue(fixture.messages().contains("Warning: sample: "), fixture.messages());
    assertEquals(1, run("report", model, "--run", sampling));
  }

  @Test
  void helpGathersCommandsBySubject() {
    AnalysisEntry later = new AnalysisEntry("draw", "Draw", "Draws.", "Sampling", "", null);
    fixture.with(List.of(Fixture.ANALYSES.get(1), Fixture.ANALYSES.get(0), later)).run("--help");
    assertTrue(
        fixture
            .output()
            .replaceAll(" +", " ")
            .contains(
                "Sampling:\n sample Samples.\n draw Draws.\n\nCommands:\n links Runs links.\n\nFiles and Scripts:\n merge"),
        fixture::output);
  }

  @Test
  void onlyTheChosenAnalysisIsLoadedAndNoAnswerIsStatusOne() {
    AnalysisEntry unloadable =
        new AnalysisEntry(
            "other",
            "Other",
            "Not needed.",
            () -> {
              throw new IllegalStateException("loaded");
            });
    CommandLine commandLine = fixture.with(List.of(unloadable, Fixture.ANALYSES.get(1)));
    assertEquals(0, commandLine.run("--help"));
    assertTrue(fixture.output().contains("Not needed."));
    assertEquals(1, commandLine.run("sample", model, "--samples", "0", "--format", "json"));
    assertEquals("No answer.\n", fixture.messages());
  }

  @Test
  void runningOutOfMemoryIsASentence() {
    AnalysisEntry greedy =
        Fixture.entry(
            "probe",
            (request, monitor) -> {
              throw new IllegalStateException(new OutOfMemoryError());
            });
    assertEquals(1, fixture.with(List.of(greedy)).run("probe", model));
    assertTrue(fixture.messages().matches("Ecoloop ran out of .*\n"));
  }

  @Test
  void aCancelledRunWritesNothing() {
    CommandLine commandLine = fixture.with(Fixture.ANALYSES);
    commandLine.cancel();
    assertEquals(130, commandLine.run("links", model, "-o", folder.resolve("a.json").toString()));
    assertFalse(Files.exists(folder.resolve("a.json")));
  }

  private int run(String... arguments) {
    return fixture.run(arguments);
  }
}
