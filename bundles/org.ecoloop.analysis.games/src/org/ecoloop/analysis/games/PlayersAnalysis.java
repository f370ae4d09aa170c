package org.ecoloop.analysis.games;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.games.players.Coexistence;
import org.ecoloop.analysis.games.players.CommonPool;
import org.ecoloop.analysis.games.players.ProfitFunction;
import org.ecoloop.analysis.games.players.SymmetricGame;
import org.ecoloop.analysis.games.report.MapSection;
import org.ecoloop.analysis.games.report.NoCriticalNumberReport;
import org.ecoloop.analysis.games.report.PlayersReport;
import org.ecoloop.analysis.games.states.SteadyStateRule;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.model.scenario.Basis;
import org.ecoloop.model.scenario.Snapshot;

/** The {@code players} analysis: how many can share a fishery before a species is lost. */
public final class PlayersAnalysis implements Analysis {
  private static final Option PLAYERS =
      Option.of(
              Option.Kind.INTEGER,
              "players",
              "Players",
              "Adds the equilibrium of this many players to the table.")
          .withRange(1, 1e6)
          .repeatable();
  private static final Option CAP =
      Option.of(
              Option.Kind.NUMBER,
              "cap",
              "Cap for maps",
              "A map shows this number where more players are safe, or any number is.")
          .withDefault("100")
          .withRange(1, 1e6);

  @Override
  public List<Option> options() {
    return List.of(PLAYERS, CAP);
  }

  @Override
  public boolean appliesTo(Snapshot model) {
    return model.network().getSharedFishery() != null;
  }

  @Override
  public Set<Basis> basis() {
    return Set.of(Basis.EQUATIONS, Basis.PAYOFFS);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    double[] counts =
        request.texts(PLAYERS).stream()
            .mapToDouble(text -> request.with(PLAYERS.name(), text).integer(PLAYERS))
            .toArray();
    ProfitFunction profits = new ProfitFunction(CommonPool.of(request.model()), monitor);
    Report.Builder report = Report.builder();
    Coexistence status = Coexistence.of(profits);
    report.value("status", status.name().toLowerCase(Locale.ROOT));
    if (status == Coexistence.COEXIST) {
      SymmetricGame.of(profits)
          .ifPresentOrElse(
              game ->
                  new PlayersReport(game, counts, report)
                      .write(request.digraph(), request.number(CAP)),
              () -> NoCriticalNumberReport.writeEndless(profits, report));
    } else {
      NoCriticalNumberReport.writeApart(profits, status, report);
    }
    MapSection.offer(
        request,
        "players",
        List.of("cappedPlayers"),
        "the critical number",
        List.of(profits.fishery().effort()),
        report);
    report
        .section("Method")
        .paragraph(
            "Identical players share the profit in proportion to their effort. The steady state with all species is followed"
                + " from no fishing until one is lost. Beyond that, the rule picks "
                + SteadyStateRule.GREATEST.pick()
                + ".");
    return report.build();
  }
}
