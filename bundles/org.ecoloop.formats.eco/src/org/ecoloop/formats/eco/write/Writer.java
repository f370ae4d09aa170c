package org.ecoloop.formats.eco.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ecoloop.formats.eco.naming.Keys;
import org.ecoloop.formats.eco.naming.Keywords;
import org.ecoloop.formats.eco.read.DefaultDrawing;
import org.ecoloop.model.Change;
import org.ecoloop.model.Clock;
import org.ecoloop.model.ControlProblem;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Event;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Placed;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Changes;

/** Writes a whole network. What the line of an element does not tell follows on indented lines. */
public final class Writer {
  private final Network network;
  private final Page page;
  private final Spellings spellings;
  private final boolean positioned;

  private Writer(Network network) {
    this.network = network;
    page = new Page(network);
    spellings = new Spellings(network);
    positioned =
        !DefaultDrawing.isLeftToLayout(network)
            || DefaultDrawing.shapes(network).stream()
                .anyMatch(each -> each.getX() != 0 || each.getY() != 0);
  }

  /** The text of a network; throws {@link InputException} if its symbols cannot name its parts. */
  public static String text(Network network) {
    return new Writer(Tidying.copy(network)).whole();
  }

  private String whole() {
    Literals.NETWORK.getEAllAttributes().forEach(attribute -> property(network, attribute));
    page.gap();
    network.getVariables().forEach(this::variable);
    if (network.getClock() != null) {
      clock(network.getClock());
    }
    paragraph(network.getFormulas());
    paragraph(network.getParameters());
    paragraph(network.getNoises());
    paragraph(network.getInputs());
    paragraph(network.getObservations());
    paragraph(network.getEvents());
    if (!DefaultDrawing.hasImpliedLinks(network) || page.hasComment(network, "links")) {
      paragraph(network.getInteractions());
      if (network.getInteractions().isEmpty()) {
        page.line(network, "links", "links none");
      }
    }
    if (network.getControlProblem() != null) {
      problem(network.getControlProblem());
    }
    List<EObject> blocks = new ArrayList<>(network.getAgents());
    Stream.<EObject>of(network.getSharedFishery(), network.getAllometricWeb(), network.getEcopath())
        .filter(Objects::nonNull)
        .forEach(blocks::add);
    blocks.addAll(network.getHarvestRules());
    blocks.addAll(network.getScenarios());
    blocks.forEach(block -> paragraph(List.of(block)));
    paragraph(network.getNotes());
    return page.finish();
  }

  private void paragraph(List<? extends EObject> elements) {
    page.gap();
    elements.forEach(this::element);
  }

  private void variable(Variable variable) {
    element(variable);
    for (EAttribute initial :
        List.of(Literals.VARIABLE__INITIAL_VALUE, Literals.VARIABLE__INITIAL_EXPRESSION)) {
      if (variable.eIsSet(initial)) {
        page.line(
            variable,
            "init",
            "init " + variable.getSymbol() + " = " + spellings.of(variable, initial));
      }
    }
  }

  private void clock(Clock clock) {
    if (clock.getStart() == 0 && clock.getDuration() == null) {
      page.line(clock, "start", "start 0");
    }
    properties(clock, Set.of());
  }

  private void problem(ControlProblem problem) {
    paragraph(problem.getControls());
    problem.getPayoffs().forEach(this::element);
    problem.getPathLimits().forEach(this::element);
    problem.getEndConditions().forEach(this::element);
    Set<EStructuralFeature> told = new HashSet<>(problem.eClass().getEAllContainments());
    for (EAttribute setting :
        List.of(Literals.CONTROL_PROBLEM__HORIZON, Literals.CONTROL_PROBLEM__DISCOUNT_RATE)) {
      property(problem, setting);
      told.add(setting);
    }
    boolean implied = told.stream().anyMatch(problem::eIsSet);
    if (!problem.getPayoffs().isEmpty()) {
      told.add(Literals.CONTROL_PROBLEM__GOAL);
    }
    if (!implied
        || page.hasComment(problem, null)
        || Keywords.properties(problem.eClass()).values().stream()
            .anyMatch(each -> !told.contains(each) && problem.eIsSet(each))) {
      page.line(problem, null, "problem");
      page.below(() -> properties(problem, told));
    }
  }

  private void element(EObject element) {
    Heads head = new Heads(spellings, element);
    String line = head.line();
    if (element instanceof Event event
        && event.getAssignments().size() == 1
        && !page.hasComment(event.getAssignments().get(0), null)) {
      line += new Heads(spellings, event.getAssignments().get(0)).line().substring("set".length());
      head.told().add(Literals.EVENT__ASSIGNMENTS);
    }
    page.line(element, null, line);
    page.below(() -> properties(element, head.told()));
  }

  private void properties(EObject object, Set<EStructuralFeature> told) {
    List<EStructuralFeature> features =
        new ArrayList<>(Keywords.properties(object.eClass()).values());
    features.removeIf(feature -> told.contains(feature) || feature == Literals.PLACED__X);
    features.stream().filter(feature -> !isPart(feature)).forEach(each -> property(object, each));
    if (positioned && object instanceof Placed shape) {
      page.line(shape, Keywords.AT, Keywords.AT + " " + shape.getX() + " " + shape.getY());
    }
    for (EStructuralFeature feature : features) {
      if (feature == Literals.SCENARIO__CHANGES) {
        changes((Scenario) object);
      } else if (isPart(feature) && feature.isMany()) {
        Keys.children(object, (EReference) feature).forEach(this::element);
      } else if (isPart(feature) && object.eIsSet(feature)) {
        element((EObject) object.eGet(feature));
      }
    }
  }

  private static boolean isPart(EStructuralFeature feature) {
    return feature instanceof EReference reference && reference.isContainment();
  }

  private void property(EObject object, EStructuralFeature feature) {
    String word = Keywords.of(feature);
    boolean needed =
        feature == Literals.VARIABLE__LABEL
            ? !((Variable) object).getSymbol().equals(object.eGet(feature))
            : object.eIsSet(feature);
    if (needed
        || object.eGet(feature) != null && !feature.isMany() && page.hasComment(object, word)) {
      boolean flag = Boolean.TRUE.equals(object.eGet(feature));
      page.line(object, word, word + (flag ? "" : " " + spellings.of(object, feature)));
    }
  }

  private void changes(Scenario scenario) {
    int count = 0;
    for (Change change : scenario.getChanges()) {
      Element element = change.getElement();
      EAttribute attribute = Changes.attribute(change);
      String line =
          change.getValue() == null
              ? "unset " + inFull(element, attribute)
              : "set "
                  + target(element, attribute)
                  + " = "
                  + spellings.of(element, attribute, Changes.value(change), scenario);
      page.line(scenario, "set " + ++count, line);
      if (change.getDraws() != null) {
        page.below(
            () ->
                page.line(
                    scenario, "draws", "draws " + spellings.of(change, Literals.CHANGE__DRAWS)));
      }
    }
  }

  private String inFull(Element element, EAttribute attribute) {
    boolean first = Keywords.properties(element.eClass()).containsValue(attribute);
    return (first ? Keywords.of(attribute) : Keywords.inFull(attribute))
        + " of "
        + spellings.keys().path(element);
  }

  private String target(Element element, EAttribute attribute) {
    String word = Keywords.of(attribute);
    EAttribute main = Keywords.valueOf(element);
    if (attribute == Literals.VARIABLE__RATE) {
      return Keys.of(element) + "'";
    } else if (attribute == Literals.VARIABLE__NEXT) {
      return "next " + Keys.of(element);
    } else if (main != null && Keywords.of(main).equals(word)) {
      return Keys.of(element);
    } else if (Keywords.SETTINGS.get(word) == attribute && !Names.symbols(network).contains(word)) {
      return word;
    }
    return word + " of " + spellings.keys().path(element);
  }
}
