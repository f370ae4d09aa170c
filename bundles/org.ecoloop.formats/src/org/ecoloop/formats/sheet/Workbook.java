package org.ecoloop.formats.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ecoloop.formats.markup.Tag;
import org.ecoloop.formats.markup.Xml;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Names;

/**
 * An xlsx file (ECMA-376), whose sheets are read when they are asked for. Dates are given in ISO
 * notation, and the value of merged cells holds for each of them. The limit on cells is for all
 * that is read from one workbook. Not for use by several threads.
 */
public final class Workbook {
  private static final int MOST_RELATIONSHIPS = 2000;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");
  private static final Set<String> YES = Set.of("1", "true");

  private record Part(String type, String name) {}

  private record Tab(String part, boolean hidden) {}

  private final Source source;
  private final Archive archive;
  private final Map<String, Tab> tabs = new LinkedHashMap<>();
  private final Map<String, Sheet> sheets = new HashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final DateStyles dates = new DateStyles();
  private boolean awaitsCalculation;
  private long cells;

  /**
   * Opens a source for which {@link Sheet#isWorkbook} holds.
   *
   * @throws org.ecoloop.model.InputException if it is no whole workbook
   */
  public Workbook(Source source) {
    this.source = source;
    archive = new Archive(source);
    String main = first(related(""), "/officeDocument").orElse("xl/workbook.xml");
    if (main.endsWith(".bin")) {
      throw source.fault(0, "this is a binary Excel workbook. Save it as .xlsx or .csv.");
    }
    if (!archive.has(main) || main.matches("(word|ppt)/.*")) {
      throw source.fault(
          0, "this archive is not a whole xlsx workbook. Save the table as .xlsx or .csv.");
    }
    Map<String, Part> parts = related(main);
    stream(main, "workbook", Set.of("sheet", "calcPr", "workbookPr"), tag -> take(tag, parts));
    stream(
        first(parts, "/sharedStrings").orElse("xl/sharedStrings.xml"),
        "sst",
        Set.of("si"),
        item -> {
          Cells.check(source, strings.size(), 0);
          strings.add(richText(item));
        });
    stream(
        first(parts, "/styles").orElse("xl/styles.xml"),
        "styleSheet",
        Set.of("numFmt", "xf"),
        dates::add);
  }

  /** The names of the worksheets, hidden ones too, in the order of their tabs. */
  public List<String> names() {
    return List.copyOf(tabs.keySet());
  }

  /** The names of the worksheets that the user sees. */
  public List<String> visibleNames() {
    return names().stream().filter(name -> !tabs.get(name).hidden()).toList();
  }

  /**
   * The name of the sheet that a user means by a name, in any case, or by a number from 1.
   *
   * @throws org.ecoloop.model.InputException listing the sheets, if there is none such
   */
  public String find(String typed) {
    List<String> found = Names.matching(typed, names(), List.of(Function.identity()));
    if (!found.isEmpty()) {
      return found.get(0);
    }
    int number = INDEX.matcher(typed).matches() ? Integer.parseInt(typed) : 0;
    if (number < 1 || number > tabs.size()) {
      throw source.fault(
          0,
          "the workbook has no sheet called %s. Its sheets are %s."
              .formatted(
                  Lines.quoted(typed), Names.listed(names().stream().map(Lines::quoted).toList())));
    }
    return names().get(number - 1);
  }

  /** The sheet of one of the {@link #names}, which may have no rows. */
  public Sheet sheet(String name) {
    return sheets.computeIfAbsent(name, this::read);
  }

  static boolean isZip(Source source) {
    return source.start().startsWith("PK\3\4");
  }

  /** The first visible sheet with content, with a notice that names any others. */
  Sheet firstSheet() {
    for (String name : visibleNames()) {
      if (sheet(name).rows() > 0) {
        if (visibleNames().size() > 1) {
          source.notice(
              "The workbook has several sheets; only " + Lines.quoted(name) + " was read.");
        }
        return sheet(name);
      }
    }
    throw source.fault(0, "the workbook has no cells with content.");
  }

  /** Counts cells against the limit. */
  void count(int more, int columns) {
    cells += more;
    Cells.check(source, cells, columns);
  }

  DateStyles dates() {
    return dates;
  }

  /** Programs that cannot calculate store nothing or 0, and ask the spreadsheet to do it. */
  boolean isUncalculated(String type, String value) {
    return value.isEmpty() && !type.equals("str") || awaitsCalculation && value.equals("0");
  }

  String sharedText(String index, String cell) {
    if (!INDEX.matcher(index).matches() || Integer.parseInt(index) >= strings.size()) {
      throw source.fault(0, "the workbook is damaged: the text of cell " + cell + " is missing.");
    }
    return strings.get(Integer.parseInt(index));
  }

  static String richText(Tag item) {
    String runs =
        item.children("r").stream().map(run -> run.child("t").text()).collect(Collectors.joining());
    return ESCAPE
        .matcher((item.child("t").text() + runs).replace("_x000D_", ""))
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private Sheet read(String name) {
    String part = tabs.get(name).part();
    if (!archive.has(part)) {
      throw source.fault(
          0, "the workbook is damaged: it lacks the sheet " + Lines.quoted(name) + ".");
    }
    Worksheet worksheet = new Worksheet(this);
    stream(part, "worksheet", Set.of("row", "mergeCell"), worksheet::add);
    return worksheet.toSheet(new Cells(source), tabs.size() > 1 ? name : "");
  }

  private void take(Tag tag, Map<String, Part> parts) {
    awaitsCalculation |= YES.contains(tag.attribute("fullCalcOnLoad"));
    if (YES.contains(tag.attribute("date1904"))) {
      dates.countFrom1904();
    }
    // Each part is one sheet at most, so that no part is read again and again.
    Part part = parts.get(tag.attribute("id"));
    if (part != null
        && part.type().endsWith("/worksheet")
        && parts.values().removeIf(other -> other.name().equalsIgnoreCase(part.name()))) {
      tabs.put(
          tag.attribute("name"), new Tab(part.name(), tag.attribute("state").endsWith("idden")));
    }
  }

  /** The parts that a part refers to, by their IDs; the package itself is called "". */
  private Map<String, Part> related(String part) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Part> parts = new LinkedHashMap<>();
    stream(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        "Relationships",
        Set.of("Relationship"),
        link -> {
          if (parts.size() < MOST_RELATIONSHIPS) {
            parts.put(
                link.attribute("Id"),
                new Part(link.attribute("Type"), resolve(folder, link.attribute("Target"))));
          }
        });
    return parts;
  }

  private static String resolve(String folder, String target) {
    Deque<String> path = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]")) {
      if (step.equals("..")) {
        path.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        path.add(step);
      }
    }
    return String.join("/", path);
  }

  private static Optional<String> first(Map<String, Part> parts, String type) {
    return parts.values().stream()
        .filter(part -> part.type().endsWith(type))
        .map(Part::name)
        .findFirst();
  }

  /** Does nothing if there is no such part. */
  private void stream(String part, String root, Set<String> wanted, Consumer<Tag> taker) {
    if (archive.has(part)) {
      Xml.stream(
          Source.of(source.name() + " (" + part + ")", archive.read(part)), root, wanted, taker);
    }
  }
}
