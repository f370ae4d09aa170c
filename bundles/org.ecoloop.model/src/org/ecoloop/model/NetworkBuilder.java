package org.ecoloop.model;

import java.util.Set;

/** Adds elements to a network, each with a new ID and text that can be saved. */
public final class NetworkBuilder {
  private final Network network;
  private final Ids ids;
  private final Set<String> symbols;

  /** Starts an empty network. */
  public NetworkBuilder() {
    this(EcoloopFactory.eINSTANCE.createNetwork());
  }

  /** Extends a network, which must not gain elements by other ways while the builder is in use. */
  public NetworkBuilder(Network network) {
    this.network = network;
    ids = new Ids(network);
    symbols = Names.symbols(network);
  }

  public Network network() {
    return network;
  }

  /** Adds an ecological variable whose symbol is derived from the label. */
  public Variable variable(String label) {
    Variable variable = ids.assign(EcoloopFactory.eINSTANCE.createVariable());
    variable.setLabel(Names.oneLine(label));
    variable.setSymbol(claim(Names.symbolFor(label)));
    network.getVariables().add(variable);
    return variable;
  }

  /**
   * Adds a line. For a self-effect pass the same variable twice, and {@code NONE} as the second
   * sign.
   *
   * @param targetSign the effect of the source on the target
   * @param sourceSign the effect of the target on the source
   */
  public Interaction interaction(
      Variable source, Variable target, Sign targetSign, Sign sourceSign) {
    Interaction line = ids.assign(EcoloopFactory.eINSTANCE.createInteraction());
    line.setSource(source);
    line.setTarget(target);
    line.setTargetSign(targetSign);
    line.setSourceSign(sourceSign);
    network.getInteractions().add(line);
    return line;
  }

  public Note note(String text) {
    Note note = ids.assign(EcoloopFactory.eINSTANCE.createNote());
    note.setText(Names.storable(text));
    network.getNotes().add(note);
    return note;
  }

  /** Adds a parameter; a symbol that is taken gets a number. */
  public Parameter parameter(String symbol, double value) {
    Parameter parameter = ids.assign(EcoloopFactory.eINSTANCE.createParameter());
    parameter.setSymbol(claim(symbol));
    parameter.setValue(value);
    network.getParameters().add(parameter);
    return parameter;
  }

  /** Adds a formula; a symbol that is taken gets a number. */
  public Formula formula(String symbol, String expression) {
    Formula formula = ids.assign(EcoloopFactory.eINSTANCE.createFormula());
    formula.setSymbol(claim(symbol));
    formula.setExpression(Names.storable(expression));
    network.getFormulas().add(formula);
    return formula;
  }

  /** Adds a noise: {@code white}, or a distribution. A symbol that is taken gets a number. */
  public Noise noise(String symbol, String distribution) {
    Noise noise = ids.assign(EcoloopFactory.eINSTANCE.createNoise());
    noise.setSymbol(claim(symbol));
    noise.setDistribution(Names.storable(distribution));
    network.getNoises().add(noise);
    return noise;
  }

  /** Adds an input, whose series may be null; a symbol that is taken gets a number. */
  public Input input(String symbol, TimeSeries series) {
    Input input = ids.assign(EcoloopFactory.eINSTANCE.createInput());
    input.setSymbol(claim(symbol));
    input.setSeries(series);
    network.getInputs().add(input);
    return input;
  }

  /** Adds an observation of the column with this name, as yet without data. */
  public Observation observation(String name, String distribution) {
    Observation observation = ids.assign(EcoloopFactory.eINSTANCE.createObservation());
    observation.setName(Names.oneLine(name));
    observation.setDistribution(Names.storable(distribution));
    network.getObservations().add(observation);
    return observation;
  }

  /** Adds an event, as yet without a condition, times or assignments. */
  public Event event() {
    Event event = ids.assign(EcoloopFactory.eINSTANCE.createEvent());
    network.getEvents().add(event);
    return event;
  }

  public Assignment assignment(Event event, Variable variable, String expression) {
    Assignment assignment = ids.assign(EcoloopFactory.eINSTANCE.createAssignment());
    assignment.setVariable(variable);
    assignment.setExpression(Names.storable(expression));
    event.getAssignments().add(assignment);
    return assignment;
  }

  /** Adds a harvest rule, as yet without decisions. */
  public HarvestRule harvestRule(String name) {
    HarvestRule rule = ids.assign(EcoloopFactory.eINSTANCE.createHarvestRule());
    rule.setName(Names.oneLine(name));
    network.getHarvestRules().add(rule);
    return rule;
  }

  /** Adds a decision, as yet without an expression or a table. */
  public Decision decision(HarvestRule rule, Parameter parameter) {
    Decision decision = ids.assign(EcoloopFactory.eINSTANCE.createDecision());
    decision.setParameter(parameter);
    rule.getDecisions().add(decision);
    return decision;
  }

  /** Adds an axis to the grid of a rule; that of no variable is time. */
  public GridAxis axis(HarvestRule rule, Variable variable, NumberList points) {
    GridAxis axis = ids.assign(EcoloopFactory.eINSTANCE.createGridAxis());
    axis.setVariable(variable);
    axis.setPoints(points);
    rule.getAxes().add(axis);
    return axis;
  }

  /** The clock, which is added if the network has none. */
  public Clock clock() {
    if (network.getClock() == null) {
      network.setClock(ids.assign(EcoloopFactory.eINSTANCE.createClock()));
    }
    return network.getClock();
  }

  public Scenario scenario(String name) {
    Scenario scenario = ids.assign(EcoloopFactory.eINSTANCE.createScenario());
    scenario.setName(Names.oneLine(name));
    network.getScenarios().add(scenario);
    return scenario;
  }

  private String claim(String symbol) {
    String free = Names.unique(symbol, "_", symbols);
    symbols.add(free);
    return free;
  }
}
