package org.ecoloop.formats.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ecoloop.formats.Column;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.ModelReader;
import org.ecoloop.formats.TableChoices;
import org.ecoloop.formats.UnknownOrientationException;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;

/** Reads a matrix or an edge list, from delimited text or a workbook. */
public final class TableReader implements ModelReader {
  private static final Pattern VALUE =
      Pattern.compile("(?m)(^|[\t;, ])\"?([+\u2212-]?\\d[\\d.]*+|[+\u2212?PNU-])\"?([\t;, ]|$)");
  private static final Pattern DELIMITED = Pattern.compile("[\t;,]|^[\\d .+-]++$|^\"");
  private static final Pattern ARROW = Pattern.compile("-[*<>]|[*<>]-");
  private static final Pattern CELLS = Pattern.compile("\\S\t|[;,]\\S");

  @Override
  public boolean recognises(Source source) {
    String start = source.start();
    if (Sheet.isWorkbook(source)) {
      return true;
    }
    if (start.startsWith("<") || start.startsWith("{") || start.indexOf(0) >= 0) {
      return false;
    }
    boolean delimited =
        start.length() > 4000 || start.lines().filter(DELIMITED.asPredicate()).count() > 1;
    return delimited && VALUE.matcher(start).find()
        || !ARROW.matcher(start).find()
            && (start.lines().allMatch(line -> line.isBlank() || CELLS.matcher(line).find())
                || start.lines().limit(1).anyMatch(EndColumns::isHeader));
  }

  @Override
  public boolean isDistinctive() {
    return false;
  }

  @Override
  public Imported read(Source source, ImportOptions options) {
    SheetChoice choice = SheetChoice.of(source, options);
    try {
      Imported imported = read(source, choice.sheet(), options);
      choice.notice().ifPresent(source::notice);
      return imported;
    } catch (UnknownOrientationException question) {
      throw question;
    } catch (InputException e) {
      throw choice
          .others()
          .map(more -> new InputException(e.getMessage() + " " + more, e))
          .orElse(e);
    }
  }

  @Override
  public TableChoices choices(Source source, ImportOptions options) {
    SheetChoice choice = SheetChoice.of(source, options);
    Sheet sheet = choice.sheet();
    if (sheet.rows() == 0) {
      return new TableChoices(choice.names(), choice.name(), List.of(), Map.of());
    }
    Optional<EdgeColumns> edges = EdgeColumns.find(sheet, options);
    Map<Column, String> columns = new EnumMap<>(Column.class);
    edges.ifPresent(
        found -> {
          columns.put(Column.FROM, found.names().get(found.ends().from()));
          columns.put(Column.TO, found.names().get(found.ends().to()));
          found.roles().columns().forEach((role, field) -> columns.put(role, field.name()));
        });
    List<String> headers =
        edges
            .map(EdgeColumns::names)
            .orElseGet(
                () ->
                    sheet.columns() < 2 || MatrixLayout.of(sheet).isPlainlyMatrix()
                        ? List.of()
                        : EdgeColumns.names(sheet, EdgeColumns.firstRowAsHeader(sheet), 0));
    return new TableChoices(choice.names(), choice.name(), headers, columns);
  }

  private static Imported read(Source source, Sheet sheet, ImportOptions options) {
    if (sheet.rows() == 0) {
      throw source.fault(0, "the table has no cells with content.");
    }
    Optional<EdgeColumns> columns = EdgeColumns.find(sheet, options);
    if (columns.isPresent()) {
      return new EdgeList(source, sheet, columns.get(), options).read();
    }
    MatrixLayout layout = MatrixLayout.of(sheet);
    if (!layout.holdsValues()) {
      throw sheet.fault(
          0,
          0,
          "no links were found in this table. Call two columns From and To, or choose them (--from-column, --to-column); or give signs with names above and beside them.");
    }
    if (!options.columns().isEmpty()) {
      source.notice("The table was read as a matrix, so the choice of columns has no effect.");
    }
    return new MatrixTable(source, layout, options).read();
  }
}
