package org.ecoloop.formats.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ecoloop.formats.sketch.Traits;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Limits;

/** A graph in the DOT language: its nodes and edges with the attributes that Ecoloop uses. */
final class DotGraph {
  private static final int MOST_DEPTH = 50;
  private static final int MOST_STATEMENTS = 500_000;
  private static final Set<String> USED =
      Set.of(
          "label",
          "xlabel",
          "headlabel",
          "taillabel",
          "key",
          "color",
          "polarity",
          "type",
          "effect",
          "comment",
          "tooltip",
          "pos",
          "shape",
          "style",
          "dir",
          "arrowhead",
          "arrowtail",
          "weight",
          "sign",
          "group",
          Traits.SYMBOL,
          Traits.KIND,
          Traits.UNIT,
          Traits.NOTE,
          Traits.CHANCE,
          Traits.STRENGTH,
          Traits.BACK_STRENGTH);

  record Vertex(Map<String, String> attributes, int line) {}

  record Edge(String from, String to, Map<String, String> attributes, int line) {}

  /** A graph or subgraph: the defaults set in it, and the nodes and subgraphs named there. */
  private static final class Scope {
    private final Scope outer;
    private final Map<String, String> graph = new HashMap<>();
    private final Map<String, String> node = new HashMap<>();
    private final Map<String, String> edge = new HashMap<>();
    private final Set<String> members = new LinkedHashSet<>();
    private final Map<String, Scope> subgraphs = new HashMap<>();

    Scope(Scope outer) {
      this.outer = outer;
    }

    /** A copy of the defaults that hold here now. */
    Map<String, String> defaults(Function<Scope, Map<String, String>> sort) {
      Map<String, String> all = outer == null ? new HashMap<>() : outer.defaults(sort);
      all.putAll(sort.apply(this));
      return all;
    }
  }

  final Map<String, String> attributes;
  final Map<String, Vertex> nodes = new LinkedHashMap<>();
  final List<Edge> edges = new ArrayList<>();
  final boolean directed;

  private final Source source;
  private final Tokens tokens;
  private final boolean strict;
  private final Map<List<String>, Edge> identified = new HashMap<>();
  private int statements;

  DotGraph(Source source) {
    this.source = source;
    tokens = new Tokens(source);
    strict = tokens.take("strict");
    directed = !tokens.take("graph");
    if (directed) {
      tokens.expect("digraph");
    }
    if (!tokens.sees("{")) {
      tokens.name();
    }
    Scope root = new Scope(null);
    attributes = root.graph;
    body(root, 0);
    tokens.take(";");
    if (!tokens.atEnd()) {
      throw source.fault(
          tokens.line(), "the file goes on after its graph has ended. Keep one graph in a file.");
    }
  }

  private void body(Scope scope, int depth) {
    if (depth > MOST_DEPTH) {
      throw source.fault(
          tokens.line(), "subgraphs are nested more than 50 deep, which is Ecoloop's limit.");
    }
    tokens.expect("{");
    while (!tokens.take("}")) {
      if (tokens.take("graph")) {
        scope.graph.putAll(attributeLists());
      } else if (tokens.take("node")) {
        scope.node.putAll(attributeLists());
      } else if (tokens.take("edge")) {
        scope.edge.putAll(attributeLists());
      } else if (!tokens.take(";")) {
        statement(scope, depth);
      }
    }
  }

  private void statement(Scope scope, int depth) {
    int line = tokens.line();
    List<Set<String>> ends = new ArrayList<>();
    boolean subgraph = startsSubgraph();
    if (subgraph) {
      ends.add(subgraph(scope, depth));
    } else {
      String name = tokens.name();
      if (tokens.take("=")) {
        keep(scope.graph, name, tokens.name());
        return;
      }
      ends.add(nodeList(scope, name));
    }
    while (tokens.take(directed ? "->" : "--")) {
      ends.add(startsSubgraph() ? subgraph(scope, depth) : nodeList(scope, tokens.name()));
      Limits.checkSize(source.name(), 0, ends.size() - 1);
    }
    Map<String, String> own = attributeLists();
    if (ends.size() == 1 && !subgraph) {
      ends.get(0).forEach(name -> nodes.get(name).attributes().putAll(own));
    }
    Map<String, String> all = scope.defaults(each -> each.edge);
    all.putAll(own);
    for (int i = 1; i < ends.size(); i++) {
      for (String from : ends.get(i - 1)) {
        for (String to : ends.get(i)) {
          add(new Edge(from, to, all, line), own);
        }
      }
    }
  }

  /** In a strict graph, or with the same key, a second edge only changes the first. */
  private void add(Edge edge, Map<String, String> own) {
    if (strict || own.containsKey("key")) {
      count(1);
      boolean turned = !directed && edge.from().compareTo(edge.to()) > 0;
      List<String> identity =
          List.of(
              turned ? edge.to() : edge.from(),
              turned ? edge.from() : edge.to(),
              strict ? "" : own.get("key"));
      if (identified.containsKey(identity)) {
        identified.get(identity).attributes().putAll(own);
        return;
      }
      identified.put(
          identity,
          new Edge(edge.from(), edge.to(), new HashMap<>(edge.attributes()), edge.line()));
      edges.add(identified.get(identity));
    } else {
      edges.add(edge);
    }
    Limits.checkSize(source.name(), 0, edges.size());
  }

  private boolean startsSubgraph() {
    return tokens.sees("subgraph") || tokens.sees("{");
  }

  private Set<String> subgraph(Scope outer, int depth) {
    count(1);
    String name = tokens.take("subgraph") && !tokens.sees("{") ? tokens.name() : "";
    // A subgraph that is opened again still has its nodes and its defaults.
    Scope inner =
        name.isEmpty()
            ? new Scope(outer)
            : outer.subgraphs.computeIfAbsent(name, key -> new Scope(outer));
    count(inner.members.size());
    body(inner, depth + 1);
    if (name.startsWith("cluster") && inner.graph.containsKey("label")) {
      inner.members.forEach(
          each -> nodes.get(each).attributes().putIfAbsent("group", inner.graph.get("label")));
    }
    outer.members.addAll(inner.members);
    return inner.members;
  }

  /** Nodes separated by commas, without their ports. */
  private Set<String> nodeList(Scope scope, String first) {
    Set<String> names = new LinkedHashSet<>();
    for (String name = first; name != null; name = tokens.take(",") ? tokens.name() : null) {
      count(1);
      nodes.computeIfAbsent(
          name, key -> new Vertex(scope.defaults(each -> each.node), tokens.line()));
      // Notes are nodes too, so the limit on variables comes later.
      Limits.checkSize(source.name(), nodes.size() / 2, 0);
      names.add(name);
      while (tokens.take(":")) {
        tokens.name();
      }
    }
    scope.members.addAll(names);
    return names;
  }

  private Map<String, String> attributeLists() {
    Map<String, String> found = new HashMap<>();
    while (tokens.take("[")) {
      while (!tokens.take("]")) {
        String name = tokens.name();
        tokens.expect("=");
        keep(found, name, tokens.name());
        if (!tokens.take(",")) {
          tokens.take(";");
        }
      }
    }
    return found;
  }

  private void count(int more) {
    statements += more;
    if (statements > MOST_STATEMENTS) {
      throw source.fault(
          tokens.line(), "nodes are named more than 500,000 times, which is Ecoloop's limit.");
    }
  }

  private static void keep(Map<String, String> attributes, String name, String value) {
    String key = name.toLowerCase(Locale.ROOT);
    if (USED.contains(key)) {
      attributes.put(key, value);
    }
  }
}
