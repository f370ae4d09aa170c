package org.ecoloop.formats.eco;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.model.End;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.model.scenario.Changes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoundTripTest {
  static Stream<Path> models() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder : List.of("../../examples", "../org.ecoloop.model/test-files")) {
      try (Stream<Path> all = Files.list(Path.of(folder))) {
        all.filter(file -> file.toString().endsWith(".ecoloop")).forEach(files::add);
      }
    }
    return files.stream().sorted();
  }

  private static void assertNothingLost(Network network) {
    String text = ModelText.print(network);
    ModelText.Parsed parsed = ModelText.parse("m.eco", text);
    assertEquals(
        List.of(),
        parsed.problems().stream()
            .map(each -> text.lines().skip(each.line() - 1).findFirst().orElse("") + ": " + each)
            .toList());
    Network back = parsed.network().orElseThrow();
    assertLinesMatch(Texts.stored(network), Texts.stored(back));
    assertLinesMatch(text, ModelText.print(back));
  }

  private static void assertLinesMatch(String expected, String actual) {
    assertArrayEquals(expected.split("\n"), actual.split("\n"));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aSavedModelLosesNothing(Path file) {
    assertNothingLost(ModelFiles.load(file));
  }

  @Property(tries = 100, seed = "1")
  void aRandomModelLosesNothing(@ForAll long seed) {
    assertNothingLost(RandomModels.of(seed));
  }

  @Test
  void commentsStayWithTheirStatementsThroughAStoredFile() {
    String text =
        """
        # A stock
        #
        # and its harvest
        x' = r*x  # growth
          unit "t"  # wet weight
        init x = 1  # a guess

        param r = 2  # each year

        x -> x

        horizon 5  # years

        scenario fast
          # as in the north
          set r = 3

        # The end
        """;
    assertEquals(
        text, ModelText.print(ModelFiles.parse("m", ModelFiles.toBytes(Texts.read(text)))));
  }

  @Test
  void equationsThatAreSavedWithoutLinksGainNone() {
    Network network = Texts.read("x' = -x");
    assertEquals(1, network.getInteractions().size());
    network.getInteractions().clear();
    assertNothingLost(network);
  }

  @Test
  void derivedLinksAreWrittenOnlyOnceTheyAreTheAuthorsOwn() {
    Network network = Texts.read("x' = -x");
    assertEquals("x' = -x\n", ModelText.print(network));
    Interaction line = network.getInteractions().get(0);
    line.setTargetSign(Sign.POSITIVE);
    assertEquals("x' = -x\n\nx -> x\n", ModelText.print(network));
    line.setTargetSign(Sign.NEGATIVE);
    Changes.put(new NetworkBuilder(network).scenario("s"), line, End.TARGET.sign(), Sign.NONE);
    assertNothingLost(network);
  }

  @Test
  void aModelThatTextCannotHoldIsRefusedRatherThanWrittenUnreadable() {
    Network network = Texts.read("x' = 1 // at 1: x = 0");
    new NetworkBuilder(network)
        .assignment(network.getEvents().get(0), network.getVariables().get(0), "2");
    assertThrows(InputException.class, () -> new EcoFormat().write(network));
  }
}
