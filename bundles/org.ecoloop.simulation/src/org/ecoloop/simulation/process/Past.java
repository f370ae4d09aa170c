package org.ecoloop.simulation.process;

import java.util.Arrays;
import org.ecoloop.equations.Evaluator;

/** The states that delays can still reach, joined by straight lines, and the history before. */
final class Past {
  private final RunState run;
  private Evaluator history;
  private double[] initial;
  private double[] earlier;
  private double reach;

  /** Each row is a state and then its time; those from first up to end are in use. */
  private double[][] rows = new double[16][];

  private int first;
  private int end;

  Past(RunState run) {
    this.run = run;
  }

  void start(double longest) {
    if (history == null) {
      history = run.dynamics.history().evaluator();
      earlier = new double[run.size];
    }
    history.setParameters(run.parameters);
    initial = Arrays.copyOf(run.state, run.size);
    reach = longest;
    first = 0;
    end = 0;
  }

  /** Keeps the present state, if anything is delayed. */
  void remember() {
    if (reach == 0) {
      return;
    }
    while (first + 1 < end && rows[first + 1][run.size] < run.time - reach) {
      first++;
    }
    if (end == rows.length) {
      makeRoom();
    }
    if (rows[end] == null) {
      rows[end] = new double[run.size + 1];
    }
    System.arraycopy(run.state, 0, rows[end], 0, run.size);
    rows[end++][run.size] = run.time;
  }

  private void makeRoom() {
    if (2 * first < end) {
      rows = Arrays.copyOf(rows, 2 * end);
      return;
    }
    for (int k = first; k < end; k++) {
      double[] spare = rows[k - first];
      rows[k - first] = rows[k];
      rows[k] = spare;
    }
    end -= first;
    first = 0;
  }

  double value(int variable, double time) {
    if (time < run.origin || end == 0) {
      history.values(time, initial, earlier);
      return earlier[variable];
    }
    int low = first;
    int high = end - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (rows[middle][run.size] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    double[] before = rows[low];
    if (low + 1 == end) {
      return before[variable];
    }
    double[] after = rows[low + 1];
    double share = (time - before[run.size]) / (after[run.size] - before[run.size]);
    return before[variable] + share * (after[variable] - before[variable]);
  }
}
