package org.ecoloop.cli.files;

import org.ecoloop.cli.syntax.Arguments;
import org.ecoloop.cli.syntax.Syntax;
import org.ecoloop.formats.Column;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Rows;

/** The options that say how to read a file of another tool. */
final class ImportFlags {
  private ImportFlags() {}

  static void declare(Syntax syntax) {
    syntax.value("rows", "source|target", "What the rows of an imported matrix are.");
    syntax.value("sheet", "NAME", "The sheet of an imported workbook.");
    syntax.flag("feeding", "Imported links or cells are feeding links; the source is the eaten.");
    syntax.flag("merge-names", "Merge imported names that differ in case, spaces or a full stop.");
    for (Column column : Column.values()) {
      syntax.value(column.option(), "NAME", describe(column));
    }
  }

  static ImportOptions read(Arguments arguments) {
    ImportOptions options =
        ImportOptions.DEFAULT
            .withRows(arguments.choice("rows", Rows.values()).orElse(null))
            .withSheet(arguments.one("sheet").orElse(null))
            .withFeeding(arguments.has("feeding"))
            .withMergedNames(arguments.has("merge-names"));
    for (Column column : Column.values()) {
      options = options.withColumn(column, arguments.one(column.option()).orElse(null));
    }
    return options;
  }

  private static String describe(Column column) {
    return switch (column) {
      case FROM -> "An edge list's column of causes, by its header or letter.";
      case TO -> "Its column of affected variables.";
      case SIGN -> "Its column of signs, or none.";
      case WEIGHT -> "Its column of weights, or none.";
      case DIRECTION -> "Its column that says directed or mutual, or none.";
    };
  }
}
