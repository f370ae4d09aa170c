package org.ecoloop.analysis.data;

import java.util.List;
import org.ecoloop.analysis.InputTable;
import org.ecoloop.model.InputException;

/** A table whose times run across, seen with its times running down. */
record Turned(InputTable table) implements InputTable {
  @Override
  public String name() {
    return table.name();
  }

  @Override
  public int rows() {
    return table.columns();
  }

  @Override
  public int columns() {
    return table.rows();
  }

  @Override
  public String text(int row, int column) {
    return table.text(column, row);
  }

  @Override
  public boolean isBlank(int row, int column) {
    return table.isBlank(column, row);
  }

  @Override
  public double number(int row, int column) {
    return table.number(column, row);
  }

  @Override
  public InputException fault(int row, int column, String sentence) {
    return table.fault(column, row, sentence);
  }

  @Override
  public List<String> notices() {
    return table.notices();
  }
}
