package org.ecoloop.analysis.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoloop.model.digraph.SignedDigraph;

/**
 * The part of a diagram that a result speaks of, by the IDs of variables.
 *
 * @param variables those to light up
 * @param links the effects to light up; one that the model lacks is ignored
 * @param marks what to paint on variables
 * @param legend what the marks, or without marks the lit parts, mean
 */
public record Focus(Set<String> variables, Set<Arc> links, Map<String, Mark> marks, Legend legend) {
  public static final Focus NONE = new Focus(Set.of(), Set.of(), Map.of());

  /** The effect of one variable on another. */
  public record Arc(String from, String to) {}

  /**
   * A badge of a few characters on a variable.
   *
   * @param shade from -1 (surely falls) through 0 to 1 (surely rises)
   */
  public record Mark(String text, double shade) {}

  /** What the text of a badge is. Each has its own look, so that none is read as another. */
  public enum Quantity {
    /** A word or a sign, such as "lost". */
    LABEL,
    /** A direction and the share of random draws that agree on it, such as "+ in 64%". */
    SHARE,
    /** How much the variable changes, such as "+64%". */
    CHANGE
  }

  /**
   * The key that is shown with a focus.
   *
   * @param caption a sentence that stands alone, as it must below a figure in a paper
   */
  public record Legend(Quantity quantity, String caption) {
    public static final Legend NONE = new Legend(Quantity.LABEL, "");
  }

  public Focus {
    variables = Set.copyOf(variables);
    links = Set.copyOf(links);
    marks = Map.copyOf(marks);
  }

  public Focus(Set<String> variables, Set<Arc> links, Map<String, Mark> marks) {
    this(variables, links, marks, Legend.NONE);
  }

  /** The variables with these indices. */
  public static Focus variables(SignedDigraph digraph, int... indices) {
    return new Focus(ids(digraph, indices), Set.of(), Map.of());
  }

  /** The variables with these indices and the link from each to the next. */
  public static Focus path(SignedDigraph digraph, int... indices) {
    List<Arc> arcs = new ArrayList<>();
    for (int i = 1; i < indices.length; i++) {
      arcs.add(new Arc(id(digraph, indices[i - 1]), id(digraph, indices[i])));
    }
    return new Focus(ids(digraph, indices), Set.copyOf(arcs), Map.of());
  }

  /** A path with the link from its last variable back to its first. */
  public static Focus loop(SignedDigraph digraph, int... indices) {
    return path(
        digraph, IntStream.concat(IntStream.of(indices), IntStream.of(indices[0])).toArray());
  }

  /** The same focus with badges on variables, by their indices. */
  public Focus withMarks(SignedDigraph digraph, Map<Integer, Mark> byIndex) {
    Map<String, Mark> byId = new HashMap<>();
    byIndex.forEach((index, mark) -> byId.put(id(digraph, index), mark));
    return new Focus(variables, links, byId, legend);
  }

  /** The same focus with a legend, which every focus with marks should have. */
  public Focus withLegend(Quantity quantity, String caption) {
    return new Focus(variables, links, marks, new Legend(quantity, caption));
  }

  /** The same marks and legend, with the variables and links of another focus lit instead. */
  public Focus lighting(Focus other) {
    return new Focus(other.variables, other.links, marks, legend);
  }

  public boolean isEmpty() {
    return variables.isEmpty() && links.isEmpty() && marks.isEmpty();
  }

  private static Set<String> ids(SignedDigraph digraph, int[] indices) {
    return IntStream.of(indices).mapToObj(index -> id(digraph, index)).collect(Collectors.toSet());
  }

  private static String id(SignedDigraph digraph, int index) {
    return digraph.variables().get(index).id();
  }
}
