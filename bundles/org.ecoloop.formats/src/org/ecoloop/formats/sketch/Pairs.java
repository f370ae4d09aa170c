package org.ecoloop.formats.sketch;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/** Joins two opposite links into one line, for formats that list each direction by itself. */
public final class Pairs {
  private record Key(String pair, Variable from, Variable to) {}

  private final Map<Key, Interaction> single = new HashMap<>();
  private final Sketch sketch;
  private int made;

  public Pairs(Sketch sketch) {
    this.sketch = sketch;
  }

  /** A name for a pair that no file has. */
  String unique() {
    return "\0" + made++;
  }

  /** Moves a finished one-way link onto the earlier opposite link of the same pair, if any. */
  public void offer(Interaction link, String pair) {
    if (pair.isEmpty()
        || link.getSource() == link.getTarget()
        || link.getTargetSign() == Sign.NONE) {
      return;
    }
    Interaction first = single.remove(new Key(pair, link.getTarget(), link.getSource()));
    if (first == null
        || first.isUncertain() != link.isUncertain()
        || !Objects.equals(first.getChance(), link.getChance())) {
      single.put(new Key(pair, link.getSource(), link.getTarget()), link);
      return;
    }
    first.setSourceSign(link.getTargetSign());
    first.setSourceStrength(link.getTargetStrength());
    if (link.getNote() != null && !link.getNote().equals(first.getNote())) {
      first.setNote(Traits.joined(first.getNote(), link.getNote()));
    }
    sketch.absorb(link, first);
  }
}
