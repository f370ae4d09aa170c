package org.ecoloop.formats.graphml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.markup.Tag;
import org.ecoloop.formats.markup.Xml;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.formats.sketch.Coordinates;
import org.ecoloop.formats.sketch.DrawnArrow;
import org.ecoloop.formats.sketch.Field;
import org.ecoloop.formats.sketch.Influence;
import org.ecoloop.formats.sketch.LinkFields;
import org.ecoloop.formats.sketch.Nodes;
import org.ecoloop.formats.sketch.Pairs;
import org.ecoloop.formats.sketch.Roles;
import org.ecoloop.formats.sketch.Signs;
import org.ecoloop.formats.sketch.Sketch;
import org.ecoloop.formats.sketch.Traits;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.End;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/** One GraphML file, read in two passes since an edge may come before its nodes. */
final class GraphmlDocument {
  private static final String ROOT = "graphml";
  private static final int MOST_KEYS = 500;

  private final Source source;
  private final Sketch sketch;
  private final Nodes nodes;
  private final Pairs pairs;
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Map<String, String>> defaults =
      Map.of("node", new HashMap<>(), "edge", new HashMap<>());
  private final boolean undirectedByDefault;
  private String title = "";
  private String description = "";
  private final Map<String, Field> edgeData = new LinkedHashMap<>();
  private final Map<String, String> groups = new HashMap<>();
  private final Set<String> plainColours = new HashSet<>();
  private boolean drawn;
  private Roles roles;
  private int edges;

  GraphmlDocument(Source source, ImportOptions options) {
    this.source = source;
    sketch = new Sketch(source, options);
    nodes = new Nodes(source, sketch);
    pairs = new Pairs(sketch);
    undirectedByDefault =
        Pattern.compile("edgedefault\\s*+=\\s*+[\"']undirected").matcher(Xml.text(source)).find();
  }

  Imported read() {
    Xml.stream(source, ROOT, Set.of("key", "node", "edge", "hyperedge"), this::declare);
    Roles.Fallback fallback =
        drawn
            ? Roles.Fallback.ARROWHEADS
            : sketch.isFeeding() ? Roles.Fallback.FEEDING : Roles.Fallback.NOTHING;
    roles = new Roles(List.copyOf(edgeData.values()), Map.of(), fallback);
    roles.report(sketch, "edge data");
    Xml.stream(source, ROOT, Set.of("edge"), this::edge);
    Xml.stream(source, ROOT, Set.of("data"), this::describe);
    sketch.describe(title, description);
    return sketch.inFileOrder();
  }

  private void declare(Tag tag) {
    switch (tag.name()) {
      case "key" -> key(tag);
      case "node" -> node(tag);
      case "edge" -> tally(tag);
      default -> throw source.fault(tag.line(), "a hyperedge has no meaning as a link. Use edges.");
    }
  }

  private void tally(Tag edge) {
    sketch.checkSize(0, ++edges / 2);
    drawn |= edge.find("Arrows").exists() || !YedGraphics.labels(edge, "EdgeLabel").isEmpty();
    new TreeMap<>(fields(edge))
        .forEach(
            (name, text) ->
                edgeData
                    .computeIfAbsent(name, key -> new Field(key, Sheet.key(key), edgeData.size()))
                    .tally(text));
    checkKeys(edgeData.size(), edge);
  }

  private void checkKeys(int count, Tag tag) {
    if (count > MOST_KEYS) {
      throw source.fault(tag.line(), "the file has more than 500 keys, which is Ecoloop's limit.");
    }
  }

  private void key(Tag key) {
    String given = key.attribute("attr.name");
    String name = (given.isEmpty() ? key.attribute("id") : given).strip().toLowerCase(Locale.ROOT);
    names.put(key.attribute("id"), name);
    checkKeys(names.size(), key);
    defaults.forEach(
        (domain, values) -> {
          if (List.of(domain, "all", "").contains(key.attribute("for"))
              && !key.text("default").isEmpty()) {
            values.put(name, key.text("default"));
          }
        });
  }

  private void describe(Tag data) {
    if (data.path().equals("graphml/graph/data")) {
      String name = names.getOrDefault(data.attribute("key"), "");
      title = Set.of("title", "name").contains(name) ? data.text() : title;
      description = name.equals("description") ? data.text() : description;
    }
  }

  private Map<String, String> fields(Tag element) {
    Map<String, String> fields = new HashMap<>(defaults.get(element.name()));
    for (Tag data : element.children("data")) {
      String text = data.text().strip();
      if (!text.isEmpty() && !text.equals("NaN")) {
        fields.put(names.getOrDefault(data.attribute("key"), data.attribute("key")), text);
      }
    }
    return fields;
  }

  private void node(Tag node) {
    Map<String, String> fields = fields(node);
    String shown = YedGraphics.labels(node, "NodeLabel").stream().findFirst().orElse("");
    String label = fields.getOrDefault("label", fields.getOrDefault("name", shown));
    if (node.child("graph").exists()) {
      groups.put(node.attribute("id"), label);
      sketch.checkSize(groups.size(), 0);
      sketch.notice(
          "A group of nodes was taken as a frame and not a variable, unless it has an edge.");
      return;
    }
    Variable variable = nodes.add(node.attribute("id"), label, node.line());
    Tag box = node.find("Geometry");
    sketch.place(variable, centre(fields, box, "x", "width"), centre(fields, box, "y", "height"));
    fields.putIfAbsent(Traits.NOTE, fields.getOrDefault("description", node.text("desc")));
    fields.putIfAbsent(Traits.KIND, fields.getOrDefault("group", ""));
    Traits.apply(variable, fields);
  }

  private static double centre(Map<String, String> fields, Tag box, String axis, String size) {
    return box.exists()
        ? Coordinates.of(box.attribute(axis)) + Coordinates.of(box.attribute(size)) / 2
        : Coordinates.of(fields.get(axis));
  }

  private Variable end(Tag edge, String end) {
    String id = edge.attribute(end);
    if (groups.containsKey(id) && !nodes.has(id)) {
      sketch.notice(
          "An edge ends at the group %s, which became a variable of its own; the edge does not reach its members.",
          Lines.quoted(nodes.add(id, groups.get(id), edge.line()).getLabel()));
    }
    return nodes.get(id, edge.line());
  }

  private void edge(Tag edge) {
    Variable from = end(edge, "source");
    Variable to = end(edge, "target");
    EdgeData data = new EdgeData(source, edge.line(), from, to, fields(edge));
    LinkFields fields = new LinkFields(sketch, roles, data, from, to);
    if (edge.find("LineStyle").attribute("type").startsWith("d")) {
      fields.drawDashed();
    }
    Optional<Influence> written = fields.influence();
    List<String> labels = YedGraphics.labels(edge, "EdgeLabel");
    Tag arrows = edge.find("Arrows");
    if (arrows.exists() || !labels.isEmpty()) {
      drawn(edge, data, fields, written, labels);
      return;
    }
    Influence influence =
        written.orElseThrow(
            () ->
                data.fault(
                    "has no sign. Give each edge data called sign or weight; if the edges lead from the eaten to the eater, read them as feeding links (--feeding)."));
    if (influence.sign() == Sign.NONE) {
      sketch.notice(
          "The edge from %s to %s has no effect and was dropped.", from.getLabel(), to.getLabel());
    } else if (isUndirected(edge)) {
      sketch.notice("Undirected edges were read as the same effect in both directions.");
      fields.addEnds(pairs, influence, influence);
    } else {
      fields.add(pairs, influence);
    }
  }

  private void drawn(
      Tag edge,
      EdgeData data,
      LinkFields fields,
      Optional<Influence> written,
      List<String> labels) {
    Sign head = YedGraphics.head(edge, "target", source);
    Sign tail = YedGraphics.head(edge, "source", source);
    if (head == Sign.UNKNOWN || tail == Sign.UNKNOWN) {
      sketch.notice(
          "The diamond on the edge between %s and %s was read as an unknown sign.",
          data.from().getLabel(), data.to().getLabel());
    }
    boolean signed =
        written.isPresent() || labels.stream().anyMatch(label -> Signs.parse(label).isPresent());
    if (head == Sign.NONE && tail == Sign.NONE && signed) {
      sketch.notice(
          "Edges with a sign but no arrowhead were read from their source to their target.");
      head = Sign.POSITIVE;
    }
    DrawnArrow arrow = new DrawnArrow(sketch, data.from(), data.to(), head, tail, data::fault);
    written.ifPresent(arrow::write);
    List<String> others = new ArrayList<>();
    for (String label : labels) {
      arrow.read(label).ifPresentOrElse(arrow::write, () -> others.add(label));
      if (Signs.parse(label).isEmpty() || Signs.saysMore(label)) {
        fields.remark(label);
      }
    }
    arrow.report(others);
    if (arrow.isPlain()
        && plainColours.add(edge.find("LineStyle").attribute("color"))
        && plainColours.size() > 1) {
      sketch.notice("Colours are not signs, so plain arrows of all colours were read as positive.");
    }
    fields.addEnds(pairs, arrow.at(End.TARGET), arrow.at(End.SOURCE));
  }

  private boolean isUndirected(Tag edge) {
    String directed = edge.attribute("directed");
    return directed.equals("false") || undirectedByDefault && !directed.equals("true");
  }

  private record EdgeData(
      Source source, int line, Variable from, Variable to, Map<String, String> texts)
      implements LinkFields.Values {
    @Override
    public String text(Field field) {
      return texts.getOrDefault(field.name(), "");
    }

    @Override
    public InputException fault(Field field, String sentence) {
      return fault("cannot be read: " + sentence);
    }

    InputException fault(String predicate) {
      return source.fault(
          line, "the edge from " + from.getLabel() + " to " + to.getLabel() + " " + predicate);
    }
  }
}
