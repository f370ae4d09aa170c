package org.ecoloop.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoloop.analysis.Analyses;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.cli.CommandLine;
import org.ecoloop.cli.Terminal;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A line of the manual that starts with ./ecoloop is run, after the earlier ones of its page. */
class ManualTest {
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^ *\\./ecoloop +([^#\\s].*?)( +#.*)?$");
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|'[^']*'|\\S+");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)(#[^)]*)?\\)");

  private final Set<String> written = new HashSet<>();
  @TempDir Path folder;

  @BeforeAll
  static void start() {
    Headless.start();
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Folders.root().resolve("docs"))) {
      return Stream.concat(Stream.of(Folders.root().resolve("README.md")), docs)
          .filter(page -> page.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandShownSucceeds(Path page) throws IOException {
    for (String command : commands(page)) {
      var out = new ByteArrayOutputStream();
      var err = new ByteArrayOutputStream();
      int status = new CommandLine(new Terminal(out, err)).run(arguments(command));
      assertEquals(0, status, () -> command + "\n" + err.toString(UTF_8) + out.toString(UTF_8));
    }
  }

  @Test
  void everyAnalysisIsShown() throws IOException {
    List<String> shown = new ArrayList<>();
    for (Path page : pages()) {
      commands(page).forEach(command -> shown.add(command.split(" ")[0]));
    }
    assertEquals(
        List.of(),
        Analyses.installed().stream()
            .map(AnalysisEntry::command)
            .filter(command -> !shown.contains(command))
            .toList());
  }

  @Test
  void linksLeadSomewhereAndTheReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(Folders.root().resolve("README.md"));
    for (Path page : pages()) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        assertTrue(Files.exists(page.resolveSibling(link.group(1))), page + ": " + link.group(1));
      }
      assertTrue(
          page.endsWith("README.md") || readme.contains("(docs/" + page.getFileName() + ")"),
          page.toString());
    }
  }

  private static List<String> commands(Path page) throws IOException {
    String text = Files.readString(page).replace("\\\n", " ");
    return COMMAND.matcher(text).results().map(match -> match.group(1)).toList();
  }

  /**
   * The words without their quotes. Examples lie in the checkout, and other files in the folder.
   */
  private String[] arguments(String command) {
    List<String> words = new ArrayList<>();
    String before = "";
    for (MatchResult match : WORD.matcher(command).results().toList()) {
      String word = match.group().replaceAll("^[\"']|[\"']$", "");
      if (word.startsWith("examples/")) {
        words.add(Folders.root().resolve(word).toString());
      } else if (Set.of("-o", "--keep").contains(before) || written.contains(word)) {
        written.add(word);
        words.add(folder.resolve(word).toString());
      } else {
        words.add(word);
      }
      before = word;
    }
    return words.toArray(String[]::new);
  }
}
