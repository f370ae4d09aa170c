package org.ecoloop.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;

/** Where a network holds text in the language of equations, and what to call those places. */
public final class Expressions {
  private static final String EXPRESSION = "urn:ecoloop:expression";

  private static final Map<String, String> WORDS =
      Map.of(
          "next", "next value",
          "initial expression", "initial value",
          "min expression", "lower bound",
          "max expression", "upper bound");

  private Expressions() {}

  /** What the text of a field is. */
  public enum Form {
    EXPRESSION,
    /** Expressions with commas between them. */
    LIST,
    /** The name of a distribution, with expressions as its arguments. */
    DISTRIBUTION
  }

  /** One attribute of one element that can hold an expression. */
  public record Field(Element element, EAttribute attribute) {
    /** The text in the element itself, or null. */
    public String text() {
      return (String) element.eGet(attribute);
    }

    /** Words for a message, such as "the rate of Kelp". */
    public String place() {
      String what = Names.words(attribute.getName());
      what = WORDS.getOrDefault(what, what);
      if (element instanceof Variable variable) {
        return "the " + what + " of " + Names.of(variable);
      } else if (element instanceof Formula formula) {
        return "the formula " + formula.getSymbol();
      } else if (element instanceof Agent agent) {
        return "the " + (what.equals("payoff") ? "" : what + " ") + "payoff of " + Names.of(agent);
      } else if (element instanceof Control control) {
        return "the " + what + " of " + control.getParameter().getSymbol();
      } else if (element instanceof Assignment || element instanceof Decision) {
        return "the value that %s gives to %s"
            .formatted(
                Names.inSentence((Element) element.eContainer()),
                Names.ofElement((Element) element.eCrossReferences().get(0)));
      } else if (element instanceof Event) {
        return "the " + what + " of " + Names.inSentence(element);
      } else if (form(attribute) == Form.DISTRIBUTION) {
        return "the distribution of " + Names.ofElement(element);
      } else if (element instanceof Fleet fleet) {
        return "the schedule of " + Names.of(fleet.getAgent());
      } else if (element instanceof Payoff payoff) {
        String name = Names.oneLine(payoff.getName());
        return "the " + what + " payoff" + (name.isEmpty() ? "" : " of " + name);
      } else if (element instanceof Condition
          && element.eContainer() instanceof ControlProblem problem) {
        int end = problem.getEndConditions().indexOf(element) + 1;
        int path = problem.getPathLimits().indexOf(element) + 1;
        return "the " + what + (end > 0 ? " of end condition " + end : " of path limit " + path);
      }
      return "the " + what;
    }
  }

  public static boolean holdsExpression(EAttribute attribute) {
    return attribute.getEAnnotation(EXPRESSION) != null;
  }

  /** The form of an attribute that holds an expression. */
  public static Form form(EAttribute attribute) {
    String form = attribute.getEAnnotation(EXPRESSION).getDetails().get("form");
    return form == null ? Form.EXPRESSION : Form.valueOf(form.toUpperCase(Locale.ROOT));
  }

  /** All fields of the network in the order of its file, the empty ones included. */
  public static List<Field> fields(Network network) {
    List<Field> fields = new ArrayList<>();
    network
        .eAllContents()
        .forEachRemaining(
            object -> {
              for (EAttribute attribute : object.eClass().getEAllAttributes()) {
                if (holdsExpression(attribute)) {
                  fields.add(new Field((Element) object, attribute));
                }
              }
            });
    return fields;
  }

  /** The names of a function's arguments; none for a plain formula. */
  public static List<String> arguments(Formula formula) {
    String names = Names.oneLine(formula.getArguments());
    return names.isEmpty() ? List.of() : List.of(names.split(" ?[,;] ?", -1));
  }

  /** The symbol by which equations name a variable. */
  public static String symbol(Variable variable) {
    return variable.getSymbol() == null
        ? Names.symbolFor(Names.of(variable))
        : variable.getSymbol();
  }
}
