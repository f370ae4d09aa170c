package org.ecoloop.formats.ecopath.ewe;

import java.util.List;

/** The tables of one of EwE's files, under the names that its database gives them. */
interface EweTables {
  /** The rows of a table, whose name may have any case; none if the file lacks it. */
  List<Row> rows(String table);

  /** Whether the table has any row, which is told without reading it. */
  default boolean hasRows(String table) {
    return !rows(table).isEmpty();
  }
}
