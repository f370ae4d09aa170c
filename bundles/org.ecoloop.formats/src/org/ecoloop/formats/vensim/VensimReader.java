package org.ecoloop.formats.vensim;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.ModelReader;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;

/** Reads the sketch of a Vensim model, which follows its equations. Those are not read. */
public final class VensimReader implements ModelReader {
  private static final String SKETCH = "\\\\\\---///";
  private static final String END = "///---\\\\\\";
  private static final Pattern EQUATION = Pattern.compile("(?m)^\t~[^~|]*+~[^~|]*+\\|");
  private static final Pattern VERSION = Pattern.compile("[^\n]*+\\s++V(\\d{3})");

  @Override
  public boolean recognises(Source source) {
    String start = source.start();
    return start.startsWith("{UTF-8}")
        || start.contains(SKETCH + " Sketch information")
        || EQUATION.matcher(start).find();
  }

  @Override
  public Imported read(Source source, ImportOptions options) {
    String text = source.text();
    int start = text.indexOf(SKETCH);
    if (start < 0) {
      throw source.fault(
          0,
          "the file has no Vensim sketch, from which the links are read; it may have been cut off. Save it from Vensim as .mdl.");
    }
    Matcher version = VERSION.matcher(text).region(start, text.length());
    if (version.lookingAt() && !version.group(1).startsWith("3")) {
      throw source.fault(
          0,
          "the sketch is in Vensim's format %s, and only 300 is read. Save it again from a later Vensim."
              .formatted(version.group(1)));
    }
    int end = text.indexOf(END, start);
    if (end < 0) {
      throw source.fault(
          0, "the Vensim sketch has no end; the file may have been cut off. Use a complete copy.");
    }
    int before = (int) text.chars().limit(start).filter(c -> c == '\n').count();
    Views views = new Views(source, options);
    Lines.forEach(text.substring(start, end), (line, number) -> views.add(line, before + number));
    return views.finish();
  }
}
