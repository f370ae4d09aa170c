package org.ecoloop.ui.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.model.InputException;
import org.ecoloop.ui.grid.PastedBlock.Entry;
import org.junit.jupiter.api.Test;

class PastedBlockTest {
  private static final List<String> FISH = List.of("Cod", "Sprat");

  @Property(seed = "1", tries = 300)
  void whatIsCopiedIsPastedBack(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> fields =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(6), 0, 9)
                        .mapToObj(i -> "-+=@\"x(1,".substring(i, i + 1))
                        .collect(Collectors.joining()))
            .limit(3)
            .toList();
    String line = fields.stream().map(CopiedBlock::field).collect(Collectors.joining("\t"));
    assertEquals(List.of(fields, fields), PastedBlock.parse(line + "\r\n" + line + "\r\n").lines());
  }

  @Test
  void aFormulaIsCopiedAsText() {
    assertEquals("'=1+1", CopiedBlock.field("=1+1"));
  }

  @Test
  void aQuotedFieldMayHoldALineBreak() {
    assertEquals(
        List.of(List.of("a\n\"b\"", "0,5")), PastedBlock.parse("\"a\n\"\"b\"\"\"\t0,5").lines());
  }

  @Test
  void namesDecideOverPositionWithOrWithoutACorner() {
    for (String corner : List.of("\t", "Prey\t", "")) {
      assertEquals(
          List.of(
              new Entry(1, 1, "1"),
              new Entry(1, 0, "2"),
              new Entry(0, 1, "3"),
              new Entry(0, 0, "4")),
          PastedBlock.parse(corner + "sprat\tCod\nSprat\t1\t2\nCod\t3\t4\n")
              .inMatrix(FISH, FISH, 1, 1));
    }
  }

  @Test
  void valuesAreNotTakenForNamesThatAreNumbers() {
    List<String> numbers = List.of("1", "2");
    assertEquals(
        new Entry(0, 0, "1"),
        PastedBlock.parse("1\t2\n2\t1").inMatrix(numbers, numbers, 0, 0).get(0));
    assertEquals(
        new Entry(1, 1, "5"),
        PastedBlock.parse("\t2\t1\n2\t5\t6\n1\t7\t8").inMatrix(numbers, numbers, 0, 0).get(0));
  }

  @Test
  void aTableMatchesKnownRowsAndAddsTheOthers() {
    assertEquals(
        List.of(
            new Entry(2, 1, "7"),
            new Entry(2, 0, "Seal"),
            new Entry(0, 1, "8"),
            new Entry(0, 0, "Cod")),
        PastedBlock.parse("Biomass\tGroup\n7\tSeal\n8\tCod\n")
            .inTable(FISH, 2, List.of("Group", "Biomass"), 1, 1, true));
  }

  @Test
  void newNamesAreAddedAndNeverRenameTheRowsUnderTheCursor() {
    assertEquals(
        List.of(new Entry(2, 0, "k"), new Entry(2, 1, "5")),
        PastedBlock.parse("Parameter\tValue\nk\t5\n")
            .inTable(List.of("r", "K"), 2, List.of("Symbol", "Value"), 0, 0, true));
  }

  @Test
  void aBlockThatDoesNotFitIsRefused() {
    assertTrue(
        refusal("1\t2\n", 1).contains("\"2\" in row 1 of the block lies beyond the last column"));
    assertTrue(
        refusal("1\n2\n3\n", 0).contains("\"3\" in row 3 of the block lies beyond the last row"));
    assertTrue(refusal("\tCod\nCod\t1\nSeal\t2\n", 0).contains("There is no row \"Seal\""));
    assertTrue(refusal("Cod\t1\ncod\t2\n", 0).contains("More than one row"));
  }

  private static String refusal(String text, int column) {
    return assertThrows(
            InputException.class, () -> PastedBlock.parse(text).inMatrix(FISH, FISH, 0, column))
        .getMessage();
  }
}
