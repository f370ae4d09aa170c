package org.ecoloop.analysis.fit.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Input;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Observation;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.Timing;

/** Whether the times of the data and those of the model agree. */
final class Clocks {
  private static final double FIRST_YEAR = 1500;
  private static final double LAST_YEAR = 2200;

  /** A gap in an input is an interval this many times its shortest. */
  private static final double GAP = 1.5;

  private Clocks() {}

  static boolean isYear(double time) {
    return time >= FIRST_YEAR && time <= LAST_YEAR;
  }

  /** Whether the time is among these symbols. */
  static boolean isRead(Set<String> symbols, Network network) {
    Set<String> own = Names.symbols(network);
    return Stream.of("t", "time").anyMatch(name -> symbols.contains(name) && !own.contains(name));
  }

  /** The first year of the data, if they go by the calendar and the model states no start. */
  static OptionalDouble start(String model, Network network) {
    List<TimeSeries> observed =
        network.getObservations().stream()
            .map(Observation::getSeries)
            .filter(Objects::nonNull)
            .toList();
    if (Timing.start(network) != 0
        || network.getVariables().isEmpty()
        || observed.isEmpty()
        || !observed.stream().allMatch(Clocks::isInYears)) {
      return OptionalDouble.empty();
    }
    double first =
        Stream.concat(observed.stream(), network.getInputs().stream().map(Input::getSeries))
            .filter(series -> series != null && isInYears(series))
            .mapToDouble(series -> series.times().get(0))
            .min()
            .orElseThrow();
    List<String> variables = network.getVariables().stream().map(Expressions::symbol).toList();
    if (isRead(new Reach(network).from(variables), network)
        || network.getEvents().stream().anyMatch(e -> e.isActive() && e.getTimes() != null)) {
      throw InputException.at(
          model,
          0,
          "the data begin in %1$s, but the model starts at 0 and reads the time. Give it the start %1$s and let it count in calendar years, or count the data's times from 0."
              .formatted(Numbers.format(first)));
    }
    return OptionalDouble.of(first);
  }

  /** Warnings on an input that lacks rows between the start and the last observation. */
  static List<String> gaps(Input input, double start, double end, boolean inSteps) {
    double[] times = input.getSeries().times().toArray();
    List<String> warnings = new ArrayList<>();
    if (times.length < 2) {
      return warnings;
    }
    double shortest = inSteps ? 1 : Double.POSITIVE_INFINITY;
    for (int i = 1; i < times.length && !inSteps; i++) {
      shortest = times[i] > times[i - 1] ? Math.min(shortest, times[i] - times[i - 1]) : shortest;
    }
    double last = times[times.length - 1];
    Number period = input.getPeriod();
    boolean repeats = period != null && period.doubleValue() > 0;
    if (!repeats && (times[0] > start || last + shortest < end)) {
      warnings.add(
          "The input %s has rows from %s to %s, but the run goes from %s to %s. Beyond its rows it keeps the nearest value."
              .formatted(
                  input.getSymbol(),
                  Numbers.format(times[0]),
                  Numbers.format(last),
                  Numbers.format(start),
                  Numbers.format(end)));
    }
    List<Double> before = new ArrayList<>();
    for (int i = 1; i < times.length && times[i - 1] < end; i++) {
      if (times[i] - times[i - 1] > GAP * shortest) {
        before.add(times[i - 1]);
      }
    }
    // Where most intervals are long, the rows are meant to be uneven.
    if (!before.isEmpty() && 2 * before.size() < times.length) {
      warnings.add(
          "The input %s has a gap after time %s%s, which is filled from the rows beside it. If it was 0, write 0."
              .formatted(
                  input.getSymbol(),
                  Numbers.format(before.get(0)),
                  before.size() > 1 ? " and " + (before.size() - 1) + " more" : ""));
    }
    return warnings;
  }

  private static boolean isInYears(TimeSeries series) {
    return isYear(series.times().get(0)) && isYear(series.times().get(series.size() - 1));
  }
}
