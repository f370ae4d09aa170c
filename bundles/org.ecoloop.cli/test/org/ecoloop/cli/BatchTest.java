package org.ecoloop.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ecoloop.analysis.AnalysisEntry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  private final Fixture fixture = new Fixture();
  @TempDir private Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    model = Files.writeString(folder.resolve("my web.txt"), "V -* V\nV -* V\nV *-> H\u00e6re\n");
  }

  @Test
  void aReplyIsTheJsonOfTheCommandAlone() throws IOException {
    Fixture alone = new Fixture();
    assertEquals(0, alone.run("links", model.toString(), "--seed", "4", "--format", "json"));
    JsonObject expected = JsonParser.parseString(alone.output()).getAsJsonObject();
    String array = new Gson().toJson(List.of("links", model.toString(), "--seed", 4));
    for (JsonObject reply : replies("links FILE --seed 4", array)) {
      assertEquals(0, reply.remove("status").getAsInt());
      reply.remove("line");
      assertEquals(expected, reply);
    }
    assertEquals(2, fixture.output().lines().count());
    assertEquals("", fixture.messages());
  }

  @Test
  void aFailingLineEndsNothingAndLeavesNoTrace() throws IOException {
    List<JsonObject> replies =
        replies(
            "lnks FILE",
            "# a remark",
            "",
            "links 'unclosed",
            "[\"links\", null]",
            "batch",
            "convert FILE --to png",
            "sample FILE --samples 0",
            "crash FILE",
            "sample FILE --samples 7",
            "sample FILE");
    assertEquals(List.of(1, 4, 5, 6, 7, 8, 9, 10, 11), numbers(replies, "line"));
    assertEquals(List.of(2, 2, 2, 2, 2, 1, 1, 0, 0), numbers(replies, "status"));
    List<String> errors =
        List.of(
            "mean links", "column 7", "JSON array", "another", "not text", "No answer", "fault");
    for (int k = 0; k < errors.size(); k++) {
      assertTrue(replies.get(k).get("error").getAsString().contains(errors.get(k)), errors.get(k));
    }
    assertFalse(replies.get(7).has("error"));
    assertEquals("{\"samples\":7}", replies.get(7).get("result").toString());
    assertEquals("{\"samples\":1}", replies.get(8).get("result").toString());
  }

  @Test
  void otherOutputIsTextInTheReplyAndALaterLineSeesAChangedFile() throws IOException {
    String copy = "'" + folder.resolve("copy.ecoloop") + "'";
    List<JsonObject> replies =
        replies(
            "convert FILE -o " + copy,
            "links " + copy,
            "convert FILE --self-limit -o " + copy,
            "links " + copy,
            "convert FILE --to qpress");
    assertEquals(1, replies.get(0).getAsJsonArray("warnings").size());
    assertEquals(3, replies.get(1).getAsJsonObject("result").get("links").getAsInt());
    assertEquals(4, replies.get(3).getAsJsonObject("result").get("links").getAsInt());
    assertEquals("V -* V\nV *-> H\u00e6re\n", replies.get(4).get("output").getAsString());
  }

  @Test
  void eachLineOfStandardInputIsAnsweredBeforeTheNextIsRead() {
    List<Long> answered = new ArrayList<>();
    byte[] line = ("links '" + model + "'\r\n").getBytes(UTF_8);
    InputStream original = System.in;
    System.setIn(
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] into, int start, int most) {
            answered.add(fixture.output().lines().count());
            System.arraycopy(line, 0, into, start, line.length);
            return answered.size() <= 2 ? line.length : -1;
          }
        });
    try {
      assertEquals(0, fixture.run("batch"));
    } finally {
      System.setIn(original);
    }
    assertEquals(List.of(0L, 1L, 2L), answered);
  }

  /** From a file as PowerShell saves it. */
  private List<JsonObject> replies(String... lines) throws IOException {
    String text = String.join("\r\n", lines).replace("FILE", '"' + model.toString() + '"');
    Path script = Files.writeString(folder.resolve("commands.txt"), text, UTF_16);
    List<AnalysisEntry> analyses = new ArrayList<>(Fixture.ANALYSES);
    analyses.add(
        Fixture.entry(
            "crash",
            (request, monitor) -> {
              throw new StackOverflowError();
            }));
    assertEquals(0, fixture.with(analyses).run("batch", script.toString()), fixture::messages);
    return fixture
        .output()
        .lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }

  private static List<Integer> numbers(List<JsonObject> replies, String key) {
    return replies.stream().map(reply -> reply.get(key).getAsInt()).toList();
  }
}
