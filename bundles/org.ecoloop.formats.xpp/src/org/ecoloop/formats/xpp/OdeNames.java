package org.ecoloop.formats.xpp;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Hands out names that XPPAUT takes: short, in ASCII, not reserved, and distinct in any case. */
final class OdeNames {
  private static final int LONGEST = 9;

  private final Set<String> taken = new HashSet<>();
  private final Map<String, String> names = new LinkedHashMap<>();

  /** Symbols that can stay are served first, so that a renamed one never takes their place. */
  OdeNames(List<String> symbols) {
    for (String symbol : symbols) {
      if (symbol.equals(stem(symbol)) && isFree(symbol)) {
        names.put(symbol, fresh(symbol));
      }
    }
    symbols.forEach(symbol -> names.computeIfAbsent(symbol, this::fresh));
  }

  /** Null for a symbol that the model lacks. */
  String of(String symbol) {
    return names.get(symbol);
  }

  String fresh(String wish) {
    String stem = stem(wish);
    String name = stem;
    for (int number = 2; !isFree(name); number++) {
      String suffix = "_" + number;
      name = stem.substring(0, Math.min(stem.length(), LONGEST - suffix.length())) + suffix;
    }
    taken.add(ReservedWords.lower(name));
    return name;
  }

  /** A phrase for each symbol whose name differs. */
  List<String> changes() {
    return names.entrySet().stream()
        .filter(each -> !each.getKey().equals(each.getValue()))
        .map(each -> each.getKey() + " is " + each.getValue())
        .toList();
  }

  private boolean isFree(String name) {
    return !taken.contains(ReservedWords.lower(name)) && !ReservedWords.isReserved(name);
  }

  private static String stem(String symbol) {
    String ascii = Normalizer.normalize(symbol, Normalizer.Form.NFD).replaceAll("\\W", "");
    String name = ascii.matches("[A-Za-z].*") ? ascii : "v" + ascii;
    return name.substring(0, Math.min(name.length(), LONGEST));
  }
}
