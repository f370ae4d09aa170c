package org.ecoloop.formats.vensim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.sketch.Influence;
import org.ecoloop.formats.sketch.Signs;
import org.ecoloop.formats.sketch.Sketch;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Limits;
import org.ecoloop.model.Names;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/** The views of a Vensim sketch, joined by their variables' names and set one below the other. */
final class Views {
  private static final int GAP = 150;
  private static final String POLARITIES = "+-SsOo?Uu";

  private final Source source;
  private final Sketch sketch;
  private final Map<String, Variable> variables = new HashMap<>();
  private final Map<Variable, int[]> shadows = new HashMap<>();
  private final Map<List<Variable>, Sign> links = new LinkedHashMap<>();
  private final Map<Integer, SketchObject> objects = new LinkedHashMap<>();
  private SketchObject awaitsText;
  private int count;
  private int top;

  Views(Source source, ImportOptions options) {
    this.source = source;
    sketch = new Sketch(source, options);
    sketch.notice("Vensim's equations were not read, only the arrows of its sketch.");
  }

  void add(String text, int line) {
    SketchObject owner = awaitsText;
    awaitsText = null;
    if (owner != null && owner.line() + 1 == line) {
      if (owner.type() == SketchObject.COMMENT) {
        sketch.note(text, owner.x(), top + owner.y());
      }
    } else if (text.startsWith("*")) {
      endView();
    } else if (Character.isDigit(text.charAt(0))) {
      SketchObject object = SketchObject.parse(text, line);
      if (!object.isWhole() || objects.put(object.id(), object) != null) {
        throw source.fault(
            line, "this line of the sketch is damaged. Open the model in Vensim and save it.");
      }
      Limits.checkElements(source.name(), ++count);
      awaitsText = object.hasText() ? object : null;
    }
  }

  Imported finish() {
    endView();
    shadows.forEach((variable, at) -> sketch.place(variable, at[0], at[1]));
    List<String> unmarked = new ArrayList<>();
    links.forEach(
        (ends, sign) -> {
          Sign unsigned = sketch.isFeeding() ? Sign.POSITIVE : Sign.UNKNOWN;
          sketch.link(ends.get(0), ends.get(1), Influence.of(sign == Sign.NONE ? unsigned : sign));
          if (sign == Sign.NONE && !sketch.isFeeding()) {
            unmarked.add(ends.get(0).getLabel() + " to " + ends.get(1).getLabel());
          }
        });
    if (!unmarked.isEmpty()) {
      sketch.notice(
          "Arrows without a polarity were read as of unknown sign: %s.", Names.listed(unmarked));
    }
    return sketch.inFileOrder();
  }

  private void endView() {
    int bottom = 0;
    for (SketchObject word : objects.values()) {
      if (word.type() == SketchObject.WORD && !word.isShadow()) {
        sketch.place(variable(word), word.x(), top + word.y());
      }
      bottom = word.type() == SketchObject.ARROW ? bottom : Math.max(bottom, word.y());
    }
    List<SketchObject> arrows =
        objects.values().stream().filter(each -> each.type() == SketchObject.ARROW).toList();
    Map<Integer, Double> middle =
        arrows.stream()
            .filter(SketchObject::isPipe)
            .collect(
                Collectors.groupingBy(
                    SketchObject::from, Collectors.averagingInt(SketchObject::upstream)));
    arrows.forEach(
        arrow -> arrow(arrow, arrow.upstream() - middle.getOrDefault(arrow.from(), 0.0)));
    top += objects.isEmpty() ? 0 : bottom + GAP;
    objects.clear();
  }

  /** To Vensim, case does not matter and an underscore is a space. */
  private Variable variable(SketchObject word) {
    String key = Names.oneLine(word.name().replace('_', ' ')).toLowerCase(Locale.ROOT);
    Variable variable =
        variables.computeIfAbsent(key, name -> sketch.variable(word.name(), word.line()));
    shadows.putIfAbsent(variable, new int[] {word.x(), top + word.y()});
    return variable;
  }

  /** For a pipe, the second is positive on the side of its valve that the flow comes from. */
  private void arrow(SketchObject arrow, double upstream) {
    SketchObject from = end(arrow, arrow.from());
    SketchObject to = end(arrow, arrow.to());
    boolean pipe = arrow.isPipe() && objects.get(arrow.from()).type() == SketchObject.VALVE;
    if (from.type() != SketchObject.WORD || to.type() != SketchObject.WORD) {
      if (!pipe || to.type() == SketchObject.WORD) {
        sketch.notice(
            "The arrow in line %s ends at a comment or an unnamed valve and was dropped.",
            arrow.line());
      }
      return;
    }
    List<Variable> ends = List.of(variable(from), variable(to));
    if (arrow.isInitial() && !pipe) {
      sketch.notice("Arrows that only set the initial value of a stock were dropped.");
      return;
    }
    Sign sign = polarity(arrow, ends);
    if (pipe) {
      sketch.notice(
          "A flow was read as raising the stock it fills and lowering the one it drains.");
      sign = upstream > 0 ? Sign.NEGATIVE : upstream < 0 ? Sign.POSITIVE : sign;
    }
    Sign earlier = links.getOrDefault(ends, Sign.NONE);
    if (earlier != Sign.NONE && sign != Sign.NONE && earlier != sign) {
      sketch.notice(
          "The link from %s to %s is repeated (%s, then %s); the last one was kept.",
          ends.get(0).getLabel(), ends.get(1).getLabel(), earlier, sign);
    }
    links.put(ends, sign == Sign.NONE ? earlier : sign);
    sketch.checkSize(0, links.size());
  }

  /** A valve stands for the word that follows it. */
  private SketchObject end(SketchObject arrow, int id) {
    SketchObject object = objects.get(id);
    if (object == null) {
      throw source.fault(
          arrow.line(), "an arrow refers to the object " + id + ", which its view lacks.");
    }
    return object.type() == SketchObject.VALVE && object.isAttached()
        ? objects.getOrDefault(id + 1, object)
        : object;
  }

  private Sign polarity(SketchObject arrow, List<Variable> ends) {
    int code = arrow.polarity();
    if (code == 0 || code == ' ') {
      return Sign.NONE;
    }
    String mark = String.valueOf((char) code);
    if (POLARITIES.indexOf(code) < 0) {
      throw source.fault(
          arrow.line(),
          "the arrow from %s to %s has the polarity %s, which stands for no sign. Use + or -, or S or O."
              .formatted(ends.get(0).getLabel(), ends.get(1).getLabel(), Lines.quoted(mark)));
    }
    return Signs.parse(mark).orElseThrow().sign();
  }
}
