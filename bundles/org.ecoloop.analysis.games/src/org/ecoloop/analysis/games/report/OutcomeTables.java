package org.ecoloop.analysis.games.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoloop.analysis.games.game.Comparison;
import org.ecoloop.analysis.games.game.Game;
import org.ecoloop.analysis.games.game.GameSolution;
import org.ecoloop.analysis.games.search.StrategyProfile;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Target;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.digraph.SignedDigraph;

/** Payoffs, controls and stocks, side by side under competition and cooperation. */
final class OutcomeTables {
  private final GameSolution solution;
  private final Game game;
  private final StrategyProfile nash;
  private final StrategyProfile cooperative;
  private final SignedDigraph digraph;

  /** The equilibrium is null if there is none. */
  OutcomeTables(GameSolution solution, StrategyProfile nash, SignedDigraph digraph) {
    this.solution = solution;
    this.nash = nash;
    this.digraph = digraph;
    game = solution.game();
    cooperative = solution.cooperative();
  }

  void write(Report.Builder report) {
    report.add(payoffs()).add(controls());
    if (game.hasState()) {
      report.add(stocks());
    }
    if (game.hasState() && nash != null) {
      report.focus(marks());
    }
  }

  private Table payoffs() {
    List<Table.Row> rows = new ArrayList<>();
    for (int agent : playersFirst(game.members().size(), i -> i)) {
      List<Cell> cells = row(name(agent), point -> point.payoffs()[agent]);
      if (nash != null) {
        double change = Comparison.difference(nash.payoffs()[agent], cooperative.payoffs()[agent]);
        cells.add(
            change > 0
                ? Cell.text("wins").withTone(Tone.GOOD)
                : change < 0 ? Cell.text("loses").withTone(Tone.BAD) : Cell.text("unchanged"));
      }
      rows.add(new Table.Row(cells, Target.NONE));
    }
    List<Cell> total = row("Players together", solution.form()::total);
    List<String> columns = columns("Agent");
    if (nash != null) {
      total.add(Cell.text(""));
      columns.add("By cooperating");
    }
    rows.add(game.players().length, new Table.Row(total, Target.NONE));
    boolean weighted =
        Arrays.stream(game.players()).mapToDouble(i -> game.weights()[i]).distinct().count() > 1;
    return new Table(
        "payoffs",
        "Payoffs",
        "Under competition (Nash) each player does its best against the others. Under cooperation"
            + (weighted ? " the weighted sum" : " the sum")
            + " of their payoffs is greatest.",
        columns,
        rows);
  }

  private Table controls() {
    List<Table.Row> rows = new ArrayList<>();
    for (int j : playersFirst(game.symbols().size(), control -> game.owners()[control])) {
      List<Cell> cells = row(game.symbols().get(j), point -> point.controls()[j]);
      cells.add(1, Cell.text(name(game.owners()[j])));
      rows.add(new Table.Row(cells, Target.NONE));
    }
    List<String> columns = columns("Control");
    columns.add(1, "Agent");
    return new Table("controls", "Controls", capped(), columns, rows);
  }

  /** Says where an upper bound, which is often arbitrary, shapes the result. */
  private String capped() {
    List<String> symbols =
        Arrays.stream(game.box().free())
            .filter(
                j ->
                    cooperative.controls()[j] == game.box().upper()[j]
                        || nash != null && nash.controls()[j] == game.box().upper()[j])
            .mapToObj(game.symbols()::get)
            .toList();
    return symbols.isEmpty()
        ? ""
        : "The upper bound is reached by " + Words.list(symbols) + ", and so shapes the result.";
  }

  private Table stocks() {
    Map<StrategyProfile, double[]> states = new HashMap<>();
    Optional<double[]> unharvested = solution.payoffModel().unharvested();
    List<Table.Row> rows = new ArrayList<>();
    for (int i = 0; i < game.stateSymbols().size(); i++) {
      int variable = i;
      List<Cell> cells =
          row(
              game.dynamics().labels().get(i),
              point -> states.computeIfAbsent(point, solution::state)[variable]);
      if (!unharvested.isEmpty()) {
        cells.add(1, Cell.number(unharvested.get()[i]));
      }
      rows.add(
          new Table.Row(cells, isDrawn(i) ? Target.of(Focus.variables(digraph, i)) : Target.NONE));
    }
    List<String> columns = columns("Variable");
    if (!unharvested.isEmpty()) {
      columns.add(1, "Unharvested");
    }
    OptionalDouble horizon = solution.payoffModel().horizon();
    String when =
        horizon.isPresent()
            ? "at time " + Words.number(horizon.getAsDouble())
            : "at the steady state";
    return new Table("stocks", "Stocks " + when, "", columns, rows);
  }

  private Focus marks() {
    double[] before = solution.state(nash);
    double[] after = solution.state(cooperative);
    Map<Integer, Focus.Mark> marks = new HashMap<>();
    for (int i = 0; i < before.length; i++) {
      double change = Comparison.percent(before[i], after[i]);
      if (isDrawn(i) && Math.abs(change) >= 0.05) {
        marks.put(i, new Focus.Mark(Phrases.change(change).text(), Math.tanh(change / 25)));
      }
    }
    return Focus.NONE
        .withMarks(digraph, marks)
        .withLegend(
            Focus.Quantity.CHANGE, "Stocks under cooperation, against the Nash equilibrium.");
  }

  /** An expansion may add variables after those of the diagram. */
  private boolean isDrawn(int variable) {
    return variable < digraph.variables().size();
  }

  /** So many indices, with those that belong to fixed agents last. */
  private List<Integer> playersFirst(int count, IntUnaryOperator agentOf) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparing(k -> game.members().get(agentOf.applyAsInt(k)).fixed()))
        .toList();
  }

  private String name(int agent) {
    Game.Member member = game.members().get(agent);
    return member.name() + (member.fixed() ? " (fixed)" : "");
  }

  private List<String> columns(String first) {
    return new ArrayList<>(
        nash == null
            ? List.of(first, "Cooperative")
            : List.of(first, "Nash", "Cooperative", "Change"));
  }

  private List<Cell> row(String name, ToDoubleFunction<StrategyProfile> value) {
    double after = value.applyAsDouble(cooperative);
    List<Cell> cells = new ArrayList<>(List.of(Cell.text(name), Phrases.amount(after)));
    if (nash != null) {
      double before = value.applyAsDouble(nash);
      cells.add(1, Phrases.amount(before));
      cells.add(Phrases.change(Comparison.percent(before, after)));
    }
    return cells;
  }
}
