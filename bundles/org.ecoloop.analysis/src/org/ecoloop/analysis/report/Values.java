package org.ecoloop.analysis.report;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Makes the data that {@link Report#values} holds. */
public final class Values {
  private Values() {}

  /** A map in the order of the symbols, each with the value at its index. */
  public static <T> Map<String, T> bySymbol(List<String> symbols, IntFunction<T> value) {
    Map<String, T> map = new LinkedHashMap<>();
    for (int i = 0; i < symbols.size(); i++) {
      map.put(symbols.get(i), value.apply(i));
    }
    return map;
  }

  /** The same for numbers, with no negative zero. */
  public static Map<String, Double> bySymbol(List<String> symbols, double[] values) {
    return bySymbol(symbols, i -> values[i] + 0.0);
  }

  /** Copies data into an immutable tree. */
  static Object freeze(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? number : null;
    }
    if (value == null
        || value instanceof Number
        || value instanceof String
        || value instanceof Boolean) {
      return value;
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(key.toString(), freeze(item)));
      return Collections.unmodifiableMap(copy);
    }
    Object array = value instanceof Collection<?> items ? items.toArray() : value;
    if (!array.getClass().isArray()) {
      throw new IllegalArgumentException("A report cannot hold a " + value.getClass().getName());
    }
    List<Object> copy = new ArrayList<>(Array.getLength(array));
    for (int i = 0; i < Array.getLength(array); i++) {
      copy.add(freeze(Array.get(array, i)));
    }
    return Collections.unmodifiableList(copy);
  }
}
