package org.ecoloop.analysis.dynamics.simulate;

import java.util.Arrays;
import org.ecoloop.analysis.dynamics.report.Times;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.model.Input;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.scenario.Expansion;
import org.ecoloop.model.scenario.Snapshot;

/** Warns of each input that a run reads before its first row or after its last. */
record InputRanges(Snapshot model, ProcessModel process, Network network, Times times) {
  private static final int PROBES = 16;

  void warn(Report.Builder report) {
    for (Input input : network.getInputs()) {
      TimeSeries rows = input.getSeries();
      if (rows != null && rows.size() > 1 && input.getPeriod() == null) {
        double first = rows.times().get(0);
        double last = rows.times().get(rows.size() - 1);
        double end = last + (last - first) / (rows.size() - 1) * (1 + 1e-9);
        // A table that is looked up by something other than the time makes no break in time.
        if ((times.from() < first || times.until() > end)
            && motion(process).evaluator().nextBreak(Math.nextDown(last)) == last
            && (times.from() < first || isReadAfter(input, end))) {
          report.warn(
              "The input %s has rows from %s to %s, and is flat in the rest of the run."
                  .formatted(input.getSymbol(), Numbers.format(first), Numbers.format(last)));
        }
      }
    }
  }

  /** A projection leaves the series behind, as in if(t < 2025, catch, quota). */
  private boolean isReadAfter(Input input, double end) {
    if (!Expansion.applyingTo(network).isEmpty()) {
      return true;
    }
    double held = input.getSeries().values().get(input.getSeries().size() - 1);
    Snapshot changed = model.withSetting(input.getSymbol(), held + Math.abs(held) + 1);
    VectorFunction equations = motion(process).withNoise();
    Evaluator asStated = equations.evaluator();
    Evaluator asChanged = motion(ProcessModel.of(changed)).withNoise().evaluator();
    double[] start = process.dynamics().initialState();
    double[] state = new double[equations.inputCount()];
    double[] one = new double[start.length];
    double[] other = new double[start.length];
    for (int k = 0; k <= PROBES; k++) {
      for (int decade = -3; decade <= 3; decade++) {
        double factor = Math.pow(10, decade);
        Arrays.setAll(state, i -> factor * (i < start.length && start[i] != 0 ? start[i] : 1));
        double time = end + (times.until() - end) * k / PROBES;
        asStated.values(time, state, one);
        asChanged.values(time, state, other);
        if (!Arrays.equals(one, other)) {
          return true;
        }
      }
    }
    return false;
  }

  private static VectorFunction motion(ProcessModel process) {
    return process.inSteps() ? process.next() : process.dynamics().rates();
  }
}
