package org.ecoloop.ui.grid;

/**
 * The heading and width of a column.
 *
 * @param help shown on the heading; may be empty
 * @param characters the least width, or 0 for the width of what it holds
 * @param weight its share of the room that is left
 */
public record GridColumn(String title, String help, boolean numeric, int characters, int weight) {
  /** A column as wide as what it holds. */
  public static GridColumn of(String title, boolean numeric) {
    return new GridColumn(title, "", numeric, 0, 0);
  }
}
