package org.ecoloop.analysis.strategies.game.feedback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.analysis.strategies.bellman.Domain;
import org.ecoloop.analysis.strategies.bellman.DynamicProgramme;
import org.ecoloop.analysis.strategies.bellman.GridSolution;
import org.ecoloop.analysis.strategies.bellman.Paths;
import org.ecoloop.analysis.strategies.game.Certificate;
import org.ecoloop.analysis.strategies.game.Finding;
import org.ecoloop.analysis.strategies.game.Players;
import org.ecoloop.analysis.strategies.grid.StateGrid;
import org.ecoloop.analysis.strategies.grid.ValueFunction;
import org.ecoloop.analysis.strategies.policy.Level;
import org.ecoloop.analysis.strategies.policy.PolicySearch;
import org.ecoloop.analysis.strategies.problem.Objective;
import org.ecoloop.numerics.parallel.Parallel;

/**
 * Finds a Markov-perfect equilibrium by backward induction, on a coarse grid and then on a fine
 * one. An infinite horizon is the limit of ever longer games, at whose end each player gets an
 * equal share of what the stocks are worth under cooperation.
 */
public final class FeedbackSearch {
  private static final int MOST_STOCKS = 2;
  private static final int[] POINTS_IN_STEPS = {161, 41};
  private static final int[] POINTS_IN_RATES = {81, 29};
  private static final int MOST_WIDENINGS = 6;
  private static final int MOST_REGRIDS = 3;

  /** With a gain below this share, no other smoothing is tried. */
  private static final double AIM = 1e-5;

  /** Rules that change more than this have not converged. */
  private static final double RESTLESS = 2e-3;

  /** Payoffs that change more on refining are rough, and from ten times this no answer. */
  private static final double ROUGH = 0.005;

  private final Players players;
  private final int points;
  private final int threads;
  private final SubMonitor progress;
  private final PolicySearch.Found together;
  private final Temptation temptation;

  /** Of the payoffs from the coarse grid to the fine, once the rules there are certified. */
  private double change;

  /** Likewise of the controls at the start, if the rules are smooth. */
  private double shift;

  /** Rules with their evidence. */
  private record Attempt(
      Profile profile, Smoothing smoothing, double movement, Certificate certificate) {
    double fault() {
      return movement <= RESTLESS ? certificate.worst() : Double.POSITIVE_INFINITY;
    }

    boolean isBetterThan(Attempt other) {
      return fault() < other.fault() || fault() == other.fault() && movement < other.movement;
    }
  }

  /**
   * With 0 points the grid suits the model, and for one stock is refined once if the result is
   * rough.
   */
  public static Finding find(Players players, int points, int threads, IProgressMonitor monitor) {
    FeedbackSearch search = new FeedbackSearch(players, points, threads, monitor);
    Finding finding = search.run();
    boolean refinable = points == 0 && players.objective().dynamics().size() == 1;
    if (refinable && search.isRough()) {
      search =
          new FeedbackSearch(players, 2 * search.points - 1, threads, Parallel.cancelOnly(monitor));
      Finding finer = search.run();
      finding =
          finer instanceof Finding.Equilibrium || finding instanceof Finding.None ? finer : finding;
    }
    return finding;
  }

  private FeedbackSearch(Players players, int points, int threads, IProgressMonitor monitor) {
    this.players = players;
    this.threads = threads;
    progress = SubMonitor.convert(monitor, "Finding the equilibrium", 4);
    DynamicProgramme joint = DynamicProgramme.of(cooperation(players));
    int[] usual = joint.inSteps() ? POINTS_IN_STEPS : POINTS_IN_RATES;
    this.points = points > 0 ? points : usual[joint.size() - 1];
    PolicySearch.Settings settings =
        new PolicySearch.Settings(this.points, 0, new double[joint.size()][], threads);
    together = new PolicySearch(joint, settings, progress.split(1)).run();
    temptation = new Temptation(players, together.fine());
  }

  /** The players' weighted total; throws for a model that this search cannot take. */
  private static Objective cooperation(Players players) {
    Objective all = players.objective();
    if (all.dynamics().size() > MOST_STOCKS) {
      throw all.fault(
          "the model has %s variables, and --feedback takes one or two. Leave it out for plans that are fixed in advance."
              .formatted(Words.whole(all.dynamics().size())));
    } else if (!all.process().events().isEmpty()) {
      throw all.fault(
          "the model has events, which a game does not follow. Switch them off, or write them into steps with if().");
    } else if (!all.limits().isEmpty()) {
      throw all.fault(
          "with --feedback no player answers for a limit that all share. Switch keep and reach off, or leave out --feedback.");
    }
    List<Objective.Part> parts = new ArrayList<>();
    for (int i : players.playing()) {
      Objective.Part part = all.parts().get(i);
      parts.add(
          new Objective.Part(
              part.name(),
              players.weighted(i, part.running()),
              players.weighted(i, part.terminal())));
    }
    return new Objective(
        all.process(),
        all.controls(),
        all.bounds(),
        parts,
        1,
        List.of(),
        all.units(),
        all.timeUnit());
  }

  private Finding run() {
    Level best = together.fine();
    if (best.paths().isEndless()
        || !Double.isFinite(best.worth())
        || best.paths().lost() > 0.01
        || together.change() > 10 * ROUGH) {
      return new Finding.None(
          "The search starts from the best cooperative rule, and none with a settled, finite value was found. Check the bounds, or raise --points.",
          Optional.empty());
    }
    Profile cooperative = valued(best);
    Attempt coarse = explore();
    progress.worked(1);
    Attempt fine =
        coarse.movement() > 25 * RESTLESS ? coarse : solve(best, coarse.profile().paths(), coarse);
    progress.worked(2);
    change =
        fine.fault() > Certificate.WORST
            ? 0
            : change(coarse.profile().payoffs(), fine.profile().payoffs());
    shift =
        fine.fault() <= Certificate.WORST && fine.smoothing().isGlobal()
            ? fine.profile().shiftFrom(coarse.profile())
            : 0;
    Optional<String> objection = objection(fine);
    if (objection.isPresent()) {
      return new Finding.None(objection.get(), Optional.of(cooperative.play()));
    }
    String refining =
        "From a grid half as fine, the payoffs change by %s%s."
            .formatted(
                Words.percent(change),
                shift > 0 ? " and the first controls by " + Words.percent(shift) : "");
    return new Finding.Equilibrium(
        fine.profile().play(),
        cooperative.play(),
        fine.certificate(),
        "This is a Markov-perfect equilibrium: each player reacts to the present stocks alone. There can be many; this one is "
            + (best.programme().isStationary()
                ? "the limit of ever longer finite games, at whose end the stocks are shared equally."
                : "found by backward induction from the horizon."),
        "Each best response solves the player's Bellman equation against the others' rules, on %s an axis. The share is the largest in any state that competition or cooperation passes through. %s"
            .formatted(Words.count(points, "point"), refining),
        isRough() ? List.of(refining + " Raise --points for more digits.") : List.of(),
        RuleCharts.of(
            players.objective(), together.domain(), fine.profile().solution(), best.solution()));
  }

  private boolean isRough() {
    return change > ROUGH || shift > 2 * ROUGH;
  }

  private Optional<String> objection(Attempt attempt) {
    if (!(attempt.movement() <= RESTLESS)) {
      return Optional.of("The players' rules do not converge as the game is made longer.");
    } else if (attempt.fault() > Certificate.WORST) {
      return Optional.of(attempt.certificate().objection(players));
    }
    Paths paths = attempt.profile().paths();
    if (paths.isEndless()
        || paths.lost() > 0.01
        || !Double.isFinite(paths.value()) && paths.quantile(0, 0.05) == 0) {
      return Optional.of("Under the rules that were found, a control or a payoff is not finite.");
    } else if (together.domain().outside(paths) > 0.01) {
      return Optional.of(
          "Under the rules that were found, the stocks leave every grid that was tried.");
    } else if (!(change <= 10 * ROUGH)) {
      return Optional.of(
          "The payoffs change by %s as the grid is refined. Raise --points."
              .formatted(Words.percent(change)));
    }
    return Optional.empty();
  }

  private double change(double[] coarse, double[] fine) {
    return Arrays.stream(players.playing())
        .mapToDouble(i -> Math.abs(fine[i] - coarse[i]) / temptation.size(fine[i]))
        .max()
        .orElseThrow();
  }

  /** The cooperative rule, with its worth to each agent. */
  private Profile valued(Level level) {
    GridSolution solution = level.solution();
    DynamicProgramme programme = programme(level);
    Induction induction =
        new Induction(players, programme, solution.grid(), Smoothing.NONE, threads, progress);
    return Profile.of(
        programme,
        solution.times(),
        solution.rules(),
        induction.values(solution.times(), solution.rules()));
  }

  /** A cooperative programme with each agent's own payoff. */
  private DynamicProgramme programme(Level level) {
    DynamicProgramme joint = level.programme();
    return new DynamicProgramme(
        players.objective(), joint.horizon(), joint.signs(), joint.scales(), joint.nodes(), 0);
  }

  /** The coarse solution, on a domain that has grown to hold its paths. */
  private Attempt explore() {
    Level level = together.coarse();
    Attempt attempt = solve(level, level.paths(), null);
    for (int k = 0; k < MOST_WIDENINGS && attempt.movement() <= 25 * RESTLESS; k++) {
      Paths paths = attempt.profile().paths();
      if (!together.domain().follow(paths)) {
        break;
      }
      attempt = solve(level, paths, null);
    }
    return attempt;
  }

  /** The best of the attempts with each smoothing, in the periods of a cooperative solution. */
  private Attempt solve(Level level, Paths paths, Attempt before) {
    List<Smoothing> order = new ArrayList<>(List.of(Smoothing.values()));
    // In rates, rules without smoothing lock onto the cells, where their jumps act as threats.
    order.removeIf(each -> each == Smoothing.NONE && !level.programme().inSteps());
    order.sort(Comparator.comparing(each -> before == null || each != before.smoothing()));
    Attempt best = null;
    for (Smoothing smoothing : order) {
      Profile start = before == null ? null : before.profile();
      Attempt attempt =
          smoothing.isGlobal()
              ? attempt(level, GradedGrid.of(together.domain(), level, paths), smoothing, start)
              : atKinks(level, smoothing, start);
      best = best == null || attempt.isBetterThan(best) ? attempt : best;
      if (best.fault() <= (smoothing.isGlobal() ? AIM : Certificate.GOOD)) {
        break;
      }
    }
    return best;
  }

  /** A rule that jumps needs points where it holds the stock, so they follow each attempt there. */
  private Attempt atKinks(Level level, Smoothing smoothing, Profile start) {
    Domain domain = together.domain();
    Attempt attempt = attempt(level, domain.grid(level.points()), smoothing, start);
    for (int k = 0;
        k < MOST_REGRIDS && attempt.movement() <= RESTLESS && attempt.fault() > Certificate.WORST;
        k++) {
      domain.follow(attempt.profile().paths());
      attempt = attempt(level, domain.grid(level.points()), smoothing, start);
    }
    return attempt;
  }

  private Attempt attempt(Level level, StateGrid grid, Smoothing smoothing, Profile start) {
    DynamicProgramme programme = programme(level);
    double[] times = level.solution().times();
    Induction induction = new Induction(players, programme, grid, smoothing, threads, progress);
    Induction.Rules rules = induce(induction, level, grid, start);
    Profile profile =
        Profile.of(programme, times, rules.byPeriod(), induction.values(times, rules.byPeriod()));
    return new Attempt(profile, smoothing, rules.movement(), temptation.of(profile, induction));
  }

  private Induction.Rules induce(Induction induction, Level level, StateGrid grid, Profile before) {
    GridSolution joint = level.solution();
    double[] times = joint.times();
    if (!level.programme().isStationary()) {
      double[][] last = {joint.rules()[joint.rules().length - 1]};
      return induction.fromHorizon(
          times, new GridSolution(times, last, joint.value(), joint.later()).ruleOn(grid));
    }
    ValueFunction[] ending = new ValueFunction[players.agents()];
    double[] state = new double[grid.dimension()];
    for (int agent : players.playing()) {
      double[] values = new double[grid.size()];
      for (int node = 0; node < values.length; node++) {
        grid.state(node, state);
        values[node] =
            before == null
                ? joint.value().at(state) / players.playing().length
                : before.values()[agent].at(state);
      }
      ending[agent] = new ValueFunction(grid, values, true);
    }
    return induction.forEver(
        times[1] - times[0], ending, (before == null ? joint : before.solution()).ruleOn(grid));
  }
}
