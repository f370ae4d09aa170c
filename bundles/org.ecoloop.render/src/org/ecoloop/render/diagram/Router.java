package org.ecoloop.render.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.model.Placed;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Curve;
import org.ecoloop.render.drawing.Point;

/**
 * Finds the course of each line in turn.
 *
 * <p>A line is a parabola between two centres, at 4bt(1-t) from the straight way, where b is its
 * bend. Each point beside the way lies on exactly one such parabola, so a figure rules out one
 * interval of bends. So does another line of the same pair, and, more weakly, a mark that already
 * sits on either outline. The line takes the smallest bend that is left.
 */
final class Router {
  private static final double CLEARANCE = 8;
  private static final double PAIR_GAP = 26;
  private static final double MARK_GAP = 12;
  private static final double FIGURE_PENALTY = 2_000;
  private static final double GRAZING_PENALTY = 300;
  private static final double PAIR_PENALTY = 100_000;
  private static final double MARK_PENALTY = 45;
  private static final double LOOP_REACH = 40;
  private static final int RIM_POINTS = 24;
  private static final int LOOP_PLACES = 16;

  /** Past so many lines at one figure there is no room to keep their marks apart. */
  private static final int MOST_PORTS = 40;

  /** A figure with points round it at the clearance, and on its outline. */
  private record Obstacle(
      Figure figure, double x, double y, double radius, List<Point> rim, List<Point> outline) {
    static Obstacle of(Figure figure) {
      Box box = figure.box().grown(CLEARANCE);
      List<Point> rim = new ArrayList<>(figure.form().corners(box));
      List<Point> outline = new ArrayList<>(figure.form().corners(figure.box().grown(2)));
      for (int i = 0; i < RIM_POINTS; i++) {
        Point unit = Point.direction(2 * Math.PI * i / RIM_POINTS);
        Point way = new Point(unit.x() * box.width(), unit.y() * box.height());
        rim.add(figure.rim(way, CLEARANCE));
        outline.add(figure.rim(way, 2));
      }
      Point centre = figure.centre();
      return new Obstacle(
          figure,
          centre.x(),
          centre.y(),
          rim.stream().mapToDouble(centre::distance).max().orElseThrow(),
          rim,
          outline);
    }
  }

  /** The straight way between two centres. */
  private record Way(Point start, Point along, double length) {
    static Way of(Figure from, Figure to) {
      Point step = to.centre().minus(from.centre());
      return new Way(from.centre(), step.unit(), Math.max(1, step.length()));
    }

    /** The bend of the parabola through a point; infinite for one that is not beside the way. */
    double bendThrough(Point point) {
      Point offset = point.minus(start);
      double t = offset.dot(along) / length;
      double side = offset.dot(along.normal());
      return t <= 0 || t >= 1
          ? Math.copySign(Double.POSITIVE_INFINITY, side)
          : side / (4 * t * (1 - t));
    }
  }

  private final List<Obstacle> obstacles;
  private final Map<Placed, List<Point>> ports = new HashMap<>();
  private final Map<List<Placed>, List<Double>> bends = new HashMap<>();
  private final Map<Placed, Integer> loops = new HashMap<>();

  Router(Collection<Figure> obstacles) {
    this.obstacles = obstacles.stream().map(Obstacle::of).toList();
  }

  /** Notes where a line meets its figures, so that later ones keep away. */
  void occupy(Placed source, Placed target, Curve curve) {
    portsOf(source).add(curve.start());
    portsOf(target).add(curve.end());
  }

  /** The course of one of {@code siblings} lines between two figures. */
  Curve line(Figure from, Figure to, int siblings) {
    Way way = Way.of(from, to);
    List<Double> taken =
        bends.computeIfAbsent(List.of(from.element(), to.element()), pair -> new ArrayList<>());
    double spread = (siblings - 1) * PAIR_GAP / 2;
    double limit = 30 + 0.45 * way.length() + 2 * spread;
    Penalties costs = new Penalties();
    taken.forEach(bend -> costs.add(bend - PAIR_GAP, bend + PAIR_GAP, PAIR_PENALTY));
    avoidFigures(from, to, way, limit, costs);
    avoidMarks(from, way, costs);
    avoidMarks(to, way, costs);
    double bend = costs.cheapest(taken.isEmpty() ? -spread : 0, limit);
    taken.add(bend);
    bends
        .computeIfAbsent(List.of(to.element(), from.element()), pair -> new ArrayList<>())
        .add(-bend);
    Curve curve = between(from, to, bend);
    occupy(from.element(), to.element(), curve);
    return curve;
  }

  /** The part of a parabola between two outlines; all of it where the figures overlap. */
  static Curve between(Figure from, Figure to, double bend) {
    Curve whole = Curve.bent(from.centre(), to.centre(), bend);
    double start = whole.exit(from::contains);
    double end = 1 - whole.reversed().exit(to::contains);
    return start < end ? whole.part(start, end) : whole;
  }

  /** A self-effect, on the side with the most room, and by preference on top. */
  Curve loop(Figure figure) {
    List<Obstacle> near =
        obstacles.stream()
            .filter(
                each ->
                    each.figure() != figure
                        && each.figure().box().intersects(figure.box().grown(2 * LOOP_REACH)))
            .toList();
    double best = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < LOOP_PLACES; i++) {
      int turns = (i % 2 == 0 ? -1 : 1) * ((i + 1) / 2);
      double angle = -Math.PI / 2 + 2 * Math.PI * turns / LOOP_PLACES;
      Curve curve = loopAt(figure, angle, 0);
      Point foot = curve.start().towards(curve.end(), 0.5);
      double room =
          portsOf(figure.element()).stream()
              .mapToDouble(foot::distance)
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      boolean blocked =
          near.stream().anyMatch(each -> each.figure().contains(curve.at(0.5), CLEARANCE));
      double score = Math.min(room, 30) - (blocked ? 100 : 0) - 0.05 * i;
      if (score > most) {
        most = score;
        best = angle;
      }
    }
    Curve curve = loopAt(figure, best, loops.merge(figure.element(), 1, Integer::sum) - 1);
    occupy(figure.element(), figure.element(), curve);
    return curve;
  }

  /** The loop at an angle on the figure seen as a circle; each further ring is larger. */
  static Curve loopAt(Figure figure, double angle, int ring) {
    Point unit = Point.direction(angle);
    Box box = figure.box();
    Point foot = figure.rim(new Point(unit.x() * box.width(), unit.y() * box.height()));
    Point out = new Point(unit.x() * box.height(), unit.y() * box.width()).unit();
    Point start = figure.rim(foot.minus(out.normal().times(8)).minus(figure.centre()));
    Point end = figure.rim(foot.plus(out.normal().times(8)).minus(figure.centre()));
    Point across = end.minus(start).unit();
    Point reach = across.normal().times(-LOOP_REACH - 8 * ring);
    return new Curve(
        start,
        start.plus(reach).minus(across.times(22)),
        end.plus(reach).plus(across.times(22)),
        end);
  }

  private void avoidFigures(Figure from, Figure to, Way way, double limit, Penalties costs) {
    for (Obstacle obstacle : obstacles) {
      double dx = obstacle.x() - way.start().x();
      double dy = obstacle.y() - way.start().y();
      double along = dx * way.along().x() + dy * way.along().y();
      double side = dy * way.along().x() - dx * way.along().y();
      double radius = obstacle.radius();
      double nearest =
          Math.max(along - radius, Math.min(along + radius, way.length() / 2)) / way.length();
      boolean inReach =
          Math.abs(side) - radius < limit * 4 * nearest * (1 - nearest)
              && nearest > 0
              && nearest < 1;
      if (inReach && obstacle.figure() != from && obstacle.figure() != to) {
        block(obstacle.rim(), way, costs, GRAZING_PENALTY);
        block(obstacle.outline(), way, costs, FIGURE_PENALTY);
      }
    }
  }

  private void avoidMarks(Figure figure, Way way, Penalties costs) {
    List<Point> taken = portsOf(figure.element());
    if (taken.size() <= MOST_PORTS) {
      for (Point port : taken) {
        Point aside = port.minus(figure.centre()).unit().normal().times(MARK_GAP);
        block(List.of(port.minus(aside), port.plus(aside)), way, costs, MARK_PENALTY);
      }
    }
  }

  /** Penalises the bends of all parabolas that pass between the points. */
  private static void block(List<Point> points, Way way, Penalties costs, double penalty) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    boolean beside = false;
    for (Point point : points) {
      double bend = way.bendThrough(point);
      beside |= Double.isFinite(bend);
      least = Math.min(least, bend);
      most = Math.max(most, bend);
    }
    if (beside) {
      costs.add(least, most, penalty);
    }
  }

  private List<Point> portsOf(Placed element) {
    return ports.computeIfAbsent(element, key -> new ArrayList<>());
  }
}
