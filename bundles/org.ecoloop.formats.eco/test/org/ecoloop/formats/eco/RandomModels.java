package org.ecoloop.formats.eco;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.formats.eco.naming.Keys;
import org.ecoloop.model.Alternatives;
import org.ecoloop.model.Assignment;
import org.ecoloop.model.Decision;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.NumberList;
import org.ecoloop.model.Ranges;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Strength;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.scenario.Changes;

/**
 * Fills every feature of the metamodel at random, with the names and texts that trouble a parser.
 */
final class RandomModels {
  private static final List<String> SYMBOLS =
      List.of(
          "x",
          "y",
          "K",
          "r",
          "h",
          "B_2",
          "\u03b1",
          "t",
          "pi",
          "e",
          "at",
          "to",
          "from",
          "of",
          "next",
          "init",
          "param",
          "set",
          "start",
          "horizon",
          "title",
          "note",
          "label",
          "name",
          "link",
          "white",
          "data",
          "and",
          "dx",
          "dt",
          "when",
          "formula",
          "traits",
          "none",
          "min",
          "par",
          "maximize",
          "until",
          "unset",
          "draws",
          "time",
          "agent",
          "keep");
  private static final List<String> TEXTS =
      List.of(
          "North",
          "of",
          "7",
          "two words",
          " padded ",
          "a # b",
          "say \"hi\"",
          "back\\slash\\",
          "one\ntwo",
          "tab\there",
          "A -> B",
          "x = 1",
          "(open",
          "ends with -",
          "\u201ccurly\u201d",
          "'single'",
          "a: b",
          "\ud83d\udc1f\u00a0fish",
          "x, y",
          "north",
          "a~b",
          "line\u2028end");
  private static final List<String> EXPRESSIONS =
      List.of(
          "%s",
          "%s*%s - 1",
          "-%s",
          "3",
          "1e-3",
          "min(%s, %s)",
          "%s < %s",
          "%s >= 2 and %s",
          "%s *- %s",
          "%s <- 1",
          "normal(%s, 1)",
          "white",
          "1, 2",
          "infinite",
          "%s # why",
          "%s +\n  %s",
          "(%s",
          "%s +",
          " %s",
          "%s  *  2",
          "\u2212%s\u00b2",
          "0,5",
          "1;2",
          "%s: 1",
          "\"%s\"");

  private final Random random;
  private final Network network = EcoloopFactory.eINSTANCE.createNetwork();
  private final List<String> unused = new ArrayList<>(SYMBOLS);
  private final List<String> used = new ArrayList<>(List.of("t"));
  private final List<EObject> all = new ArrayList<>(List.of(network));

  private RandomModels(long seed) {
    random = new Random(seed);
    Collections.shuffle(unused, random);
  }

  static Network of(long seed) {
    RandomModels maker = new RandomModels(seed);
    maker.grow(maker.network);
    maker.all.forEach(maker::fill);
    maker.network.getScenarios().forEach(maker::change);
    return maker.network;
  }

  private void grow(EObject owner) {
    for (EReference part : owner.eClass().getEAllContainments()) {
      if (Literals.ELEMENT.isSuperTypeOf(part.getEReferenceType())) {
        for (int count = random.nextInt(part.isMany() ? 4 : 2); count > 0; count--) {
          add(owner, part);
        }
      }
    }
  }

  private void add(EObject owner, EReference part) {
    Element element = (Element) EcoreUtil.create(part.getEReferenceType());
    for (EReference reference : element.eClass().getEAllReferences()) {
      List<EObject> targets = all.stream().filter(reference.getEType()::isInstance).toList();
      if (reference.isRequired() && targets.isEmpty()) {
        return;
      } else if (!reference.isContainment()
          && !targets.isEmpty()
          && (reference.isRequired() || random.nextBoolean())) {
        element.eSet(reference, reference.isMany() ? List.of(pick(targets)) : pick(targets));
      }
    }
    if ((element instanceof Assignment || element instanceof Decision)
        && owner.eContents().stream()
            .anyMatch(other -> other.eCrossReferences().equals(element.eCrossReferences()))) {
      return;
    }
    element.setId("e" + all.size());
    all.add(element);
    if (part.isMany()) {
      Keys.children(owner, part).add(element);
    } else {
      owner.eSet(part, element);
    }
    if (element.eClass().getEStructuralFeature("symbol") instanceof EAttribute symbol) {
      used.add(unused.remove(0));
      element.eSet(symbol, used.get(used.size() - 1));
    }
    grow(element);
  }

  private void fill(EObject object) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (!object.eIsSet(attribute) && !attribute.isTransient() && random.nextBoolean()) {
        Alternatives.set(object, attribute, value(attribute));
      }
    }
    if (object instanceof Interaction line && line.getSource() == line.getTarget()) {
      line.setSourceSign(Sign.NONE);
    } else if (object instanceof Scenario scenario) {
      scenario.setName(pick(TEXTS) + scenario.getId());
    }
  }

  private void change(Scenario scenario) {
    for (int count = random.nextInt(12); count > 0; count--) {
      if (pick(all) instanceof Element element) {
        EAttribute attribute = pick(element.eClass().getEAllAttributes());
        if (Changes.canChange(attribute)) {
          Object value = random.nextInt(6) == 0 ? null : value(attribute);
          Changes.put(scenario, element, attribute, value);
          if (value instanceof Double && random.nextBoolean()) {
            Changes.find(scenario, element, attribute)
                .orElseThrow()
                .setDraws(NumberList.of(numbers()));
          }
        }
      }
    }
  }

  private Object value(EAttribute attribute) {
    EDataType type = attribute.getEAttributeType();
    if (Expressions.holdsExpression(attribute)) {
      return pick(EXPRESSIONS).formatted(pick(used), pick(used));
    } else if (type instanceof EEnum choices) {
      return pick(choices.getELiterals()).getInstance();
    }
    return switch (type.getName()) {
      case "EString" -> pick(TEXTS);
      case "EBoolean", "EBooleanObject" -> random.nextBoolean();
      case "EInt", "EIntegerObject" -> (int) number(attribute, () -> random.nextInt(200) - 50.0);
      case "EDouble", "EDoubleObject" ->
          number(attribute, () -> random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20));
      case "Strength" -> Strength.parse(pick(List.of("0.3", "log 0.01..1", "beta(2, 5) 0..1")));
      case "NumberList" -> NumberList.of(numbers());
      case "TimeSeries" -> series(numbers());
      default -> throw new IllegalStateException(type.getName() + " needs random values here");
    };
  }

  private double number(EAttribute attribute, Supplier<Double> source) {
    return attribute == Literals.INTERACTION__CHANCE
        ? random.nextDouble()
        : Stream.generate(source)
            .filter(each -> Ranges.problem(attribute, each).isEmpty())
            .findFirst()
            .orElseThrow();
  }

  private double[] numbers() {
    return random.doubles(1 + random.nextInt(random.nextBoolean() ? 3 : 20), -5, 5).toArray();
  }

  private TimeSeries series(double[] values) {
    return random.nextBoolean()
        ? TimeSeries.even(random.nextInt(9) - 4, 0.25, values)
        : TimeSeries.of(random.doubles(values.length, -5, 5).sorted().toArray(), values);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
