package org.ecoloop.analysis.games.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.analysis.games.players.ProfitFunction;
import org.ecoloop.analysis.games.players.ProfitPoint;
import org.ecoloop.analysis.games.players.SymmetricGame;
import org.ecoloop.analysis.games.players.SymmetricNash;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Target;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Values;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;

/** Effort, stocks and profit as the number of players grows, as a table and as pictures. */
final class EntrySection {
  private static final double[] USUAL_COUNTS = {1, 2, 3, 5, 10, 20, 50, 100};
  private static final int PLOTTED = 48;
  private static final int MOST_STOCKS = 8;

  private final SymmetricGame game;
  private final ProfitFunction profits;
  private final Dynamics dynamics;
  private final double critical;
  private final double[] counts;
  private final int[] shown;

  EntrySection(SymmetricGame game, double[] asked) {
    this.game = game;
    profits = game.profits();
    dynamics = profits.fishery().dynamics();
    critical = game.criticalNumber().criticalPlayers();
    double safe = game.criticalNumber().safePlayers();
    counts =
        Stream.of(USUAL_COUNTS, asked, new double[] {safe, safe + 1, Double.POSITIVE_INFINITY})
            .flatMapToDouble(Arrays::stream)
            .filter(count -> count >= 1)
            .distinct()
            .sorted()
            .toArray();
    shown = mostDepleted();
  }

  /** The stocks to show: all, or of many those that open access lowers most. */
  private int[] mostDepleted() {
    double[] unfished = profits.unfished().get(0);
    double[] open = game.equilibrium(Double.POSITIVE_INFINITY).state();
    return Arrays.stream(profits.species())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> open[i] / unfished[i]))
        .limit(MOST_STOCKS)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  /** The fewest players, below the critical number, whose equilibrium is only local. */
  Optional<SymmetricNash> firstTempted() {
    double safe = game.criticalNumber().safePlayers();
    return game.firstTempted(
        Arrays.stream(counts).filter(count -> count <= safe && Double.isFinite(count)).toArray());
  }

  Map<String, Object> values(ProfitPoint point) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("totalEffort", point.effort());
    values.put("state", Values.bySymbol(dynamics.symbols(), cleaned(point)));
    values.put("totalProfit", profit(point));
    return values;
  }

  void write(Report.Builder report) {
    List<Table.Row> rows = new ArrayList<>();
    List<Map<String, Object>> entry = new ArrayList<>();
    for (double count : counts) {
      SymmetricNash nash = game.nash(count);
      rows.add(row(nash));
      if (Double.isFinite(count)) {
        Map<String, Object> values = new LinkedHashMap<>(Map.of("players", (long) count));
        values.putAll(values(nash.point()));
        values.put("profitEach", nash.profitEach());
        values.put("globalNash", nash.isNash());
        values.put("bestDeviationProfit", nash.deviationProfit());
        entry.add(values);
      } else {
        report.value("course", entry).value("openAccess", values(nash.point()));
      }
    }
    List<String> columns = new ArrayList<>(List.of("Players", "Total effort"));
    Arrays.stream(shown).mapToObj(dynamics.labels()::get).forEach(columns::add);
    columns.addAll(List.of("Profit each", "Total profit", "Equilibrium"));
    report.add(
        new Table(
            "course",
            "As more players enter",
            "Each row is tested against every other effort of one player. Where it is only local,"
                + " the profit that this player could reach is given.",
            columns,
            rows));
    writePictures(report.section("Pictures"));
  }

  private Table.Row row(SymmetricNash nash) {
    boolean open = Double.isInfinite(nash.players());
    double[] state = cleaned(nash.point());
    List<Cell> cells = new ArrayList<>();
    cells.add(open ? Cell.text("open access") : Cell.integer((long) nash.players()));
    cells.add(Cell.number(nash.point().effort()));
    for (int i : shown) {
      cells.add(state[i] == 0 ? Cell.of("lost", 0).withTone(Tone.BAD) : Cell.number(state[i]));
    }
    cells.add(Cell.number(open ? 0 : nash.profitEach()));
    cells.add(Cell.number(profit(nash.point())));
    cells.add(
        nash.isNash()
            ? Cell.text(open ? "limit" : "Nash")
            : Cell.text("only local (" + Words.number(nash.deviationProfit()) + ")")
                .withTone(Tone.MIXED));
    return new Table.Row(cells, Target.NONE);
  }

  private void writePictures(Report.Builder report) {
    double most = Double.isFinite(critical) ? Math.max(100, 3 * critical) : 100;
    double[] players =
        DoubleStream.concat(
                IntStream.rangeClosed(0, PLOTTED)
                    .mapToDouble(k -> Math.pow(most, (double) k / PLOTTED)),
                DoubleStream.of(critical * (1 - 1e-6), critical * (1 + 1e-3)))
            .filter(count -> count >= 1 && Double.isFinite(count))
            .sorted()
            .toArray();
    List<ProfitPoint> points = Arrays.stream(players).mapToObj(game::equilibrium).toList();
    List<Plot.Band> bands = new ArrayList<>();
    if (Double.isFinite(critical)) {
      String name = dynamics.labels().get(game.branch().lost()) + " lost";
      bands.add(new Plot.Band(name, Math.max(1, critical), most, Tone.BAD));
    }
    List<Series> stocks = new ArrayList<>();
    for (int i : shown) {
      stocks.add(Series.line(dynamics.labels().get(i), players, column(points, y -> y.state()[i])));
    }
    Series total = Series.line("All players", players, column(points, ProfitPoint::profit));
    Series effort = Series.line("All players", players, column(points, ProfitPoint::effort));
    report.add(overPlayers("stocks", "Stocks", "Stock", stocks, bands));
    report.add(overPlayers("effort", "Effort", "Total effort", List.of(effort), bands));
    report.add(overPlayers("profit", "Profit", "Total profit", List.of(total), bands));
    report.add(profitCurve());
  }

  private static Plot overPlayers(
      String id, String subject, String axis, List<Series> series, List<Plot.Band> bands) {
    return new Plot(
        id,
        subject + " by the number of players",
        "",
        Chart.Axis.log("Players"),
        Chart.Axis.linear(axis),
        series,
        bands);
  }

  private Plot profitCurve() {
    SymmetricNash owner = game.nash(1);
    ProfitPoint best = owner.isNash() ? owner.point() : owner.deviation();
    ProfitPoint open = game.equilibrium(Double.POSITIVE_INFINITY);
    double paying =
        game.curve().stream()
            .filter(y -> y.profit() > 0)
            .mapToDouble(ProfitPoint::effort)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    List<ProfitPoint> curve =
        game.curve().stream().filter(y -> y.effort() <= 1.15 * paying).toList();
    List<Series> series = new ArrayList<>();
    series.add(
        Series.line(
            "Profit",
            column(curve, ProfitPoint::effort),
            column(curve, y -> Double.isFinite(y.profit()) ? y.profit() : Double.NaN)));
    series.add(Series.landmark("Sole owner", best.effort(), best.profit()));
    series.add(Series.landmark("Open access", open.effort(), profit(open)));
    ProfitPoint end = game.branch().last();
    if (game.branch().lost() >= 0 && end.profit() > 0) {
      String name = dynamics.labels().get(game.branch().lost()) + " lost";
      series.add(Series.landmark(name, end.effort(), end.profit()));
    }
    return new Plot(
        "rent",
        "Profit by total effort",
        "",
        Chart.Axis.linear("Total effort " + profits.fishery().effort()),
        Chart.Axis.linear("Total profit"),
        series);
  }

  private static double[] column(List<ProfitPoint> points, ToDoubleFunction<ProfitPoint> value) {
    return points.stream().mapToDouble(value).toArray();
  }

  /** The profit, without the rounding that is left of it under open access. */
  private double profit(ProfitPoint point) {
    boolean none =
        Math.abs(point.profit())
            < ProfitFunction.NEGLIGIBLE * game.criticalNumber().best().profit();
    return none ? 0 : point.profit();
  }

  private double[] cleaned(ProfitPoint point) {
    double[] state = point.state().clone();
    for (int i : profits.species()) {
      state[i] = state[i] < ProfitFunction.NEGLIGIBLE * profits.unfished().get(0)[i] ? 0 : state[i];
    }
    return state;
  }
}
