package org.ecoloop.analysis.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ecoloop.analysis.ensemble.response.ResponseSigns;
import org.ecoloop.analysis.ensemble.sampling.Sample;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.numerics.statistics.Ranks;

/**
 * How far variables move under a press: the median over stable draws. A mean would not do, as a
 * draw near the edge of stability responds without bound.
 */
public final class ResponseSizes {
  /** The caption of a chart of sampled sizes. */
  public static final String MEDIANS =
      "The median over stable draws. Single draws can be many times larger or smaller.";

  /** Enough to place a median within two points of the middle rank. */
  private static final int MOST_DRAWS = 1024;

  private static final int MOST_BARS = 12;

  private ResponseSizes() {}

  /** The sizes by press and variable. For several presses they rest on one batch of draws. */
  public static double[][] of(Sample sample, List<double[]> presses) {
    int size = sample.sampler().prior().size();
    int width = ResponseSigns.width(size);
    long[] draws = sample.first(presses.size() == 1 ? MOST_DRAWS : width);
    ResponseSigns solver = new ResponseSigns(sample.sampler(), sample.zero());
    double[][] sizes = new double[presses.size()][size];
    double[][] responses = new double[size][draws.length];
    for (int press = 0; press < presses.size(); press++) {
      for (int first = 0; first < draws.length; first += width) {
        int end = Math.min(draws.length, first + width);
        if (press == 0) {
          solver.load(Arrays.copyOfRange(draws, first, end));
        }
        solver.press(presses.get(press));
        for (int variable = 0; variable < size; variable++) {
          for (int k = first; k < end; k++) {
            responses[variable][k] = solver.response(variable, k - first);
          }
        }
      }
      for (int variable = 0; variable < size; variable++) {
        sizes[press][variable] = Ranks.median(responses[variable]);
      }
    }
    return sizes;
  }

  /** A response as a bar, coloured by a word on how sure its direction is. */
  public static Plot.Bar bar(String name, String sureness, double size) {
    return new Plot.Bar(name, sureness, size, Double.NaN, Double.NaN);
  }

  /** Adds a chart of the first of these bars that have a size, if any has. */
  public static void chart(
      Report.Builder report, String cause, String caption, Stream<Plot.Bar> bars) {
    List<Plot.Bar> shown =
        bars.filter(bar -> Double.isFinite(bar.value())).limit(MOST_BARS).toList();
    if (!shown.isEmpty()) {
      String title = "The surest and largest responses to " + cause;
      report.add(Plot.bars("leading", title, caption, Chart.Axis.linear("Change in level"), shown));
    }
  }
}
