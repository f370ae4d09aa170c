package org.ecoloop.ui.forms.table;

import java.util.List;

/** What is wrong with a stretch of a cell's text, and the ways to mend it with one click. */
public record Issue(int start, int end, String message, List<Fix> fixes) {

  /** A remedy: the cell's new text, and an edit of the model that goes with it. */
  public record Fix(String label, String text, Runnable edit) {}

  public Issue {
    fixes = List.copyOf(fixes);
  }

  /** Its stretch of a text of this length. One at the very end is shown on the last character. */
  int[] stretch(int length) {
    int from = Math.max(0, Math.min(start, length - 1));
    return new int[] {from, Math.min(length, Math.max(end, from + 1))};
  }

  /** An issue with all of a text. */
  public static Issue of(String text, String message) {
    return new Issue(0, text.length(), message, List.of());
  }
}
