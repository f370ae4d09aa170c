package org.ecoloop.analysis.games.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.analysis.dynamics.jumps.Jumps;
import org.ecoloop.equations.Bounds;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.model.Agent;
import org.ecoloop.model.Control;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.numerics.optimise.Box;
import org.ecoloop.simulation.events.Jump;
import org.ecoloop.simulation.steady.SteadySystem;

/**
 * The agents of a model, checked and ready to be solved.
 *
 * @param hasState whether the model has equations; a market game needs none
 * @param symbols of all controls, agent by agent
 * @param present the controls as the model has them
 * @param withJumps present if the model changes in jumps, and so has no steady state
 */
public record Game(
    SteadySystem system,
    boolean hasState,
    List<Member> members,
    List<String> symbols,
    int[] owners,
    Box box,
    double[] present,
    Optional<Periodic> withJumps) {

  /** The most controls that may be in play. */
  public static final int MOST_CONTROLS = 200;

  /** A model with the jumps that it makes at the end of each period. */
  public record Periodic(ProcessModel process, double period, Function<double[], Jump> jumps) {}

  /** One agent. A fixed one keeps its controls at their present values. */
  public record Member(String name, Source payoff, double weight, boolean fixed) {}

  /**
   * Reads the agents.
   *
   * @throws InputException if one of them cannot play
   */
  public static Game of(Snapshot model) {
    Network network = model.expanded();
    List<Member> members = new ArrayList<>();
    List<Control> controls = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    AgentChecks.check(model.name(), network.getAgents());
    for (Agent agent : network.getAgents()) {
      for (Control control : agent.getControls()) {
        controls.add(control);
        owners.add(members.size());
      }
      members.add(
          new Member(
              Names.of(agent),
              Source.of(agent, Literals.AGENT__PAYOFF),
              agent.getWeight(),
              agent.isFixed()));
    }
    double[] present = controls.stream().mapToDouble(c -> c.getParameter().getValue()).toArray();
    boolean hasState =
        network.getVariables().stream()
            .flatMap(v -> Stream.of(v.getRate(), v.getNext()))
            .anyMatch(text -> text != null && !text.isBlank());
    Dynamics dynamics = hasState ? Dynamics.ofChange(model) : withoutState(model, network, members);
    List<String> symbols = controls.stream().map(c -> c.getParameter().getSymbol()).toList();
    int[] parameters = symbols.stream().mapToInt(dynamics::parameterIndex).toArray();
    Box box = new Box(present.clone(), present.clone());
    int[] chosen =
        IntStream.range(0, present.length)
            .filter(j -> !members.get(owners.get(j)).fixed())
            .toArray();
    Bounds bounds = new Bounds(dynamics, Arrays.stream(chosen).mapToObj(controls::get).toList());
    double[] lower = bounds.lower();
    double[] upper = bounds.upper();
    for (int k = 0; k < chosen.length; k++) {
      int j = chosen[k];
      AgentChecks.checkBounds(
          model.name(),
          symbols.get(j) + " of " + members.get(owners.get(j)).name(),
          lower[k],
          upper[k]);
      box.lower()[j] = lower[k];
      box.upper()[j] = upper[k];
    }

    return new Game(
        SteadySystem.of(dynamics, parameters).holdingAbsentStocks(),
        hasState,
        List.copyOf(members),
        symbols,
        owners.stream().mapToInt(Integer::intValue).toArray(),
        box,
        present,
        Jumps.of(model).map(jumps -> periodic(model, jumps)));
  }

  private static Periodic periodic(Snapshot model, Jumps jumps) {
    ProcessModel process = ProcessModel.of(model);
    return new Periodic(process, jumps.period(), jumps.runs(model, process.dynamics()));
  }

  /** Equations in which nothing moves, since payoffs can be compiled only beside some. */
  private static Dynamics withoutState(Snapshot model, Network network, List<Member> members) {
    new NetworkBuilder(network).variable("No state");
    network.getVariables().forEach(variable -> variable.setRate("0"));
    Dynamics still = Dynamics.of(Snapshot.of(model.name(), network));
    for (Member member : members) {
      VectorFunction payoff = still.function(List.of(member.payoff()));
      if (payoff.jacobianPattern().size() > 0 || payoff.unharvested().length > 0) {
        throw InputException.at(
            model.name(),
            0,
            member.payoff().place()
                + " depends on a variable, but the model has no equations. Give each variable a"
                + " rate equation.");
      }
    }
    return still;
  }

  public Dynamics dynamics() {
    return system.dynamics();
  }

  /** The variables that a report shows. */
  public List<String> stateSymbols() {
    return hasState ? dynamics().symbols() : List.of();
  }

  public List<String> names() {
    return members.stream().map(Member::name).toList();
  }

  public List<Source> payoffs() {
    return members.stream().map(Member::payoff).toList();
  }

  /** The agents that are not fixed. */
  public int[] players() {
    return IntStream.range(0, members.size()).filter(i -> !members.get(i).fixed()).toArray();
  }

  /** Each agent's weight in the cooperative optimum; 0 for a fixed one. */
  public double[] weights() {
    return members.stream().mapToDouble(each -> each.fixed() ? 0 : each.weight()).toArray();
  }

  /** The same game with another weight for one agent. */
  public Game withWeight(int agent, double weight) {
    List<Member> changed = new ArrayList<>(members);
    Member old = members.get(agent);
    changed.set(agent, new Member(old.name(), old.payoff(), weight, old.fixed()));
    return new Game(
        system, hasState, List.copyOf(changed), symbols, owners, box, present, withJumps);
  }

  /** These controls in words, such as "h1 = 0.4, h2 = 0". */
  public String describe(double[] controls, int... which) {
    return Arrays.stream(which)
        .mapToObj(j -> symbols.get(j) + " = " + Numbers.format(controls[j], 4))
        .collect(Collectors.joining(", "));
  }
}
