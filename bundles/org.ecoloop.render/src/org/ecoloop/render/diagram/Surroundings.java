package org.ecoloop.render.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.ScenarioView;

/** The parts of a drawn network on which a reader can focus: neighbours, paths and loops. */
public final class Surroundings {
  private static final int LONGEST = 12;

  /** Keeps a menu quick. Routes of a length that takes more steps are not offered. */
  private static final int MOST_STEPS = 300_000;

  /** All simple paths or loops of one length, and the focus that lights them. */
  public record Routes(int length, int count, Focus focus) {}

  private final Map<Variable, Set<Variable>> effects = new HashMap<>();
  private final Map<Variable, Set<Variable>> causes = new HashMap<>();

  /** Of the effects that the shown scenario has. */
  public Surroundings(Network network) {
    ScenarioView view = ScenarioView.shown(network);
    for (Interaction line : network.getInteractions()) {
      for (End end : End.values()) {
        if (view.isPresent(line) && end.isOn(line) && view.sign(line, end) != Sign.NONE) {
          next(effects, end.cause(line)).add(end.affected(line));
          next(causes, end.affected(line)).add(end.cause(line));
        }
      }
    }
  }

  public boolean hasSameEffects(Surroundings other) {
    return arcs().equals(other.arcs());
  }

  /** The variables with what they affect and what affects them. */
  public Focus neighbours(List<Variable> variables) {
    Set<Focus.Arc> arcs = new HashSet<>();
    for (Variable variable : variables) {
      next(effects, variable).forEach(other -> arcs.add(arc(variable, other)));
      next(causes, variable).forEach(other -> arcs.add(arc(other, variable)));
    }
    String names = Words.list(variables.stream().map(Names::of).toList());
    return lighting(variables, arcs, "Direct effects of and on " + names + ".");
  }

  /** The shortest paths from a variable to all that it reaches. */
  public Focus downstream(Variable variable) {
    Set<Focus.Arc> arcs = shortest(variable, effects, Surroundings::arc);
    return lighting(List.of(variable), arcs, "The shortest paths from " + Names.of(variable) + ".");
  }

  /** The shortest paths to a variable from all that reach it. */
  public Focus upstream(Variable variable) {
    Set<Focus.Arc> arcs = shortest(variable, causes, (near, far) -> arc(far, near));
    return lighting(List.of(variable), arcs, "The shortest paths to " + Names.of(variable) + ".");
  }

  /**
   * The paths between two variables, or the loops of two links or more through one, for the
   * shortest few lengths at which there are any.
   */
  public List<Routes> routes(Variable from, Variable to, int lengths) {
    List<Routes> found = new ArrayList<>();
    Map<Variable, Integer> remaining = distances(to, causes);
    for (int length = from == to ? 2 : 1; length <= LONGEST && found.size() < lengths; length++) {
      Search search = new Search(to, length, remaining);
      search.extend(new ArrayList<>(List.of(from)));
      if (search.steps > MOST_STEPS) {
        break;
      }
      if (search.count > 0) {
        String caption =
            "%s of %s %s."
                .formatted(
                    Words.count(search.count, from == to ? "loop" : "path"),
                    Words.count(length, "link"),
                    from == to
                        ? "through " + Names.of(to)
                        : "from " + Names.of(from) + " to " + Names.of(to));
        found.add(new Routes(length, search.count, lighting(List.of(), search.arcs, caption)));
      }
    }
    return found;
  }

  /** Depth first, and never further from the goal than the links that are left. */
  private final class Search {
    private final Variable goal;
    private final int length;
    private final Map<Variable, Integer> remaining;
    private final Set<Focus.Arc> arcs = new HashSet<>();
    private int count;
    private int steps;

    Search(Variable goal, int length, Map<Variable, Integer> remaining) {
      this.goal = goal;
      this.length = length;
      this.remaining = remaining;
    }

    void extend(List<Variable> path) {
      Variable last = path.get(path.size() - 1);
      int left = length - path.size();
      for (Variable next : next(effects, last)) {
        int before = count;
        if (++steps > MOST_STEPS) {
          return;
        } else if (next == goal) {
          count += left == 0 ? 1 : 0;
        } else if (remaining.getOrDefault(next, length) <= left && !path.contains(next)) {
          path.add(next);
          extend(path);
          path.remove(path.size() - 1);
        }
        if (count > before) {
          arcs.add(arc(last, next));
        }
      }
    }
  }

  private Set<Focus.Arc> arcs() {
    Set<Focus.Arc> arcs = new HashSet<>();
    effects.forEach((from, all) -> all.forEach(to -> arcs.add(arc(from, to))));
    return arcs;
  }

  private static Set<Focus.Arc> shortest(
      Variable start,
      Map<Variable, Set<Variable>> links,
      BiFunction<Variable, Variable, Focus.Arc> arc) {
    Map<Variable, Integer> distances = distances(start, links);
    Set<Focus.Arc> arcs = new HashSet<>();
    distances.forEach(
        (near, distance) ->
            next(links, near).stream()
                .filter(far -> distances.get(far) == distance + 1)
                .forEach(far -> arcs.add(arc.apply(near, far))));
    return arcs;
  }

  private static Map<Variable, Integer> distances(
      Variable start, Map<Variable, Set<Variable>> links) {
    Map<Variable, Integer> distances = new HashMap<>(Map.of(start, 0));
    Deque<Variable> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      Variable near = waiting.remove();
      for (Variable far : next(links, near)) {
        if (distances.putIfAbsent(far, distances.get(near) + 1) == null) {
          waiting.add(far);
        }
      }
    }
    return distances;
  }

  private static Set<Variable> next(Map<Variable, Set<Variable>> links, Variable variable) {
    return links.computeIfAbsent(variable, any -> new LinkedHashSet<>());
  }

  private static Focus.Arc arc(Variable from, Variable to) {
    return new Focus.Arc(from.getId(), to.getId());
  }

  private static Focus lighting(List<Variable> variables, Set<Focus.Arc> arcs, String caption) {
    Set<String> ids = new HashSet<>();
    variables.forEach(variable -> ids.add(variable.getId()));
    arcs.forEach(arc -> ids.addAll(List.of(arc.from(), arc.to())));
    return new Focus(ids, arcs, Map.of()).withLegend(Focus.Quantity.LABEL, caption);
  }
}
