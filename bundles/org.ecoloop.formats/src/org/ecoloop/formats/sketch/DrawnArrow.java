package org.ecoloop.formats.sketch;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.model.End;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/**
 * A drawn line, whose heads and labels may both give signs. A written sign overrules a plain arrow
 * and must agree with any other head. A number without a sign is only a weight.
 */
public final class DrawnArrow {
  private final Sketch sketch;
  private final Variable from;
  private final Variable to;
  private final Function<String, InputException> faults;
  private final Influence[] ends = new Influence[2];
  private final boolean[] written = new boolean[2];

  /** The faults make an error of what is wrong with the edge, such as "has no sign." */
  public DrawnArrow(
      Sketch sketch,
      Variable from,
      Variable to,
      Sign head,
      Sign tail,
      Function<String, InputException> faults) {
    this.sketch = sketch;
    this.from = from;
    this.to = to;
    this.faults = faults;
    ends[End.TARGET.ordinal()] = Influence.of(head);
    ends[End.SOURCE.ordinal()] = Influence.of(tail);
  }

  public Influence at(End end) {
    return ends[end.ordinal()];
  }

  /** Whether an effect is positive for no better reason than a plain arrowhead. */
  public boolean isPlain() {
    return isPlain(End.TARGET) || isPlain(End.SOURCE);
  }

  /** Takes a sign or weight that is written on the line as a whole. */
  public void write(Influence influence) {
    boolean twoPlainHeads = isPlain(End.TARGET) && isPlain(End.SOURCE);
    if (twoPlainHeads && influence.sign() != Sign.POSITIVE) {
      sketch.notice(
          "The sign on the edge between %s and %s was read for both directions.",
          from.getLabel(), to.getLabel());
    }
    List<End> signed =
        twoPlainHeads
            ? List.of(End.values())
            : List.of(at(End.TARGET).sign() == Sign.NONE ? End.SOURCE : End.TARGET);
    signed.forEach(end -> write(influence, end));
  }

  /** Takes a sign or weight that is written at one end, or at the head if that end has none. */
  public void write(Influence influence, End wanted) {
    End end = at(wanted).sign() == Sign.NONE ? wanted.opposite() : wanted;
    Influence drawn = at(end);
    if (drawn.sign() == Sign.NONE) {
      return;
    }
    if (influence.stated() && influence.sign() != drawn.sign() && !isPlain(end)) {
      throw faults.apply("has arrowheads and written signs that do not agree. Correct one.");
    }
    written[end.ordinal()] |= influence.stated();
    ends[end.ordinal()] =
        new Influence(
            influence.stated() ? influence.sign() : drawn.sign(),
            drawn.isWeighted() ? drawn.weight() : influence.weight(),
            true);
  }

  /** The sign in a label; empty for other text, unless that seems to be meant as a sign. */
  public Optional<Influence> read(String label) {
    Optional<Influence> influence = Signs.parse(label);
    if (influence.isEmpty() && Signs.resembles(label) && isPlain()) {
      throw faults.apply("has a label that is not understood: " + Signs.complaint(label));
    }
    return influence;
  }

  /** Says what became of an edge without effect, or of labels that were not read as signs. */
  public void report(List<String> otherLabels) {
    if (at(End.TARGET).sign() == Sign.NONE && at(End.SOURCE).sign() == Sign.NONE) {
      sketch.notice(
          "The edge between %s and %s shows no arrowhead or no effect and was dropped.",
          from.getLabel(), to.getLabel());
    } else if (isPlain() && !otherLabels.isEmpty() && !sketch.isFeeding()) {
      sketch.notice(
          "The label %s is not a sign, so the plain arrow between %s and %s was read as positive.",
          Lines.quoted(otherLabels.get(0)), from.getLabel(), to.getLabel());
    }
  }

  private boolean isPlain(End end) {
    return at(end).sign() == Sign.POSITIVE && !written[end.ordinal()];
  }
}
