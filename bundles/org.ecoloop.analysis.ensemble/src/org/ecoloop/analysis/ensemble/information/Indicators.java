package org.ecoloop.analysis.ensemble.information;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.ensemble.sampling.Estimate;
import org.ecoloop.analysis.ensemble.sampling.ResponseCounts;
import org.ecoloop.analysis.ensemble.sampling.Sample;
import org.ecoloop.analysis.ensemble.sampling.Share;

/** Ranks responses by mutual information, the most telling first. Silent ones are left out. */
public final class Indicators {
  private static final int MAX_DRAWS = 20_000;
  private static final double NEGLIGIBLE = 1e-3;

  private Indicators() {}

  /** By what the sign of each response to a press tells of the signs of all others. */
  public static List<Indicator> ofOtherResponses(
      Sample sample, double[] press, int threads, IProgressMonitor monitor) {
    List<Prediction> predictions =
        IntStream.range(0, press.length).mapToObj(i -> new Prediction(0, i)).toList();
    List<Partition> outcomes =
        ResponsePatterns.of(
            sample, sample.first(MAX_DRAWS), List.of(press), predictions, threads, monitor);
    int[] varying =
        IntStream.range(0, press.length).filter(i -> outcomes.get(i).entropy() > 0).toArray();
    List<Indicator> indicators = new ArrayList<>();
    for (int watched : varying) {
      double bits = 0;
      double error = 0;
      double entropy = 0;
      for (int other : varying) {
        if (other != watched) {
          CrossTable table = outcomes.get(watched).cross(outcomes.get(other));
          Estimate information = table.information();
          bits += information.value();
          error += information.standardError();
          entropy += table.columnEntropy();
        }
      }
      indicators.add(
          new Indicator(predictions.get(watched), new Estimate(bits / entropy, error / entropy)));
    }
    return ranked(indicators);
  }

  /**
   * By what the sign of each response tells of which scenario is true. The error is the delta
   * method's for given weights.
   *
   * @param tallies of the same presses in each scenario
   * @param weights of the scenarios: positive, and 1 in sum
   */
  public static List<Indicator> ofScenarios(List<ResponseCounts> tallies, double[] weights) {
    double entropy = 0;
    for (double weight : weights) {
      entropy -= weight * Math.log(weight);
    }
    List<Indicator> indicators = new ArrayList<>();
    for (int press = 0; press < tallies.get(0).presses(); press++) {
      for (int variable = 0; variable < tallies.get(0).variables(); variable++) {
        Prediction prediction = new Prediction(press, variable);
        indicators.add(new Indicator(prediction, settled(tallies, weights, prediction, entropy)));
      }
    }
    return ranked(indicators);
  }

  private static Estimate settled(
      List<ResponseCounts> tallies, double[] weights, Prediction prediction, double entropy) {
    Share[][] shares = new Share[weights.length][];
    double[] mixture = new double[3];
    for (int s = 0; s < weights.length; s++) {
      shares[s] = tallies.get(s).outcomes(prediction.variable(), prediction.press());
      for (int sign = 0; sign < mixture.length; sign++) {
        mixture[sign] += weights[s] * shares[s][sign].value();
      }
    }
    double information = 0;
    double variance = 0;
    for (int s = 0; s < weights.length; s++) {
      double mean = 0;
      double square = 0;
      for (int sign = 0; sign < mixture.length; sign++) {
        double share = shares[s][sign].value();
        double log = share == 0 ? 0 : Math.log(share / mixture[sign]);
        mean += share * log;
        square += share * log * log;
      }
      information += weights[s] * mean;
      variance += weights[s] * weights[s] * (square - mean * mean) / shares[s][0].trials();
    }
    return new Estimate(information / entropy, Math.sqrt(Math.max(0, variance)) / entropy);
  }

  private static List<Indicator> ranked(List<Indicator> indicators) {
    return indicators.stream()
        .filter(each -> each.settled().value() > NEGLIGIBLE + 2 * each.settled().standardError())
        .sorted(Comparator.comparingDouble(each -> -each.settled().value()))
        .toList();
  }
}
