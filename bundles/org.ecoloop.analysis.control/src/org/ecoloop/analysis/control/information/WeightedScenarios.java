package org.ecoloop.analysis.control.information;

import java.util.Collections;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoloop.analysis.control.problem.Requirement;

/** A study with the user's weights on its scenarios. No caller changes the array. */
record WeightedScenarios(CrossEvaluation study, double[] weights) {
  private double mean(IntToDoubleFunction value) {
    return IntStream.range(0, weights.length)
        .filter(truth -> weights[truth] > 0)
        .mapToDouble(truth -> weights[truth] * value.applyAsDouble(truth))
        .sum();
  }

  private DoubleStream possible(IntToDoubleFunction value) {
    return IntStream.range(0, weights.length)
        .filter(truth -> weights[truth] > 0)
        .mapToDouble(value);
  }

  private int sign() {
    return study.rivals().first().sign();
  }

  double expected(Plan plan) {
    return mean(plan::value);
  }

  double expected(Plan plan, int part) {
    return mean(truth -> plan.courses().get(truth).payoffs()[part]);
  }

  /** The worst objective under the scenarios that have weight. */
  double worst(Plan plan) {
    return sign() * possible(truth -> sign() * plan.value(truth)).min().orElseThrow();
  }

  double worstLoss(Plan plan) {
    return possible(truth -> study.loss(truth, plan)).min().orElseThrow();
  }

  /** The expected shortfall, in percent of the target. */
  double risk(Plan plan, Requirement demand) {
    return mean(truth -> study.shortfall(truth, plan, demand));
  }

  /** What one expects who will know the true scenario before choosing. */
  double informed() {
    return mean(study::optimum);
  }

  /** The scenario's policy with the best expected value; one without a value comes last. */
  Plan bestGuess() {
    return Collections.max(
        study.plans(),
        Comparator.comparingDouble(
            plan ->
                Double.isNaN(expected(plan)) ? Double.NEGATIVE_INFINITY : sign() * expected(plan)));
  }

  /** The expected value of perfect information for one who would follow this plan. */
  double worthOfKnowing(Plan plan) {
    return sign() * (informed() - expected(plan)) + 0.0;
  }
}
