package org.ecoloop.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.ecoloop.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One small file for each way in which people write networks. */
class CasesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      weight-beside-sign.csv       |        | Clover+Vole Clover-Clover Vole-Clover | "edge_value"
      unsigned-web.csv             | target | Clover+Vole Vole+Kestrel | --feeding
      unsigned-web.csv             | target feeding | Clover+Vole Kestrel-Vole Vole+Kestrel Vole-Clover |
      spaced-sign.csv              | source | Clover+Vole Hedge+Kestrel Kestrel-Vole Vole+Kestrel |
      spaced-sign-swallowed.csv    |        | Clover+Vole Clover-Clover Vole-Clover |
      mutual.csv                   |        | Clover+Vole Clover-Sedge Sedge-Clover |
      all-strengths-given.csv      |        | Clover-Clover Clover-Sedge Sedge-Clover Sedge-Sedge | strengths
      dot-labels.dot               |        | a-b b-c c-d d-e e-f f-g g-h | strengths
      dot-strict.dot               |        | a-b~ |
      dot-entities.dot             |        | Pr\u00e9dateur-Adult cod |
      single-quotes.dot            |        | Field vole-Red clover Red clover+Field vole |
      yed-circle-weight.graphml    |        | Cod-Herring | strengths
      yed-numeric-label.graphml    |        | Clover+Vole Vole-Clover | strengths
      yed-diamond.graphml          |        | Clover+Vole Vole?Clover | diamond
      yed-edge-to-group.graphml    |        | Cod+n2 | ends at the group
      x-merged.xlsx                |        | Cod-Herring~ Cod-Sprat~ |
      x-zip64-streamed.xlsx        |        | Cod-Cod Cod-Herring Herring+Cod Herring-Herring |
      links-on-second-sheet.xlsx   |        | Clover+Vole Kestrel-Vole Vole+Kestrel Vole-Clover | "Elements".
      matrix-on-second-sheet.xlsx  | source | Clover+Vole Clover-Clover Vole-Clover | "About"
      sign-in-label.csv            |        | Clover+Vole Vole-Clover | "Label"
      worded-strength.csv          |        | Clover+Vole Vole-Clover | notes
      worded-strength-only.csv     |        | Clover+Vole Vole-Clover | notes
      mental-modeler-1.mmp         |        | Clover+Vole Vole-Clover | grades
      loopy-percent.loopy          |        | % kelp cover+Urchins Urchins-% kelp cover |
      loopy-percent.url            |        | % kelp cover+Urchins Urchins-% kelp cover |
      resource-consumer.csv        |        | Clover+Vole Kestrel-Vole Sedge+Vole Vole+Kestrel Vole-Clover Vole-Sedge | eats
      interaction-type.csv         |        | Clover+Vole Hedge+Kestrel Kestrel-Vole Vole+Kestrel Vole-Clover | eats
      rectangular-web.csv          | source feeding | Clover+Vole Kestrel-Vole Sedge+Vole Vole+Kestrel Vole-Clover Vole-Sedge |
      vensim.mdl                   |        | Clover+Vole Vole-Clover | equations were not read
      """)
  void aFileGivesItsLinksAndSaysWhatItGuessed(
      String name, String words, String links, String notice) {
    String said = words == null ? "" : words;
    Rows rows =
        said.contains("source") ? Rows.SOURCE : said.contains("target") ? Rows.TARGET : null;
    Imported read =
        read(name, ImportOptions.DEFAULT.withRows(rows).withFeeding(said.contains("feeding")));
    assertEquals(links, Samples.links(read));
    if (notice == null) {
      assertEquals(List.of(), read.notices());
    } else {
      Samples.assertNoticed(read, notice);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x-date.xlsx               | cell C2: the cell holds the date "2026-05-01"
      x-formula-xlsxwriter.xlsx | cell C2 has no stored value
      x-na.xlsx                 | cell C2: the cell holds the error "#N/A"
      rectangular-web.csv       | --feeding
      pajek.net                 | Pajek
      drawio.drawio             | a draw.io diagram
      loopy-fork.json           | fork of Loopy
      scor.txt                  | a SCOR file
      """)
  void aFileThatCannotBeReadRightIsRefusedWithTheReason(String name, String reason) {
    String message =
        assertThrows(InputException.class, () -> read(name, ImportOptions.DEFAULT)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void weightsAreKeptHoweverTheyAreWritten() {
    assertEquals("-0.5 +0.25", strengths("dot-unsigned-label.dot"));
    assertEquals("-1 +0.25", strengths("mm-numbers.mmp"));
    assertEquals("-1 +0.25", strengths("mm-grades.mmp"));
    assertEquals("-0.5", strengths("yed-circle-weight.graphml"));
    assertEquals("+1 -2 -1", strengths("weight-beside-sign.csv"));
  }

  private static String strengths(String name) {
    return Samples.strengths(read(name, ImportOptions.DEFAULT));
  }

  private static Imported read(String name, ImportOptions options) {
    return Importers.read(Path.of("test-files", "networks", name), options);
  }
}
