package org.ecoloop.formats.ecopath.ewe;

import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.ModelReader;
import org.ecoloop.formats.text.Source;

/** Reads a model that EwE has exported as {@code .eiixml}. */
public final class XmlReader implements ModelReader {
  @Override
  public boolean recognises(Source source) {
    return source.start().startsWith("<") && source.start().contains("<EwEModel");
  }

  @Override
  public Imported read(Source source, ImportOptions options) {
    return EweModel.read(source, new XmlTables(source));
  }
}
