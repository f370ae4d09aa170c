package org.ecoloop.formats.fcm;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.ModelReader;
import org.ecoloop.formats.markup.Json;
import org.ecoloop.formats.markup.Tag;
import org.ecoloop.formats.markup.Xml;
import org.ecoloop.formats.sketch.Coordinates;
import org.ecoloop.formats.sketch.Influence;
import org.ecoloop.formats.sketch.Nodes;
import org.ecoloop.formats.sketch.Signs;
import org.ecoloop.formats.sketch.Sketch;
import org.ecoloop.formats.sketch.Traits;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Names;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/** Reads Mental Modeler's files, which are XML or, from newer versions, JSON of the same shape. */
public final class MentalModelerReader implements ModelReader {
  private static final String ROOT = "mentalmodeler";

  @Override
  public boolean recognises(Source source) {
    return Xml.startsWith(source, ROOT)
        || source.start().startsWith("{") && source.start().contains("\"concepts\"");
  }

  @Override
  public Imported read(Source source, ImportOptions options) {
    Sketch sketch = new Sketch(source, options);
    Nodes nodes = new Nodes(source, sketch);
    Map<String, String> groupNames = new HashMap<>();
    Map<Variable, String> groups = new HashMap<>();
    int[] links = {0};
    Map<String, Consumer<Tag>> takers = new HashMap<>();
    takers.put("info", info -> sketch.describe(info.text("name"), info.text("description")));
    takers.put(
        "groupNames",
        names ->
            names
                .children()
                .forEach(
                    name ->
                        groupNames.put(
                            name.name().equals("groupName") ? name.attribute("index") : name.name(),
                            name.text().strip())));
    takers.put(
        "scenarios",
        scenario -> sketch.notice("Mental Modeler's scenarios are presses and were not imported."));
    takers.put(
        "concepts",
        concept -> {
          groups.put(concept(sketch, nodes, concept), concept.text("group"));
          links[0] += concept.child("relationships").children().size();
          sketch.checkSize(0, links[0]);
        });
    stream(source, takers);
    stream(source, Map.of("concepts", concept -> relationships(source, sketch, nodes, concept)));
    groups.forEach(
        (variable, group) -> {
          String name = groupNames.getOrDefault(group, "");
          Traits.group(variable, name.isEmpty() && !group.equals("0") ? group : name);
        });
    if (groups.isEmpty()) {
      throw source.fault(0, "the file has no Mental Modeler concepts.");
    }
    return sketch.inFileOrder();
  }

  private static void stream(Source source, Map<String, Consumer<Tag>> takers) {
    if (source.start().startsWith("{")) {
      Json.stream(source, source.text(), takers);
      return;
    }
    // Scenarios list the concepts again, further down.
    Xml.stream(
        source,
        ROOT,
        Set.of("info", "groupNames", "concept", "scenario"),
        tag -> {
          String[] path = tag.path().split("/");
          if (path.length <= 3 && takers.containsKey(path[1])) {
            takers.get(path[1]).accept(tag);
          }
        });
  }

  private static Variable concept(Sketch sketch, Nodes nodes, Tag concept) {
    Variable variable = nodes.add(concept.text("id"), concept.text("name"), concept.line());
    sketch.place(variable, Coordinates.of(concept.text("x")), Coordinates.of(concept.text("y")));
    Traits.apply(
        variable, Map.of(Traits.NOTE, concept.text("notes"), Traits.UNIT, concept.text("units")));
    return variable;
  }

  private static void relationships(Source source, Sketch sketch, Nodes nodes, Tag concept) {
    Variable from = nodes.get(concept.text("id"), concept.line());
    for (Tag relationship : concept.child("relationships").children()) {
      if (!nodes.has(relationship.text("id"))) {
        sketch.notice(
            "A link from %s leads to a concept that the file lacks and was dropped.",
            from.getLabel());
        continue;
      }
      Variable to = nodes.get(relationship.text("id"), relationship.line());
      String text = relationship.text("influence");
      Influence influence =
          influence(text)
              .orElseThrow(
                  () ->
                      source.fault(
                          relationship.line(),
                          "the influence %s of %s on %s is not a sign or a number."
                              .formatted(Lines.quoted(text), from.getLabel(), to.getLabel())));
      if (influence.sign() == Sign.NONE) {
        sketch.notice(
            "The link from %s to %s has the influence %s and was dropped.",
            from.getLabel(), to.getLabel(), Lines.quoted(text));
        continue;
      }
      if (text.matches("[HML][+-]")) {
        sketch.notice("The grades H, M and L were read as Mental Modeler does: 1, 0.62 and 0.25.");
      }
      Interaction link = sketch.link(from, to, influence);
      Traits.apply(
          link, Map.of(Traits.NOTE, relationship.text("notes")), source, relationship.line());
      if (!relationship.text("confidence").matches("0?")) {
        link.setNote(
            Traits.joined(
                link.getNote(), "Confidence " + Names.oneLine(relationship.text("confidence"))));
      }
    }
  }

  private static Optional<Influence> influence(String text) {
    return Set.of("", "NaN", "undefined").contains(text)
        ? Optional.of(Influence.NONE)
        : Signs.parse(text);
  }
}
