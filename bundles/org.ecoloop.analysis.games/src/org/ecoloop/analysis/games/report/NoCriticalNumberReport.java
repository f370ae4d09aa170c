package org.ecoloop.analysis.games.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ecoloop.analysis.games.players.Coexistence;
import org.ecoloop.analysis.games.players.ProfitFunction;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;

/** The report of the {@code players} analysis where no number of players can be worked out. */
public final class NoCriticalNumberReport {
  private NoCriticalNumberReport() {}

  /** Says why the species do not coexist even without fishing. */
  public static void writeApart(ProfitFunction profits, Coexistence status, Report.Builder report) {
    String reason =
        switch (status) {
          case EXCLUSION ->
              Phrases.labels(
                      profits.fishery().dynamics(),
                      profits.lost(ones(profits), profits.unfished().get(0)))
                  + " cannot persist";
          case SADDLE -> "their balance is a saddle, and the start decides which of them take over";
          case CYCLING -> "their balance is unstable, and the stocks swing away from it";
          case UNBOUNDED -> "no steady state holds the stocks in check";
          case SINGULAR, COEXIST ->
              "their interactions exactly cancel their self-limitation, so nothing fixes the stocks";
        };
    report
        .verdict(
            Tone.BAD,
            "Even without fishing the species have no stable coexistence: " + reason + ".")
        .value("soleOwnerEffort", null)
        .value("criticalPlayers", 0)
        .value("cappedPlayers", 0)
        .value("maxSafePlayers", 0)
        .value("reason", reason);
    List<Table.Row> rows = new ArrayList<>();
    for (double[] state : profits.unfished()) {
      rows.add(Table.Row.of(Cell.text(Phrases.state(profits.fishery().dynamics(), state))));
    }
    if (!rows.isEmpty() && status != Coexistence.SINGULAR) {
      report.add(new Table("states", "Stable states without fishing", "", List.of("State"), rows));
    }
  }

  /** Says that no effort is the best. */
  public static void writeEndless(ProfitFunction profits, Report.Builder report) {
    report
        .verdict(
            Tone.NO_ANSWER,
            "Fishing stays profitable however great the effort %s, so open access has no limit."
                    .formatted(profits.fishery().effort())
                + " Check that the effort lowers the stocks and enters the cost.")
        .value("soleOwnerEffort", null);
  }

  private static double[] ones(ProfitFunction profits) {
    double[] ones = new double[profits.system().size()];
    Arrays.fill(ones, 1);
    return ones;
  }
}
