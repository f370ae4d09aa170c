package org.ecoloop.analysis.data;

import org.ecoloop.analysis.InputTable;
import org.ecoloop.model.InputException;
import org.ecoloop.model.TimeSeries;

/** The numbers of one column in order of time, each with the cell that it came from. */
public final class DataColumn {
  private final InputTable table;
  private final int column;
  private final int timeColumn;
  private final int[] rows;
  private final TimeSeries series;

  DataColumn(InputTable table, int column, int timeColumn, int[] rows, TimeSeries series) {
    this.table = table;
    this.column = column;
    this.timeColumn = timeColumn;
    this.rows = rows;
    this.series = series;
  }

  /** Without its gaps. Rows of one time keep their order. */
  public TimeSeries series() {
    return series;
  }

  /** An error at the cell of a value of the series. The sentence starts in lower case. */
  public InputException fault(int index, String sentence) {
    return table.fault(rows[index], column, sentence);
  }

  /** The same at the cell of its time. */
  public InputException faultOfTime(int index, String sentence) {
    return table.fault(rows[index], timeColumn < 0 ? column : timeColumn, sentence);
  }
}
