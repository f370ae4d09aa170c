package org.ecoloop.analysis.ensemble.information;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.ensemble.response.ResponseSigns;
import org.ecoloop.analysis.ensemble.sampling.Sample;
import org.ecoloop.numerics.parallel.Parallel;

/** Sorts accepted draws by the signs of their responses. */
final class ResponsePatterns {
  private ResponsePatterns() {}

  /** One partition for each prediction. It is quickest with those of one press together. */
  static List<Partition> of(
      Sample sample,
      long[] draws,
      List<double[]> presses,
      List<Prediction> predictions,
      int threads,
      IProgressMonitor monitor) {
    List<Partition> outcomes = new ArrayList<>();
    predictions.forEach(prediction -> outcomes.add(new Partition(3, draws.length)));
    int width = ResponseSigns.width(sample.sampler().prior().size());
    // A task covers whole words of the bit sets, so that no two threads write to one.
    int perTask = Math.max(width, Long.SIZE);
    Parallel.forEach(
        (draws.length + perTask - 1) / perTask,
        threads,
        monitor,
        () -> new ResponseSigns(sample.sampler(), sample.zero()),
        (responder, task) -> {
          int end = Math.min(draws.length, ((int) task + 1) * perTask);
          for (int first = (int) task * perTask; first < end; first += width) {
            int count = Math.min(width, end - first);
            responder.load(Arrays.copyOfRange(draws, first, first + count));
            sort(responder, presses, predictions, outcomes, first, count);
          }
          return true;
        });
    return outcomes;
  }

  private static void sort(
      ResponseSigns responder,
      List<double[]> presses,
      List<Prediction> predictions,
      List<Partition> outcomes,
      int first,
      int count) {
    for (int k = 0; k < predictions.size(); k++) {
      Prediction prediction = predictions.get(k);
      if (k == 0 || prediction.press() != predictions.get(k - 1).press()) {
        responder.press(presses.get(prediction.press()));
      }
      for (int lane = 0; lane < count; lane++) {
        outcomes.get(k).put(first + lane, 1 + responder.sign(prediction.variable(), lane));
      }
    }
  }
}
