package org.ecoloop.analysis.games.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ecoloop.analysis.games.players.CoexistenceBranch;
import org.ecoloop.analysis.games.players.CriticalNumber;
import org.ecoloop.analysis.games.players.ProfitFunction;
import org.ecoloop.analysis.games.players.ProfitPoint;
import org.ecoloop.analysis.games.players.SymmetricGame;
import org.ecoloop.analysis.games.players.SymmetricNash;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Facts;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Values;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.digraph.SignedDigraph;

/** The report of the {@code players} analysis. */
public final class PlayersReport {

  /** A slope below this share of all the stocks' slopes is zero but for rounding. */
  private static final double UNMOVED = 1e-10;

  private final SymmetricGame game;
  private final ProfitFunction profits;
  private final Dynamics dynamics;
  private final CoexistenceBranch branch;
  private final CriticalNumber criticalNumber;
  private final EntrySection entry;
  private final Report.Builder report;

  /** The report on species that coexist, with these numbers of players among its rows. */
  public PlayersReport(SymmetricGame game, double[] counts, Report.Builder report) {
    this.game = game;
    this.report = report;
    profits = game.profits();
    dynamics = profits.fishery().dynamics();
    branch = game.branch();
    criticalNumber = game.criticalNumber();
    entry = new EntrySection(game, counts);
  }

  /** The cap stands in for greater critical numbers, so that a map of them has no gaps. */
  public void write(SignedDigraph digraph, double cap) {
    boolean finite = Double.isFinite(criticalNumber.criticalPlayers());
    Optional<SymmetricNash> tempted = entry.firstTempted();
    PlayersHeadline headline = new PlayersHeadline(game, report);
    headline.writeVerdict(tempted);
    headline.warn(tempted);
    SymmetricNash owner = game.nash(1);
    report
        .value("soleOwnerEffort", criticalNumber.soleOwnerEffort())
        .value("criticalPlayers", criticalNumber.criticalPlayers())
        .value("cappedPlayers", Math.min(cap, criticalNumber.criticalPlayers()))
        .value("maxSafePlayers", finite ? (Object) (long) criticalNumber.safePlayers() : null)
        .value("lostSpecies", finite ? dynamics.symbols().get(branch.lost()) : null)
        .value(
            "lossEffort",
            branch.end() == CoexistenceBranch.End.OPEN ? null : branch.last().effort())
        .value("temptedPlayers", tempted.map(each -> (long) each.players()).orElse(null))
        .value("regime", regime())
        .value("unfished", Values.bySymbol(dynamics.symbols(), profits.unfished().get(0)))
        .value(
            "stockSlopes",
            profits.hasSlopesAtZero()
                ? Values.bySymbol(dynamics.symbols(), branch.firstDrift())
                : null)
        .value("soleOwnerBest", entry.values(owner.isNash() ? owner.point() : owner.deviation()));
    report.add(facts());
    if (finite && branch.lost() < digraph.variables().size()) {
      report.focus(Focus.variables(digraph, branch.lost()));
    }
    entry.write(report);
    SensitivitySection.write(game, report.section("Prices and cost"));
  }

  private String regime() {
    double[] drift = branch.firstDrift();
    double rounding =
        UNMOVED * Arrays.stream(profits.species()).mapToDouble(i -> Math.abs(drift[i])).sum();
    if (Arrays.stream(profits.species()).allMatch(i -> drift[i] <= rounding)) {
      return "tragedy";
    }
    return Arrays.stream(profits.species()).allMatch(i -> drift[i] >= -rounding)
        ? "comedy"
        : "mixed";
  }

  private Facts facts() {
    List<Facts.Fact> facts = new ArrayList<>();
    double critical = criticalNumber.criticalPlayers();
    facts.add(
        new Facts.Fact(
            "Critical number of players",
            Double.isFinite(critical) ? Cell.number(critical) : Cell.text("none"),
            Double.isFinite(critical)
                ? "%s is lost at a total effort of %s"
                    .formatted(
                        dynamics.labels().get(branch.lost()), Words.number(branch.last().effort()))
                : ""));
    SymmetricNash owner = game.nash(1);
    ProfitPoint best = owner.isNash() ? owner.point() : owner.deviation();
    int[] lost = profits.lost(profits.unfished().get(0), best.state());
    if (!owner.isNash() && criticalNumber.safePlayers() > 0) {
      facts.add(effort("Sole owner's effort with all species", owner.point(), ""));
    }
    facts.add(
        effort(
            owner.isNash() ? "Sole owner's effort" : "Sole owner's best effort",
            best,
            lost.length == 0 ? "" : ", without " + Phrases.labels(dynamics, lost)));
    facts.add(
        new Facts.Fact(
            "Open-access effort",
            Cell.number(game.equilibrium(Double.POSITIVE_INFINITY).effort()),
            "the limit for ever more players"));
    String meaning =
        switch (regime()) {
          case "tragedy" -> "effort lowers every stock";
          case "comedy" -> "effort raises every stock";
          default ->
              "effort raises "
                  + Phrases.labels(
                      dynamics,
                      Arrays.stream(profits.species())
                          .filter(i -> branch.firstDrift()[i] > 0)
                          .toArray())
                  + " and lowers the rest";
        };
    facts.add(new Facts.Fact("Regime", Cell.text(regime()), meaning));
    return new Facts(facts);
  }

  private static Facts.Fact effort(String name, ProfitPoint point, String more) {
    return new Facts.Fact(
        name,
        Cell.number(point.effort()),
        "for a profit of " + Words.number(point.profit()) + more);
  }
}
