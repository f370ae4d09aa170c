package org.ecoloop.formats.ecopath.ewe;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.io.SafeXml;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The tables of an {@code .eiixml} file, in which each {@code Row} holds one line of CSV. */
final class XmlTables implements EweTables {
  /** .NET writes references to the control characters in users' text, which XML forbids. */
  private static final Pattern CONTROL = Pattern.compile("(?i)&#x(1[0-9a-f]|[0-8bcef]);");

  private record Line(int number, String text) {}

  private record Table(String name, List<String> columns, List<Line> lines) {}

  private final Source source;
  private final Map<String, Table> tables = new HashMap<>();

  XmlTables(Source source) {
    this.source = source;
    String text = CONTROL.matcher(source.text().stripLeading()).replaceAll(" ");
    try {
      SafeXml.newParser(false).parse(new InputSource(new StringReader(text)), new Handler());
    } catch (SAXParseException e) {
      throw SafeXml.explain(source.name(), e);
    } catch (SAXException | IOException e) {
      throw source.fault(0, "the XML is damaged. " + e.getMessage());
    }
  }

  @Override
  public boolean hasRows(String name) {
    Table table = tables.get(Row.key(name));
    return table != null && !table.lines().isEmpty();
  }

  @Override
  public List<Row> rows(String name) {
    if (!hasRows(name)) {
      return List.of();
    }
    Table table = tables.get(Row.key(name));
    Map<String, Integer> positions = Row.positions(table.columns());
    return table.lines().stream().map(line -> row(table, positions, line)).toList();
  }

  private Row row(Table table, Map<String, Integer> positions, Line line) {
    List<String> cells = split(line.text());
    if (cells.size() != table.columns().size()) {
      throw source.fault(
          line.number(),
          "this row of %s has %s cells for %s columns. Export the model from EwE again."
              .formatted(table.name(), cells.size(), table.columns().size()));
    }
    return new Row(
        positions,
        cells.toArray(String[]::new),
        (column, sentence) ->
            source.fault(
                line.number(), "in %s of %s, %s".formatted(column, table.name(), sentence)));
  }

  /** Quotes within quoted text may be doubled or not, so only one before a comma ends it. */
  private static List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    int from = 0;
    while (from <= line.length()) {
      int quote = line.startsWith("\"", from) ? closingQuote(line, from + 1) : -1;
      int comma = line.indexOf(',', Math.max(from, quote));
      int to = comma < 0 ? line.length() : comma;
      cells.add(
          quote < 0
              ? line.substring(from, to)
              : line.substring(from + 1, quote).replace("\"\"", "\""));
      from = to + 1;
    }
    return cells;
  }

  private static int closingQuote(String line, int from) {
    int at = line.indexOf('"', from);
    while (at >= 0 && at + 1 < line.length() && line.charAt(at + 1) != ',') {
      at = line.indexOf('"', at + (line.charAt(at + 1) == '"' ? 2 : 1));
    }
    return at;
  }

  private final class Handler extends DefaultHandler {
    private final StringBuilder text = new StringBuilder();
    private Locator locator;
    private Table table;
    private int line;

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    public void startElement(String uri, String local, String tag, Attributes attributes) {
      text.setLength(0);
      line = locator.getLineNumber();
      if (tag.equals("Table")) {
        String name = Objects.requireNonNullElse(attributes.getValue("Name"), "");
        String columns = Objects.requireNonNullElse(attributes.getValue("Columns"), "");
        table =
            new Table(
                name,
                Arrays.stream(columns.split(",")).map(each -> each.split(":", -1)[0]).toList(),
                new ArrayList<>());
        if (tables.put(Row.key(name), table) != null) {
          throw source.fault(line, "the table " + name + " is in the file twice. Remove one.");
        }
      }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String local, String tag) {
      if (tag.equals("Row") && table != null) {
        table.lines().add(new Line(line, text.toString().strip()));
      }
    }
  }
}
