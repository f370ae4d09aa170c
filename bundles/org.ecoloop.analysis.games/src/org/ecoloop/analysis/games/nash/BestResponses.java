package org.ecoloop.analysis.games.nash;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ecoloop.analysis.games.search.LineMaximum;
import org.ecoloop.analysis.games.search.SearchBudget;
import org.ecoloop.analysis.games.search.StrategyProfile;
import org.ecoloop.numerics.optimise.Box;

/** The best-response curves of two players with one control each, and where they cross. */
public final class BestResponses {
  private static final int MOST_BISECTIONS = 45;
  private static final double DRAWN = 1e-4;
  private static final double MARGIN = 3;

  private final StrategicForm form;
  private final SearchBudget budget;
  private final Box window;
  private final int[] controls;
  private final List<List<StrategyProfile>> curves;

  /** Computes each player's response to so many steps of the other's control. */
  public BestResponses(StrategicForm form, SearchBudget budget, StrategyProfile near, int steps) {
    this(form, budget, form.box(), near, steps);
  }

  private BestResponses(
      StrategicForm form, SearchBudget budget, Box window, StrategyProfile near, int steps) {
    this.form = form;
    this.budget = budget;
    this.window = window;
    controls = Arrays.stream(form.players()).map(i -> form.controlsOf(i)[0]).toArray();
    curves = budget.map(2, side -> trace(side, near, steps));
  }

  /** The same curves for a picture: traced anew around these points if the bounds dwarf them. */
  public BestResponses around(List<StrategyProfile> landmarks) {
    Box box = form.box();
    Box part = new Box(box.lower().clone(), box.upper().clone());
    for (int j : controls) {
      double least = box.clamp(j, 0);
      double reach =
          MARGIN
              * landmarks.stream()
                  .mapToDouble(each -> Math.abs(each.controls()[j] - least))
                  .max()
                  .orElse(0);
      if (reach > 0) {
        part.lower()[j] = box.clamp(j, least - reach);
        part.upper()[j] = box.clamp(j, least + reach);
      }
    }
    return Arrays.stream(controls).allMatch(j -> part.width(j) > box.width(j) / 3)
        ? this
        : new BestResponses(form, budget, part, landmarks.get(0), curves.get(0).size() - 1);
  }

  /** The stretch of a control that the curves cover. */
  public double span(int control) {
    return window.width(control);
  }

  /** The control of the first (0) or the second (1) player. */
  public int control(int side) {
    return controls[side];
  }

  /** One player's best responses, as the other's control rises through its range. */
  public List<StrategyProfile> curve(int side) {
    return curves.get(side);
  }

  private List<StrategyProfile> trace(int side, StrategyProfile near, int steps) {
    int other = controls[1 - side];
    List<StrategyProfile> curve = new ArrayList<>();
    StrategyProfile last = near;
    for (int k = 0; k <= steps; k++) {
      double value = window.clamp(other, window.lower()[other] + k * window.width(other) / steps);
      last = respond(side, value, last, DRAWN);
      curve.add(last);
    }
    return curve;
  }

  private StrategyProfile respond(
      int side, double toOther, StrategyProfile near, double resolution) {
    double[] choice = near.controlsWith(controls[1 - side], toOther);
    // A player who is indifferent does as little as it can.
    choice[controls[side]] = form.box().clamp(controls[side], 0);
    StrategyProfile from = form.payoffs().at(choice, near, false);
    return new LineMaximum(form.objectiveOf(form.players()[side]), form.box(), controls[side])
        .best(from, budget.scouting(), resolution);
  }

  /**
   * Bisects the composed best responses wherever the curves cross away from the known equilibria. A
   * curve that jumps over the other yields a point too, which a certificate then refutes.
   */
  List<StrategyProfile> crossings(List<StrategyProfile> known) {
    List<StrategyProfile> curve = curves.get(1);
    double spacing = form.box().width(controls[0]) / (curve.size() - 1);
    List<StrategyProfile> found = new ArrayList<>();
    for (StrategyProfile end : List.of(curve.get(0), curve.get(curve.size() - 1))) {
      StrategyProfile answer = composed(first(end), end);
      if (first(answer) == first(end)) {
        found.add(answer);
      }
    }
    for (int k = 0; k + 1 < curve.size(); k++) {
      double left = first(curve.get(k));
      double right = first(curve.get(k + 1));
      boolean explained =
          known.stream()
              .anyMatch(each -> Math.abs(first(each) - (left + right) / 2) <= 0.6 * spacing);
      if (!explained && drawnExcess(curve.get(k)) * drawnExcess(curve.get(k + 1)) <= 0) {
        bisect(left, right, curve.get(k)).ifPresent(found::add);
      }
    }
    return found;
  }

  /** How far the first player would move after the second's response, read off its curve. */
  private double drawnExcess(StrategyProfile response) {
    List<StrategyProfile> curve = curves.get(0);
    int second = controls[1];
    double place =
        (response.controls()[second] - form.box().lower()[second])
            / form.box().width(second)
            * (curve.size() - 1);
    int k = Math.min(curve.size() - 2, (int) place);
    double answer =
        first(curve.get(k)) + (place - k) * (first(curve.get(k + 1)) - first(curve.get(k)));
    return answer - first(response);
  }

  private Optional<StrategyProfile> bisect(double from, double to, StrategyProfile near) {
    double left = from;
    double right = to;
    StrategyProfile point = composed(left, near);
    double sign = Math.signum(first(point) - left);
    if (sign * (first(composed(right, near)) - right) > 0) {
      return Optional.empty();
    }
    double tolerance = budget.resolution() * form.box().scale(controls[0], right);
    for (int k = 0; k < MOST_BISECTIONS && sign != 0 && right - left > tolerance; k++) {
      double middle = (left + right) / 2;
      point = composed(middle, point);
      if (sign * (first(point) - middle) > 0) {
        left = middle;
      } else {
        right = middle;
      }
    }
    return Optional.of(point);
  }

  private StrategyProfile composed(double value, StrategyProfile near) {
    StrategyProfile second = respond(1, value, near, budget.resolution());
    return respond(0, second.controls()[controls[1]], second, budget.resolution());
  }

  private double first(StrategyProfile point) {
    return point.controls()[controls[0]];
  }
}
