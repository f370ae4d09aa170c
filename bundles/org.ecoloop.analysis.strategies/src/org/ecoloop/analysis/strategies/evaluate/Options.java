package org.ecoloop.analysis.strategies.evaluate;

import java.util.List;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.control.problem.Weights;

/** The options of {@code evaluate}. */
final class Options {
  static final Option RULE =
      text(
              "rule",
              "Rule",
              "A rule of the model; now; catch, rate, escapement or hockey-stick, with any constants, as rate=0.3; or an expression, as \"h = 0.3*x\".")
          .repeatable();
  static final Option CONTROL =
      text(
              "control",
              "Control",
              "A parameter that the standard rules set; by default, each control that harvests.")
          .repeatable();
  static final Option SURVEY =
      number(
              "survey-error",
              "Survey error",
              "The standard deviation of the logarithm of each surveyed stock.")
          .withRange(0, 3)
          .withDefault("0");
  static final Option LAG =
      Option.of(
              Option.Kind.INTEGER,
              "lag",
              "Lag of the data",
              "How many periods old a survey is when it is used.")
          .withRange(0, 1000)
          .withDefault("0");
  static final Option IMPLEMENTATION =
      number(
              "implementation-error",
              "Implementation error",
              "The standard deviation of the logarithm of what is taken over what was decided.")
          .withRange(0, 3)
          .withDefault("0");
  static final Option RISK =
      text(
          "risk",
          "Risk",
          "A condition that should never hold; by default a broken path limit, or a harvested stock below a fifth of its lowest unfished level.");
  static final Option MAX_RISK =
      number(
              "max-risk",
              "Limit on risk",
              "The greatest acceptable chance of the risk, from 0 to 1.")
          .withRange(0, 1)
          .withDefault("0.05");
  static final Option TUNE =
      Option.of(
          Option.Kind.FLAG,
          "tune",
          "Tune the constants",
          "Seeks the best constants of each rule within the limit on risk.");
  static final Option CONSTANT =
      text(
              "constant",
              "Constant to tune",
              "A parameter of a rule with its range, as S=0:100; by default, those with a range that only rules read.")
          .repeatable();
  static final Option AMONG =
      Option.of(
          Option.Kind.SCENARIOS, "among", "Rival scenarios", "Scenarios of which any may be true.");

  static final Option PLANS =
      Option.of(
          Option.Kind.FLAG,
          "against-plans",
          "Compare with optimal plans",
          "Tells how much of the cost of assuming the wrong rival each rule wins back.");
  static final Option RUNS =
      Option.of(
              Option.Kind.INTEGER,
              "runs",
              "Runs",
              "For each rule and rival; by default 1,000 in steps, 200 in rates, and 20 for a large model.")
          .withRange(1, 200_000);
  static final Option HORIZON =
      number("horizon", "Length of a run", "By default the model's horizon or duration.")
          .withRange(1e-12, Double.MAX_VALUE);
  static final Option PERIOD =
      number("period", "Time between decisions", "By default one unit of time.")
          .withRange(1e-12, Double.MAX_VALUE);
  static final Option CATCH =
      text(
          "catch",
          "Catch",
          "An expression for the total catch; by default, what the controls remove.");
  static final List<Option> ALL =
      List.of(
          RULE,
          SURVEY,
          LAG,
          IMPLEMENTATION,
          RISK,
          MAX_RISK,
          TUNE,
          CONSTANT,
          AMONG,
          Weights.OPTION,
          PLANS,
          RUNS,
          HORIZON,
          PERIOD,
          CONTROL,
          CATCH);

  private Options() {}

  private static Option text(String name, String label, String description) {
    return Option.of(Option.Kind.TEXT, name, label, description);
  }

  private static Option number(String name, String label, String description) {
    return Option.of(Option.Kind.NUMBER, name, label, description);
  }
}
