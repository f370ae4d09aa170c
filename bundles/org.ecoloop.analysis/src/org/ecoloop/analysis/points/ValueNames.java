package org.ecoloop.analysis.points;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;

/** Words for a path into a result: "mean.T" is "Mean of Top predator". */
public final class ValueNames {
  private static final Map<String, String> SPELT_OUT =
      Map.of("min", "minimum", "max", "maximum", "final", "final value", "nash", "Nash");

  /** Keys that only group what their items name well enough. */
  private static final Set<String> GROUPS = Set.of("formulas", "state", "controls");

  private ValueNames() {}

  /** The name of each symbol that a result can be keyed by. */
  public static Map<String, String> labels(Network network) {
    Map<String, String> labels = new HashMap<>();
    network.getParameters().forEach(each -> labels.put(each.getSymbol(), each.getSymbol()));
    network.getFormulas().forEach(each -> labels.put(each.getSymbol(), each.getSymbol()));
    network.getVariables().forEach(each -> labels.put(Expressions.symbol(each), Names.of(each)));
    return labels;
  }

  /** The labels name the model's symbols, which are otherwise taken for words. */
  public static String of(String path, Map<String, String> labels) {
    List<String> keys = List.of(path.split("\\."));
    String last = keys.get(keys.size() - 1);
    boolean named = keys.size() > 1 && labels.containsKey(last);
    List<String> words = new ArrayList<>();
    for (String key : keys.subList(0, keys.size() - (named ? 1 : 0))) {
      if (key.matches("\\d{1,9}")) {
        words.add("no. " + (Integer.parseInt(key) + 1));
      } else if (!named || !GROUPS.contains(key)) {
        String spaced = key.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
        words.add(SPELT_OUT.getOrDefault(key, spaced));
      }
    }
    String lead = Words.capitalised(String.join(" ", words));
    if (!named || lead.isEmpty()) {
      return named ? labels.get(last) : lead;
    }
    return lead + (GROUPS.contains(keys.get(keys.size() - 2)) ? ": " : " of ") + labels.get(last);
  }
}
