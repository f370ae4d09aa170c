package org.ecoloop.analysis.games.game;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ecoloop.analysis.games.search.StrategyProfile;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.simulation.events.Jump;
import org.ecoloop.simulation.ode.Outcome;
import org.ecoloop.simulation.process.Realisation;
import org.ecoloop.simulation.process.Simulator;

/**
 * The runs of a game whose model changes in jumps. Error control starts anew after each jump, which
 * is too dear for the thousands of runs of a search. So these take fixed steps, as many as a trial
 * against error control shows to be needed. Any thread may use it.
 */
public final class JumpRuns {
  private static final double TOLERANCE = 1e-6;
  private static final long MOST_STEPS = 200_000;
  private static final int MOST_STEPS_IN_A_PERIOD = 16;
  private static final int MOST_REMEMBERED = 20_000;

  /** Steps are halved until payoffs are this exact, or in a small game ten times more so. */
  private static final double WANTED_ERROR = 5e-3;

  private static final int SMALL_GAME = 100;

  private final Game game;
  private final ProcessModel process;
  private final double period;
  private final Function<double[], Jump> jumps;
  private final double horizon;
  private final IProgressMonitor monitor;
  private final Map<List<Double>, StrategyProfile> known = new ConcurrentHashMap<>();
  private final int[] changed;
  private int steps;

  JumpRuns(Game game, Game.Periodic periodic, double horizon, IProgressMonitor monitor) {
    this.game = game;
    process = periodic.process();
    period = periodic.period();
    jumps = periodic.jumps();
    this.horizon = horizon;
    this.monitor = monitor;
    double[] controls = game.box().clamp(game.present());
    for (int j : game.box().free()) {
      controls[j] += (game.box().upper()[j] - controls[j]) * (j % 2 == 0 ? 0.2 : 0.1);
    }
    BitSet seen = new BitSet();
    StrategyProfile exact = exact(controls, start -> watched(jumps.apply(start), seen));
    changed = seen.stream().toArray();
    if (exact.state() != null && process.events().isEmpty() && process.dynamics().start() == 0) {
      chooseSteps(exact);
    }
  }

  ProcessModel process() {
    return process;
  }

  double period() {
    return period;
  }

  Function<double[], Jump> jumps() {
    return jumps;
  }

  double horizon() {
    return horizon;
  }

  /** The fixed steps between two jumps; 0 if each run has error control. */
  public int steps() {
    return steps;
  }

  /** How far the payoffs at a point are from those under error control, as a share of their sum. */
  public double error(StrategyProfile point) {
    return error(point, exact(point.controls(), jumps));
  }

  /** Runs for one thread. */
  Function<double[], StrategyProfile> newRuns() {
    FixedSteps fixed = new FixedSteps(this, game.payoffs(), changed);
    return controls -> {
      List<Double> key = Arrays.stream(controls).boxed().toList();
      StrategyProfile point = known.get(key);
      for (int count = steps;
          point == null && count > 0 && count <= MOST_STEPS_IN_A_PERIOD;
          count *= 4) {
        point = fixed(fixed, controls, count);
      }
      point = point == null ? exact(controls, jumps) : point;
      if (known.size() > MOST_REMEMBERED) {
        known.clear();
      }
      known.put(key, point);
      return new StrategyProfile(controls, point.state(), point.payoffs().clone(), null);
    };
  }

  private void chooseSteps(StrategyProfile exact) {
    boolean small = game.box().free().length * exact.state().length <= SMALL_GAME;
    FixedSteps fixed = new FixedSteps(this, game.payoffs(), changed);
    for (int count = 1; count <= MOST_STEPS_IN_A_PERIOD && steps == 0; count *= 2) {
      StrategyProfile point = fixed(fixed, exact.controls(), count);
      if (point != null && error(point, exact) <= WANTED_ERROR / (small ? 10 : 1)) {
        steps = count;
      }
    }
  }

  private double error(StrategyProfile point, StrategyProfile exact) {
    double gap = 0;
    double size = Double.MIN_NORMAL;
    for (int agent : game.players()) {
      gap += Math.abs(point.payoffs()[agent] - exact.payoffs()[agent]);
      size += Math.abs(exact.payoffs()[agent]);
    }
    return gap / size;
  }

  private StrategyProfile fixed(FixedSteps fixed, double[] controls, int count) {
    if (monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
    double[] paid = new double[game.members().size()];
    double[] state = fixed.run(game.system().start(controls), parameters(controls), count, paid);
    return state == null ? null : new StrategyProfile(controls, state, paid, null);
  }

  private StrategyProfile exact(double[] controls, Function<double[], Jump> maker) {
    Realisation run =
        Simulator.of(process, game.payoffs(), horizon)
            .withJumps(period, maker)
            .withTolerance(TOLERANCE)
            .withStepLimit(MOST_STEPS)
            .newRealisation();
    run.setMonitor(monitor);
    run.setParameters(parameters(controls));
    Outcome outcome =
        run.run(game.system().start(controls), process.dynamics().start() + horizon, 0);
    return outcome.succeeded()
        ? new StrategyProfile(controls, outcome.state(), outcome.outputs(), null)
        : StrategyProfile.undefined(controls, game.members().size());
  }

  private double[] parameters(double[] controls) {
    double[] parameters = process.dynamics().parameterValues();
    int[] indices = game.system().controls();
    for (int j = 0; j < controls.length; j++) {
      parameters[indices[j]] = controls[j];
    }
    return parameters;
  }

  /** The same jump, which notes the parameters that it changes. */
  private static Jump watched(Jump jump, BitSet changed) {
    return (time, state, parameters) -> {
      double[] before = parameters.clone();
      jump.apply(time, state, parameters);
      IntStream.range(0, before.length)
          .filter(k -> before[k] != parameters[k])
          .forEach(changed::set);
    };
  }
}
