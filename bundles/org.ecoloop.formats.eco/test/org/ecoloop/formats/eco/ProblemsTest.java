package org.ecoloop.formats.eco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.model.InputException;
import org.ecoloop.model.io.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      x' = r*x*(1 - x/Kk) // param r = 1, K = 2 | line 1, column 17: There is no variable, parameter or formula Kk. Did you mean K?
      x' = 1 // y' = (x + //   2 z)             | line 3, column 5: An operator is missing
      x' = f // f = 2*(x                        | line 2, column 7: This bracket is never closed
      x' = 1 // parm r = 1                      | line 2, column 1: "parm" starts no statement. Did you mean param? The valid words are: init, param,
      x' = 1 // init X = 1                      | line 2, column 6: There is no variable X. Did you mean x?
      x' = 1 // x' = 2                          | line 2, column 1: x has an equation already
      param r = 1 // r = 2                      | line 2, column 1: r is defined already, as a parameter
      param r = 0,4                             | line 1, column 13: A number cannot hold a comma
      x' = 1 // init x = 2,000                  | line 2, column 12: A number cannot hold a comma
      param r = 1 K = 2                         | Put a comma before the next symbol
      param r = 1, K = 2*r                      | column 18: "2*r" is not a number. What depends on other symbols is a formula
      x(t+1) = x                                | Write next x = expression.
      x(0) = 1                                  | Write init x = expression.
      x' = 1 // horizon 5 // horizon 6          | line 3, column 1: "horizon" is given a second time
      x' = 1 // horizon inf                     | A horizon without end is written infinite
      x' = -h // choose h from 0 to 1           | line 2, column 8: There is no parameter h. Declare it, as in param h = 0.
      x' = -E // param E = 1 // when x < 1: E = 0 | line 3, column 13: E is a parameter, but this must be a variable
      x' = 1 // when x < 1 x = 0                | lacks its colon
      x' = 1 // keep 1 <= x <= 5                | line 2, column 13: "<= 5" does not belong here
      x' = 1 // maximise x // minimise x        | line 3, column 1: A problem is maximised or minimised
      x' = 1 // x -> y                          | line 2, column 6: There is no variable "y"
      agent A //   payof 1                      | line 2, column 3: "payof" is no word for a line below an agent. Did you mean payoff?
      agent A // payoff 1                       | belongs to the statement above. Indent it
      variable A //   kind socail               | Did you mean social? The valid words are: ecological, social, economic.
      param p = 1 // scenario s //   set q = 2  | line 3, column 7: There is no parameter, variable or formula "q"
      variable A // scenario s //   set label of variable A = b | A scenario cannot change "label" of a variable
      noise z ~ gauss(0, 1)                     | line 1, column 11: There is no distribution gauss. There are: white, normal(mean, sd)
      x' = 1 // at 1, 2, tau: x = 0             | line 2, column 10: There is no variable
      A -> B -> C                               | This is not one whole link
      z ~ normal(0, 1)                          | Say what z is
      input C //   1 2 //   3 4 //   2 5        | line 4, column 3: The time 2 comes after 3
      input C //   1 2 //   3 NA                | line 3, column 3: "NA" is not a number
      title "Kelp                               | line 1, column 7: This quotation mark is not closed
      food-web //   hill-exponent 0             | line 2, column 17: The hill exponent must be at least 1
      x' = 1 // - x                             | To carry on the line above, indent this one
      """)
  void aProblemHasItsPlaceAndRemedy(String text, String expected) {
    String message = assertThrows(InputException.class, () -> Texts.read(text)).getMessage();
    assertTrue(message.startsWith("m.eco, line ") && message.contains(expected), message);
  }

  @Test
  void anEditorGetsAllProblemsOfOneKind() {
    assertEquals(
        List.of(1, 3),
        ModelText.parse("m", "x' = a\ny' = 1\nz' = b").problems().stream()
            .map(TextProblem::line)
            .toList());
  }

  @Test
  void inputPastALimitIsRefused() {
    String stairs =
        IntStream.range(0, 30)
            .mapToObj(i -> " ".repeat(i) + "problem\n")
            .collect(Collectors.joining());
    String crowd =
        IntStream.range(0, 5_001)
            .mapToObj(i -> "variable v" + i + "\n")
            .collect(Collectors.joining());
    for (String text : List.of(stairs, crowd, "\n".repeat(500_001))) {
      String message = assertThrows(InputException.class, () -> Texts.read(text)).getMessage();
      assertTrue(message.contains("which is Ecoloop's limit"), message);
    }
  }

  @Property(tries = 150, seed = "1")
  void damagedTextGivesProblemsOrAModelThatCanBeSaved(@ForAll long seed) {
    Random random = new Random(seed);
    String text = damaged(ModelText.print(RandomModels.of(random.nextInt(40))), random);
    ModelText.Parsed parsed = ModelText.parse("m.eco", text);
    assertEquals(parsed.network().isEmpty(), !parsed.problems().isEmpty());
    parsed
        .problems()
        .forEach(each -> assertTrue(each.start() <= each.end() && each.end() <= text.length()));
    parsed
        .network()
        .ifPresent(
            network ->
                assertEquals(
                    Texts.stored(network),
                    Texts.stored(ModelFiles.parse("m", ModelFiles.toBytes(network)))));
    int reached = 0;
    for (Token token : Token.of(text)) {
      assertTrue(reached <= token.start() && token.start() < token.end());
      reached = token.end();
    }
  }

  private static String damaged(String whole, Random random) {
    StringBuilder text = new StringBuilder(whole).append(' ');
    String marks = "\n\n  \t\"#(),:;=~'-*<>\\09e.\u0000\ud83d";
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      int at = random.nextInt(text.length());
      int other = random.nextInt(text.length());
      switch (random.nextInt(4)) {
        case 0 -> text.insert(at, marks.charAt(random.nextInt(marks.length())));
        case 1 -> text.replace(at, at + random.nextInt(12), " ");
        case 2 -> text.insert(at, text.substring(other, Math.min(text.length(), other + 20)));
        default -> text.replace(at, Math.max(at, text.indexOf("\n", at)), "");
      }
    }
    return text.toString();
  }
}
