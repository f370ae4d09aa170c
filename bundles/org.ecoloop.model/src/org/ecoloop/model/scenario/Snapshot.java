package org.ecoloop.model.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.Alternatives;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Event;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Input;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Placed;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.Timing;
import org.ecoloop.model.Variable;
import org.ecoloop.model.digraph.SignedDigraph;

/**
 * A model at one moment, with the scenarios and values chosen for a run. It is immutable and safe
 * to share between threads; later edits to the network do not reach it.
 */
public final class Snapshot {
  private final String name;
  private final Network base;
  private final List<String> scenarios;
  private final Map<String, Double> settings;
  private final boolean selfLimited;
  private final boolean jumping;

  private Snapshot(
      String name,
      Network base,
      List<String> scenarios,
      Map<String, Double> settings,
      boolean selfLimited,
      boolean jumping) {
    this.name = name;
    this.base = base;
    this.scenarios = scenarios;
    this.settings = settings;
    this.selfLimited = selfLimited;
    this.jumping = jumping;
  }

  /** Copies the base model; {@code name} is what results call it, usually its file name. */
  public static Snapshot of(String name, Network network) {
    Network copy = EcoreUtil.copy(network);
    copy.setShownScenario(null);
    return new Snapshot(name, copy, List.of(), Map.of(), false, false);
  }

  /** Copies the model with the scenario that its editor shows. */
  public static Snapshot shown(String name, Network network) {
    Scenario shown = ScenarioView.shown(network).scenario();
    return of(name, network).withScenarios(shown == null ? List.of() : List.of(shown.getName()));
  }

  /**
   * The same model under these scenarios, applied in order, in place of the present ones.
   *
   * @throws InputException if a name fits no scenario, or several
   */
  public Snapshot withScenarios(List<String> names) {
    synchronized (base) {
      List<String> exact = names.stream().map(each -> scenario(base, each).getName()).toList();
      return new Snapshot(name, base, exact, settings, selfLimited, jumping);
    }
  }

  /**
   * Sets a parameter, stored or derived, a variable's initial value, or an input for all time,
   * after the scenarios.
   *
   * @throws InputException if the symbol is none of these, or a derived parameter cannot have the
   *     value
   */
  public Snapshot withSetting(String symbol, double value) {
    Map<String, Double> more = new LinkedHashMap<>(settings);
    more.put(symbol, value);
    if (!set(baseNetwork(), symbol, value)) {
      Network expanded = allowingJumps().expanded();
      if (!set(expanded, symbol, value)) {
        throw unknownSetting(expanded, symbol);
      }
      for (Expansion expansion : Expansion.applyingTo(expanded)) {
        Optional<String> objection = expansion.objection(symbol, value);
        if (objection.isPresent()) {
          throw InputException.at(name, 0, "cannot set " + symbol + ", as the " + objection.get());
        }
      }
    }
    return new Snapshot(
        name, base, scenarios, Collections.unmodifiableMap(more), selfLimited, jumping);
  }

  /**
   * The same model with these columns of data in its inputs and observations, by symbol and name,
   * in place of those that it or a scenario keeps. Columns that fit neither are passed over.
   */
  public Snapshot withData(Map<String, TimeSeries> columns) {
    Network copy = baseNetwork();
    List<Element> holders = new ArrayList<>(copy.getInputs());
    holders.addAll(copy.getObservations());
    for (Element holder : holders) {
      TimeSeries column = columns.get(Names.ofElement(holder));
      EAttribute series =
          holder instanceof Input ? Literals.INPUT__SERIES : Literals.OBSERVATION__SERIES;
      if (column != null) {
        holder.eSet(series, column);
        copy.getScenarios().forEach(scenario -> Changes.remove(scenario, holder, series));
      }
    }
    return new Snapshot(name, copy, scenarios, settings, selfLimited, jumping);
  }

  /** Whether {@link #digraph} damps each variable that has no self-effect. */
  public Snapshot withSelfLimitation(boolean on) {
    return new Snapshot(name, base, scenarios, settings, on, jumping);
  }

  /** The same model for an analysis that makes its jumps, to which {@link #expanded} is open. */
  public Snapshot allowingJumps() {
    return new Snapshot(name, base, scenarios, settings, selfLimited, true);
  }

  public String name() {
    return name;
  }

  /** The names of the applied scenarios, in order. */
  public List<String> scenarios() {
    return scenarios;
  }

  /** The names of all scenarios in the model. */
  public List<String> availableScenarios() {
    synchronized (base) {
      return base.getScenarios().stream().map(Scenario::getName).toList();
    }
  }

  public Map<String, Double> settings() {
    return settings;
  }

  public boolean isSelfLimited() {
    return selfLimited;
  }

  /** A new copy of the model without scenarios or settings applied. */
  public Network baseNetwork() {
    // EMF fills lists and caches on first read, so even readers must take turns.
    synchronized (base) {
      return EcoreUtil.copy(base);
    }
  }

  /** A new copy of the model with the scenarios and settings applied. */
  public Network network() {
    Network copy = baseNetwork();
    scenarios.forEach(each -> Changes.apply(scenario(copy, each)));
    settings.forEach((symbol, value) -> set(copy, symbol, value));
    return copy;
  }

  /**
   * Like {@link #network}, with all that an {@link Expansion} derives. Equations come from here.
   *
   * @throws InputException if they cannot be derived, or hold only between jumps
   */
  public Network expanded() {
    Network copy = network();
    for (Expansion expansion : Expansion.applyingTo(copy)) {
      Optional<String> jumps = jumping ? Optional.empty() : expansion.jumpsIn(copy);
      if (jumps.isPresent()) {
        throw InputException.at(
            name,
            0,
            "this analysis cannot handle " + jumps.get() + ". Use simulate, or remove them.");
      }
      expansion.expand(copy, settings);
      settings.forEach((symbol, value) -> set(copy, symbol, value));
    }
    return copy;
  }

  /** The signs under the scenarios; computed anew on each call. */
  public SignedDigraph digraph() {
    SignedDigraph drawn = SignedDigraph.of(redrawn());
    return selfLimited ? drawn.selfLimited() : drawn;
  }

  /** What a result must say of the derived parts of the model on which it rests. */
  public List<String> caveats(Basis basis) {
    Network copy = redrawn();
    Stream<String> ofLines =
        copy.getInteractions().stream()
            .map(Interaction::getCaveat)
            .filter(caveat -> caveat != null && basis == Basis.SIGNS)
            .distinct();
    return Stream.concat(
            Stream.concat(ofLines, basis == Basis.SIGNS ? beyondSigns(copy) : Stream.empty()),
            Expansion.applyingTo(copy).stream()
                .flatMap(expansion -> expansion.caveats(copy, basis).stream()))
        .toList();
  }

  private static Stream<String> beyondSigns(Network network) {
    List<String> caveats = new ArrayList<>();
    if (Timing.inSteps(network)) {
      caveats.add(
          "The model goes in steps, and its signs are those of the change in one step. Stability"
              + " here is that of flows: steps can overshoot and cycle where a flow would settle."
              + " The analysis of equilibria tests the steps themselves.");
    }
    if (network.getEvents().stream().anyMatch(Event::isActive)) {
      caveats.add("This result rests on the links alone, and leaves out the model's events.");
    }
    if (!network.getNoises().isEmpty()) {
      caveats.add("This result rests on the links alone, and leaves out the model's noise.");
    }
    return caveats.stream();
  }

  private Network redrawn() {
    Network copy = network();
    if (!settings.isEmpty()) {
      Expansion.applyingTo(copy).forEach(expansion -> expansion.redraw(copy, settings));
    }
    return copy;
  }

  /** Whether results for this snapshot still hold for the network: layout and notes aside. */
  public boolean isCurrentFor(Network network) {
    return EcoreUtil.equals(withoutLayout(baseNetwork()), withoutLayout(EcoreUtil.copy(network)));
  }

  private static Network withoutLayout(Network copy) {
    copy.setShownScenario(null);
    copy.getNotes().clear();
    copy.getComments().clear();
    List<Placed> shapes = new ArrayList<>(copy.getVariables());
    shapes.addAll(copy.getAgents());
    for (Placed placed : shapes) {
      placed.setX(0);
      placed.setY(0);
    }
    return copy;
  }

  private Scenario scenario(Network network, String wanted) {
    List<Scenario> found =
        Names.matching(
            wanted, network.getScenarios(), List.<Function<Scenario, String>>of(Scenario::getName));
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.size() > 1) {
      throw InputException.at(
          name, 0, "several scenarios are called \"" + wanted + "\". Rename one.");
    }
    List<String> known = availableScenarios();
    throw InputException.at(
        name,
        0,
        "there is no scenario \""
            + wanted
            + "\". The model has"
            + (known.isEmpty() ? " none." : ": " + Names.listed(known) + "."));
  }

  private static boolean set(Network network, String symbol, double value) {
    for (Parameter parameter : network.getParameters()) {
      if (symbol.equals(parameter.getSymbol())) {
        parameter.setValue(value);
        return true;
      }
    }
    for (Variable variable : network.getVariables()) {
      if (symbol.equals(Expressions.symbol(variable))) {
        Alternatives.set(variable, Literals.VARIABLE__INITIAL_VALUE, value);
        return true;
      }
    }
    for (Input input : network.getInputs()) {
      if (symbol.equals(input.getSymbol())) {
        input.setSeries(TimeSeries.even(Timing.start(network), 1, value));
        return true;
      }
    }
    return false;
  }

  private InputException unknownSetting(Network network, String symbol) {
    List<String> known = new ArrayList<>();
    network.getParameters().forEach(parameter -> known.add(parameter.getSymbol()));
    network.getVariables().forEach(variable -> known.add(Expressions.symbol(variable)));
    network.getInputs().forEach(input -> known.add(input.getSymbol()));
    return InputException.at(
        name,
        0,
        "there is no parameter or variable \""
            + symbol
            + "\" to set. The model has"
            + (known.isEmpty() ? " none." : ": " + Names.listed(known) + "."));
  }
}
