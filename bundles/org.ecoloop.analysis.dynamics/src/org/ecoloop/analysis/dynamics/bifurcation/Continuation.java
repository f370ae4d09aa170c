package org.ecoloop.analysis.dynamics.bifurcation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ecoloop.analysis.dynamics.report.SweptRange;
import org.ecoloop.simulation.steady.Spectrum;

/**
 * Follows a branch by pseudo-arclength continuation (Keller 1977), and locates by bisection each
 * point at which the number of growing modes changes.
 */
final class Continuation {
  private static final double LONGEST_STEP = 0.015;
  private static final double SHORTEST_STEP = 1e-9;
  private static final double STRAIGHT = Math.cos(0.12);
  private static final int MOST_STEPS = 3000;

  /** A branch ends where a stock falls below this share of its scale. */
  private static final double VANISHING = 1e-6;

  /** A branch ends where a variable has grown to this multiple of its scale. */
  private static final double ESCAPING = 8;

  private static final double LOCATED = 1e-10;

  private final EquilibriumCurve curve;
  private final SweptRange span;
  private final IProgressMonitor monitor;
  private final List<Branch.Change> changes = new ArrayList<>();
  private boolean complete = true;
  private boolean closed;

  Continuation(EquilibriumCurve curve, SweptRange span, IProgressMonitor monitor) {
    this.curve = curve;
    this.span = span;
    this.monitor = monitor;
  }

  Branch through(double[] seed) {
    List<Branch.Station> stations = new ArrayList<>();
    Optional<double[]> tangent = curve.tangent(seed, curve.parameterDirection());
    if (tangent.isEmpty()) {
      return new Branch(stations, changes, false);
    }
    List<Branch.Station> forward = follow(seed, tangent.get());
    if (!closed) {
      stations.addAll(follow(seed, EquilibriumCurve.along(tangent.get(), -2, tangent.get())));
      Collections.reverse(stations);
      stations.remove(stations.size() - 1);
    }
    stations.addAll(forward);
    return new Branch(stations, changes, complete);
  }

  private List<Branch.Station> follow(double[] seed, double[] firstDirection) {
    List<Branch.Station> stations = new ArrayList<>(List.of(station(seed)));
    double[] direction = firstDirection;
    double step = LONGEST_STEP / 4;
    while (step > SHORTEST_STEP && stations.size() < MOST_STEPS) {
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      }
      Branch.Station here = stations.get(stations.size() - 1);
      if (endsAt(here.point(), direction)) {
        return stations;
      }
      double[] heading = direction;
      Optional<double[]> next = stepFrom(here.point(), heading, step);
      Optional<double[]> turned =
          next.flatMap(point -> curve.tangent(point, heading))
              .filter(each -> curve.dot(each, heading) > STRAIGHT);
      if (turned.isEmpty()) {
        step /= 2;
        continue;
      }
      direction = turned.get();
      closed =
          stations.size() > 10
              && curve.distance(next.get(), seed) < step
              && curve.dot(direction, firstDirection) > STRAIGHT;
      Branch.Station there = station(closed ? seed : next.get());
      boolean turns = heading[curve.last()] * direction[curve.last()] < 0;
      locate(here, there, turns, stations);
      stations.add(there);
      if (closed) {
        return stations;
      }
      step = Math.min(LONGEST_STEP, 1.5 * step);
    }
    complete = false;
    return stations;
  }

  private Optional<double[]> stepFrom(double[] point, double[] direction, double step) {
    int last = curve.last();
    double[] guess = EquilibriumCurve.along(point, step, direction);
    double bounded = Math.max(span.from(), Math.min(span.to(), guess[last]));
    boolean atEdge = bounded != guess[last];
    if (atEdge) {
      guess = EquilibriumCurve.along(point, (bounded - point[last]) / direction[last], direction);
      guess[last] = bounded;
    }
    double slack = 1e-12 * curve.scale(last);
    return curve
        .correct(guess, atEdge ? curve.parameterDirection() : direction)
        .filter(next -> curve.distance(next, point) < 1.5 * step)
        .filter(next -> next[last] >= span.from() - slack && next[last] <= span.to() + slack)
        .filter(
            next ->
                IntStream.range(0, last)
                    .noneMatch(i -> curve.isStock(i) && next[i] * point[i] < 0));
  }

  private boolean endsAt(double[] point, double[] direction) {
    int last = curve.last();
    double edge = direction[last] > 0 ? span.to() : span.from();
    boolean ends = Math.abs(point[last] - edge) < 1e-11 * curve.scale(last);
    for (int i = 0; i < last; i++) {
      double share = Math.abs(point[i]) / curve.scale(i);
      ends |=
          share > ESCAPING || curve.isStock(i) && share < VANISHING && point[i] * direction[i] < 0;
    }
    return ends;
  }

  private Branch.Station station(double[] point) {
    return new Branch.Station(point, curve.spectrum(point));
  }

  /** Adds the changes between two stations, each with a station on either side. */
  private void locate(
      Branch.Station from, Branch.Station to, boolean turns, List<Branch.Station> stations) {
    if (from.spectrum().unstableCount() == to.spectrum().unstableCount()
        || from.spectrum().size() == 0
        || to.spectrum().size() == 0) {
      return;
    }
    double[] chord = EquilibriumCurve.along(to.point(), -1, from.point());
    double[] guess = EquilibriumCurve.along(from.point(), 0.5, chord);
    double length = curve.distance(from.point(), to.point());
    Optional<double[]> middle =
        length < LOCATED
            ? Optional.empty()
            : curve
                .correct(guess, chord)
                .filter(point -> curve.distance(point, guess) < length / 4);
    if (middle.isPresent()) {
      Branch.Station between = station(middle.get());
      locate(from, between, turns, stations);
      locate(between, to, turns, stations);
    } else {
      changes.add(classify(from, to, between(from.point(), to.point()), turns));
      stations.addAll(List.of(from, to));
    }
  }

  /** The middle of two points that cannot be told apart; what changes its sign there is zero. */
  private static double[] between(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(
            i -> Math.signum(one[i]) == Math.signum(other[i]) ? (one[i] + other[i]) / 2 : 0)
        .toArray();
  }

  private Branch.Change classify(
      Branch.Station from, Branch.Station to, double[] point, boolean turns) {
    int fewer = Math.min(from.spectrum().unstableCount(), to.spectrum().unstableCount());
    Branch.Station beyond = from.spectrum().unstableCount() == fewer ? to : from;
    Spectrum grown = beyond.spectrum();
    int crossing = grown.unstableCount() - 1;
    double frequency = Math.abs(grown.imaginary(crossing));
    if (frequency > 0) {
      Branch.Type ofMap = frequency == Math.PI ? Branch.Type.FLIP : Branch.Type.NEIMARK_SACKER;
      Branch.Type type = curve.inSteps() ? ofMap : Branch.Type.HOPF;
      return new Branch.Change(type, point, 2 * Math.PI / frequency, -1, fewer == 0);
    }
    int invader =
        curve
            .likeliestInvader(beyond.point())
            .filter(entry -> Math.abs(entry.getValue()) <= 2 * grown.real(crossing))
            .map(Map.Entry::getKey)
            .orElse(-1);
    Branch.Type type = turns && invader < 0 ? Branch.Type.FOLD : Branch.Type.TRANSCRITICAL;
    return new Branch.Change(type, point, Double.NaN, invader, fewer == 0);
  }
}
