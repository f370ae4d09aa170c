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
 * How far a variable moves under a press: the quartiles over stable draws. A mean would not do, as
 * a draw near the edge of stability responds without bound.
 */
public record ResponseSize(double low, double median, double high) {
  public static final ResponseSize UNKNOWN = exactly(Double.NaN);

  /** The caption of a chart of sampled sizes. */
  public static final String QUARTILES =
      "The median over stable draws, with a line across the middle half of them.";

  /** Enough to place a quartile within a few percent. */
  private static final int MOST_DRAWS = 1024;

  private static final int MOST_BARS = 12;

  /** A response at one set of strengths. */
  public static ResponseSize exactly(double response) {
    return new ResponseSize(Double.NaN, response, Double.NaN);
  }

  /** The sizes by press and variable. For several presses they rest on one batch of draws. */
  public static ResponseSize[][] of(Sample sample, List<double[]> presses) {
    int size = sample.sampler().prior().size();
    int width = ResponseSigns.width(size);
    long[] draws = sample.first(presses.size() == 1 ? MOST_DRAWS : width);
    ResponseSigns solver = new ResponseSigns(sample.sampler(), sample.zero());
    ResponseSize[][] sizes = new ResponseSize[presses.size()][size];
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
        double[] quartiles = Ranks.quantiles(responses[variable], 0.25, 0.5, 0.75);
        sizes[press][variable] = new ResponseSize(quartiles[0], quartiles[1], quartiles[2]);
      }
    }
    return sizes;
  }

  /** This size as a bar, coloured by a word on how sure its direction is. */
  public Plot.Bar bar(String name, String sureness) {
    return new Plot.Bar(name, sureness, median, low, high);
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
