package org.ecoloop.render.charts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.render.charts.axis.Extent;
import org.ecoloop.render.charts.axis.Range;
import org.ecoloop.render.charts.axis.Scale;

/** The columns or rows of a heat map, which meet halfway between their centres. */
final class HeatCells {
  /** A column or row on whole pixels, with {@code from} less than {@code to}. */
  record Span(int index, double from, double to) {}

  private final int[] indices;
  private final double[] edges;
  private final Extent extent;

  HeatCells(List<Double> centres, boolean logarithmic) {
    indices =
        IntStream.range(0, centres.size())
            .filter(i -> Double.isFinite(centres.get(i)) && (!logarithmic || centres.get(i) > 0))
            .toArray();
    extent = new Extent(logarithmic);
    IntStream.of(indices).forEach(i -> extent.add(centres.get(i)));
    Range span = extent.range(0);
    double[] shares = IntStream.of(indices).mapToDouble(i -> span.share(centres.get(i))).toArray();
    int count = shares.length;
    edges = new double[count + 1];
    for (int i = 1; i < count; i++) {
      edges[i] = span.at((shares[i - 1] + shares[i]) / 2);
    }
    edges[0] = span.at(count < 2 ? 0 : shares[0] - (shares[1] - shares[0]) / 2);
    edges[count] = span.at(count < 2 ? 1 : 1.5 * shares[count - 1] - shares[count - 2] / 2);
    extent.add(edges[0]);
    extent.add(edges[count]);
  }

  Range range() {
    return extent.range(0);
  }

  boolean isEmpty() {
    return indices.length == 0;
  }

  /** The cells that cover at least one pixel of the scale, by ascending pixel. */
  List<Span> spans(Scale scale) {
    List<Span> spans = new ArrayList<>();
    for (int step = 0; step < indices.length; step++) {
      int i = scale.start() < scale.end() ? step : indices.length - 1 - step;
      double one = Math.rint(scale.clamped(edges[i]));
      double other = Math.rint(scale.clamped(edges[i + 1]));
      if (one != other) {
        spans.add(new Span(indices[i], Math.min(one, other), Math.max(one, other)));
      }
    }
    return spans;
  }
}
