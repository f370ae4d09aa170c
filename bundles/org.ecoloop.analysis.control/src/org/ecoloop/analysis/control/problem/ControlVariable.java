package org.ecoloop.analysis.control.problem;

import java.util.Optional;

/**
 * A control: a parameter that is chosen over time.
 *
 * @param note what the model says of it; may be empty, as may the unit
 * @param parameter its index among the model's parameters
 * @param min infinite if there is no fixed bound, as is max
 * @param value the parameter's own value, which holds before time zero
 * @param given the path that it follows if someone else chooses it
 */
public record ControlVariable(
    String symbol,
    String unit,
    String note,
    int parameter,
    double min,
    double max,
    double value,
    Optional<Policy> given) {
  /** A sentence that tells what the symbol stands for; empty without a note. */
  public String explained() {
    return note.isEmpty() ? "" : symbol + ": " + note + (note.endsWith(".") ? "" : ".");
  }

  /** The same control within another's bounds as well. */
  public ControlVariable within(ControlVariable other) {
    double least = Math.max(min, other.min);
    return new ControlVariable(
        symbol, unit, note, parameter, least, Math.min(max, other.max), value, given);
  }

  ControlVariable following(Policy path) {
    return new ControlVariable(symbol, unit, note, parameter, min, max, value, Optional.of(path));
  }

  /** Whether there is anything to choose. */
  public boolean isFree() {
    return given.isEmpty() && min < max;
  }

  /** The level at a time of a control that is not free. */
  public double fixedAt(double time) {
    return given.isPresent() ? given.get().at(time, 0) : min;
  }

  public double clamp(double level) {
    return Math.max(min, Math.min(max, level));
  }
}
