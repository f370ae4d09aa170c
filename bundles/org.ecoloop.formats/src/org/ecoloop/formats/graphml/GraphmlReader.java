package org.ecoloop.formats.graphml;

import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.ModelReader;
import org.ecoloop.formats.markup.Xml;
import org.ecoloop.formats.text.Source;

/** Reads GraphML, with signs in the edges' data or, from yEd, in their arrowheads. */
public final class GraphmlReader implements ModelReader {
  @Override
  public boolean recognises(Source source) {
    return Xml.startsWith(source, "graphml");
  }

  @Override
  public Imported read(Source source, ImportOptions options) {
    return new GraphmlDocument(source, options).read();
  }
}
