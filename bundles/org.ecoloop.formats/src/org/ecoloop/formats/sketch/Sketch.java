package org.ecoloop.formats.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.End;
import org.ecoloop.model.Ids;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Limits;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Note;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Placed;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Strength;
import org.ecoloop.model.Variable;

/**
 * A model while it is being read. It applies the rules that all readers share: limits, equal labels
 * are one variable, the last of repeated links holds, and every such decision gets a notice.
 */
public final class Sketch {
  /** The most characters in a label. */
  public static final int LABEL_LENGTH = 1000;

  private final Source source;
  private final Network network = EcoloopFactory.eINSTANCE.createNetwork();
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final List<Interaction> lines = new ArrayList<>();
  private final Map<Interaction, double[]> weights = new LinkedHashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final Positions positions = new Positions();
  private final Notices notices = new Notices();
  private final ImportOptions options;
  private final SimilarNames spellings;
  private final FeedingLinks feeding;

  public Sketch(Source source, ImportOptions options) {
    this.source = source;
    this.options = options;
    spellings = new SimilarNames(options.mergesNames(), notices);
    feeding = new FeedingLinks(options.isFeeding());
  }

  /** Whether all positive links will become feeding links. */
  public boolean isFeeding() {
    return options.isFeeding();
  }

  /** Says whether a positive one-way link leads from the eaten to the eater. */
  void feeds(Interaction link, boolean feeds) {
    feeding.mark(new LineEnd(link, End.TARGET), feeds);
  }

  /** Refuses more lines than a model may have; for readers that collect them before they draw. */
  public void checkSize(int variableCount, int lineCount) {
    Limits.checkSize(source.name(), variableCount, lineCount);
  }

  /** The number of variables so far. */
  public int size() {
    return variables.size();
  }

  /** Keeps what a file says of the whole model; blank text is no text. */
  public void describe(String title, String description) {
    network.setTitle(title.isBlank() ? null : Names.oneLine(title));
    network.setDescription(description.isBlank() ? null : Names.storable(description).strip());
  }

  /** The variable with this label, which is new if the label is. */
  public Variable variable(String label, int line) {
    Variable known = variables.get(label);
    if (known != null) {
      return known;
    }
    if (label.length() > LABEL_LENGTH) {
      throw source.fault(line, "a label has more than 1,000 characters, which is Ecoloop's limit.");
    }
    String clean = Names.oneLine(label);
    if (clean.isEmpty()) {
      throw source.fault(line, "a variable has no name. Give it one.");
    }
    String kept = spellings.resolve(clean);
    Variable variable =
        variables.computeIfAbsent(kept, key -> EcoloopFactory.eINSTANCE.createVariable());
    variable.setLabel(kept);
    checkSize(variables.size(), 0);
    return variable;
  }

  /** The variable for a shape or node, with a notice if another had the same label. */
  public Variable shape(String label, int line) {
    int before = variables.size();
    Variable variable = variable(label, line);
    if (variables.size() == before) {
      notice("Two shapes are labelled %s; they were merged.", Lines.quoted(label));
    }
    return variable;
  }

  /**
   * A new variable for a node that has an identity of its own. A label that is taken gets a number,
   * unless names are merged.
   */
  public Variable distinct(String label, int line) {
    if (options.mergesNames()) {
      return shape(label, line);
    }
    int before = variables.size();
    Variable variable = variable(label, line);
    if (variables.size() > before) {
      return variable;
    }
    String taken = variable.getLabel();
    String numbered =
        Names.unique(
            taken + " " + (1 + namesakes.merge(taken, 1, Integer::sum)), " ", variables.keySet());
    notice(
        "Two variables are labelled %s; the later one is now %s. If they are one, merge similar names (--merge-names).",
        Lines.quoted(taken), Lines.quoted(numbered));
    return variable(numbered, line);
  }

  /** Sets the centre in pixels. A coordinate that is NaN leaves the element unplaced. */
  public void place(Placed element, double x, double y) {
    positions.put(element, x, y);
  }

  /** Adds a line; one without any sign is left out of the model. */
  public Interaction line(Variable from, Variable to, Sign atTarget, Sign atSource) {
    Interaction line = EcoloopFactory.eINSTANCE.createInteraction();
    line.setSource(from);
    line.setTarget(to);
    line.setTargetSign(atTarget);
    line.setSourceSign(atSource);
    // A line that is about to join its opposite must not count.
    checkSize(0, lines.size());
    lines.add(line);
    return line;
  }

  /** Gives an end a weight. Weights become strengths, unless all are 1 or -1 and so mere signs. */
  public void weigh(Interaction line, End end, double weight) {
    if (Double.isFinite(weight)) {
      weights.computeIfAbsent(line, key -> new double[2])[end.ordinal()] = Math.abs(weight);
    }
  }

  /** Adds a one-way line. */
  public Interaction link(Variable from, Variable to, Influence influence) {
    Interaction line = line(from, to, influence.sign(), Sign.NONE);
    weigh(line, End.TARGET, influence.weight());
    return line;
  }

  /** Forgets the link that was added last, whose effect has become the source end of a line. */
  void absorb(Interaction link, Interaction line) {
    lines.remove(lines.lastIndexOf(link));
    double[] weight = weights.remove(link);
    if (weight != null) {
      weigh(line, End.SOURCE, weight[End.TARGET.ordinal()]);
    }
  }

  /** Applies QPress's group: 0 is certain. The number of a group past 1 is kept in the note. */
  public static void group(Interaction line, int group) {
    line.setUncertain(group != 0);
    if (group > 1) {
      line.setNote(Traits.joined(line.getNote(), "Group " + group));
    }
  }

  /** Adds free text, unless it is blank. */
  public void note(String text, double x, double y) {
    if (!text.isBlank()) {
      if (network.getNotes().size() == Limits.VARIABLES) {
        throw source.fault(0, "the drawing has more than 5,000 notes, which is Ecoloop's limit.");
      }
      Note note = EcoloopFactory.eINSTANCE.createNote();
      note.setText(Names.storable(text).strip());
      network.getNotes().add(note);
      place(note, x, y);
    }
  }

  /** Adds a notice; those with the same pattern count as one sort. */
  public void notice(String pattern, Object... details) {
    notices.add(pattern, details);
  }

  /** The model with its variables in the order of their labels' code points, as QPress has them. */
  public Imported sortedByLabel() {
    Map<int[], Variable> sorted = new TreeMap<>(Arrays::compare);
    variables.forEach((label, variable) -> sorted.put(label.codePoints().toArray(), variable));
    return finish(sorted.values());
  }

  /** The model with its variables in the order in which they were first named. */
  public Imported inFileOrder() {
    return finish(variables.values());
  }

  private Imported finish(Collection<Variable> ordered) {
    Ids ids = new Ids(network);
    Set<String> symbols = new HashSet<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Variable variable : ordered) {
      String wanted =
          Names.isSymbol(variable.getSymbol())
              ? variable.getSymbol()
              : Names.symbolFor(variable.getLabel());
      int use = uses.merge(wanted, 1, Integer::sum);
      variable.setSymbol(Names.unique(use == 1 ? wanted : wanted + "_" + use, "_", symbols));
      symbols.add(variable.getSymbol());
      network.getVariables().add(ids.assign(variable));
    }
    keepWeights();
    dropRepeats();
    feeding.apply(lines, ids, notices);
    checkSigns();
    lines.stream()
        .filter(line -> line.getTargetSign() != Sign.NONE || line.getSourceSign() != Sign.NONE)
        .forEach(line -> network.getInteractions().add(ids.assign(line)));
    network.getNotes().forEach(ids::assign);
    positions.apply(network, notices);
    if (ordered.isEmpty()) {
      notice("The file holds no variables.");
    }
    return new Imported(network, notices.list());
  }

  private void checkSigns() {
    Set<Sign> signs = EnumSet.noneOf(Sign.class);
    lines.forEach(line -> signs.addAll(List.of(line.getTargetSign(), line.getSourceSign())));
    if (signs.contains(Sign.POSITIVE) && !signs.contains(Sign.NEGATIVE)) {
      notice(
          "The model has no negative link; check that its signs were read. If the links lead from the eaten to the eater, read them as feeding links (--feeding).");
    }
  }

  private void keepWeights() {
    if (weights.values().stream().flatMapToDouble(Arrays::stream).allMatch(w -> w == 0 || w == 1)) {
      return;
    }
    weights.forEach(
        (line, weight) -> {
          for (End end : End.values()) {
            if (weight[end.ordinal()] > 0) {
              keepWeight(new LineEnd(line, end), weight[end.ordinal()]);
            }
          }
        });
  }

  private void keepWeight(LineEnd effect, double weight) {
    Interaction line = effect.line();
    if (feeding.includes(effect)) {
      String eater = effect.end().affected(line).getLabel();
      line.setNote(Traits.joined(line.getNote(), eater + " eats " + Numbers.format(weight)));
      notice(
          "The amounts eaten were kept in the links' notes; they are neither strengths nor preferences.");
      return;
    }
    if (line.eGet(effect.end().strength()) == null) {
      line.eSet(effect.end().strength(), Strength.fixed(weight));
    }
    notice("The file's weights were kept as the links' strengths, which sampling holds fixed.");
  }

  /** QPress lists all forward effects and then all backward ones, and lets the last one hold. */
  private void dropRepeats() {
    Map<List<Variable>, LineEnd> effects = new HashMap<>();
    for (End end : End.values()) {
      for (Interaction line : lines) {
        LineEnd effect = new LineEnd(line, end);
        LineEnd earlier = effect.sign() == Sign.NONE ? null : effects.put(effect.key(), effect);
        if (earlier != null) {
          notice(
              "The link from %s to %s is repeated (%s, then %s); the last one was kept.",
              end.cause(line).getLabel(),
              end.affected(line).getLabel(),
              earlier.sign(),
              effect.sign());
          earlier.line().eUnset(earlier.end().sign());
          earlier.line().eUnset(earlier.end().strength());
        }
      }
    }
    for (Interaction line : lines) {
      if (line.getSource() == line.getTarget() && line.getSourceSign() != Sign.NONE) {
        line.setTargetSign(line.getSourceSign());
        line.setTargetStrength(line.getSourceStrength());
        line.setSourceSign(Sign.NONE);
        line.setSourceStrength(null);
      }
    }
  }
}
