package org.ecoloop.formats.eco.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.drawing.SampledSigns;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Placed;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.scenario.Snapshot;

/** Gives a model the parts of its drawing that its text leaves out. */
public final class DefaultDrawing {
  private static final int ACROSS = 200;
  private static final int DOWN = 130;
  private static final int IN_A_ROW = 5;

  private DefaultDrawing() {}

  /** The variables, agents and notes. */
  public static List<Placed> shapes(Network network) {
    List<Placed> shapes = new ArrayList<>(network.getVariables());
    shapes.addAll(network.getAgents());
    shapes.addAll(network.getNotes());
    return shapes;
  }

  /** Whether shapes without positions stay at the origin, for a layout to arrange them all. */
  public static boolean isLeftToLayout(Network network) {
    return network.getVariables().size() > 1 || shapes(network).size() == 1;
  }

  /** Puts the shapes without a position in rows below the others. */
  static void place(Network network, Predicate<Placed> hasPosition) {
    List<Placed> shapes = shapes(network);
    if (shapes.stream().noneMatch(hasPosition) && isLeftToLayout(network)) {
      return;
    }
    int bottom = shapes.stream().filter(hasPosition).mapToInt(Placed::getY).max().orElse(0);
    int count = 0;
    for (Placed shape : shapes) {
      if (!hasPosition.test(shape)) {
        shape.setX(ACROSS / 2 + count % IN_A_ROW * ACROSS);
        shape.setY(bottom + DOWN * (1 + count++ / IN_A_ROW));
      }
    }
  }

  /** Whether a text without links is read as a model with just the links that this one has. */
  public static boolean hasImpliedLinks(Network network) {
    List<Interaction> lines = network.getInteractions();
    if (lines.stream().anyMatch(line -> line.getCaveat() == null)) {
      return false;
    }
    Network again = EcoreUtil.copy(network);
    again.getInteractions().clear();
    link("", again, notice -> {});
    for (int i = 0; i < Math.min(lines.size(), again.getInteractions().size()); i++) {
      again.getInteractions().get(i).setId(lines.get(i).getId());
    }
    // A scenario or a comment that refers to a line makes the two differ, as it must.
    return lines.size() == again.getInteractions().size() && EcoreUtil.equals(network, again);
  }

  /** Whether the links come from the equations, unless the text says otherwise. */
  private static boolean lacksLinks(Network network) {
    return network.getInteractions().isEmpty()
        && network.getEcopath() == null
        && network.getAllometricWeb() == null
        && network.getVariables().stream()
            .anyMatch(each -> each.getRate() != null || each.getNext() != null);
  }

  static void link(String name, Network network, Consumer<String> notices) {
    if (!lacksLinks(network)) {
      return;
    }
    Map<String, TimeSeries> missing = new HashMap<>();
    network.getInputs().stream()
        .filter(input -> input.getSeries() == null)
        .forEach(input -> missing.put(input.getSymbol(), TimeSeries.even(0, 1, 1)));
    try {
      Dynamics change = ProcessModel.of(Snapshot.of(name, network).withData(missing)).change();
      SampledSigns.draw(
          new NetworkBuilder(network),
          change,
          caveat -> network.getInteractions().forEach(line -> line.setCaveat(caveat)));
    } catch (InputException e) {
      notices.accept("No links were derived from the equations. " + e.getMessage());
    }
  }
}
