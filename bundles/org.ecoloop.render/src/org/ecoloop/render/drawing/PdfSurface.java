package org.ecoloop.render.drawing;

import static org.ecoloop.render.drawing.PdfFile.numbers;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Writes a vector PDF of one page, which is as large as the picture at 96 pixels an inch. */
final class PdfSurface implements Surface, Outline.Tracer {
  private static final double POINTS_PER_PIXEL = 72 / 96.0;

  /** In points; readers refuse a larger page. */
  private static final double LONGEST_SIDE = 14_400;

  private final StringBuilder out = new StringBuilder();
  private final PdfFonts fonts = new PdfFonts();
  private final Set<Integer> alphas = new TreeSet<>();

  private PdfSurface() {}

  static byte[] write(Picture picture) {
    Box box = picture.bounds();
    double scale =
        Math.min(
            POINTS_PER_PIXEL,
            Math.floor(1000 * LONGEST_SIDE / Math.max(box.width(), box.height())) / 1000);
    PdfSurface pdf = new PdfSurface();
    pdf.out.append(numbers(scale, 0, 0, -scale, -scale * box.left(), scale * box.bottom()));
    pdf.out.append("cm 1 j\n");
    picture.painter().accept(pdf);
    PdfFile file = new PdfFile();
    String resources = pdf.resources(file);
    String contents = file.addStream(pdf.out);
    String page =
        file.add(
            "<</Type/Page/Parent %s/MediaBox[0 0 %s]/Resources%s/Contents %s>>"
                .formatted(
                    file.upcoming(1),
                    numbers(scale * box.width(), scale * box.height()),
                    resources,
                    contents));
    String pages = file.add("<</Type/Pages/Count 1/Kids[" + page + "]>>");
    return file.bytes(file.add("<</Type/Catalog/Pages " + pages + ">>"), picture.title());
  }

  @Override
  public void fill(Outline outline, Colour colour) {
    begin(colour, "rg\n");
    outline.trace(this);
    out.append("f Q\n");
  }

  @Override
  public void stroke(Outline outline, Pen pen) {
    begin(pen.colour(), "RG ");
    out.append(numbers(pen.width())).append("w [");
    pen.dashes().forEach(dash -> out.append(numbers(dash)));
    out.append("] 0 d\n");
    outline.trace(this);
    out.append("S Q\n");
  }

  @Override
  public void text(String text, Point at, Lettering lettering) {
    if (text.isBlank()) {
      return;
    }
    List<PdfFonts.Glyph> glyphs = fonts.glyphs(text, lettering.bold());
    double natural = glyphs.stream().mapToDouble(PdfFonts.Glyph::width).sum() * lettering.size();
    double width = Math.min(natural, lettering.width(text));
    if (width > 0) {
      Point along = Point.direction(Math.toRadians(lettering.degrees()));
      Point down = new Point(-along.y(), along.x());
      Point start =
          at.minus(along.times(width * lettering.anchor().share()))
              .plus(down.times(lettering.baseline()));
      Point across = along.times(width / natural);
      begin(lettering.colour(), "rg BT ");
      out.append(numbers(across.x(), across.y(), -down.x(), -down.y(), start.x(), start.y()));
      out.append("Tm");
      for (PdfFonts.Glyph glyph : glyphs) {
        out.append(
            "/F%s %sTf<%02x>Tj".formatted(glyph.font(), numbers(lettering.size()), glyph.code()));
      }
      out.append(" ET Q\n");
    }
  }

  @Override
  public void clipped(Box box, Runnable painting) {
    out.append("q ").append(numbers(box.left(), box.top(), box.width(), box.height()));
    out.append("re W n\n");
    painting.run();
    out.append("Q\n");
  }

  @Override
  public void moveTo(Point point) {
    out.append(numbers(point.x(), point.y())).append("m\n");
  }

  @Override
  public void lineTo(Point point) {
    out.append(numbers(point.x(), point.y())).append("l\n");
  }

  @Override
  public void curveTo(Point first, Point second, Point end) {
    out.append(numbers(first.x(), first.y(), second.x(), second.y(), end.x(), end.y()));
    out.append("c\n");
  }

  @Override
  public void close() {
    out.append("h\n");
  }

  private void begin(Colour colour, String operator) {
    out.append("q ");
    if (colour.alpha() < 255) {
      alphas.add(colour.alpha());
      out.append("/A").append(colour.alpha()).append(" gs ");
    }
    out.append(numbers(colour.red() / 255.0, colour.green() / 255.0, colour.blue() / 255.0));
    out.append(operator);
  }

  private String resources(PdfFile file) {
    String states =
        alphas.stream()
            .map(alpha -> "/A%s<</ca %2$s/CA %2$s>>".formatted(alpha, numbers(alpha / 255.0)))
            .collect(Collectors.joining());
    return "<</Font<<" + fonts.write(file) + ">>/ExtGState<<" + states + ">>>>";
  }
}
