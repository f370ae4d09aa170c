package org.ecoloop.analysis.control.problem;

import org.ecoloop.equations.Source;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Relation;

/**
 * An end condition or a path limit.
 *
 * @param id its place among the model's conditions, the same under all scenarios
 * @param subject the expression in words: a variable's label, or else its text
 */
public record Requirement(
    String id, String subject, Source expression, Relation relation, double target, Origin origin) {
  /** Why something is demanded. */
  public enum Origin {
    END_CONDITION,
    PATH_LIMIT,
    /** A bound that moves; the subject is the control, and the expression its excess over it. */
    BOUND,
    /** A harvested stock cannot be negative. */
    FLOOR
  }

  private static final double MARGIN = 1e-4;

  /** Whether it holds at all times, not only at the horizon. */
  public boolean path() {
    return origin != Origin.END_CONDITION;
  }

  /** Whether the model lists it among its conditions. */
  public boolean isStated() {
    return origin == Origin.END_CONDITION || origin == Origin.PATH_LIMIT;
  }

  /** How far a value lies on the wrong side of the target. */
  public double miss(double value) {
    return miss(relation, value - target);
  }

  /** How far an excess over a target lies on the wrong side of zero. */
  public static double miss(Relation relation, double excess) {
    return switch (relation) {
      case EQUAL -> Math.abs(excess);
      case AT_LEAST -> Math.max(0, -excess);
      case AT_MOST -> Math.max(0, excess);
    };
  }

  /** Of the least and greatest values on a path, the one that suits the target less. */
  public double worse(double lowest, double highest) {
    return switch (relation) {
      case EQUAL -> target - lowest > highest - target ? lowest : highest;
      case AT_LEAST -> lowest;
      case AT_MOST -> highest;
    };
  }

  /** The miss in percent of the target, where to exceed an exact target is no risk. */
  public double risk(double value) {
    double miss = oneSided().miss(value);
    return target == 0 ? Double.NaN : 100 * miss / Math.abs(target);
  }

  /** The same demand, but an exact target is a floor. */
  public Requirement oneSided() {
    Relation loose = relation == Relation.EQUAL ? Relation.AT_LEAST : relation;
    return new Requirement(id, subject, expression, loose, target, origin);
  }

  /** Whether a course meets it, as its demand of this index, but for numerical error. */
  public boolean isMetBy(SimulatedPath course, int index) {
    return miss(course.reached()[index])
        <= MARGIN * (target == 0 ? course.spans()[index] : Math.abs(target));
  }

  /** Words such as "Cod at least 1.2 at the end". */
  public String words() {
    String comparison =
        switch (relation) {
          case EQUAL -> " equal to ";
          case AT_LEAST -> " at least ";
          case AT_MOST -> " at most ";
        };
    return subject
        + comparison
        + (origin == Origin.BOUND ? "its bound" : Numbers.format(target, 6))
        + (path() ? " throughout" : " at the end");
  }
}
