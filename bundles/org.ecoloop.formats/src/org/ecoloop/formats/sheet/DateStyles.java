package org.ecoloop.formats.sheet;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.ecoloop.formats.markup.Tag;
import org.ecoloop.formats.text.Numerals;

/** The cell styles of a workbook that show a number as a date or time (ECMA-376, 18.8.30). */
final class DateStyles {
  private static final Pattern BUILT_IN = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^\\[\\]]*+]");
  private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhs]");
  private static final Pattern STYLE = Pattern.compile("\\d{1,8}");
  private static final double LAST_DAY = 2_958_465;
  private static final int SECONDS_A_DAY = 86_400;

  private final Set<String> dateFormats = new HashSet<>();
  private final BitSet dates = new BitSet();
  private LocalDate epoch = LocalDate.of(1899, 12, 30);
  private int count;

  /** Takes the {@code numFmt} and {@code xf} elements in their order. */
  void add(Tag tag) {
    String format = tag.attribute("numFmtId");
    if (tag.path().endsWith("numFmts/numFmt")) {
      if (DATE_PART.matcher(LITERAL.matcher(tag.attribute("formatCode")).replaceAll("")).find()) {
        dateFormats.add(format);
      }
    } else if (tag.path().endsWith("cellXfs/xf")) {
      dates.set(count++, dateFormats.contains(format) || BUILT_IN.matcher(format).matches());
    }
  }

  void countFrom1904() {
    epoch = LocalDate.of(1904, 1, 1);
  }

  /** The date in ISO notation; empty if the style shows this value as a number. */
  String show(String style, String value) {
    if (dates.isEmpty()
        || !STYLE.matcher(style).matches()
        || !dates.get(Integer.parseInt(style))
        || !Numerals.isNumeral(value)) {
      return "";
    }
    try {
      double days = Double.parseDouble(value);
      if (days < 0 || days > LAST_DAY) {
        return "";
      }
      LocalDateTime time = epoch.atStartOfDay().plusSeconds(Math.round(days * SECONDS_A_DAY));
      return (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time).toString();
    } catch (NumberFormatException e) {
      return "";
    }
  }
}
