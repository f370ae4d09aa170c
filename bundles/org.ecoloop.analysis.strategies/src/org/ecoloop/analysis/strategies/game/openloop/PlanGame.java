package org.ecoloop.analysis.strategies.game.openloop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.control.problem.Anchors;
import org.ecoloop.analysis.control.problem.Horizon;
import org.ecoloop.analysis.control.problem.Part;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.problem.Problem;
import org.ecoloop.analysis.control.problem.Replay;
import org.ecoloop.analysis.control.problem.Requirement;
import org.ecoloop.analysis.control.problem.SimulatedPath;
import org.ecoloop.analysis.strategies.game.Play;
import org.ecoloop.analysis.strategies.game.Players;

/**
 * The control problems of a game in plans.
 *
 * @param all with all controls, and a part for each agent
 */
record PlanGame(Players players, Problem all) {
  /** The players' weighted total over all controls. */
  Problem cooperation() {
    List<Part> parts = new ArrayList<>();
    for (int i : players.playing()) {
      Part part = all.parts().get(i);
      parts.add(
          new Part(
              part.name(),
              players.weighted(i, part.running()),
              players.weighted(i, part.terminal())));
    }
    return all.withParts(parts);
  }

  /** One player's payoff. The model's limits bind it, but the others' bounds do not. */
  Problem own(int agent) {
    List<String> symbols =
        Arrays.stream(players.controls(agent)).mapToObj(j -> all.levers().get(j).symbol()).toList();
    return all.withParts(List.of(all.parts().get(agent)))
        .withDemands(
            all.demands().stream()
                .filter(
                    it -> it.origin() != Requirement.Origin.BOUND || symbols.contains(it.subject()))
                .toList());
  }

  /** The controls that a player does not choose, any beyond the game's own included. */
  IntPredicate others(int agent) {
    return j -> j >= players.owners().length || players.owners()[j] != agent;
  }

  /** A plan's payoffs over the whole horizon, with its paths as far as they are shown. */
  Play play(Policy plan, Anchors anchors, IProgressMonitor monitor) {
    Horizon time = all.time();
    Problem shown = time.infinite() ? all.withHorizon(Play.DECAYS_SHOWN / time.decay()) : all;
    SimulatedPath whole = course(plan, anchors, monitor);
    SimulatedPath part =
        time.infinite()
            ? new Replay(shown, Replay.Accuracy.FULL).run(plan, anchors, monitor)
            : whole;
    double[] levels =
        Arrays.stream(part.samples())
            .flatMapToDouble(sample -> Arrays.stream(sample, 0, all.dynamics().size()))
            .toArray();
    return new Play(
        whole.payoffs(),
        new Policy(time.dated(part.times()), levels),
        plan.within(shown.horizon()).shifted(time.start()),
        time.infinite());
  }

  SimulatedPath course(Policy plan, Anchors anchors, IProgressMonitor monitor) {
    return new Replay(all, Replay.Accuracy.FULL).run(plan, anchors, monitor);
  }
}
