package org.ecoloop.sirius.placement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.render.diagram.Scene;
import org.ecoloop.render.diagram.Wire;
import org.ecoloop.render.drawing.Curve;
import org.ecoloop.render.drawing.Point;

/**
 * Picks the side of its line on which each written sign stands: the left, unless that is crowded
 * and the right is less so. A sign between two lines could be read as belonging to either.
 */
final class SignSides {
  static final int FROM_END = 15;
  static final int BESIDE = 11;
  private static final double ROOM_ENOUGH = 18;

  private record Tip(Interaction line, End end) {}

  /** A point near the end of a line, or a sign that stands there. */
  private record Occupied(Tip tip, Point place) {}

  private final Map<Variable, List<Occupied>> occupied = new HashMap<>();
  private final Set<Tip> onTheRight = new HashSet<>();

  SignSides(Scene scene) {
    for (Wire wire : scene.wires()) {
      for (End end : End.values()) {
        near(wire, end).add(new Occupied(new Tip(wire.line(), end), place(wire, end, 0)));
      }
    }
    for (Wire wire : scene.wires()) {
      for (End end : End.values()) {
        if (wire.sign(end) != Sign.NONE) {
          choose(wire, end, scene);
        }
      }
    }
  }

  /** How far the sign stands to the right of the way from source to target. */
  int offset(Interaction line, End end) {
    return onTheRight.contains(new Tip(line, end)) ? BESIDE : -BESIDE;
  }

  private void choose(Wire wire, End end, Scene scene) {
    Tip tip = new Tip(wire.line(), end);
    if (!wire.isLoop() && room(wire, end, BESIDE, scene) > room(wire, end, -BESIDE, scene)) {
      onTheRight.add(tip);
    }
    near(wire, end).add(new Occupied(tip, place(wire, end, offset(wire.line(), end))));
  }

  private double room(Wire wire, End end, int offset, Scene scene) {
    Point place = place(wire, end, offset);
    if (scene.figure(end.affected(wire.line())).contains(place, BESIDE / 2.0)) {
      return 0;
    }
    return near(wire, end).stream()
        .filter(other -> other.tip().line() != wire.line())
        .mapToDouble(other -> other.place().distance(place))
        .reduce(ROOM_ENOUGH, Math::min);
  }

  private List<Occupied> near(Wire wire, End end) {
    return occupied.computeIfAbsent(end.affected(wire.line()), variable -> new ArrayList<>());
  }

  private static Point place(Wire wire, End end, int offset) {
    Curve curve = end == End.SOURCE ? wire.curve() : wire.curve().reversed();
    Point away = curve.at(0.1).minus(curve.start()).unit();
    return curve
        .start()
        .plus(away.times(FROM_END))
        .plus(away.normal().times(end == End.SOURCE ? offset : -offset));
  }
}
