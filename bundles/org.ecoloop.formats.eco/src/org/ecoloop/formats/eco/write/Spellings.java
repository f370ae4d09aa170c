package org.ecoloop.formats.eco.write;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ecoloop.formats.eco.naming.ExpressionCheck;
import org.ecoloop.formats.eco.naming.Keys;
import org.ecoloop.formats.eco.naming.Keywords;
import org.ecoloop.formats.eco.syntax.Arrow;
import org.ecoloop.formats.eco.syntax.Quotes;
import org.ecoloop.model.Alternatives;
import org.ecoloop.model.Condition;
import org.ecoloop.model.Element;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Network;
import org.ecoloop.model.NumberList;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.TimeSeries;

/** Writes the value of a feature so that it is read back as the same. */
final class Spellings {
  private static final int WIDTH = 90;

  /** What reading would drop, change or take for the end of an expression. */
  private static final Pattern UNSAFE = Pattern.compile("[#\\p{C}\\p{Z}&&[^ ]]|^ | $|^-*+$");

  private static final Pattern CLAUSE =
      Pattern.compile("(?<![\\p{L}\\p{Nd}_])(?:from|to|until)(?![\\p{L}\\p{Nd}_])");
  private static final Pattern COMPARISON =
      Pattern.compile("[<>=\u2264\u2265]|(?<![\\p{L}\\p{Nd}_])(?:and|or)(?![\\p{L}\\p{Nd}_])");

  private final ExpressionCheck check;
  private final Keys keys = new Keys();

  Spellings(Network network) {
    check = new ExpressionCheck(network);
  }

  Keys keys() {
    return keys;
  }

  /** The value that the object has. */
  String of(EObject object, EStructuralFeature feature) {
    Object value = object.eGet(feature);
    if (value instanceof List<?> targets) {
      return targets.stream()
          .map(each -> keys.text((EObject) each))
          .collect(Collectors.joining(", "));
    }
    return value instanceof EObject target
        ? keys.text(target)
        : of(object, (EAttribute) feature, value, null);
  }

  /** A value that the object has, or that a scenario gives it. */
  String of(EObject object, EAttribute attribute, Object value, Scenario scenario) {
    if (Expressions.holdsExpression(attribute)) {
      String text = (String) value;
      return isPlain((Element) object, attribute, text, scenario) ? text : Quotes.around(text);
    } else if (value instanceof Double number) {
      return Numbers.format(number);
    } else if (value instanceof Boolean truth) {
      return truth ? "yes" : "no";
    } else if (value instanceof Enumerator choice) {
      return Keywords.of(choice);
    } else if (value instanceof TimeSeries || value instanceof NumberList) {
      return wrapped(value.toString());
    }
    return value == null || value instanceof String
        ? Quotes.around((String) value)
        : value.toString();
  }

  private boolean isPlain(Element element, EAttribute attribute, String text, Scenario scenario) {
    if (text == null
        || UNSAFE.matcher(text).find()
        || CLAUSE.matcher(text).find()
        || Arrow.standsApartIn(" " + text + " ")
        || element instanceof Condition && COMPARISON.matcher(text).find()) {
      return false;
    }
    boolean besideNumber =
        Alternatives.of(attribute).filter(other -> !Expressions.holdsExpression(other)).isPresent();
    return !(besideNumber && Numbers.looksLikeOne(text))
        && check.problems(element, attribute, text, scenario).isEmpty();
  }

  /** Long data go on further lines: a row on each, or as many values as fit. */
  private static String wrapped(String numbers) {
    if (numbers.length() <= WIDTH) {
      return numbers;
    } else if (numbers.contains(";")) {
      return numbers.replace("; ", "\n");
    }
    StringBuilder lines = new StringBuilder();
    int column = 0;
    for (String word : numbers.split(" ")) {
      boolean breaks = column + word.length() > WIDTH && lines.length() > WIDTH / 2;
      lines.append(column == 0 ? "" : breaks ? "\n" : " ").append(word);
      column = (breaks ? 0 : column) + word.length() + 1;
    }
    return lines.toString();
  }
}
