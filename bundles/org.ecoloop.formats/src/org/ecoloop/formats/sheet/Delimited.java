package org.ecoloop.formats.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;

/** Reads text whose cells are separated by tabs, semicolons, commas or, failing those, spaces. */
final class Delimited {
  private static final String DELIMITERS = "\t;,";
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_LENGTH = 1 << 18;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\n])\"?[,;\t]*+\n");
  private static final Pattern QUOTED =
      Pattern.compile("(?<![^\t;, \n])\"[^\"]*+\"(\"[^\"]*+\")*+");
  private static final Pattern SPACED_CELL = Pattern.compile("\"([^\"]*+)\"|\\S++");

  private Delimited() {}

  static Sheet read(Source source) {
    String text = source.text();
    Matcher declared = DECLARED.matcher(text);
    char delimiter;
    if (declared.lookingAt()) {
      delimiter = declared.group(1).charAt(0);
      text = text.substring(declared.end() - 1);
    } else {
      delimiter = delimiter(text.substring(0, Math.min(text.length(), SAMPLE_LENGTH)));
    }
    checkSize(source, text, delimiter);
    Cells cells = new Cells(source);
    if (delimiter == ' ') {
      Lines.forEach(text, (line, number) -> cells.add(number, spaced(line)));
    } else {
      parse(source, text, delimiter, cells);
    }
    return cells.toSheet(!text.endsWith("\n"));
  }

  /** The delimiter that most lines have equally often. A tie goes against the decimal comma. */
  private static char delimiter(String sample) {
    List<String> lines =
        QUOTED
            .matcher(sample)
            .replaceAll("x")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE_LINES)
            .toList();
    boolean strayTabs =
        lines.stream()
            .noneMatch(line -> line.strip().replaceAll("[,;]\t++|\t[,;]", "").contains("\t"));
    char best = ' ';
    long bestScore = 0;
    for (char candidate : DELIMITERS.substring(strayTabs ? 1 : 0).toCharArray()) {
      Map<Long, Long> linesByCount =
          lines.stream()
              .map(line -> line.chars().filter(c -> c == candidate).count())
              .filter(count -> count > 0)
              .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
      long present = linesByCount.values().stream().mapToLong(Long::longValue).sum();
      long score = present + linesByCount.values().stream().max(Long::compare).orElse(0L);
      // One line more is no evidence: it may be a title with a comma in it.
      if (score > bestScore + (bestScore > 2 ? 1 : 0)) {
        best = candidate;
        bestScore = score;
      }
    }
    return best == ' ' && sample.contains("\t") ? '\t' : best;
  }

  private static void checkSize(Source source, String text, char delimiter) {
    long cells = 0;
    int columns = 1;
    char previous = '\n';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean separates = c == delimiter && !(c == ' ' && previous == ' ');
      if (separates || c == '\n') {
        columns = separates ? columns + 1 : 1;
        Cells.check(source, ++cells, columns);
      }
      previous = c;
    }
  }

  private static List<String> spaced(String line) {
    return SPACED_CELL
        .matcher(line)
        .results()
        .map(cell -> cell.group(1) == null ? cell.group() : cell.group(1))
        .toList();
  }

  private static void parse(Source source, String text, char delimiter, Cells cells) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord row : parser) {
        cells.add(line, Arrays.asList(row.values()));
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw source.fault(line, "a quotation mark here is never closed; the file may be cut off.");
    }
  }
}
