package org.ecoloop.formats.dot;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoloop.formats.sketch.DrawnArrow;
import org.ecoloop.formats.sketch.Influence;
import org.ecoloop.formats.sketch.Signs;
import org.ecoloop.formats.sketch.Sketch;
import org.ecoloop.formats.sketch.Traits;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.End;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Names;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/** The meaning of one edge's attributes. */
record DotEdge(Source source, int at, Variable from, Variable to, Map<String, String> attributes) {
  private static final List<String> SIGNS = List.of("sign", "polarity");
  private static final List<String> LABELS =
      List.of("headlabel", "taillabel", "label", "xlabel", "type", "effect");
  private static final Pattern SHAPE =
      Pattern.compile("\\G[oe]?[lr]?(none|normal|vee|open|halfopen|empty|dot|tee|diamond)");
  private static final int MOST_SHAPES = 4;

  /** Whether anything but a plain arrow gives the edge its sign. */
  static boolean isMarked(Map<String, String> attributes) {
    return Stream.of("arrowhead", "arrowtail").anyMatch(attributes::containsKey)
        || Stream.concat(SIGNS.stream(), LABELS.stream())
            .filter(attributes::containsKey)
            .anyMatch(key -> Signs.parse(attributes.get(key)).isPresent());
  }

  DrawnArrow addTo(Sketch sketch, boolean directed, boolean signedWeights) {
    String style = word("style", "");
    DrawnArrow arrow =
        heads(sketch, style.contains("invis") ? "invisible" : direction(directed, signedWeights));
    for (String key : SIGNS) {
      Optional.ofNullable(attributes.get(key)).map(this::sign).ifPresent(arrow::write);
    }
    if (signedWeights && attributes.containsKey("weight")) {
      arrow.write(sign(attributes.get("weight")));
    }
    List<String> others = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    for (String key : LABELS) {
      String label = attributes.getOrDefault(key, "").strip();
      Optional<Influence> written = label.isEmpty() ? Optional.empty() : arrow.read(label);
      switch (key) {
        case "headlabel" -> written.ifPresent(sign -> arrow.write(sign, End.TARGET));
        case "taillabel" -> written.ifPresent(sign -> arrow.write(sign, End.SOURCE));
        default -> written.ifPresent(arrow::write);
      }
      if (!label.isEmpty() && written.isEmpty()) {
        others.add(label);
      }
      if (!label.isEmpty() && (written.isEmpty() || Signs.saysMore(label))) {
        remarks.add(Names.storable(label));
      }
    }
    arrow.report(others);
    Interaction line =
        sketch.line(from, to, arrow.at(End.TARGET).sign(), arrow.at(End.SOURCE).sign());
    for (End end : End.values()) {
      sketch.weigh(line, end, arrow.at(end).weight());
    }
    line.setUncertain(style.contains("dashed") || style.contains("dotted"));
    Traits.apply(line, attributes, source, at);
    remarks.forEach(remark -> line.setNote(Traits.joined(line.getNote(), remark)));
    return arrow;
  }

  private String direction(boolean directed, boolean signedWeights) {
    String dir = word("dir", directed ? "forward" : "none");
    if (!Set.of("forward", "back", "both", "none").contains(dir)) {
      throw fault("has dir=" + Lines.quoted(dir) + ". Write forward, back, both or none.");
    }
    if (dir.equals("forward") && !word("arrowtail", "none").equals("none")) {
      throw fault(
          "has an arrowtail that Graphviz does not draw. Add dir=both to keep it, or remove it.");
    }
    boolean signed =
        signedWeights && attributes.containsKey("weight")
            || Stream.of("sign", "polarity", "label")
                .anyMatch(key -> Signs.parse(word(key, "")).filter(Influence::stated).isPresent());
    return dir.equals("none") && signed ? "signed" : dir;
  }

  private DrawnArrow heads(Sketch sketch, String dir) {
    if (dir.equals("signed")) {
      sketch.notice("Undirected edges were read as the same effect in both directions.");
      return new DrawnArrow(sketch, from, to, Sign.POSITIVE, Sign.POSITIVE, this::fault);
    }
    if (dir.equals("back") && !Set.of("none", "normal").contains(word("arrowhead", "none"))) {
      sketch.notice(
          "The edge from %s to %s has dir=back, so its arrowhead is not drawn and was not read.",
          from.getLabel(), to.getLabel());
    }
    Sign head = dir.equals("forward") || dir.equals("both") ? arrow("arrowhead") : Sign.NONE;
    Sign tail = dir.equals("back") || dir.equals("both") ? arrow("arrowtail") : Sign.NONE;
    return new DrawnArrow(sketch, from, to, head, tail, this::fault);
  }

  private Influence sign(String text) {
    return Signs.parse(text)
        .orElseThrow(() -> fault("has a sign that is not understood: " + Signs.complaint(text)));
  }

  /** Graphviz builds a head from up to four shapes, each of which may be open or halved. */
  private Sign arrow(String end) {
    String name = word(end, "normal");
    List<MatchResult> shapes = SHAPE.matcher(name).results().limit(MOST_SHAPES).toList();
    Set<Sign> signs = EnumSet.noneOf(Sign.class);
    for (MatchResult shape : shapes) {
      signs.add(
          switch (shape.group(1)) {
            case "none" -> Sign.NONE;
            case "dot", "tee" -> Sign.NEGATIVE;
            case "diamond" -> Sign.UNKNOWN;
            default -> Sign.POSITIVE;
          });
    }
    signs.remove(Sign.NONE);
    if (shapes.isEmpty()
        || shapes.get(shapes.size() - 1).end() < name.length()
        || signs.size() > 1) {
      throw fault(
          "has %s=%s, which stands for no sign. Use normal for +, dot for - or diamond for unknown."
              .formatted(end, Lines.quoted(attributes.get(end))));
    }
    return signs.stream().findFirst().orElse(Sign.NONE);
  }

  private String word(String key, String otherwise) {
    return attributes.getOrDefault(key, otherwise).strip().toLowerCase(Locale.ROOT);
  }

  private InputException fault(String predicate) {
    return source.fault(
        at, "the edge from " + from.getLabel() + " to " + to.getLabel() + " " + predicate);
  }
}
