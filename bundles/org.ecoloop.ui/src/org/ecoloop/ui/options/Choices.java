package org.ecoloop.ui.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoloop.analysis.Analyses;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.formats.TableOptions;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.digraph.Node;
import org.ecoloop.model.digraph.SignedDigraph;
import org.ecoloop.model.scenario.Snapshot;

/**
 * All that a user chose for a run, apart from the model itself.
 *
 * @param arguments the analysis's own options, as the command line would spell them
 * @param scenarios those to apply; if empty, whichever the editor shows at the time
 * @param settings values of parameters and initial values, by symbol
 */
public record Choices(
    Map<String, List<String>> arguments,
    Optional<List<String>> scenarios,
    Map<String, Double> settings,
    boolean selfLimited,
    long seed) {
  public static final Choices DEFAULTS =
      new Choices(Map.of(), Optional.empty(), Map.of(), false, Request.DEFAULT_SEED);

  public Choices {
    arguments = Collections.unmodifiableMap(new LinkedHashMap<>(arguments));
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }

  public Choices withArguments(Map<String, List<String>> other) {
    return new Choices(other, scenarios, settings, selfLimited, seed);
  }

  public Choices withSettings(Map<String, Double> other) {
    return new Choices(arguments, scenarios, other, selfLimited, seed);
  }

  public Choices withSelfLimitation() {
    return new Choices(arguments, scenarios, settings, true, seed);
  }

  public Choices withScenarios(List<String> names) {
    return new Choices(arguments, Optional.of(names), settings, selfLimited, seed);
  }

  /** Fills the options that ask for it from the selected variables, in their order. */
  public Choices withSelection(List<Option> options, SignedDigraph digraph, List<String> ids) {
    List<String> names =
        ids.stream()
            .flatMap(id -> digraph.variables().stream().filter(node -> node.id().equals(id)))
            .map(node -> nameOf(digraph, node))
            .toList();
    Map<String, List<String>> filled = new LinkedHashMap<>(arguments);
    Iterator<String> next = names.iterator();
    for (Option option : options.stream().filter(Option::isFromSelection).toList()) {
      if (option.kind() == Option.Kind.VARIABLE && next.hasNext()) {
        filled.put(option.name(), option.isRepeatable() ? names : List.of(next.next()));
      } else if (option.kind() == Option.Kind.SIGNED_VARIABLES && !names.isEmpty()) {
        filled.put(option.name(), List.of(String.join("=+,", names) + "=+"));
      }
    }
    return withArguments(filled);
  }

  /** Those that differ from the defaults, apart from the scenarios; empty if none does. */
  public String inWords(List<Option> options) {
    List<String> parts = new ArrayList<>();
    for (Option option : options) {
      arguments
          .getOrDefault(option.name(), List.of())
          .forEach(value -> parts.add(inWords(option, value)));
    }
    settings.forEach((symbol, value) -> parts.add(symbol + " = " + Numbers.format(value)));
    if (selfLimited) {
      parts.add("Self-limitation assumed");
    }
    if (seed != Request.DEFAULT_SEED) {
      parts.add("Seed " + seed);
    }
    return String.join(" \u00b7 ", parts);
  }

  private static String inWords(Option option, String value) {
    return option.label()
        + switch (option.kind()) {
          case FLAG -> Boolean.parseBoolean(value) ? "" : ": no";
          case RANGE -> ": " + RangeField.inWords(value);
          case SIGNED_VARIABLES -> ": " + value.replace("=", " ");
          case ANALYSIS -> ": " + Analyses.find(value).map(AnalysisEntry::label).orElse(value);
          default -> ": " + value;
        };
  }

  /** Whether the options lack nothing that is required. */
  public boolean suffice(List<Option> options) {
    return options.stream()
        .filter(option -> option.isRequired() && option.defaultValue().isEmpty())
        .allMatch(option -> arguments.containsKey(option.name()));
  }

  /**
   * The request for a model as its editor shows it.
   *
   * @throws InputException if a scenario or a symbol is not in the model
   */
  public Request request(Snapshot shown) {
    Snapshot model =
        scenarios.map(shown::withScenarios).orElse(shown).withSelfLimitation(selfLimited);
    for (Map.Entry<String, Double> setting : settings.entrySet()) {
      model = model.withSetting(setting.getKey(), setting.getValue());
    }
    Request request = Request.of(model).withSeed(seed);
    for (Map.Entry<String, List<String>> argument : arguments.entrySet()) {
      request = request.with(argument.getKey(), argument.getValue());
    }
    return request;
  }

  /** The request for an analysis, with the tables in any files that its options name. */
  public Request request(Snapshot shown, AnalysisEntry entry) {
    return TableOptions.read(request(shown), entry.analysis().options());
  }

  /** The label of a variable where that names it and no other, and otherwise its symbol. */
  static String nameOf(SignedDigraph digraph, Node node) {
    return digraph.named(node.label()).equals(List.of(node)) ? node.label() : node.symbol();
  }
}
