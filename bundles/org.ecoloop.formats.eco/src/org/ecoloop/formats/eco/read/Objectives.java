package org.ecoloop.formats.eco.read;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ecoloop.formats.eco.syntax.Cursor;
import org.ecoloop.formats.eco.syntax.Span;
import org.ecoloop.formats.eco.syntax.Statement;
import org.ecoloop.model.Condition;
import org.ecoloop.model.ControlProblem;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Goal;
import org.ecoloop.model.Payoff;
import org.ecoloop.model.Relation;

/** Reads the statements of the control problem: what is maximised, and what must hold. */
final class Objectives {
  private static final String[] RELATIONS = {">", "<", "=", "\u2265", "\u2264"};

  private final NetworkDraft draft;
  private final Properties properties;

  Objectives(Properties properties) {
    this.properties = properties;
    draft = properties.draft();
  }

  Element payoff(Goal goal, Span word, Statement statement, Cursor at) {
    ControlProblem problem = draft.problem(word);
    if (!problem.getPayoffs().isEmpty() && problem.getGoal() != goal) {
      throw word.fault(
          "A problem is maximised or minimised, not both. Change the sign of this part.");
    }
    problem.setGoal(goal);
    Element payoff = (Element) draft.add(problem, Literals.CONTROL_PROBLEM__PAYOFFS, word);
    draft.remarks().anchor(statement, payoff, null);
    if (!at.atEnd()) {
      properties.property(payoff, Literals.PAYOFF__RUNNING, word, statement, at);
    }
    return payoff;
  }

  /** A terminal payoff joins the one payoff of the problem, and otherwise is a part of its own. */
  void terminal(Span word, Statement statement, Cursor at) {
    ControlProblem problem = draft.problem(word);
    draft.later(
        NetworkDraft.Phase.SETTINGS,
        () -> {
          List<Payoff> payoffs = problem.getPayoffs();
          EObject payoff =
              payoffs.size() == 1
                  ? payoffs.get(0)
                  : draft.add(problem, Literals.CONTROL_PROBLEM__PAYOFFS, word);
          properties.property(payoff, Literals.PAYOFF__TERMINAL, word, statement, at);
        });
  }

  Element conditions(EReference list, Span word, Statement statement, Cursor at) {
    String usage = word.text() + " x >= 100, with one comparison for each demand";
    Element last;
    do {
      last = condition(list, word, statement, at, usage);
    } while (at.take(",", "and"));
    at.expectEnd(usage);
    return last;
  }

  private Element condition(
      EReference list, Span word, Statement statement, Cursor at, String usage) {
    Condition condition = (Condition) draft.add(draft.problem(word), list, word);
    draft.remarks().anchor(statement, condition, null);
    ValueReader values = properties.values();
    ValueReader.Value left = values.read(Literals.CONDITION__EXPRESSION, statement, at, RELATIONS);
    if (at.take(">=", "\u2265", ">")) {
      condition.setRelation(Relation.AT_LEAST);
    } else if (at.take("<=", "\u2264", "<")) {
      condition.setRelation(Relation.AT_MOST);
    } else if (!at.take("==", "=")) {
      throw at.fault("A comparison is missing here: >=, <= or =. Write " + usage + ".");
    }
    String[] ends =
        Stream.concat(Stream.of(RELATIONS), Stream.of(",", "and", "or")).toArray(String[]::new);
    ValueReader.Value right = values.read(Literals.CONDITION__TARGET, statement, at, ends);
    condition.setExpression((String) left.content());
    condition.setTarget((String) right.content());
    values.check(condition, left, null);
    if (right.bare() != null) {
      draft.later(NetworkDraft.Phase.EXPRESSIONS, () -> settleTarget(condition, right));
    }
    return condition;
  }

  /** A target is a fixed number, so one that reads the state moves to the other side. */
  private void settleTarget(Condition condition, ValueReader.Value target) {
    properties
        .values()
        .checkNow(
            condition,
            new ValueReader.Value(Literals.CONDITION__EXPRESSION, target.content(), target.bare()),
            null);
    if (!draft
        .check()
        .problems(condition, target.attribute(), condition.getTarget(), null)
        .isEmpty()) {
      condition.setExpression(
          "(" + condition.getExpression() + ") - (" + condition.getTarget() + ")");
      condition.setTarget("0");
    }
  }
}
