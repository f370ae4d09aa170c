package org.ecoloop.analysis.control.collocation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.analysis.control.problem.ControlVariable;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.problem.Programme;
import org.ecoloop.numerics.interior.Derivatives;
import org.ecoloop.numerics.interior.NonlinearProgramme;
import org.ecoloop.numerics.interior.Unknowns;

/**
 * A programme on a mesh as a nonlinear programme. The states at all stages are unknowns beside the
 * controls, and the equations of motion are constraints, so no error grows along the horizon as it
 * does in a simulation of an unstable stock. Its objective is minus the scaled merit, or half the
 * summed squares of the misses of relaxed constraints. For one thread.
 */
public final class Transcription implements NonlinearProgramme {
  /**
   * A control within one of these shares of its scale from a bound is shown on it. The barrier
   * leaves the wider gap where a control gains nothing by either staying or leaving.
   */
  private static final double[] ON_BOUND = {1e-4, 1e-6, 3e-8};

  /** That may change the objective and each equation by this much. */
  private static final double UNNOTICED = 1e-7;

  /** Corners are rounded over a share of their size that is this power of the barrier parameter. */
  private static final double ROUNDING_ORDER = 2.0 / 3;

  private final Programme programme;
  private final Iterate guess;
  private final Scaling scaling;
  private final Layout layout;
  private final LinearTerms linear;
  private final Conditions conditions;
  private final List<Sites> problems;
  private final Site[] sites;
  private final int[] misses;

  /** On the mesh of the guess. */
  public Transcription(Programme programme, Iterate guess, Scaling scaling) {
    this.programme = programme;
    this.guess = guess;
    this.scaling = scaling;
    layout = new Layout(programme, guess.mesh(), scaling);
    linear = new LinearTerms(layout.unknowns().size());
    problems =
        IntStream.range(0, programme.problems().size())
            .mapToObj(s -> new Sites(programme, s, layout, linear, guess, scaling))
            .toList();
    conditions = new Conditions(programme, layout, guess, scaling);
    conditions.write(linear, problems);
    sites = problems.stream().flatMap(each -> each.all().stream()).toArray(Site[]::new);
    misses =
        IntStream.range(0, programme.constraints().size())
            .map(layout::miss)
            .filter(miss -> miss != Layout.ABSENT)
            .toArray();
  }

  @Override
  public Unknowns unknowns() {
    return layout.unknowns();
  }

  @Override
  public boolean smooth(double barrier) {
    boolean any = false;
    for (Sites each : problems) {
      any |= each.round(Math.pow(barrier, ROUNDING_ORDER) / 2);
    }
    return any;
  }

  @Override
  public double evaluate(double[] point, double[] constraints) {
    linear.evaluate(point, constraints);
    double objective = layout.level() == Layout.ABSENT ? 0 : -point[layout.level()];
    for (Site site : sites) {
      objective += site.evaluate(point, constraints);
    }
    for (int miss : misses) {
      objective += point[miss] * point[miss] / 2;
    }
    return objective;
  }

  @Override
  public void differentiate(double[] point, Derivatives derivatives) {
    linear.differentiate(derivatives);
    for (Site site : sites) {
      site.differentiate(point, derivatives);
    }
    if (layout.level() != Layout.ABSENT) {
      derivatives.objective(layout.level(), -1);
    }
    for (int miss : misses) {
      derivatives.objective(miss, point[miss]);
      derivatives.curvature(miss, miss, 1, false);
    }
  }

  /** The guess as a point. */
  public double[] start(double barrier) {
    smooth(barrier);
    double[] point = encode(guess.policy(), false);
    problems.forEach(each -> each.encode(point));
    conditions.encode(point);
    if (layout.level() != Layout.ABSENT || misses.length > 0) {
      double[] values = new double[point.length];
      evaluate(point, values);
      double[] missed = conditions.misses(point, values);
      for (int c = 0; c < missed.length; c++) {
        if (layout.miss(c) != Layout.ABSENT) {
          point[layout.miss(c)] = missed[c];
        }
      }
      for (int s = 0; s < problems.size() && layout.level() != Layout.ABSENT; s++) {
        double score = values[layout.score(s)];
        point[layout.level()] = s == 0 ? score : Math.min(score, point[layout.level()]);
        point[layout.score(s)] = -guess.shares()[s];
      }
    }
    return point;
  }

  /** A policy on the nodes as scaled controls or, if weighted, as a slope of the objective. */
  public double[] encode(Policy policy, boolean weighted) {
    double[] point = new double[unknowns().size()];
    for (int node = 0; node < policy.times().length; node++) {
      for (int j = 0; j < policy.controls(); j++) {
        int unknown = layout.control(node, j);
        if (unknown != Layout.ABSENT) {
          double unit = weighted ? unknowns().weight(unknown) : 1 / scaling.controls()[j];
          point[unknown] = policy.level(node, j) * unit;
        }
      }
    }
    return point;
  }

  /** The free controls of a point or a direction in their own units; the others are zero. */
  public Policy controls(double[] point) {
    double[] nodes = guess.mesh().nodes();
    int count = scaling.controls().length;
    double[] levels = new double[nodes.length * count];
    for (int k = 0; k < levels.length; k++) {
      int unknown = layout.control(k / count, k % count);
      levels[k] = unknown == Layout.ABSENT ? 0 : point[unknown] * scaling.controls()[k % count];
    }
    return new Policy(nodes, levels);
  }

  /** The point that was last differentiated, free of scaling. */
  public Iterate decode(double[] point) {
    Policy policy = controls(point);
    List<ControlVariable> levers = programme.levers();
    for (int j = 0; j < levers.size(); j++) {
      ControlVariable lever = levers.get(j);
      double[] given = lever.given().map(path -> path.on(policy.times()).levels()).orElse(null);
      for (int node = 0; node < policy.times().length; node++) {
        int k = node * levers.size() + j;
        policy.levels()[k] = given == null ? lever.clamp(policy.levels()[k]) : given[node];
      }
    }
    double[] shares = guess.shares().clone();
    if (layout.level() != Layout.ABSENT) {
      Arrays.setAll(shares, s -> -point[layout.score(s)]);
    }
    return new Iterate(
        guess.mesh(),
        policy,
        guess.logarithms(),
        problems.stream().map(each -> each.states(point)).toArray(double[][][]::new),
        problems.stream().map(each -> each.costates(point)).toArray(double[][][]::new),
        conditions.decode(point),
        shares);
  }

  /** The decoded policy with the controls that the barrier alone keeps off a bound put on it. */
  public Policy onBounds(double[] point, Policy policy) {
    double[] exact = new double[point.length];
    double[] values = new double[point.length];
    double objective = evaluate(point, exact);
    List<ControlVariable> levers = programme.levers();
    for (double gap : ON_BOUND) {
      double[] levels = policy.levels().clone();
      double[] moved = point.clone();
      int count = 0;
      int free = 0;
      for (int k = 0; k < levels.length; k++) {
        ControlVariable lever = levers.get(k % levers.size());
        double scale = scaling.controls()[k % levers.size()];
        double bound =
            levels[k] - lever.min() < lever.max() - levels[k] ? lever.min() : lever.max();
        free += lever.isFree() ? 1 : 0;
        if (lever.isFree() && Math.abs(levels[k] - bound) < gap * scale) {
          levels[k] = bound;
          moved[layout.control(k / levers.size(), k % levers.size())] = bound / scale;
          count++;
        }
      }
      double change = count == 0 ? 0 : Math.abs(evaluate(moved, values) - objective);
      boolean unconstrained = count == free && programme.constraints().isEmpty();
      for (int i = 0; i < values.length && count > 0 && !unconstrained; i++) {
        change = Math.max(change, Math.abs(values[i] - exact[i]));
      }
      if (change < UNNOTICED) {
        return new Policy(policy.times(), levels);
      }
    }
    return policy;
  }

  /** By constraint, its largest scaled miss at a point, which becomes the last evaluated. */
  public double[] misses(double[] point) {
    double[] values = new double[point.length];
    evaluate(point, values);
    return conditions.misses(point, values);
  }

  /** One problem's objective at the point last evaluated. */
  public double objective(int problem) {
    return problems.get(problem).objective(false);
  }

  /** The same with all gains and losses counted as positive. */
  public double magnitude(int problem) {
    return problems.get(problem).objective(true);
  }

  /** Where the mesh is too coarse for the point that was last evaluated and differentiated. */
  public MeshErrors errors(double[] point, Iterate decoded) {
    return new ErrorEstimate(programme, problems, decoded, scaling).at(point);
  }
}
