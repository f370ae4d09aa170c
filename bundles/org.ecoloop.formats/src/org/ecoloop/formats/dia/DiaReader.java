package org.ecoloop.formats.dia;

import java.util.Set;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.ModelReader;
import org.ecoloop.formats.markup.Xml;
import org.ecoloop.formats.text.Source;

/** Reads a Dia drawing to the same variables and links as QPress does, and says what it skips. */
public final class DiaReader implements ModelReader {
  @Override
  public boolean recognises(Source source) {
    return Xml.startsWith(source, "diagram") && source.start().contains("dia");
  }

  @Override
  public Imported read(Source source, ImportOptions options) {
    DiaDrawing drawing = new DiaDrawing(source, options);
    Xml.stream(source, "diagram", Set.of("object"), tag -> drawing.add(new DiaObject(tag)));
    return drawing.finish();
  }
}
