package org.ecoloop.formats.ecopath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Names;

/** Pairs the names that one table expects with the headings that another has. */
public final class Headings {
  /** In place of the index of a heading that is not there. */
  public static final int NONE = -1;

  private static final Set<String> TOTALS = Set.of("sum", "total", "1sum");

  private Headings() {}

  /** Whether a row or column of this name holds a spreadsheet's sums. */
  public static boolean isTotal(String heading) {
    return TOTALS.contains(Sheet.key(heading));
  }

  /**
   * For each name, the index of its heading or {@link #NONE}. Equal text counts first; then case,
   * punctuation and the X that R puts before a digit are ignored. Of equals, the first is taken.
   */
  public static int[] match(List<String> names, List<String> headings) {
    int[] found = new int[names.size()];
    Arrays.fill(found, NONE);
    boolean[] taken = new boolean[headings.size()];
    List<UnaryOperator<String>> spellings =
        List.of(Names::oneLine, Sheet::key, text -> Sheet.key(text).replaceFirst("^x(?=\\d)", ""));
    for (UnaryOperator<String> spelling : spellings) {
      Map<String, List<Integer>> free = new HashMap<>();
      for (int heading = 0; heading < headings.size(); heading++) {
        if (!taken[heading]) {
          free.computeIfAbsent(spelling.apply(headings.get(heading)), key -> new ArrayList<>())
              .add(heading);
        }
      }
      for (int name = 0; name < found.length; name++) {
        List<Integer> equal = free.getOrDefault(spelling.apply(names.get(name)), List.of());
        if (found[name] == NONE && !equal.isEmpty()) {
          found[name] = equal.remove(0);
          taken[found[name]] = true;
        }
      }
    }
    return found;
  }

  /**
   * Like {@link #match}, but as Rpath reads by position, a name without a heading takes the one in
   * its place, provided that all others are in theirs. Each such guess is told in a notice.
   */
  static int[] matchOrPlace(Source source, List<String> names, List<String> headings) {
    int[] found = match(names, headings);
    if (headings.size() == found.length
        && IntStream.range(0, found.length).allMatch(k -> found[k] == k || found[k] == NONE)) {
      List<String> guesses = new ArrayList<>();
      for (int k = 0; k < found.length; k++) {
        if (found[k] == NONE) {
          found[k] = k;
          guesses.add(Lines.quoted(headings.get(k)) + " as " + Lines.quoted(names.get(k)));
        }
      }
      if (!guesses.isEmpty()) {
        source.notice(source.name() + ": by position, read " + Names.listed(guesses) + ".");
      }
    }
    return found;
  }
}
