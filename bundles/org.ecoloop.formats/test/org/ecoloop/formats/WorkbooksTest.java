package org.ecoloop.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.junit.jupiter.api.Test;

class WorkbooksTest {
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="d\\-mmm"/><numFmt numFmtId="165" formatCode="[Red]0.0&quot; days&quot;"/></numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>""";

  @Test
  void theClearestSheetIsReadAndTheOthersAreNamed() {
    byte[] book =
        book(
            rows("Label,Type/Kelp,plant/Cod,animal/Seal,animal"),
            rows("From,To,Sign/Kelp,Cod,+/Cod,Kelp,-"),
            rows("From,To,Sign/Seal,Cod,-"));
    Imported read = Samples.read("m.xlsx", book);
    assertEquals("Cod-Kelp Kelp+Cod", Samples.links(read));
    assertEquals(
        List.of(
            "Only the sheet \"Tab 1\" was read. Other sheets to choose (--sheet): \"Tab 0\", \"Tab 2\". There seem to be links in \"Tab 2\" too."),
        read.notices());
    for (String typed : List.of("tab 2", "3")) {
      assertEquals(
          "Seal-Cod",
          Samples.links(Samples.read("m.xlsx", book, ImportOptions.DEFAULT.withSheet(typed))));
    }
    assertEquals(
        "Tab 1", Importers.choices(Source.of("m.xlsx", book), ImportOptions.DEFAULT).sheet());
    InputException unknown =
        assertThrows(
            InputException.class,
            () -> Samples.read("m.xlsx", book, ImportOptions.DEFAULT.withSheet("Web")));
    assertTrue(unknown.getMessage().contains("\"Tab 0\", \"Tab 1\", \"Tab 2\""));
  }

  @Test
  void aFaultInTheSheetWithTheLinksIsNotPassedOver() {
    byte[] book = book(rows("From,To,Sign/Kelp,Cod,perhaps"), rows("From,To,Sign/Seal,Cod,-"));
    Samples.assertRefused("m.xlsx", book, "sheet \"Tab 0\", cell C2");
    Samples.assertRefused("m.xlsx", book, "Other sheets to choose");
  }

  @Test
  void onlyADateFormatMakesADate() {
    String list =
        rows("From,To,Weight/Kelp,Cod,#").replace(cell("#"), "<c s='STYLE'><v>45292</v></c>");
    Samples.assertRefused("m.xlsx", book(list.replace("STYLE", "1")), "the date \"2024-01-01\"");
    for (String style : List.of("0", "2")) {
      assertEquals(
          "+45292", Samples.strengths(Samples.read("m.xlsx", book(list.replace("STYLE", style)))));
    }
  }

  @Test
  void anErrorMattersOnlyInAColumnThatIsRead() {
    String error = "<c t='e'><v>#N/A</v></c>";
    assertEquals(
        "Kelp-Cod",
        Samples.links(
            Samples.read(
                "m.xlsx", book(rows("From,To,Sign,Rank/Kelp,Cod,-,#").replace(cell("#"), error)))));
    Samples.assertRefused(
        "m.xlsx",
        book(rows("From,To,Sign,Weight/Kelp,Cod,#,2/Cod,Kelp,-,1").replace(cell("#"), error)),
        "cell C2: the cell holds the error");
  }

  @Test
  void mergedNamesHoldForTheirRowsButATitleStaysATitle() {
    String sheet =
        rows("Our web/From,To,Sign/Cod,Herring,-/,Sprat,-")
            + "<mergeCell ref='A1:C1'/><mergeCell ref='A3:A4'/>";
    assertEquals("Cod-Herring Cod-Sprat", Samples.links(Samples.read("m.xlsx", book(sheet))));
  }

  @Test
  void aCutOffWorkbookIsRefused() {
    byte[] book = book(rows("From,To,Sign/Kelp,Cod,-"));
    Samples.assertRefused("m.xlsx", Arrays.copyOf(book, book.length - 30), "cut off");
  }

  /** A workbook whose parts have unusual names, which only its relationships tell. */
  static byte[] book(String... sheets) {
    Map<String, String> parts = new HashMap<>();
    StringBuilder tabs = new StringBuilder();
    StringBuilder links = new StringBuilder(link("s", "styles", "/Look.xml"));
    for (int i = 0; i < sheets.length; i++) {
      tabs.append("<sheet name='Tab %s' r:id='r%s'/>".formatted(i, i));
      links.append(link("r" + i, "worksheet", "../tabs/./T%20" + i + ".xml"));
      parts.put("Tabs\\t " + i + ".xml", "<worksheet>" + sheets[i] + "</worksheet>");
    }
    parts.put(
        "_rels/.rels",
        "<Relationships>" + link("m", "officeDocument", "/book/main.xml") + "</Relationships>");
    parts.put("book/main.xml", "<workbook xmlns:r='r'>" + tabs + "</workbook>");
    parts.put("book/_rels/main.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("look.xml", STYLES);
    return Samples.zip(parts);
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id='%s' Type='x/%s' Target='%s'/>".formatted(id, type, target);
  }

  /** The rows of a table that is written with a slash for each line end. */
  static String rows(String table) {
    return Arrays.stream(table.split("/"))
        .map(
            row ->
                Arrays.stream(row.split(","))
                    .map(WorkbooksTest::cell)
                    .collect(Collectors.joining("", "<row>", "</row>")))
        .collect(Collectors.joining());
  }

  private static String cell(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }
}
