package org.ecoloop.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.ecoloop.formats.sketch.Signs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignsTest {
  /** One link from A to B in each format that writes signs as text, which takes the place of #. */
  private static final Map<String, String> FILES =
      Map.of(
          "list.csv", "From;To;Sign\nA;B;\"#\"\n",
          "kumu.csv", "From;To;Direction;Label\nA;B;directed;\"#\"\n",
          "matrix.csv", "from/to;A;B\nA;;\"#\"\nB;;\n",
          "m.dot", "digraph { A -> B [sign=\"#\"] }",
          "label.dot", "digraph { A -> B [label=\"#\"] }",
          "m.graphml",
              "<graphml><graph><node id='A'/><node id='B'/><edge source='A' target='B'><data key='sign'><![CDATA[#]]></data></edge></graph></graphml>",
          "yed.graphml",
              "<graphml><graph><node id='A'/><node id='B'/><edge source='A' target='B'><Arrows target='standard'/><EdgeLabel><![CDATA[#]]></EdgeLabel></edge></graph></graphml>",
          "m.mmp",
              "{\"concepts\": [{\"id\": \"A\", \"relationships\": [{\"id\": \"B\", \"influence\": \"#\"}]}, {\"id\": \"B\"}]}");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-",
        "\u2212",
        "\u2014",
        "&minus;",
        "&#x2212;",
        "(-)",
        "[-]",
        "- 1",
        "\u22120,5",
        "-2e-05",
        "-.5",
        "--",
        "N",
        "o",
        "Opposite",
        "NEGATIVE",
        "n\u00e9gatif",
        "Strong negative",
        "weak_negative",
        "negative (delayed)",
        "negative effect",
        "- (weak)",
        "-strong",
        "-0.5 (guess)",
        "inhibits",
        "M-",
        "negative - see text",
        "O (delay)"
      })
  void everyReaderKnowsEveryMinus(String text) {
    FILES.forEach(
        (name, file) ->
            assertEquals("A-B", Samples.links(Samples.read(name, file.replace("#", text))), name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "+",
        "\uff0b",
        "(+)",
        "+ 1",
        "0.25",
        "++",
        "P",
        "s",
        "Same",
        "Medium Positive",
        "+ve",
        "positive, long-term",
        "positive - see text",
        "H+"
      })
  void everyReaderKnowsEveryPlus(String text) {
    FILES.forEach(
        (name, file) ->
            assertEquals("A+B", Samples.links(Samples.read(name, file.replace("#", text))), name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "+-",
        "not positive",
        "positive then negative",
        "1 (negative)",
        "+ then -",
        "-1,234",
        "-1..2"
      })
  void noReaderTakesADoubtfulMarkForPlus(String text) {
    FILES.forEach((name, file) -> Samples.assertRefused(name, file.replace("#", text), ""));
  }

  @Property(tries = 200, seed = "14")
  void aNumberKeepsItsValueUnderAnyMinus(
      @ForAll @DoubleRange(min = 1e-9, max = 0.99) @Scale(9) double size,
      @ForAll @IntRange(max = 4) int minus,
      @ForAll boolean comma) {
    String digits = comma ? Double.toString(size).replace('.', ',') : Double.toString(size);
    String text = List.of("-", "- ", "\u2212", "\u2013 ", "&minus;").get(minus) + digits;
    assertEquals(-size, Signs.parse(text).orElseThrow().weight());
  }
}
