package org.ecoloop.formats.graphml;

import java.util.EnumSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ecoloop.formats.Exported;
import org.ecoloop.formats.ModelWriter;
import org.ecoloop.formats.markup.Xml;
import org.ecoloop.formats.sketch.Export;
import org.ecoloop.formats.sketch.Export.Part;
import org.ecoloop.formats.sketch.Roles;
import org.ecoloop.formats.sketch.Traits;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/** Writes GraphML with one directed edge for each link; the two of a line share a pair. */
public final class GraphmlWriter implements ModelWriter {
  private static final List<String> KEYS =
      List.of(
          "graph title string",
          "graph description string",
          "node label string",
          "node x double",
          "node y double",
          "node symbol string",
          "node kind string",
          "node unit string",
          "node note string",
          "edge sign string",
          "edge uncertain boolean",
          "edge pair int",
          "edge chance double",
          "edge strength string",
          "edge note string");

  @Override
  public boolean needsLayout() {
    return true;
  }

  @Override
  public Exported write(Network network) {
    Export export =
        new Export(
            network, EnumSet.complementOf(EnumSet.of(Part.TEXT_NOTES)), UnaryOperator.identity());
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    for (String key : KEYS) {
      xml.append(
          "  <key id=\"%1$s_%2$s\" for=\"%1$s\" attr.name=\"%2$s\" attr.type=\"%3$s\"/>\n"
              .formatted((Object[]) key.split(" ")));
    }
    xml.append("  <graph id=\"G\" edgedefault=\"directed\">\n");
    data(xml, "graph", "title", network.getTitle());
    data(xml, "graph", "description", network.getDescription());
    for (Variable variable : network.getVariables()) {
      xml.append("    <node id=\"" + Xml.escape(variable.getId()) + "\">\n");
      data(xml, "node", "label", export.label(variable));
      data(xml, "node", "x", variable.getX());
      data(xml, "node", "y", variable.getY());
      Traits.of(variable).forEach((name, text) -> data(xml, "node", name, text));
      xml.append("    </node>\n");
    }
    int pair = 0;
    for (Interaction line : export.lines()) {
      pair++;
      for (End end : End.values()) {
        if (end.isOn(line) && line.eGet(end.sign()) != Sign.NONE) {
          edge(xml, line, end, pair);
        }
      }
    }
    return export.finish(xml.append("  </graph>\n</graphml>\n"));
  }

  private static void edge(StringBuilder xml, Interaction line, End end, int pair) {
    xml.append("    <edge source=\"" + Xml.escape(end.cause(line).getId()));
    xml.append("\" target=\"" + Xml.escape(end.affected(line).getId()) + "\">\n");
    data(xml, "edge", "sign", line.eGet(end.sign()));
    data(xml, "edge", "uncertain", line.isUncertain());
    data(xml, "edge", Roles.PAIR, pair);
    data(xml, "edge", Traits.CHANCE, line.getChance());
    data(xml, "edge", Traits.STRENGTH, line.eGet(end.strength()));
    data(xml, "edge", Traits.NOTE, line.getNote());
    xml.append("    </edge>\n");
  }

  private static void data(StringBuilder xml, String domain, String name, Object value) {
    if (value != null) {
      xml.append(domain.equals("graph") ? "    " : "      ");
      xml.append(
          "<data key=\""
              + domain
              + "_"
              + name
              + "\">"
              + Xml.escape(value.toString())
              + "</data>\n");
    }
  }
}
