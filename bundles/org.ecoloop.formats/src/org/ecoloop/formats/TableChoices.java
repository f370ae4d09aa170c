package org.ecoloop.formats;

import java.util.List;
import java.util.Map;

/**
 * What the reader of a table can choose from and what it chooses, in the names that {@link
 * ImportOptions} takes.
 *
 * @param sheets a workbook's sheets; empty for text
 * @param sheet the one that is read; empty for text
 * @param headers the columns; empty for a matrix
 * @param columns the column of each role that has one
 */
public record TableChoices(
    List<String> sheets, String sheet, List<String> headers, Map<Column, String> columns) {
  /** For a file that is no table. */
  public static final TableChoices NONE = new TableChoices(List.of(), "", List.of(), Map.of());

  public TableChoices {
    sheets = List.copyOf(sheets);
    headers = List.copyOf(headers);
    columns = Map.copyOf(columns);
  }
}
