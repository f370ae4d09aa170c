package org.ecoloop.checks.release;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What other programs rely on, as facts by subject. A later release breaks them if it loses a fact,
 * or gains a demand: a fact that starts with "!", such as an abstract method.
 */
final class Promises {
  static final String DEMAND = "!";
  private static final String AFTER_SUBJECT = " :: ";
  private static final String BETWEEN_FACTS = "; ";

  private final Map<String, Set<String>> facts = new TreeMap<>();

  /** Reads what {@link #toString} wrote. */
  static Promises parse(String text) {
    Promises promises = new Promises();
    text.lines()
        .map(line -> line.split(AFTER_SUBJECT, 2))
        .forEach(parts -> promises.add(parts[0], expanded(parts[1])));
    return promises;
  }

  void add(String subject, Collection<String> more) {
    facts.computeIfAbsent(subject, key -> new TreeSet<>()).addAll(more);
  }

  Set<String> subjects() {
    return facts.keySet();
  }

  /** A sentence for each promise that a later release breaks. */
  List<String> brokenBy(Promises later) {
    List<String> broken = new ArrayList<>();
    facts.forEach(
        (subject, then) -> {
          Set<String> now = later.facts.get(subject);
          if (now == null) {
            broken.add(subject + " is gone");
            return;
          }
          then.stream()
              .filter(fact -> !fact.startsWith(DEMAND) && !now.contains(fact))
              .forEach(fact -> broken.add(subject + " lost " + fact));
          now.stream()
              .filter(fact -> fact.startsWith(DEMAND) && !then.contains(fact))
              .forEach(fact -> broken.add(subject + " gained " + fact.substring(1)));
        });
    return broken;
  }

  @Override
  public String toString() {
    return facts.entrySet().stream()
        .map(each -> each.getKey() + AFTER_SUBJECT + shortened(each.getValue()))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** Paths with one parent are joined: ".a.b" and ".a.c" become ".a.{b,c}". */
  private static String shortened(Set<String> facts) {
    Map<String, List<String>> children = new TreeMap<>();
    for (String fact : facts) {
      int end = fact.startsWith(".") ? fact.lastIndexOf('.') + 1 : fact.length();
      children
          .computeIfAbsent(fact.substring(0, end), key -> new ArrayList<>())
          .add(fact.substring(end));
    }
    return children.entrySet().stream()
        .map(each -> each.getKey() + "{" + String.join(",", each.getValue()) + "}")
        .collect(Collectors.joining(BETWEEN_FACTS))
        .replace("{}", "");
  }

  private static List<String> expanded(String facts) {
    return Stream.of(facts.split(BETWEEN_FACTS))
        .map(fact -> fact.split("[{}]"))
        .flatMap(
            parts ->
                parts.length == 1
                    ? Stream.of(parts)
                    : Stream.of(parts[1].split(",")).map(child -> parts[0] + child))
        .toList();
  }
}
