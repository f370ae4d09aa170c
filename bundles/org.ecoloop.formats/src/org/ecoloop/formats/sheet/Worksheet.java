package org.ecoloop.formats.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoloop.formats.markup.Tag;
import org.ecoloop.formats.text.Numerals;

/** The cells of one worksheet while it is being read. */
final class Worksheet {
  private static final Pattern CELL = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");
  private static final Pattern RANGE = Pattern.compile(CELL + ":" + CELL);
  private static final Pattern ROW_NUMBER = Pattern.compile("\\d{1,7}");

  private final Workbook book;
  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
  private final Map<List<Integer>, Flaw> flaws = new HashMap<>();
  private int number;
  private int width;

  Worksheet(Workbook book) {
    this.book = book;
  }

  /** Takes the {@code row} and {@code mergeCell} elements in their order. */
  void add(Tag tag) {
    if (tag.name().equals("row")) {
      row(tag);
    } else {
      merge(RANGE.matcher(tag.attribute("ref")));
    }
  }

  /** Takes the name by which messages call the sheet, which may be empty. */
  Sheet toSheet(Cells cells, String name) {
    rows.forEach(cells::add);
    return cells.toWorksheet(name, flaws);
  }

  private void row(Tag row) {
    String given = row.attribute("r");
    number = ROW_NUMBER.matcher(given).matches() ? Integer.parseInt(given) : number + 1;
    int column = -1;
    for (Tag cell : row.children("c")) {
      Matcher reference = CELL.matcher(cell.attribute("r"));
      column = reference.matches() ? column(reference.group(1)) : column + 1;
      String text = value(cell, column);
      if (!text.isEmpty()) {
        set(rows.computeIfAbsent(number, key -> new ArrayList<>()), column, text);
      }
    }
  }

  private void set(List<String> row, int column, String text) {
    int more = Math.max(0, column + 1 - row.size());
    book.count(Math.max(1, more), column + 1);
    row.addAll(Collections.nCopies(more, ""));
    row.set(column, text);
    width = Math.max(width, column + 1);
  }

  private String value(Tag cell, int column) {
    String value = cell.text("v");
    String type = cell.attribute("t");
    if (cell.child("f").exists() && book.isUncalculated(type, value)) {
      return flawed(column, Flaw.UNCALCULATED, "=" + cell.text("f"));
    }
    return switch (type) {
      case "s" -> value.isEmpty() ? "" : book.sharedText(value, cell.attribute("r"));
      case "inlineStr" -> Workbook.richText(cell.child("is"));
      case "b" -> value.equals("1") ? "TRUE" : "FALSE";
      case "e" -> flawed(column, Flaw.ERROR, value);
      case "d" -> flawed(column, Flaw.DATE, value);
      case "str" -> value;
      default -> {
        String date = book.dates().show(cell.attribute("s"), value);
        yield date.isEmpty() ? value : flawed(column, Flaw.DATE, date);
      }
    };
  }

  private String flawed(int column, Flaw flaw, String text) {
    if (!text.isEmpty()) {
      flaws.put(List.of(number, column), flaw);
    }
    return text;
  }

  /** The value of merged cells holds for each of them, but a title across the table is one text. */
  private void merge(Matcher range) {
    if (!range.matches()) {
      return;
    }
    int left = column(range.group(1));
    int top = Integer.parseInt(range.group(2));
    int right = Math.min(width - 1, column(range.group(3)));
    int bottom = Integer.parseInt(range.group(4));
    List<String> first = rows.getOrDefault(top, List.of());
    if (bottom < top || left >= first.size() || first.get(left).isEmpty()) {
      return;
    }
    book.count(first.size(), 0);
    String text = first.get(left);
    if (first.stream().filter(each -> !each.isEmpty()).count() == 1 && !Numerals.isNumeral(text)) {
      return;
    }
    Flaw flaw = flaws.get(List.of(top, left));
    rows.subMap(top, true, bottom, true)
        .forEach(
            (line, row) -> {
              for (int column = left; column <= right; column++) {
                set(row, column, text);
                flaws.compute(List.of(line, column), (cell, earlier) -> flaw);
              }
            });
  }

  private static int column(String letters) {
    return letters.chars().reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1) - 1;
  }
}
