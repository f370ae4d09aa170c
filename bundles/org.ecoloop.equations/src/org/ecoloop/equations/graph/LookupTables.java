package org.ecoloop.equations.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ecoloop.model.TimeSeries;

/**
 * The series that a graph looks up, packed into one array so that generated code needs no objects.
 * Each is its number of rows, its period or 0, its times and its values. A held series has a row's
 * value from that row's time on.
 */
public final class LookupTables {
  private static final int HEAD = 2;

  private final Map<String, Integer> places = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private double[] packed = {};

  /** Where the series of this name starts; it is added on first use. */
  public int place(String name, TimeSeries series, double period) {
    if (!places.containsKey(name)) {
      int at = packed.length;
      int rows = series.size();
      packed = Arrays.copyOf(packed, at + HEAD + 2 * rows);
      packed[at] = rows;
      packed[at + 1] = period;
      System.arraycopy(series.times().toArray(), 0, packed, at + HEAD, rows);
      System.arraycopy(series.values().toArray(), 0, packed, at + HEAD + rows, rows);
      places.put(name, at);
      names.put(at, name);
    }
    return places.get(name);
  }

  String name(int place) {
    return names.get(place);
  }

  /** The array itself, to be read only. */
  public double[] packed() {
    return packed;
  }

  /** The value of a lookup in the table that starts at {@code at}. */
  public static double apply(Op op, double x, double[] data, int at) {
    return switch (op) {
      case HELD -> held(x, data, at);
      case LINEAR -> linear(x, data, at);
      case SLOPE -> slope(x, data, at);
      default -> throw new IllegalArgumentException(op + " is no lookup");
    };
  }

  public static double held(double x, double[] data, int at) {
    return Double.isNaN(x) ? x : value(data, at, Math.max(0, row(x, data, at, cycle(x, data, at))));
  }

  public static double linear(double x, double[] data, int at) {
    double cycle = cycle(x, data, at);
    int row = row(x, data, at, cycle);
    double slope = slopeAfter(data, at, cycle, row);
    return slope == 0
        ? held(x, data, at)
        : value(data, at, row) + slope * (x - time(data, at, cycle, row));
  }

  public static double slope(double x, double[] data, int at) {
    double cycle = cycle(x, data, at);
    return slopeAfter(data, at, cycle, row(x, data, at, cycle));
  }

  /** The first time of a row after x, or infinity. */
  public static double nextRow(double x, double[] data, int at) {
    double cycle = cycle(x, data, at);
    int next = row(x, data, at, cycle) + 1;
    double within = next < data[at] ? time(data, at, cycle, next) : Double.POSITIVE_INFINITY;
    return data[at + 1] == 0 ? within : Math.min(within, time(data, at, cycle + 1, 0));
  }

  private static double slopeAfter(double[] data, int at, double cycle, int row) {
    if (row < 0) {
      return 0;
    }
    boolean last = row + 1 == data[at];
    if (last && data[at + 1] == 0) {
      return 0;
    }
    int next = last ? 0 : row + 1;
    return (value(data, at, next) - value(data, at, row))
        / (time(data, at, last ? cycle + 1 : cycle, next) - time(data, at, cycle, row));
  }

  /** The whole periods before x, by the same sums as {@link #time}, so that rounding agrees. */
  private static double cycle(double x, double[] data, int at) {
    if (data[at + 1] == 0) {
      return 0;
    }
    double guess = Math.floor((x - data[at + HEAD]) / data[at + 1]);
    if (time(data, at, guess, 0) > x) {
      return guess - 1;
    }
    return time(data, at, guess + 1, 0) <= x ? guess + 1 : guess;
  }

  /** The last row that is not after x, or -1. */
  private static int row(double x, double[] data, int at, double cycle) {
    int low = -1;
    int high = (int) data[at] - 1;
    while (low < high) {
      int middle = (low + high + 1) >> 1;
      if (time(data, at, cycle, middle) <= x) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private static double time(double[] data, int at, double cycle, int row) {
    return data[at + HEAD + row] + cycle * data[at + 1];
  }

  private static double value(double[] data, int at, int row) {
    return data[at + HEAD + (int) data[at] + row];
  }
}
