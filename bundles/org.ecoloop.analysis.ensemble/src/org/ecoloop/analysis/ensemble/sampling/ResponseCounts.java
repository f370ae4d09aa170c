package org.ecoloop.analysis.ensemble.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.ensemble.response.ResponseSigns;
import org.ecoloop.numerics.parallel.Parallel;

/** How often each variable rises and falls under each of some presses, in the accepted draws. */
public final class ResponseCounts {
  private final long[][] rises;
  private final long[][] falls;
  private final int total;

  private record Worker(ResponseSigns responder, ResponseCounts part) {}

  private ResponseCounts(int presses, int size, int total) {
    rises = new long[presses][size];
    falls = new long[presses][size];
    this.total = total;
  }

  /** A unit press on each variable in turn. */
  public static List<double[]> unitPresses(int size) {
    double[][] presses = new double[size][size];
    for (int i = 0; i < size; i++) {
      presses[i][i] = 1;
    }
    return List.of(presses);
  }

  /** Counts the responses. */
  public static ResponseCounts of(
      Sample sample, List<double[]> presses, int threads, IProgressMonitor monitor) {
    long[] draws = sample.accepted();
    int size = sample.sampler().prior().size();
    int width = ResponseSigns.width(size);
    Queue<ResponseCounts> parts = new ConcurrentLinkedQueue<>();
    Parallel.forEach(
        (draws.length + width - 1) / width,
        threads,
        monitor,
        () -> {
          ResponseCounts part = new ResponseCounts(presses.size(), size, draws.length);
          parts.add(part);
          return new Worker(new ResponseSigns(sample.sampler(), sample.zero()), part);
        },
        (worker, batch) -> {
          int first = (int) batch * width;
          int end = Math.min(draws.length, first + width);
          worker.responder().load(Arrays.copyOfRange(draws, first, end));
          worker.part().count(worker.responder(), presses);
          return true;
        });
    ResponseCounts whole = new ResponseCounts(presses.size(), size, draws.length);
    parts.forEach(whole::add);
    return whole;
  }

  private void count(ResponseSigns responder, List<double[]> presses) {
    for (int press = 0; press < presses.size(); press++) {
      responder.press(presses.get(press));
      responder.tally(rises[press], falls[press]);
    }
  }

  private void add(ResponseCounts part) {
    for (int press = 0; press < rises.length; press++) {
      for (int variable = 0; variable < rises[press].length; variable++) {
        rises[press][variable] += part.rises[press][variable];
        falls[press][variable] += part.falls[press][variable];
      }
    }
  }

  /** The share of draws in which a variable rises under a press. */
  public Share rises(int variable, int press) {
    return new Share(rises[press][variable], total);
  }

  /** The share of draws in which a variable falls under a press. */
  public Share falls(int variable, int press) {
    return new Share(falls[press][variable], total);
  }

  /** The share of draws in which a variable does not respond to a press. */
  public Share stays(int variable, int press) {
    return new Share(total - rises[press][variable] - falls[press][variable], total);
  }

  /** The shares in which it falls, stays and rises. */
  public Share[] outcomes(int variable, int press) {
    return new Share[] {falls(variable, press), stays(variable, press), rises(variable, press)};
  }

  /** The largest of the three {@link #outcomes}. */
  public double commonest(int variable, int press) {
    long up = rises[press][variable];
    long down = falls[press][variable];
    return (double) Math.max(total - up - down, Math.max(up, down)) / total;
  }

  /** How many presses were counted. */
  public int presses() {
    return rises.length;
  }

  /** How many variables were counted. */
  public int variables() {
    return rises[0].length;
  }
}
