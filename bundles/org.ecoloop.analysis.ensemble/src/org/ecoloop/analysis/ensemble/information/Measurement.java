package org.ecoloop.analysis.ensemble.information;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.ensemble.sampling.Estimate;
import org.ecoloop.analysis.ensemble.sampling.ResponseCounts;
import org.ecoloop.analysis.ensemble.sampling.Sample;
import org.ecoloop.numerics.parallel.Parallel;

/**
 * Ranks links by the mutual information between their strength and the signs of the ambiguous
 * predictions, as a share of those signs' entropy. Errors are added, which bounds that of the sum.
 *
 * @param ambiguous how many of the predictions asked about are ambiguous
 * @param weighed how many of them, the most ambiguous, went into the ranking
 * @param links the most telling first; empty if nothing is ambiguous
 */
public record Measurement(int ambiguous, int weighed, List<LinkValue> links) {
  /** A prediction is ambiguous when its commonest outcome has less than this share. */
  public static final double SETTLED = 0.99;

  /** The most accepted draws that a ranking can use. */
  public static final int MAX_SAMPLES = 200_000;

  /** Lets about one unrelated pair in a million pass, so that noise cannot add up to a rank. */
  private static final double STANDARD_ERRORS_TO_COUNT = 2.5;

  private static final int MAX_PREDICTIONS = 400;
  private static final int QUARTER = Partition.STRENGTH_CLASSES / 4;

  /** Ranks the links for the responses of the given variables to the given presses. */
  public static Measurement of(
      Sample sample,
      List<double[]> presses,
      int[] variables,
      int threads,
      IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, 100);
    ResponseCounts tally = ResponseCounts.of(sample, presses, threads, progress.split(30));
    List<Prediction> ambiguous = new ArrayList<>();
    for (int press = 0; press < presses.size(); press++) {
      for (int variable : variables) {
        if (tally.commonest(variable, press) < SETTLED) {
          ambiguous.add(new Prediction(press, variable));
        }
      }
    }
    List<Prediction> weighed =
        ambiguous.stream()
            .sorted(
                Comparator.comparingDouble(each -> tally.commonest(each.variable(), each.press())))
            .limit(MAX_PREDICTIONS)
            .sorted(Comparator.comparingInt(Prediction::press))
            .toList();
    return new Measurement(
        ambiguous.size(),
        weighed.size(),
        weighed.isEmpty()
            ? List.of()
            : rank(sample, presses, weighed, threads, progress.split(70)));
  }

  private static List<LinkValue> rank(
      Sample sample,
      List<double[]> presses,
      List<Prediction> predictions,
      int threads,
      IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, 100);
    long[] draws = sample.accepted();
    List<Partition> outcomes =
        ResponsePatterns.of(sample, draws, presses, predictions, threads, progress.split(50));
    IntFunction<LinkValue> ofEffect =
        effect -> {
          Partition strengths = Partition.ofStrengths(sample.sampler().strengths(effect, draws));
          return value(effect, strengths, predictions, outcomes);
        };
    return Parallel.map(
            sample.sampler().prior().effects().size(), threads, progress.split(50), ofEffect)
        .stream()
        .sorted(Comparator.comparingDouble(link -> -link.settled().value()))
        .toList();
  }

  private static LinkValue value(
      int effect, Partition strengths, List<Prediction> predictions, List<Partition> outcomes) {
    double bits = 0;
    double error = 0;
    double entropy = 0;
    double most = Double.NEGATIVE_INFINITY;
    int best = 0;
    for (int k = 0; k < outcomes.size(); k++) {
      CrossTable table = strengths.cross(outcomes.get(k));
      Estimate information = table.information();
      if (information.value() > STANDARD_ERRORS_TO_COUNT * information.standardError()) {
        bits += information.value();
        error += information.standardError();
      }
      entropy += table.columnEntropy();
      if (information.value() > most) {
        most = information.value();
        best = k;
      }
    }
    CrossTable table = strengths.cross(outcomes.get(best));
    int classes = Partition.STRENGTH_CLASSES;
    return new LinkValue(
        effect,
        new Estimate(bits / entropy, error / entropy),
        predictions.get(best),
        table.share(Partition.RISES, 0, QUARTER),
        table.share(Partition.RISES, classes - QUARTER, classes),
        table.share(Partition.RISES, classes, classes + 1));
  }
}
