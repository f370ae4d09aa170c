package org.ecoloop.analysis.dynamics.runs;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.dynamics.report.Times;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.numerics.statistics.Seeds;
import org.ecoloop.simulation.process.Realisation;
import org.ecoloop.simulation.process.Simulator;

/**
 * Makes the runs in blocks that are merged in order, so that threads change no digit. Of the first
 * runs it keeps the paths, for quantiles.
 */
final class Ensemble {
  private static final int MOST_KEPT = 4000;
  private static final int MOST_CELLS = 4_000_000;
  private static final int MOST_ROWS = 1000;
  private static final int MOST_IN_BLOCK = 250;
  private static final int BLOCKS_AT_ONCE = 256;

  final Simulator simulator;
  final Times times;
  final long count;

  /** The times of the bands; the last is the end. */
  final double[] rows;

  /** By row, value and run; NaN where a run has failed. */
  final double[][][] paths;

  /** By run, the time until the condition held; infinite if it did not. */
  final double[] waits;

  final RunStatistics sample;
  private final double[] start;
  private final long seed;

  Ensemble(Simulator simulator, Times times, long count, int intervals, long seed) {
    this.simulator = simulator;
    this.times = times;
    this.count = count;
    this.seed = seed;
    start = simulator.model().dynamics().initialState();
    rows = rows(Math.min(intervals, MOST_ROWS));
    int values = simulator.valueCount();
    int kept = (int) Math.min(count, Math.min(MOST_KEPT, MOST_CELLS / rows.length / values + 1));
    paths = new double[rows.length][values][kept];
    waits = new double[kept];
    sample = new RunStatistics(values, rows.length);
  }

  /** Even times, each moved to the nearest step, since a stop between steps would change a run. */
  private double[] rows(int intervals) {
    double step = simulator.timeStep();
    return IntStream.rangeClosed(intervals == 0 ? 1 : 0, Math.max(1, intervals))
        .mapToDouble(k -> k / Math.max(1.0, intervals))
        .map(
            share -> {
              double time = share * times.length();
              double onGrid = times.from() + (step == 0 ? time : step * Math.rint(time / step));
              return share == 1 ? times.until() : Math.min(onGrid, times.until());
            })
        .distinct()
        .toArray();
  }

  void run(Request request, IProgressMonitor monitor) {
    long inBlock = Math.max(1, Math.min(MOST_IN_BLOCK, count / 64));
    long blocks = (count + inBlock - 1) / inBlock;
    SubMonitor progress = SubMonitor.convert(monitor, (int) blocks);
    for (long done = 0; done < blocks; done += BLOCKS_AT_ONCE) {
      long first = done;
      int more = (int) Math.min(BLOCKS_AT_ONCE, blocks - done);
      Parallel.map(
              more,
              request.threads(),
              progress.split(more),
              () -> new Runner(monitor),
              (runner, k) -> runner.block((first + k) * inBlock, inBlock))
          .forEach(sample::add);
    }
  }

  private final class Runner {
    private final Realisation run = simulator.newRealisation();
    private final double[] values = new double[simulator.valueCount()];
    private final double[] opening = new double[values.length];
    private final double[] totals = new double[values.length];
    private boolean inWindow;

    Runner(IProgressMonitor monitor) {
      run.setMonitor(Parallel.cancelOnly(monitor));
    }

    RunStatistics block(long first, long length) {
      RunStatistics block = new RunStatistics(values.length, rows.length);
      for (long number = first; number < Math.min(count, first + length); number++) {
        run.start(times.from(), start, Seeds.derive(seed, number));
        inWindow = false;
        if (number < waits.length) {
          keep((int) number);
        }
        boolean finished = advance(times.until());
        if (finished) {
          addEnd(block);
        } else {
          block.failed++;
          block.firstFailure = block.failed == 1 ? run.failure().orElseThrow() : block.firstFailure;
        }
        addWait(block, finished);
      }
      return block;
    }

    private boolean advance(double time) {
      if (!inWindow && time >= times.windowStart() && run.advance(times.windowStart())) {
        inWindow = true;
        run.beginTotals();
        if (simulator.model().inSteps()) {
          run.values(opening);
        }
      }
      return run.advance(time);
    }

    private void keep(int number) {
      for (int row = 0; row < rows.length; row++) {
        if (advance(rows[row])) {
          run.values(values);
        } else {
          Arrays.fill(values, Double.NaN);
        }
        for (int i = 0; i < values.length; i++) {
          paths[row][i][number] = values[i];
        }
      }
      double held = run.firstHeld();
      waits[number] = Double.isNaN(held) ? Double.POSITIVE_INFINITY : held - times.from();
    }

    private void addEnd(RunStatistics block) {
      run.values(values);
      run.totals(totals);
      double[] extinctions = run.extinctionTimes();
      for (int i = 0; i < values.length; i++) {
        // The totals of a map are over the beginnings of its steps, and its means over their ends.
        double shift = simulator.model().inSteps() ? values[i] - opening[i] : 0;
        block.last[i].add(values[i]);
        block.windowMeans[i].add((totals[i] + shift) / times.window());
        block.negative[i] += values[i] < 0 ? 1 : 0;
        block.extinct[i] += i < extinctions.length && !Double.isNaN(extinctions[i]) ? 1 : 0;
      }
    }

    private void addWait(RunStatistics block, boolean finished) {
      double held = run.firstHeld();
      if (Double.isNaN(held)) {
        block.undecided += finished ? 0 : 1;
      } else {
        block.waits.add(held - times.from());
        int row = Arrays.binarySearch(rows, held);
        block.hits[Math.min(rows.length - 1, row < 0 ? -row - 1 : row)]++;
      }
    }
  }
}
