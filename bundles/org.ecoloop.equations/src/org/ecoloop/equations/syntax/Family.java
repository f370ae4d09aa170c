package org.ecoloop.equations.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The distributions that a model can name, each with its arguments in order. */
public enum Family {
  /** The derivative of a standard Wiener process. */
  WHITE(),
  NORMAL("mean", "sd"),
  LOGNORMAL("median", "sd of the log"),
  UNIFORM("low", "high"),
  LOGUNIFORM("low", "high"),
  /** A normal distribution that is cut off outside two bounds. */
  TRUNCNORMAL("mean", "sd", "low", "high"),
  TRIANGULAR("low", "mode", "high"),
  GAMMA("shape", "scale"),
  BETA("a", "b"),
  EXPONENTIAL("mean"),
  POISSON("mean"),
  BINOMIAL("trials", "chance"),
  BERNOULLI("chance");

  private final List<String> arguments;

  Family(String... arguments) {
    this.arguments = List.of(arguments);
  }

  /** The family with this name, in any case. */
  public static Optional<Family> named(String name) {
    return Arrays.stream(values()).filter(each -> each.text().equalsIgnoreCase(name)).findFirst();
  }

  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  public List<String> arguments() {
    return arguments;
  }

  public String usage() {
    return arguments.isEmpty() ? text() : text() + "(" + String.join(", ", arguments) + ")";
  }

  /** Whether the arguments name a distribution. One without spread, which is one value, does. */
  public boolean accepts(double... x) {
    for (double each : x) {
      if (!Double.isFinite(each)) {
        return false;
      }
    }
    return switch (this) {
      case WHITE -> true;
      case NORMAL -> x[1] >= 0;
      case LOGNORMAL -> x[0] >= 0 && x[1] >= 0;
      case UNIFORM -> x[0] <= x[1];
      case LOGUNIFORM -> 0 < x[0] && x[0] <= x[1];
      case TRUNCNORMAL -> x[1] >= 0 && x[2] <= x[3];
      case TRIANGULAR -> x[0] <= x[1] && x[1] <= x[2];
      case GAMMA, BETA -> x[0] > 0 && x[1] > 0;
      case EXPONENTIAL, POISSON -> x[0] >= 0;
      case BINOMIAL -> x[0] >= 0 && 0 <= x[1] && x[1] <= 1;
      case BERNOULLI -> 0 <= x[0] && x[0] <= 1;
    };
  }

  /** What {@link #accepts} asks, in words. */
  public String demand() {
    return switch (this) {
      case WHITE -> "nothing";
      case NORMAL -> "an sd that is not negative";
      case LOGNORMAL -> "a median and an sd that are not negative";
      case UNIFORM -> "low <= high";
      case LOGUNIFORM -> "0 < low <= high";
      case TRUNCNORMAL -> "an sd that is not negative, and low <= high";
      case TRIANGULAR -> "low <= mode <= high";
      case GAMMA, BETA -> "two positive numbers";
      case EXPONENTIAL, POISSON -> "a mean that is not negative";
      case BINOMIAL -> "trials that are not negative, and a chance from 0 to 1";
      case BERNOULLI -> "a chance from 0 to 1";
    };
  }
}
