package org.ecoloop.analysis.loops.report;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.InputException;
import org.ecoloop.model.digraph.Link;
import org.ecoloop.model.digraph.SignedDigraph;

/** A digraph as the algorithms take it, with the means to speak of its variables in a report. */
public record SignedModel(SignedDigraph digraph, SignMatrix signs) {
  /** The most variables that loop analysis takes. */
  public static final int MOST_VARIABLES = 1000;

  /** The verdict on a model without variables. */
  public static final String EMPTY =
      "The model has no variables yet, so there is nothing to analyse.";

  /**
   * Reads the signs of a digraph.
   *
   * @throws InputException if it is too large
   */
  public static SignedModel of(SignedDigraph digraph) {
    int n = digraph.size();
    if (n > MOST_VARIABLES) {
      throw new InputException(
          "The model has %s variables, and loop analysis takes at most %s. Merge or remove some."
              .formatted(Words.whole(n), Words.whole(MOST_VARIABLES)));
    }
    int[][] signs = new int[n][n];
    boolean[][] uncertain = new boolean[n][n];
    for (Link link : digraph.links()) {
      signs[link.to()][link.from()] =
          switch (link.sign()) {
            case POSITIVE -> 1;
            case NEGATIVE -> -1;
            default -> SignMatrix.UNKNOWN;
          };
      uncertain[link.to()][link.from()] = link.uncertain();
    }
    return new SignedModel(digraph, new SignMatrix(signs, uncertain));
  }

  public int size() {
    return signs.size();
  }

  public String label(int variable) {
    return digraph.variables().get(variable).label();
  }

  /** Returns the name by which an option or a JSON map refers to a variable. */
  public String symbol(int variable) {
    return digraph.variables().get(variable).symbol();
  }

  public List<String> labels(Collection<Integer> variables) {
    return variables.stream().map(this::label).toList();
  }

  /** Returns the first few labels as in a sentence. */
  public String list(Collection<Integer> variables) {
    return Words.list(labels(variables));
  }

  /** Returns the labels with arrows between them. */
  public String arrows(List<Integer> variables) {
    return variables.stream().map(this::label).collect(Collectors.joining(" → "));
  }

  /** Lights up variables. */
  public Focus focusOn(Collection<Integer> variables) {
    return Focus.variables(digraph, indices(variables));
  }

  /** Lights up variables and the link from each to the next. */
  public Focus focusAlong(List<Integer> variables) {
    return Focus.path(digraph, indices(variables));
  }

  private static int[] indices(Collection<Integer> variables) {
    return variables.stream().mapToInt(Integer::intValue).toArray();
  }
}
