package org.ecoloop.formats;

import java.util.List;
import org.ecoloop.analysis.InputTable;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.io.InputFiles;

/** Reads the files that options of the kind {@code TABLE} name, as an analysis touches no file. */
public final class TableOptions {
  private TableOptions() {}

  /**
   * The request with the tables of these options.
   *
   * @throws InputException if a file cannot be read as a table
   */
  public static Request read(Request request, List<Option> options) {
    Request filled = request;
    for (Option option : options) {
      if (option.kind() == Option.Kind.TABLE) {
        for (String path : request.texts(option)) {
          filled = filled.withTable(path, table(Source.of(InputFiles.path(path))));
        }
      }
    }
    return filled;
  }

  /** The table in a file or in pasted text; throws {@link InputException} if it is none. */
  public static InputTable table(Source source) {
    if (source.isEmpty()) {
      throw source.fault(0, "the file is empty.");
    }
    Sheet sheet = Sheet.read(source);
    if (sheet.isCutOff()) {
      throw source.fault(
          sheet.line(sheet.rows() - 1),
          "the file ends in the middle of a row. Use a complete copy.");
    }
    return new SheetTable(source.name(), sheet, source.notices());
  }

  private record SheetTable(String name, Sheet sheet, List<String> notices) implements InputTable {
    @Override
    public int rows() {
      return sheet.rows();
    }

    @Override
    public int columns() {
      return sheet.columns();
    }

    @Override
    public String text(int row, int column) {
      return sheet.text(row, column);
    }

    @Override
    public boolean isBlank(int row, int column) {
      return sheet.isBlank(row, column);
    }

    @Override
    public double number(int row, int column) {
      return sheet.number(row, column);
    }

    @Override
    public InputException fault(int row, int column, String sentence) {
      return sheet.fault(row, column, sentence);
    }
  }
}
