package org.ecoloop.analysis.games.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ecoloop.analysis.games.players.CoexistenceBranch;
import org.ecoloop.analysis.games.players.CriticalNumber;
import org.ecoloop.analysis.games.players.ProfitFunction;
import org.ecoloop.analysis.games.players.SymmetricGame;
import org.ecoloop.analysis.games.players.SymmetricNash;
import org.ecoloop.analysis.games.states.SteadyStateRule;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.Numbers;

/** What becomes of a shared fishery, as a verdict and warnings. */
final class PlayersHeadline {
  private final SymmetricGame game;
  private final ProfitFunction profits;
  private final Dynamics dynamics;
  private final CoexistenceBranch branch;
  private final CriticalNumber criticalNumber;
  private final Report.Builder report;

  PlayersHeadline(SymmetricGame game, Report.Builder report) {
    this.game = game;
    this.report = report;
    profits = game.profits();
    dynamics = profits.fishery().dynamics();
    branch = game.branch();
    criticalNumber = game.criticalNumber();
  }

  void writeVerdict(Optional<SymmetricNash> tempted) {
    String caveat =
        tempted.isEmpty()
            ? ""
            : " But %s would earn more by %s."
                .formatted(who(tempted.get()), temptation(tempted.get()));
    int[] lost =
        Arrays.stream(profits.system().populations())
            .filter(i -> profits.unfished().get(0)[i] > 0 && branch.last().state()[i] <= 0)
            .toArray();
    Tone unless = tempted.isEmpty() ? Tone.GOOD : Tone.MIXED;
    if (criticalNumber.best().effort() == 0) {
      report.verdict(
          unless, "Fishing does not pay, so nobody fishes and no species is lost." + caveat);
    } else if (branch.end() == CoexistenceBranch.End.FOLD && branch.last().profit() > 0) {
      report.verdict(
          Tone.MIXED,
          "No finite number of players removes a species, but more players press ever closer to a"
              + " tipping point at the effort %s, beyond which the stocks collapse."
                  .formatted(Words.number(branch.last().effort()))
              + caveat);
    } else if (Double.isInfinite(criticalNumber.criticalPlayers())) {
      report.verdict(
          unless,
          "No number of players removes a species: under open access the profit runs out first."
              + caveat);
    } else if (criticalNumber.safePlayers() == 0) {
      report.verdict(
          Tone.BAD, "Even a sole owner would fish " + Phrases.labels(dynamics, lost) + " out.");
    } else {
      report.verdict(
          Tone.MIXED,
          "At most %s can use the fishery: with %s or more, %s %s lost."
                  .formatted(
                      Words.count((long) criticalNumber.safePlayers(), "player"),
                      Words.whole((long) criticalNumber.safePlayers() + 1),
                      Phrases.labels(dynamics, lost),
                      lost.length > 1 ? "are" : "is")
              + caveat);
    }
  }

  private static String who(SymmetricNash nash) {
    return nash.players() == 1
        ? "even a sole owner"
        : "with as few as " + Words.count((long) nash.players(), "player") + ", one";
  }

  private String temptation(SymmetricNash nash) {
    int[] lost = profits.lost(nash.point().state(), nash.deviation().state());
    return lost.length == 0
        ? "a very different effort"
        : "fishing " + Phrases.labels(dynamics, lost) + " out";
  }

  void warn(Optional<SymmetricNash> tempted) {
    tempted.ifPresent(
        nash ->
            report.warn(
                "The equilibrium of %s is only local: %s, with a total effort of %s in place of %s,"
                        .formatted(
                            Words.count((long) nash.players(), "player"),
                            "by " + temptation(nash),
                            Words.number(nash.deviation().effort()),
                            Words.number(nash.point().effort()))
                    + " a player earns %s in place of %s."
                        .formatted(
                            Words.number(nash.deviationProfit()),
                            Words.number(nash.profitEach()))));
    if (criticalNumber.safePlayers() == 0
        && criticalNumber.soleOwnerEffort() > branch.last().effort()) {
      report.warn(
          "The sole owner's effort with all species, %s, is formal: it lies beyond the loss of %s at %s."
              .formatted(
                  Words.number(criticalNumber.soleOwnerEffort()),
                  dynamics.labels().get(branch.lost()),
                  Words.number(branch.last().effort())));
    }
    double openAccess = game.equilibrium(Double.POSITIVE_INFINITY).effort();
    branch
        .firstUnstable()
        .filter(point -> point.effort() <= openAccess)
        .ifPresent(
            point ->
                report.warn(
                    "From an effort of about %s the steady state is unstable. The stocks then cycle,"
                            .formatted(Numbers.format(point.effort(), 2))
                        + " and may be lost sooner than these figures say."));
    if (profits.unfished().size() > 1) {
      report.warn(
          Phrases.severalStates(
              "Without fishing", SteadyStateRule.GREATEST, dynamics, profits.unfished()));
    }
    List<double[]> states = profits.stableStates(criticalNumber.best());
    if (states.size() > 1 && profits.unfished().size() == 1) {
      report.warn(
          Phrases.severalStates("Under a sole owner", SteadyStateRule.GREATEST, dynamics, states));
    }
    Phrases.warnOfAbsent(profits.system(), report);
  }
}
