package org.ecoloop.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.equations.meaning.ExpressionUse;
import org.ecoloop.equations.meaning.Vocabulary;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Timing;
import org.ecoloop.model.Variable;
import org.ecoloop.model.digraph.Node;

/**
 * The equations of a model without its values.
 *
 * @param motion the rates or, in steps, the next values
 * @param initials the initial values that are expressions, by variable
 * @param fromZero whether its user takes time to start at 0
 * @param steps the model in steps whose changes are these rates, or null
 */
record EquationSystem(
    String name,
    List<Node> variables,
    Translation motion,
    boolean inSteps,
    List<CodeKey.Part> histories,
    Map<Integer, String> initials,
    double start,
    boolean fromZero,
    EquationSystem steps) {

  static EquationSystem of(String name, Network network, boolean fromZero) {
    Vocabulary vocabulary = new Vocabulary(network);
    checkComplete(name, network, vocabulary);
    boolean inSteps = Timing.inSteps(network);
    List<Node> nodes = new ArrayList<>();
    List<CodeKey.Part> motion = new ArrayList<>();
    List<CodeKey.Part> histories = new ArrayList<>();
    Map<Integer, String> initials = new HashMap<>();
    for (Variable variable : network.getVariables()) {
      String symbol = Expressions.symbol(variable);
      if (!isBlank(variable.getInitialExpression())) {
        initials.put(nodes.size(), variable.getInitialExpression());
      }
      nodes.add(new Node(variable.getId(), Names.of(variable), symbol, variable.getKind()));
      motion.add(
          inSteps
              ? new CodeKey.Part(Source.of(variable, Literals.VARIABLE__NEXT), ExpressionUse.NEXT)
              : new CodeKey.Part(Source.of(variable, Literals.VARIABLE__RATE), ExpressionUse.RATE));
      Source history = Source.of(variable, Literals.VARIABLE__HISTORY);
      histories.add(
          new CodeKey.Part(
              history.text().isBlank() ? new Source(history.place(), symbol) : history,
              ExpressionUse.HISTORY));
    }
    return new EquationSystem(
        name,
        List.copyOf(nodes),
        Translation.of(name, CodeKey.of(vocabulary, motion)),
        inSteps,
        histories,
        Map.copyOf(initials),
        Timing.start(network),
        fromZero,
        null);
  }

  private static void checkComplete(String name, Network network, Vocabulary vocabulary) {
    List<Variable> all = network.getVariables();
    List<String> flowing = all.stream().filter(x -> !isBlank(x.getRate())).map(Names::of).toList();
    List<String> stepping = all.stream().filter(x -> !isBlank(x.getNext())).map(Names::of).toList();
    List<String> lacking =
        all.stream()
            .filter(x -> isBlank(x.getRate()) && isBlank(x.getNext()))
            .map(Names::of)
            .toList();
    String fault = null;
    if (lacking.size() == all.size()) {
      fault = "the model has no equations. Give each variable a rate equation.";
    } else if (!flowing.isEmpty() && !stepping.isEmpty()) {
      fault =
          "%s has a rate but %s a next value. Use one kind throughout; beside rates, an event that recurs makes a step."
              .formatted(flowing.get(0), stepping.get(0));
    } else if (!lacking.isEmpty()) {
      fault =
          (stepping.isEmpty()
                  ? "there is no rate equation for %s. Give each variable one; 0 holds it constant."
                  : "there is no next value for %s. Give each variable one; its own symbol holds it constant.")
              .formatted(Names.listed(lacking));
    } else if (!vocabulary.repeated().isEmpty()) {
      fault =
          "the symbol " + vocabulary.repeated().iterator().next() + " is used twice. Change one.";
    }
    if (fault != null) {
      throw InputException.at(name, 0, fault);
    }
  }

  private static boolean isBlank(String text) {
    return text == null || text.isBlank();
  }

  Vocabulary vocabulary() {
    return motion.recipe().vocabulary();
  }

  /** The flow whose rates are the changes in one step. */
  EquationSystem asChanges() {
    List<CodeKey.Part> changes = new ArrayList<>();
    for (CodeKey.Part next : motion.recipe().parts()) {
      String symbol = variables.get(changes.size()).symbol();
      // The line break ends any comment.
      String text = "(" + next.source().text() + "\n) - " + symbol;
      changes.add(new CodeKey.Part(new Source(next.source().place(), text), ExpressionUse.NEXT));
    }
    Translation flow = Translation.of(name, CodeKey.of(vocabulary(), changes));
    return new EquationSystem(
        name, variables, flow, false, histories, initials, start, fromZero, this);
  }
}
