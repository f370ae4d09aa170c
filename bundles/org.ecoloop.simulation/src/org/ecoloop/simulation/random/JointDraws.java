package org.ecoloop.simulation.random;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.ecoloop.equations.Distribution;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.NumberList;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.numerics.statistics.Seeds;

/**
 * The uncertain parameters and initial values of a model: the joint draws that its applied
 * scenarios keep from a fit, and the distributions of the other parameters. A distribution may read
 * parameters that are drawn themselves. Immutable.
 */
public final class JointDraws {
  /** Sets the streams of parameters apart from those of noise. */
  private static final long CHANNEL = -7001;

  private record Stated(
      String symbol,
      Distribution law,
      Set<String> reads,
      Function<Map<String, Double>, double[]> arguments) {}

  private final String model;
  private final Map<String, Map<String, NumberList>> kept;
  private final List<Stated> stated;
  private final List<String> notices;

  private JointDraws(
      String model,
      Map<String, Map<String, NumberList>> kept,
      List<Stated> stated,
      List<String> notices) {
    this.model = model;
    this.kept = kept;
    this.stated = stated;
    this.notices = List.copyOf(notices);
  }

  public static JointDraws of(Snapshot model) {
    return of(model, Map.of());
  }

  /**
   * Throws {@link InputException} if a distribution is faulty.
   *
   * @param given distributions for parameters or initial values, in place of the model's own
   */
  public static JointDraws of(Snapshot model, Map<String, Source> given) {
    Network network = model.allowingJumps().expanded();
    KeptDraws kept = new KeptDraws(model, network, given.keySet());
    ParameterFormulas constants = new ParameterFormulas(model.name(), network, List.of());
    List<String> notices = new ArrayList<>(kept.notices);
    Map<String, Source> sources = new LinkedHashMap<>();
    for (Parameter parameter : network.getParameters()) {
      String symbol = parameter.getSymbol();
      Source source = Source.of(parameter, Literals.PARAMETER__DISTRIBUTION);
      if (source.text().isBlank()
          || given.containsKey(symbol)
          || kept.byScenario.values().stream().anyMatch(each -> each.containsKey(symbol))) {
        continue;
      }
      // A distribution round the parameter's own value moves with it.
      if (kept.held.containsKey(symbol) && !constants.namesIn(source.text()).contains(symbol)) {
        notices.add("%s is %s, so it is not drawn.".formatted(symbol, kept.held.get(symbol)));
      } else {
        sources.put(symbol, source);
      }
    }
    sources.putAll(given);
    List<Stated> stated = new ArrayList<>();
    sources.forEach((symbol, text) -> stated.add(stated(model.name(), constants, symbol, text)));
    return new JointDraws(model.name(), kept.byScenario, ordered(model.name(), stated), notices);
  }

  private static Stated stated(
      String model, ParameterFormulas constants, String symbol, Source source) {
    Distribution law = Distribution.of(model, source);
    if (law.family() == Family.WHITE) {
      throw InputException.at(
          model, 0, source.place() + " cannot be white. Write normal(mean, sd).");
    }
    Set<String> reads = new HashSet<>();
    law.arguments().forEach(each -> reads.addAll(constants.namesIn(each.text())));
    reads.remove(symbol);
    return new Stated(symbol, law, reads, constants.compile(law.arguments()));
  }

  /** Each after those that it reads. */
  private static List<Stated> ordered(String model, List<Stated> stated) {
    Map<String, Stated> open = new LinkedHashMap<>();
    stated.forEach(each -> open.put(each.symbol(), each));
    List<Stated> ordered = new ArrayList<>();
    while (!open.isEmpty()) {
      Stated next =
          open.values().stream()
              .filter(each -> each.reads().stream().noneMatch(open::containsKey))
              .findFirst()
              .orElseThrow(
                  () ->
                      InputException.at(
                          model,
                          0,
                          "the distributions of %s read each other in a circle. Give one of them numbers."
                              .formatted(Names.listed(open.keySet()))));
      ordered.add(open.remove(next.symbol()));
    }
    return ordered;
  }

  /** The same draws without these symbols, such as the controls of a decision. */
  public JointDraws without(Collection<String> symbols) {
    Map<String, Map<String, NumberList>> fewer = new LinkedHashMap<>();
    kept.forEach((name, draws) -> fewer.put(name, new LinkedHashMap<>(draws)));
    fewer.values().forEach(draws -> draws.keySet().removeAll(symbols));
    fewer.values().removeIf(Map::isEmpty);
    return new JointDraws(
        model,
        fewer,
        stated.stream().filter(each -> !symbols.contains(each.symbol())).toList(),
        notices);
  }

  /** Those of fits, and then those with distributions. */
  public List<String> symbols() {
    return Stream.concat(
            kept.values().stream().flatMap(draws -> draws.keySet().stream()),
            stated.stream().map(Stated::symbol))
        .toList();
  }

  public boolean isEmpty() {
    return kept.isEmpty() && stated.isEmpty();
  }

  /** Whether some draws are a fit's, of which neighbours may be alike. */
  public boolean areFitted() {
    return !kept.isEmpty();
  }

  /** Whether no value says anything of another. */
  public boolean areIndependent() {
    Set<String> drawn = Set.copyOf(symbols());
    return kept.values().stream().allMatch(draws -> draws.size() == 1)
        && stated.stream().allMatch(each -> Collections.disjoint(each.reads(), drawn));
  }

  /** How many different draws there are. */
  public int most() {
    return stated.isEmpty() && kept.size() == 1
        ? size(kept.values().iterator().next())
        : Integer.MAX_VALUE;
  }

  /** What a report should pass on as warnings. */
  public List<String> notices() {
    return notices;
  }

  /** Such as: r and K from the scenario "fit"; p from its distribution. */
  public String origin() {
    List<String> parts = new ArrayList<>();
    kept.forEach(
        (name, draws) ->
            parts.add("%s from the scenario \"%s\"".formatted(Names.listed(draws.keySet()), name)));
    if (!stated.isEmpty()) {
      parts.add(
          Names.listed(stated.stream().map(Stated::symbol).toList())
              + (stated.size() == 1 ? " from its distribution" : " from their distributions"));
    }
    return String.join("; ", parts);
  }

  /** One of so many random draws. Those of a fit are taken evenly and in their order. */
  public Map<String, Double> at(long seed, long index, long count) {
    long key = Seeds.bits(Seeds.derive(seed, index), CHANNEL);
    return at(
        source ->
            source == 0 && areFitted()
                ? (index + 0.5) / count
                : Seeds.uniform(Seeds.bits(key, source)));
  }

  /**
   * The draw at a level between 0 and 1 for each fit and then each distribution. If the values are
   * independent, these are in the order of the symbols.
   */
  public Map<String, Double> at(IntToDoubleFunction levels) {
    Map<String, Double> draw = new LinkedHashMap<>();
    int source = 0;
    for (Map<String, NumberList> draws : kept.values()) {
      int row = (int) (levels.applyAsDouble(source++) * size(draws));
      draws.forEach((symbol, values) -> draw.put(symbol, values.get(row)));
    }
    for (Stated each : stated) {
      double[] arguments = each.arguments().apply(draw);
      each.law().check(model, arguments);
      double level = levels.applyAsDouble(source++);
      draw.put(each.symbol(), Quantiles.of(each.law().family(), arguments, level) + 0.0);
    }
    return draw;
  }

  private static int size(Map<String, NumberList> draws) {
    return draws.values().iterator().next().size();
  }
}
