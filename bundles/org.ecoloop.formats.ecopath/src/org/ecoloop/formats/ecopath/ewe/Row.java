package org.ecoloop.formats.ecopath.ewe;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.model.Element;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Ranges;

/**
 * One row of a table of EwE. A column that the table lacks reads as empty.
 *
 * @param columns the position of each column, as {@link #positions} gives them
 * @param faults makes the error for a column and a sentence, naming the place in the file
 */
record Row(
    Map<String, Integer> columns,
    String[] cells,
    BiFunction<String, String, InputException> faults) {
  private static final double MISSING = -9999;

  /** Single precision leaves a share of 1 this far above it. */
  private static final double ROUNDED_ONE = 1.001;

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d++)?");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|∞|infinity)|");
  private static final Set<String> YES = Set.of("true", "1", "-1");

  static Map<String, Integer> positions(List<String> names) {
    Map<String, Integer> positions = new HashMap<>();
    for (int column = 0; column < names.size(); column++) {
      positions.putIfAbsent(key(names.get(column)), column);
    }
    return positions;
  }

  /** A name of a table or a column, as they are compared. */
  static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  String text(String column) {
    Integer position = columns.get(key(column));
    return position == null || cells[position] == null ? "" : cells[position].strip();
  }

  boolean isTrue(String column) {
    return YES.contains(key(text(column)));
  }

  /** The number in a cell; NaN where EwE marks it as missing. */
  double number(String column) {
    return parse(column, text(column));
  }

  /** The numbers of a curve, which are separated by spaces. */
  double[] numbers(String column) {
    return text(column).isEmpty()
        ? new double[0]
        : Arrays.stream(text(column).split("\\s++"))
            .mapToDouble(each -> parse(column, each))
            .toArray();
  }

  /** The number by which rows refer to each other; -1 if it is missing. */
  long id(String column) {
    double id = number(column);
    return Double.isNaN(id) ? -1 : (long) id;
  }

  /** A number that cannot be negative, so that any negative one marks it as missing: null. */
  Double amount(String column, EAttribute attribute) {
    double value = number(column);
    if (!(value >= 0)) {
      return null;
    }
    Optional<String> problem = Ranges.problem(attribute, value);
    if (problem.isEmpty()) {
      return value;
    }
    if (value > 1 && value < ROUNDED_ONE) {
      return 1.0;
    }
    throw fault(column, "the " + problem.get());
  }

  /** Like {@link #amount}, with 0 for a missing one. */
  double amountOrZero(String column, EAttribute attribute) {
    Double amount = number(column) == 0 ? null : amount(column, attribute);
    return amount == null ? 0 : amount;
  }

  /** Stores an {@link #amount}; a missing one leaves the attribute as it is. */
  void store(String column, Element element, EAttribute attribute) {
    Double amount = amount(column, attribute);
    if (amount != null) {
      element.eSet(attribute, amount);
    }
  }

  /** Stores a number of either sign; a missing one leaves the attribute as it is. */
  void storeSigned(String column, Element element, EAttribute attribute) {
    if (!Double.isNaN(number(column))) {
      element.eSet(attribute, number(column));
    }
  }

  InputException fault(String column, String sentence) {
    return faults.apply(column, sentence);
  }

  private double parse(String column, String text) {
    if (text.equals("0")) {
      return 0;
    }
    if (NUMBER.matcher(text).matches()) {
      double value = Double.parseDouble(text.replace(',', '.'));
      return value == MISSING || Double.isInfinite(value) ? Double.NaN : value + 0.0;
    }
    if (NOT_FINITE.matcher(text).matches()) {
      return Double.NaN;
    }
    throw fault(column, Lines.quoted(text) + " is not a number.");
  }
}
