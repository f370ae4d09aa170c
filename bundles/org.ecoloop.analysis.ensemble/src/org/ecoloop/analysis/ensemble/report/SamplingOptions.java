package org.ecoloop.analysis.ensemble.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Option.Kind;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.ensemble.draw.Prior;
import org.ecoloop.analysis.ensemble.response.ResponseSigns;
import org.ecoloop.analysis.ensemble.sampling.ObservedPress;
import org.ecoloop.analysis.ensemble.sampling.StoppingRule;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.InputException;

/** The options that say what to sample, and how they are read. */
final class SamplingOptions {
  static final Option PRESS =
      Option.of(
              Kind.SIGNED_VARIABLES,
              "press",
              "Press",
              "Variables that are raised or lowered together, such as Kelp=+,Fishers=-.")
          .fromSelection();
  static final Option SAMPLES =
      Option.of(
              Kind.INTEGER,
              "samples",
              "Accepted draws",
              "How many draws to accept: 10,000 unless told, or fewer for a large model.")
          .withRange(1, StoppingRule.MAX_SAMPLES);
  static final Option MAX_DRAWS =
      Option.of(
              Kind.INTEGER,
              "max-draws",
              "Most draws",
              "Stop after so many draws, however few were accepted.")
          .withRange(1, 1e12);
  static final Option OBSERVE =
      Option.of(
              Kind.SIGNED_VARIABLES,
              "observe",
              "Observed responses",
              "Responses that a draw must reproduce, such as Crabs=+,Limpets=-,Kelp=0.")
          .repeatable();
  static final Option EXPERIMENT =
      Option.of(
              Kind.SIGNED_VARIABLES,
              "experiment",
              "Experiment",
              "The press behind each set of observed responses, in the same order.")
          .repeatable();
  static final Option ORDER =
      Option.of(
              Kind.TEXT,
              "order",
              "Order of strengths",
              "Which links are weaker than which, such as \"Kelp->Limpets < Limpets->Kelp\".")
          .repeatable();
  static final Option ZERO =
      Option.of(
              Kind.NUMBER,
              "zero",
              "Largest response taken as none",
              "0.00001 unless told, or 0 if any link has a strength of its own.")
          .withRange(0, Double.MAX_VALUE);

  private SamplingOptions() {}

  /** The joint press, if one was given. */
  static Optional<double[]> press(Request request) {
    return request.signedVariables(PRESS).stream()
        .findFirst()
        .map(amounts -> vector(request, PRESS, amounts));
  }

  static List<ObservedPress> experiments(Request request) {
    List<Map<Integer, Double>> observations = request.signedVariables(OBSERVE);
    Option source = request.has(EXPERIMENT) || observations.isEmpty() ? EXPERIMENT : PRESS;
    List<Map<Integer, Double>> presses = request.signedVariables(source);
    if (presses.size() != observations.size()) {
      throw new InputException(
          "Each set of observed responses (--observe) needs the press that caused it"
              + " (--experiment), in the same order; a single set may use the Press (--press). Given: "
              + Words.count(observations.size(), "set")
              + " of responses and "
              + Words.count(request.texts(EXPERIMENT).size(), "experiment")
              + ".");
    }
    List<ObservedPress> experiments = new ArrayList<>();
    for (int k = 0; k < presses.size(); k++) {
      Map<Integer, Integer> signs = new HashMap<>();
      observations.get(k).forEach((index, amount) -> signs.put(index, (int) Math.signum(amount)));
      experiments.add(new ObservedPress(vector(request, source, presses.get(k)), signs));
    }
    return experiments;
  }

  static StoppingRule rule(Request request, Prior prior) {
    StoppingRule rule =
        request.has(SAMPLES)
            ? StoppingRule.accepting(prior, (int) request.integer(SAMPLES))
            : StoppingRule.standard(prior);
    return request.has(MAX_DRAWS) ? rule.within(request.integer(MAX_DRAWS)) : rule;
  }

  static double zero(Request request, Prior prior) {
    // Adding zero turns a typed -0 into 0, whose sign bit the tally relies on.
    return request.has(ZERO) ? request.number(ZERO) + 0.0 : ResponseSigns.defaultZero(prior);
  }

  private static double[] vector(Request request, Option option, Map<Integer, Double> amounts) {
    if (amounts.values().stream().allMatch(amount -> amount == 0)) {
      throw new InputException(
          option.label() + " (--" + option.name() + ") moves nothing. Give a variable + or -.");
    }
    double[] press = new double[request.digraph().size()];
    amounts.forEach((index, amount) -> press[index] = amount);
    return press;
  }
}
