package org.ecoloop.cli.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ShellWordsTest {
  @Property(seed = "1", tries = 300)
  void wordsQuotedForAShellComeBack(
      @ForAll @Size(max = 5) List<@Chars({'a', ' ', '\'', '"', '\\', '$', '='}) String> words) {
    String line =
        words.stream()
            .map(word -> "'" + word.replace("'", "'\"'\"'") + "'")
            .collect(Collectors.joining("  "));
    assertEquals(words, ShellWords.split(line));
  }

  @Test
  void pathsAndApostrophesNeedNoQuotes() {
    assertEquals(
        List.of("C:\\new\\web.dia", "Steller's", "--to=Sea otter", "Risso's"),
        ShellWords.split(" C:\\new\\web.dia\tSteller's --to='Sea otter' Risso's "));
  }
}
