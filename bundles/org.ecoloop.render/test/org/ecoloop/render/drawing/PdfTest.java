package org.ecoloop.render.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

class PdfTest {
  private static final Lettering TEXT = new Lettering(Colour.of(0), 14);

  @Test
  void theTableOfObjectsPointsAtEach() {
    String pdf = pdf(IntStream.range(0, 230).mapToObj(i -> Character.toString(0x400 + i)).toList());
    int table = Integer.parseInt(pdf.substring(pdf.lastIndexOf("startxref") + 10).split("\n")[0]);
    assertTrue(pdf.startsWith("xref\n", table));
    List<MatchResult> rows =
        Pattern.compile("(\\d{10}) 00000 n \n").matcher(pdf.substring(table)).results().toList();
    assertTrue(rows.size() > 230);
    for (int i = 0; i < rows.size(); i++) {
      assertTrue(pdf.startsWith(i + 1 + " 0 obj\n", Integer.parseInt(rows.get(i).group(1))));
    }
    assertTrue(pdf.contains("/MediaBox[0 0 300 150 ]"));
  }

  @Test
  void textOfAnyScriptCanBeReadBackAndIsNeverAnOperator() throws IOException {
    List<String> labels = List.of("Треска", "γαύρος", "鱈 🐟", "سمك القد", ") Tj endstream (");
    String pdf = pdf(labels);
    StringBuilder streams = new StringBuilder();
    for (MatchResult head :
        Pattern.compile("/Length (\\d+)>>\nstream\n").matcher(pdf).results().toList()) {
      byte[] packed =
          pdf.substring(head.end(), head.end() + Integer.parseInt(head.group(1)))
              .getBytes(StandardCharsets.ISO_8859_1);
      try (var content = new InflaterInputStream(new ByteArrayInputStream(packed))) {
        streams.append(new String(content.readAllBytes(), StandardCharsets.US_ASCII));
      }
    }
    Map<String, String> characters =
        Pattern.compile("<(..)><(\\w{4,})>")
            .matcher(streams)
            .results()
            .collect(
                Collectors.toMap(
                    entry -> entry.group(1),
                    entry ->
                        new String(
                            HexFormat.of().parseHex(entry.group(2)), StandardCharsets.UTF_16BE)));
    assertEquals(
        String.join("", labels),
        Pattern.compile("<(..)>Tj")
            .matcher(streams)
            .results()
            .map(shown -> characters.get(shown.group(1)))
            .collect(Collectors.joining()));
    assertFalse(streams.toString().contains("endstream"));
  }

  @Test
  void aCharacterThatNoFontHasIsNamed() {
    String unassigned = Character.toString(0x50000);
    assertEquals(unassigned, picture(List.of("é" + unassigned)).missingCharacters());
  }

  private static String pdf(List<String> labels) {
    return new String(picture(labels).pdf(), StandardCharsets.ISO_8859_1);
  }

  private static Picture picture(List<String> labels) {
    return new Picture(
        "Test",
        new Box(-100, 0, 300, 200),
        surface -> labels.forEach(label -> surface.text(label, new Point(0, 50), TEXT)));
  }
}
