package org.ecoloop.ui.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;

/**
 * Finds the rows or columns that pasted names mean. Case, and the separators in P/B or Cod_adult,
 * count only where they tell two apart.
 */
final class NameIndex {
  private final List<String> names;
  private final String part;
  private final Map<String, List<Integer>> exact = new HashMap<>();
  private final Map<String, List<Integer>> folded = new HashMap<>();

  /** The part is "row" or "column". */
  NameIndex(List<String> names, String part) {
    this.names = names;
    this.part = part;
    for (int i = 0; i < names.size(); i++) {
      exact.computeIfAbsent(Names.oneLine(names.get(i)), key -> new ArrayList<>()).add(i);
      folded.computeIfAbsent(fold(names.get(i)), key -> new ArrayList<>()).add(i);
    }
  }

  int size() {
    return names.size();
  }

  boolean has(String name) {
    return !name.isEmpty() && folded.containsKey(fold(name));
  }

  /**
   * The index for each name, and -1 for an empty one.
   *
   * @param growing whether a new name gets the next index past the last. Then k is not K, since it
   *     may be a new symbol.
   * @throws InputException if a name is unknown, or is not that of just one
   */
  int[] of(List<String> given, boolean growing) {
    int[] indices = new int[given.size()];
    Set<String> seen = new HashSet<>();
    int next = names.size();
    for (int i = 0; i < indices.length; i++) {
      String name = Names.oneLine(given.get(i));
      List<Integer> found =
          exact.getOrDefault(
              name, growing ? List.of() : folded.getOrDefault(fold(name), List.of()));
      if (name.isEmpty()) {
        indices[i] = -1;
      } else if (found.size() > 1 || !seen.add(found.isEmpty() ? name : names.get(found.get(0)))) {
        throw new InputException("More than one %s is called \"%s\".".formatted(part, name));
      } else if (found.isEmpty() && !growing) {
        throw new InputException(
            "There is no %s \"%s\" here. There are: %s."
                .formatted(part, name, Names.listed(names)));
      } else {
        indices[i] = found.isEmpty() ? next++ : found.get(0);
      }
    }
    return indices;
  }

  private static String fold(String name) {
    return Names.oneLine(name)
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?<=\\p{L})[/_. ](?=\\p{L})", "");
  }
}
