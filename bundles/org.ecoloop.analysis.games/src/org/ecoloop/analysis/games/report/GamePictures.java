package org.ecoloop.analysis.games.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ecoloop.analysis.games.game.Game;
import org.ecoloop.analysis.games.game.GameSolution;
import org.ecoloop.analysis.games.nash.BestResponses;
import org.ecoloop.analysis.games.nash.Candidate;
import org.ecoloop.analysis.games.search.StrategyProfile;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;

/** The best responses and the payoff frontier of two players. */
final class GamePictures {
  /** A step of a best response above this share of the control's range is drawn as a jump. */
  private static final double JUMP = 0.25;

  /** The frontier is drawn to this multiple of the way from the equilibrium to cooperation. */
  private static final double REACH = 8;

  private GamePictures() {}

  static void write(GameSolution solution, Report.Builder report) {
    if (solution.responses() != null) {
      report.add(responses(solution));
    }
    if (solution.frontier().size() > 1) {
      report.add(frontier(solution));
    }
  }

  private static Plot responses(GameSolution solution) {
    Game game = solution.game();
    int across = solution.responses().control(0);
    int up = solution.responses().control(1);
    List<Series> series = new ArrayList<>(List.of(curve(solution, 0), curve(solution, 1)));
    series.addAll(
        landmarks(
            solution, Series.Style.LANDMARKS, p -> p.controls()[across], p -> p.controls()[up]));
    return new Plot(
        "responses",
        "Best responses",
        "Each curve is one player's best choice, given the other's. They cross at an equilibrium.",
        Chart.Axis.linear(controlName(game, across)),
        Chart.Axis.linear(controlName(game, up)),
        series);
  }

  private static String controlName(Game game, int control) {
    return game.symbols().get(control) + " (" + game.names().get(game.owners()[control]) + ")";
  }

  private static Series curve(GameSolution solution, int side) {
    BestResponses responses = solution.responses();
    int own = responses.control(side);
    int agent = solution.game().owners()[own];
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    double last = Double.NaN;
    for (StrategyProfile point : responses.curve(side)) {
      double choice = point.controls()[own];
      boolean paid = Double.isFinite(point.payoffs()[agent]);
      if (!paid || Math.abs(choice - last) > JUMP * responses.span(own)) {
        xs.add(Double.NaN);
        ys.add(Double.NaN);
      }
      if (paid) {
        xs.add(point.controls()[responses.control(0)]);
        ys.add(point.controls()[responses.control(1)]);
      }
      last = choice;
    }
    return Series.line(
        solution.game().names().get(agent), xs.build().toArray(), ys.build().toArray());
  }

  private static Plot frontier(GameSolution solution) {
    Game game = solution.game();
    int first = game.players()[0];
    int second = game.players()[1];
    ToDoubleFunction<StrategyProfile> x = point -> point.payoffs()[first];
    ToDoubleFunction<StrategyProfile> y = point -> point.payoffs()[second];
    List<StrategyProfile> shown = nearEquilibrium(solution, x, y);
    List<Series> series = new ArrayList<>();
    series.add(
        Series.line(
            "Frontier",
            shown.stream().mapToDouble(x).toArray(),
            shown.stream().mapToDouble(y).toArray()));
    // Names beside two points this close could be read the wrong way round.
    series.addAll(landmarks(solution, Series.Style.POINTS, x, y));
    return new Plot(
        "frontier",
        "Payoff frontier",
        "Cooperative optima as the weight shifts between the players. Both prefer any point"
            + " above and to the right of the equilibrium.",
        Chart.Axis.linear("Payoff of " + game.names().get(first)),
        Chart.Axis.linear("Payoff of " + game.names().get(second)),
        series);
  }

  /** The stretch of the frontier on whose scale the gain from cooperation can be seen. */
  private static List<StrategyProfile> nearEquilibrium(
      GameSolution solution,
      ToDoubleFunction<StrategyProfile> x,
      ToDoubleFunction<StrategyProfile> y) {
    ToDoubleFunction<StrategyProfile> away =
        point ->
            Math.hypot(
                x.applyAsDouble(point) - x.applyAsDouble(solution.cooperative()),
                y.applyAsDouble(point) - y.applyAsDouble(solution.cooperative()));
    double reach =
        REACH
            * solution
                .nash()
                .map(nash -> away.applyAsDouble(nash.point()))
                .orElse(Double.POSITIVE_INFINITY);
    List<StrategyProfile> near =
        solution.frontier().stream().filter(point -> away.applyAsDouble(point) <= reach).toList();
    return near.stream().filter(point -> away.applyAsDouble(point) > reach / 3).count() < 2
        ? solution.frontier()
        : near;
  }

  private static List<Series> landmarks(
      GameSolution solution,
      Series.Style style,
      ToDoubleFunction<StrategyProfile> x,
      ToDoubleFunction<StrategyProfile> y) {
    List<Series> series = new ArrayList<>();
    Map<String, List<StrategyProfile>> kinds = new LinkedHashMap<>();
    kinds.put("Nash", solution.equilibria().nash().stream().map(Candidate::point).toList());
    kinds.put("Only local", solution.equilibria().local().stream().map(Candidate::point).toList());
    kinds.put("Cooperative", List.of(solution.cooperative()));
    kinds.forEach(
        (name, points) -> {
          if (!points.isEmpty()) {
            series.add(
                new Series(
                    name,
                    points.size() > 3 ? Series.Style.POINTS : style,
                    points.stream().mapToDouble(x).toArray(),
                    points.stream().mapToDouble(y).toArray()));
          }
        });
    return series;
  }
}
