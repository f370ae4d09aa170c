package org.ecoloop.formats.table;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.Rows;
import org.ecoloop.formats.UnknownOrientationException;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.formats.sketch.Pairs;
import org.ecoloop.formats.sketch.Sketch;
import org.ecoloop.formats.table.MatrixCells.Entry;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Variable;

/** A square matrix of signs or weights, or a matrix of any shape that says who eats whom. */
final class MatrixTable {
  private static final String EATEN = "(prey|resource)s?";
  private static final String EATER = "(predator|pred|consumer)s?";
  private static final Pattern FEEDING =
      Pattern.compile(EATEN + "(" + EATER + ")?|" + EATER + EATEN);
  private static final Pattern ROWS_ARE_SOURCES =
      Pattern.compile(
          "(from|source|cause)s?(to|target|effect|affected)s?|" + EATEN + "(" + EATER + ")?");
  private static final Pattern ROWS_ARE_TARGETS =
      Pattern.compile("(to|target|effect|affected)s?(from|source|cause)s?|" + EATER + EATEN);

  private final Source source;
  private final MatrixLayout layout;
  private final ImportOptions options;
  private final Sketch sketch;

  MatrixTable(Source source, MatrixLayout layout, ImportOptions options) {
    this.source = source;
    this.layout = layout;
    this.options = options;
    boolean diets = saysFeeding(layout.corner());
    sketch = new Sketch(source, options.withFeeding(options.isFeeding() || diets));
    if (diets && !options.isFeeding()) {
      sketch.notice(
          "The corner cell says %s, so the cells were read as feeding links.",
          Lines.quoted(layout.corner()));
    }
  }

  /** Whether a corner cell says that the matrix holds feeding links. */
  static boolean saysFeeding(String corner) {
    return FEEDING.matcher(Sheet.key(corner)).matches();
  }

  Imported read() {
    MatrixNames names =
        sketch.isFeeding() ? MatrixNames.ofDiets(layout, sketch) : MatrixNames.of(layout);
    List<Entry> entries = new MatrixCells(layout, sketch).entries(names);
    List<Variable> variables =
        names.labels().stream()
            .map(label -> sketch.variable(label, layout.sheet().line(0)))
            .toList();
    layout
        .skipped()
        .forEach(
            text -> sketch.notice("Text around the matrix was skipped: %s", Lines.quoted(text)));
    boolean sources = rows(names.labels(), entries) == Rows.SOURCE;
    Pairs pairs = new Pairs(sketch);
    for (Entry entry : entries) {
      Variable row = variables.get(entry.row());
      Variable column = variables.get(entry.column());
      pairs.offer(
          sketch.link(sources ? row : column, sources ? column : row, entry.influence()), "matrix");
    }
    return sketch.inFileOrder();
  }

  private Rows rows(List<String> labels, List<Entry> entries) {
    String corner = Sheet.key(layout.corner());
    Rows stated =
        ROWS_ARE_SOURCES.matcher(corner).matches()
            ? Rows.SOURCE
            : ROWS_ARE_TARGETS.matcher(corner).matches() ? Rows.TARGET : null;
    Rows rows = options.rows().orElse(stated);
    if (stated != null && rows != stated) {
      sketch.notice(
          "The corner cell says %s, but the rows were read the other way, as asked.",
          Lines.quoted(layout.corner()));
    }
    if (rows != null) {
      return rows;
    }
    // The best example is a one-way link. In a symmetric matrix the question has no answer.
    Set<List<Integer>> filled =
        entries.stream()
            .map(entry -> List.of(entry.row(), entry.column()))
            .collect(Collectors.toSet());
    Set<Entry> all = new HashSet<>(entries);
    Optional<Entry> example =
        entries.stream()
            .filter(
                entry -> !all.contains(new Entry(entry.column(), entry.row(), entry.influence())))
            .min(
                Comparator.comparing(
                    entry -> filled.contains(List.of(entry.column(), entry.row()))));
    if (example.isPresent()) {
      Entry entry = example.get();
      throw new UnknownOrientationException(
          source.name(),
          labels.get(entry.row()),
          labels.get(entry.column()),
          entry.influence().sign(),
          sketch.isFeeding());
    }
    return Rows.TARGET;
  }
}
