package org.ecoloop.render.charts.figure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ecoloop.analysis.report.Series.Style;
import org.ecoloop.render.Palette;
import org.ecoloop.render.drawing.Colour;
import org.ecoloop.render.drawing.Lettering.Anchor;

/** The names of series: one column beside the frame if they fit there, or else columns below it. */
final class Legend {
  private static final int MOST = 120;
  private static final double ROW = 17;
  private static final double SAMPLE = 30;
  private static final double GAP = 12;
  private static final double WIDEST = 190;
  private static final double NARROWEST_PLOT = 420;
  private static final int FEW = 8;
  private static final Colour FADED = Palette.MUTED.towards(Palette.PAPER, 0.5);

  /** A name with the way in which its series are drawn. */
  record Entry(String name, SeriesLook look, Style style, boolean marked, boolean banded) {
    /** With a later series of the same name, such as the line through these points. */
    Entry joined(Entry later) {
      return new Entry(
          name,
          look,
          style == Style.POINTS ? later.style : style,
          marked || later.marked,
          banded || later.banded);
    }
  }

  private final List<Entry> entries;
  private final int unlisted;
  private final boolean beside;
  private final double columnWidth;
  private final int rows;
  private final double left;
  private final double top;

  /** Lays it out for a figure of this size without the legend, whose frame begins at frameTop. */
  Legend(List<Entry> all, double width, double height, double frameTop) {
    entries = all.subList(0, Math.min(MOST, all.size()));
    unlisted = all.size() - entries.size();
    double widest =
        entries.stream().mapToDouble(each -> Brush.width(each.name, Brush.SMALL)).max().orElse(0);
    double wanted = SAMPLE + Math.min(WIDEST, widest) + GAP;
    int cells = entries.size() + Math.min(1, unlisted);
    beside = cells * ROW <= height - frameTop - GAP && width - wanted >= NARROWEST_PLOT;
    int columns = beside ? 1 : Math.max(cells > FEW ? 2 : 1, (int) ((width - GAP) / wanted));
    columnWidth = beside ? wanted : Math.min(wanted + GAP, (width - GAP) / columns);
    rows = (cells + columns - 1) / columns;
    left = beside ? width - wanted : GAP;
    top = beside ? frameTop : height;
  }

  double widthBeside() {
    return beside && rows > 0 ? columnWidth : 0;
  }

  double heightBelow() {
    return beside || rows == 0 ? 0 : rows * ROW + GAP / 2;
  }

  Optional<String> nameAt(double x, double y) {
    int row = (int) Math.floor((y - top) / ROW);
    int index = (int) Math.floor((x - left) / columnWidth) * rows + row;
    return x >= left && row >= 0 && row < rows && index < entries.size()
        ? Optional.of(entries.get(index).name)
        : Optional.empty();
  }

  void paint(Brush brush, Set<String> hidden) {
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      boolean shown = !hidden.contains(entry.name);
      if (shown) {
        sample(brush, entry, x(i), y(i));
      }
      String name = Brush.fitted(entry.name, Brush.SMALL, columnWidth - SAMPLE - GAP / 2);
      brush.text(name, x(i) + SAMPLE, y(i), Anchor.START, Brush.SMALL, shown ? Palette.INK : FADED);
    }
    if (unlisted > 0) {
      brush.text(
          "and " + unlisted + " more", x(MOST), y(MOST), Anchor.START, Brush.SMALL, Palette.MUTED);
    }
  }

  private static void sample(Brush brush, Entry entry, double x, double y) {
    Colour colour = entry.look.colour();
    double end = x + SAMPLE - 6;
    if (entry.banded) {
      brush.box(x, y - 6, end, y + 6, colour.withAlpha(IntervalPainter.BAND_ALPHA));
    }
    switch (entry.style) {
      case BARS -> brush.box(x + 5, y - 5, end - 5, y + 5, colour);
      case LINE, STEPS, DASHED -> brush.curve(colour, entry.style == Style.DASHED, x, y, end, y);
      default -> {}
    }
    if (entry.marked) {
      entry.look.marker().paint(brush, (x + end) / 2, y, SeriesPainter.MARKER, colour);
    }
  }

  private double x(int index) {
    return left + index / rows * columnWidth;
  }

  private double y(int index) {
    return top + (index % rows + 0.5) * ROW;
  }
}
