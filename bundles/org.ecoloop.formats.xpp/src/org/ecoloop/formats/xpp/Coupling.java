package org.ecoloop.formats.xpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Element;
import org.ecoloop.model.InputException;
import org.ecoloop.model.NetworkBuilder;

/**
 * Writes out a {@code special} line, whose weights are the rows of a table, as one formula for each
 * element i. Over j, {@code conv(ends,n,reach,w,u0)} sums w(reach + j) u(i + j), and {@code
 * mmult(m,n,w,u0)} sums w(m i + j) u(j).
 */
record Coupling(
    Source source, OdeLine statement, Declarations names, Map<Element, TableFunction.Rows> tables) {
  /** The right-hand sides that can be written out. */
  static final String FORM = "(?i)(?:mmult\\(|conv\\([ep0z]\\w*,)(?:\\d{1,6},){2}\\w+,\\w+\\)";

  void addTo(NetworkBuilder builder) {
    String[] words = ReservedWords.lower(statement.body()).split("[(),]");
    List<String> elements = new ArrayList<>();
    Statements.checkCount(
        source,
        statement.line(),
        Long.parseLong(words[2]) + builder.network().getFormulas().size());
    try {
      for (int i = 0; i < Integer.parseInt(words[2]); i++) {
        String sum = words[0].equals("mmult") ? product(words, i) : convolution(words, i);
        elements.add(builder.formula(statement.head() + "_" + i, sum).getSymbol());
      }
    } catch (InputException e) {
      throw source.fault(statement.line(), e.getMessage());
    }
    names.declareArray(statement, elements);
  }

  private String product(String[] words, int row) {
    int columns = Integer.parseInt(words[1]);
    TableFunction.Rows weights = weights(words[3], (long) columns * (row + 1));
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int j = 0; j < columns; j++) {
      sum.add(weights.value().apply(row * columns + j) + "*" + shifted(words[4], j));
    }
    return sum.toString();
  }

  private String convolution(String[] words, int i) {
    int count = Integer.parseInt(words[2]);
    int reach = Integer.parseInt(words[3]);
    TableFunction.Rows weights = weights(words[4], 2L * reach + 1);
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int j = -reach; j <= reach; j++) {
      names.spend(1);
      int k = neighbour(words[1].charAt(0), i + j, count);
      if (k >= 0 && k < count) {
        sum.add(weights.value().apply(j + reach) + "*" + shifted(words[5], k));
      }
    }
    return sum.toString();
  }

  /** Beyond its ends a row is periodic, mirrored (even) or empty. */
  private static int neighbour(char ends, int place, int count) {
    int distance = Math.abs(place);
    return switch (ends) {
      case 'p' -> Math.floorMod(place, count);
      case 'e' ->
          distance < count || distance >= 2 * count ? distance : Math.abs(2 * count - 2 - distance);
      default -> place;
    };
  }

  private TableFunction.Rows weights(String name, long needed) {
    TableFunction.Rows rows = tables.get(names.find(name));
    if (rows == null || rows.count() < needed) {
      throw new InputException(name + " must be a table with a weight for each term.");
    }
    return rows;
  }

  private String shifted(String first, int places) {
    names.spend(1);
    return names.shifted(first, places);
  }
}
