package org.ecoloop.analysis;

import java.util.List;
import org.ecoloop.model.InputException;

/**
 * The table behind an option of the kind {@code TABLE}, which a front has read from a user's file.
 * Empty rows and columns are left out, and cells have no space around them. Rows and columns count
 * from 0. It does not change.
 */
public interface InputTable {
  /** What messages call the file. */
  String name();

  int rows();

  int columns();

  String text(int row, int column);

  /** Whether the cell is empty, or says that its value is missing. */
  default boolean isBlank(int row, int column) {
    return text(row, column).isEmpty();
  }

  /**
   * The cell as a number, with whichever decimal mark the file uses.
   *
   * @throws InputException naming the cell, if it is no number or could be two different ones
   */
  double number(int row, int column);

  /** An error that names the file and the cell. The sentence starts in lower case. */
  InputException fault(int row, int column, String sentence);

  /** What had to be guessed in reading the file; a report should pass these on as warnings. */
  List<String> notices();
}
