package org.ecoloop.equations;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.digraph.Link;
import org.ecoloop.model.digraph.Node;
import org.ecoloop.model.digraph.SignedDigraph;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.model.scenario.Snapshot;

/**
 * Writes equations for a drawing: dx_i/dt = x_i (r_i + sum_j ±a_ij x_j). Each r_i is chosen so that
 * the initial state is an equilibrium, at which the Jacobian has the drawn signs.
 */
public final class LotkaVolterra {
  private static final int DIGITS = 12;

  private final Network network;
  private final NetworkBuilder builder;
  private final SignedDigraph drawn;

  private LotkaVolterra(Network network) {
    this.network = network;
    builder = new NetworkBuilder(network);
    drawn = Snapshot.shown("the model", network).digraph();
  }

  /**
   * Gives a rate to each variable that has none, under the terms of {@link Edits}. A missing
   * initial value becomes 1, a_ij x_i is the middle of the link's strengths, and an unknown sign
   * gets a coefficient of zero. Each parameter gets a range around its value, for sliders and
   * sweeps.
   *
   * @throws InputException if no variable lacks a rate, or the model has steps or an initial
   *     expression
   */
  public static void generate(Network network) {
    ScenarioView view = ScenarioView.shown(network);
    if (network.getVariables().stream()
        .anyMatch(each -> view.get(each, Literals.VARIABLE__NEXT) != null)) {
      throw new InputException("The model goes in steps, and Lotka-Volterra equations are rates.");
    }
    List<Variable> variables = network.getVariables();
    for (Variable variable : variables) {
      if (view.get(variable, Literals.VARIABLE__INITIAL_EXPRESSION) != null) {
        throw new InputException(
            "The equations are made for a fixed state. Give "
                + Names.of(variable)
                + " a number as its initial value.");
      }
    }
    int[] lacking =
        IntStream.range(0, variables.size())
            .filter(i -> view.get(variables.get(i), Literals.VARIABLE__RATE) == null)
            .toArray();
    if (lacking.length == 0) {
      throw new InputException(
          variables.isEmpty()
              ? "Draw some variables first."
              : "Every variable has a rate equation. Clear those that are to be generated.");
    }
    double[] state =
        variables.stream()
            .mapToDouble(
                each ->
                    view.get(each, Literals.VARIABLE__INITIAL_VALUE) instanceof Double x ? x : 1)
            .toArray();
    LotkaVolterra writer = new LotkaVolterra(network);
    Map<Integer, List<Link>> incoming =
        writer.drawn.links().stream().collect(Collectors.groupingBy(Link::to));
    for (int i : lacking) {
      writer.write(i, incoming.getOrDefault(i, List.of()), state);
      Edits.set(variables.get(i), Literals.VARIABLE__INITIAL_VALUE, state[i]);
    }
  }

  private void write(int index, List<Link> links, double[] state) {
    Node node = drawn.variables().get(index);
    Parameter growth = builder.parameter("r_" + node.symbol(), 0);
    growth.setNote("Growth rate of " + node.label() + " on its own");
    StringBuilder perHead = new StringBuilder(growth.getSymbol());
    BigDecimal balance = BigDecimal.ZERO;
    for (Link link : links.stream().sorted(Comparator.comparingInt(Link::from)).toList()) {
      Node cause = drawn.variables().get(link.from());
      boolean unknown = link.sign() == Sign.UNKNOWN;
      double scale = state[index] > 0 ? state[index] : 1;
      double strength = (link.strength().min() + link.strength().max()) / 2 / scale;
      Parameter effect =
          builder.parameter(
              "a_" + node.symbol() + "_" + cause.symbol(), unknown ? 0 : rounded(strength));
      effect.setNote(
          "Effect of "
              + cause.label()
              + " on "
              + node.label()
              + (unknown ? ", of unknown sign" : ""));
      effect.setMin(unknown ? rounded(-2 * strength) : 0);
      effect.setMax(rounded((unknown ? 2 : 4) * strength));
      boolean harms = link.sign() == Sign.NEGATIVE;
      perHead.append(harms ? " - " : " + ").append(effect.getSymbol());
      perHead.append('*').append(cause.symbol());
      BigDecimal term =
          BigDecimal.valueOf(effect.getValue()).multiply(BigDecimal.valueOf(state[link.from()]));
      balance = harms ? balance.add(term) : balance.subtract(term);
    }
    growth.setValue(balance.doubleValue());
    double reach = Math.max(1, Math.abs(growth.getValue()));
    growth.setMin(rounded(growth.getValue() - reach));
    growth.setMax(rounded(growth.getValue() + reach));
    Edits.set(
        network.getVariables().get(index),
        Literals.VARIABLE__RATE,
        node.symbol() + "*" + (links.isEmpty() ? perHead : "(" + perHead + ")"));
  }

  private static double rounded(double value) {
    return Double.parseDouble(Numbers.format(value, DIGITS));
  }
}
