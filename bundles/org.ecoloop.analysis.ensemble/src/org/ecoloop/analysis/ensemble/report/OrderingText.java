package org.ecoloop.analysis.ensemble.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoloop.analysis.ensemble.draw.Ordering;
import org.ecoloop.model.InputException;
import org.ecoloop.model.digraph.Link;
import org.ecoloop.model.digraph.SignedDigraph;

/** Reads orderings such as {@code A->B < C->D < C->C}. QPress's {@code A -* B} is read too. */
final class OrderingText {
  private static final Pattern COMPARISON = Pattern.compile("<|(?<!-)>");
  private static final Pattern ARROW = Pattern.compile("-++[>*]|→");
  private static final int ABSENT = -1;

  private OrderingText() {}

  /**
   * The orderings between links of a digraph.
   *
   * @param lenient whether a link that the digraph lacks is passed over, as one cut by a scenario
   */
  static List<Ordering> parse(String text, SignedDigraph digraph, boolean lenient) {
    try {
      String[] terms = COMPARISON.split(text, -1);
      if (terms.length < 2) {
        throw new InputException("It compares nothing. Write it as A->B < C->D.");
      }
      List<Ordering> orderings = new ArrayList<>();
      Matcher comparison = COMPARISON.matcher(text);
      for (int k = 1; comparison.find(); k++) {
        int left = link(terms[k - 1], digraph, lenient);
        int right = link(terms[k], digraph, lenient);
        if (left != ABSENT && right != ABSENT) {
          boolean less = comparison.group().equals("<");
          orderings.add(less ? new Ordering(left, right) : new Ordering(right, left));
        }
      }
      return orderings;
    } catch (InputException e) {
      throw new InputException(
          "Order of strengths (--order) \"" + text + "\": " + e.getMessage(), e);
    }
  }

  private static int link(String term, SignedDigraph digraph, boolean lenient) {
    String[] ends = ARROW.split(term, -1);
    if (ends.length != 2) {
      throw new InputException(
          "\"" + term.strip() + "\" is not a link. Write cause->affected, with labels or symbols.");
    }
    int from = digraph.indexOf(ends[0].strip());
    int to = digraph.indexOf(ends[1].strip());
    for (int k = 0; k < digraph.links().size(); k++) {
      Link link = digraph.links().get(k);
      if (link.from() == from && link.to() == to) {
        return k;
      }
    }
    if (lenient) {
      return ABSENT;
    }
    throw new InputException("The model has no link " + SampleText.arrow(digraph, from, to) + ".");
  }
}
