package org.ecoloop.render.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.DeflaterOutputStream;

/** The numbered objects of a PDF file, with their cross-reference table (ISO 32000-1, 7.5). */
final class PdfFile {
  private final List<byte[]> objects = new ArrayList<>();

  /** A reference to an object that is still to come, after so many others. */
  String upcoming(int others) {
    return objects.size() + others + 1 + " 0 R";
  }

  /** Adds an object, and returns a reference to it. */
  String add(String object) {
    String reference = upcoming(0);
    objects.add(object.getBytes(StandardCharsets.ISO_8859_1));
    return reference;
  }

  String addStream(CharSequence content) {
    var packed = new ByteArrayOutputStream();
    try (var deflater = new DeflaterOutputStream(packed)) {
      deflater.write(content.toString().getBytes(StandardCharsets.US_ASCII));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return add(
        "<</Filter/FlateDecode/Length "
            + packed.size()
            + ">>\nstream\n"
            + packed.toString(StandardCharsets.ISO_8859_1)
            + "\nendstream");
  }

  byte[] bytes(String catalog, String title) {
    String info = add("<</Title<FEFF" + utf16(title) + ">>>");
    var out = new ByteArrayOutputStream();
    write(out, "%PDF-1.4\n%\u00e2\u00e3\u00cf\u00d3\n");
    StringBuilder table = new StringBuilder("0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      table.append(String.format(Locale.ROOT, "%010d 00000 n \n", out.size()));
      write(out, i + 1 + " 0 obj\n");
      out.writeBytes(objects.get(i));
      write(out, "\nendobj\n");
    }
    int start = out.size();
    int size = objects.size() + 1;
    write(out, "xref\n0 " + size + "\n" + table);
    write(out, "trailer\n<</Size " + size + "/Root " + catalog + "/Info " + info + ">>\n");
    write(out, "startxref\n" + start + "\n%%EOF\n");
    return out.toByteArray();
  }

  /** Text in hexadecimal digits, in which no character has a meaning of its own. */
  static String utf16(String text) {
    return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16BE));
  }

  /** Operands, each followed by a space. */
  static String numbers(double... values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      text.append(
              BigDecimal.valueOf(Math.round(value * 1000), 3).stripTrailingZeros().toPlainString())
          .append(' ');
    }
    return text.toString();
  }

  private static void write(ByteArrayOutputStream out, String text) {
    out.writeBytes(text.getBytes(StandardCharsets.ISO_8859_1));
  }
}
