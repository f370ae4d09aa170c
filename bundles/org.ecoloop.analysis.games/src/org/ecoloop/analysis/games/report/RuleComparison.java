package org.ecoloop.analysis.games.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.games.game.PayoffModel;
import org.ecoloop.analysis.games.states.StateSelector;
import org.ecoloop.analysis.games.states.SteadyStateRule;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Verdict;
import org.ecoloop.equations.Dynamics;

/** The other stable states at a game's outcomes, and where the other rule would pick one. */
final class RuleComparison {
  private final SteadyStateRule rule;
  private final boolean continuum;
  private final Dynamics dynamics;
  private final StateSelector selector;
  private final Report.Builder report;
  private final Action solveAgain;
  private boolean rulesDiffer;

  RuleComparison(String command, PayoffModel payoffModel, Request request, Report.Builder report) {
    this.report = report;
    rule = payoffModel.rule();
    continuum = payoffModel.isOnContinuum();
    if (continuum) {
      report.warn(
          "The steady states form a continuum, so each choice has the one that the initial values"
              + " lead to.");
    }
    dynamics = payoffModel.game().dynamics();
    selector = payoffModel.newSelector();
    Map<String, List<String>> arguments = new HashMap<>(request.arguments());
    arguments.put("steady-state", List.of(rule.other().key()));
    solveAgain =
        new Action.RunAnalysis(
            "Solve with the " + rule.other().key() + " state", command, arguments);
  }

  /** Warns of rivals to the state that was picked, and returns the number of stable states. */
  int examine(String where, double[] controls, double[] picked) {
    if (continuum) {
      return 1;
    }
    List<double[]> states = selector.withOthers(controls, picked);
    if (states.size() > 1) {
      report.warn(Phrases.severalStates(where, rule, dynamics, states));
    }
    if (Arrays.stream(dynamics.initialState(Double.NaN)).noneMatch(Double::isNaN)) {
      double[] other = selector.pick(rule.other(), controls, picked);
      if (!selector.same(picked, other)) {
        rulesDiffer = true;
        report.warn(
            "%s, the rule \"%s\" gives %s."
                .formatted(
                    where,
                    rule.other().key(),
                    other == null ? "no stable steady state" : Phrases.state(dynamics, other)));
      }
    }
    return states.size();
  }

  /** Whether the two rules differ at an outcome that was examined. */
  boolean rulesDiffer() {
    return rulesDiffer;
  }

  /** Gives the verdict, with the offer of the other rule if the two differ. */
  void conclude(Verdict verdict) {
    if (!rulesDiffer) {
      report.verdict(verdict.tone(), verdict.text());
      return;
    }
    String offer =
        rule == SteadyStateRule.GREATEST
            ? " But this rests on a steady state that the initial values do not lead to. For the"
                + " one that they do, set Steady state to reached (--steady-state reached)."
            : " This rests on the steady state that the initial values lead to, but a greater one"
                + " is stable too. For that, set Steady state to greatest (--steady-state greatest).";
    report
        .verdict(
            verdict.tone() == Tone.NO_ANSWER ? Tone.NO_ANSWER : Tone.MIXED, verdict.text() + offer)
        .action(solveAgain);
  }
}
