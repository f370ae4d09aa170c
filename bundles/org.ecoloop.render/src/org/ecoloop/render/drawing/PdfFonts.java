package org.ecoloop.render.drawing;

import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The text of a PDF picture as embedded Type 3 fonts (ISO 32000-1, 9.6.5), which map back to its
 * characters. In a script whose letters join or change places, Java shapes a line as one glyph.
 */
final class PdfFonts {
  private static final int EM = 1000;

  /** A table from codes to characters may have no more entries. */
  private static final int GLYPHS = 100;

  /** Readers take no more characters for one glyph. */
  private static final int MAPPED = 60;

  /** From Hebrew and Arabic to the scripts of India and South-East Asia. */
  private static final Pattern SHAPED = Pattern.compile("[\\x{590}-\\x{1cff}]");

  private static final Pattern LETTER = Pattern.compile("\\X");

  private record Piece(String text, boolean bold) {}

  /**
   * A piece of text in a font.
   *
   * @param width in multiples of the font's size
   */
  record Glyph(int font, int code, double width) {}

  private final InstalledFonts installed = new InstalledFonts();
  private final Map<Piece, Glyph> glyphs = new HashMap<>();
  private final List<Piece> pieces = new ArrayList<>();

  List<Glyph> glyphs(String text, boolean bold) {
    Stream<String> parts =
        SHAPED.matcher(text).find()
            ? Stream.of(text)
            : LETTER.matcher(text).results().map(MatchResult::group);
    return parts.map(part -> glyph(part, bold)).toList();
  }

  private Glyph glyph(String text, boolean bold) {
    return glyphs.computeIfAbsent(
        new Piece(text, bold),
        piece -> {
          int index = pieces.size();
          pieces.add(piece);
          return new Glyph(index / GLYPHS, index % GLYPHS, layout(piece).getAdvance() / EM);
        });
  }

  /** Adds the fonts to a file, and returns their entries for its resources. */
  String write(PdfFile file) {
    StringBuilder entries = new StringBuilder();
    for (int from = 0; from < pieces.size(); from += GLYPHS) {
      String font = font(file, pieces.subList(from, Math.min(pieces.size(), from + GLYPHS)));
      entries.append("/F").append(from / GLYPHS).append(' ').append(font);
    }
    return entries.toString();
  }

  private String font(PdfFile file, List<Piece> members) {
    StringBuilder names = new StringBuilder();
    StringBuilder shapes = new StringBuilder();
    StringBuilder widths = new StringBuilder();
    StringBuilder characters = new StringBuilder();
    for (int code = 0; code < members.size(); code++) {
      TextLayout layout = layout(members.get(code));
      names.append("/g").append(code);
      shapes.append("/g").append(code).append(' ').append(file.addStream(drawing(layout)));
      widths.append(PdfFile.numbers(layout.getAdvance()));
      String text = members.get(code).text();
      characters.append(
          "<%02x><%s>\n"
              .formatted(code, PdfFile.utf16(text.substring(0, Math.min(MAPPED, text.length())))));
    }
    String toUnicode =
        file.addStream(
            "/CIDInit/ProcSet findresource begin 12 dict begin begincmap/CMapName/Text def"
                + "/CMapType 2 def 1 begincodespacerange<00><ff>endcodespacerange\n"
                + (members.size() + " beginbfchar\n" + characters + "endbfchar\n")
                + "endcmap CMapName currentdict/CMap defineresource pop end end");
    return file.add(
        "<</Type/Font/Subtype/Type3/FontBBox[0 0 0 0]/FontMatrix[.001 0 0 .001 0 0]/FirstChar 0"
            + ("/LastChar " + (members.size() - 1) + "/Widths[" + widths + "]")
            + ("/Encoding<</Differences[0" + names + "]>>/CharProcs<<" + shapes + ">>")
            + ("/ToUnicode " + toUnicode + ">>"));
  }

  private TextLayout layout(Piece piece) {
    return installed.layout(piece.text(), piece.bold(), EM);
  }

  private static String drawing(TextLayout layout) {
    Shape shape = layout.getOutline(AffineTransform.getScaleInstance(1, -1));
    Rectangle2D box = shape.getBounds();
    StringBuilder out =
        new StringBuilder(
            PdfFile.numbers(
                layout.getAdvance(),
                0,
                box.getMinX(),
                box.getMinY(),
                box.getMaxX(),
                box.getMaxY()));
    out.append("d1\n");
    double[] at = new double[6];
    Point last = Point.ORIGIN;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(at);
      int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
      Point first = new Point(at[0], at[1]);
      Point next = new Point(at[end], at[end + 1]);
      out.append(
          switch (kind) {
            case PathIterator.SEG_MOVETO -> whole(next) + "m\n";
            case PathIterator.SEG_LINETO -> whole(next) + "l\n";
            case PathIterator.SEG_QUADTO ->
                whole(last.towards(first, 2.0 / 3))
                    + whole(next.towards(first, 2.0 / 3))
                    + whole(next)
                    + "c\n";
            case PathIterator.SEG_CUBICTO ->
                whole(first) + whole(new Point(at[2], at[3])) + whole(next) + "c\n";
            default -> "h\n";
          });
      last = next;
    }
    return box.isEmpty() ? out.toString() : out + "f";
  }

  private static String whole(Point point) {
    return Math.round(point.x()) + " " + Math.round(point.y()) + " ";
  }
}
