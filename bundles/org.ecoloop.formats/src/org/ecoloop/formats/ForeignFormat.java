package org.ecoloop.formats;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ecoloop.formats.text.Source;

/** A kind of file that Ecoloop knows by its start but does not read, with what to do instead. */
record ForeignFormat(String name, String remedy, Pattern start) {
  private static final String AS_GRAPH = "Save it as GraphML, or as a table with From, To and Sign";
  private static final String AS_TABLE = "Save the links as .csv or .xlsx";
  private static final String AS_MODEL = "Import the file that it was made from";
  private static final List<ForeignFormat> KNOWN =
      List.of(
          known("a Pajek network", AS_GRAPH, "(?im)^\\*vertices[ \t]++\\d"),
          known("a GML graph", AS_GRAPH, "(?sm)^[ \t]*+graph\\s*+\\[.*?\\bnode\\s*+\\["),
          known("a UCINET DL network", AS_GRAPH, "(?i)\\Adl[\\s,]++n\\s*+=\\s*+\\d"),
          known(
              "a SCOR file of flows",
              "Save the flows as a table with the columns Resource and Consumer",
              "(?m)\\A.*+\\R[ \t]*+\\d++[ \t]++\\d++[ \t]*+\\R[ \t]*+[^\\d\\s+-](?s:.*?)^[ \t]*+1[ \t]++\\d*+\\.\\d*+([eE][+-]?\\d++)?[ \t]*+$"),
          known(
              "a table of Ecosim's time series without its model",
              "Open the model, and add the series to it (--time-series)",
              "(?im)^\"?pool ?code\"?[,;\t].*+\\R(.*+\\R)?\"?type\"?[,;\t]"),
          known("a draw.io diagram", AS_GRAPH, "\\A(?=<)(?s:.*?)<(mxfile|mxGraphModel)\\b"),
          known("a GEXF graph from Gephi", AS_GRAPH, "\\A(?=<)(?s:.*?)<gexf\\b"),
          known("an XGMML graph from Cytoscape", AS_GRAPH, "\\A(?=<)(?s:.*?)/XGMML"),
          known("an XMILE model, as from Stella", AS_GRAPH, "\\A(?=<)(?s:.*?)<xmile\\b"),
          known("an Insight Maker model", AS_GRAPH, "\\A(?=<)(?s:.*?)<InsightMakerModel\\b"),
          known("an SBML model", AS_GRAPH, "\\A(?=<)(?s:.*?)<sbml\\b"),
          known(
              "JSON from a later fork of Loopy",
              "Use \"save as link\" in Loopy 1.1, or a table with From, To and Sign",
              "\\A\\{(?s:.*?)\"(globals|loopyMode)\""),
          known(
              "a Kumu project in JSON",
              "Use Kumu's export to Excel",
              "\\A\\{(?s:.*?)\"(connections|attributeRelevance|defaultPerspective)\"\\s*+:"),
          known("a Mermaid chart", AS_GRAPH, "\\A(flowchart|graph) (TD|TB|BT|LR|RL);?\\s*+\\R"),
          known("an OpenDocument file", AS_TABLE, "\\APK(?s:.{28})mimetype"),
          known("a PDF document", AS_MODEL, "\\A%PDF-"),
          known("a picture", AS_MODEL, "\\A.PNG\\R|\\A(?=<)(?s:.*?)<svg\\b"),
          known(
              "R's binary data", "Save the table with write.csv", "\\A(RD[XA][23]\\R|X\\R\\x00)"));

  private static ForeignFormat known(String name, String remedy, String start) {
    return new ForeignFormat(name, remedy, Pattern.compile(start));
  }

  static Optional<ForeignFormat> of(Source source) {
    return KNOWN.stream().filter(each -> each.start.matcher(source.start()).find()).findFirst();
  }

  String refusal() {
    return "this is " + name + ", which is not a file that Ecoloop reads. " + remedy + ".";
  }
}
