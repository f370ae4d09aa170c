package org.ecoloop.render.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Point;

/** Moves boxes apart inside a frame, each pair by as little as it can. */
final class Overlaps {
  private static final int ROUNDS = 400;

  /** Pushing further than is needed lets a jammed row give way sooner. */
  private static final double OVERSHOOT = 0.6;

  private Overlaps() {}

  /** Centres at which the boxes are up to a gap apart and none overlap; empty if none are found. */
  static Optional<List<Point>> remove(List<Box> boxes, double gap, Box frame) {
    double[] xs = boxes.stream().mapToDouble(box -> box.centre().x()).toArray();
    double[] ys = boxes.stream().mapToDouble(box -> box.centre().y()).toArray();
    double[] widths = boxes.stream().mapToDouble(Box::width).toArray();
    double[] heights = boxes.stream().mapToDouble(Box::height).toArray();
    for (int round = 0; round < ROUNDS; round++) {
      double progress = (double) round / ROUNDS;
      // What is still jammed settles for a narrower gap, and turns to the other direction.
      double wanted = gap * (1 - 0.8 * progress);
      double bias = round % 2 == 0 ? 1 : 1 + 12 * progress;
      boolean moved = false;
      for (int i = 0; i < xs.length; i++) {
        xs[i] = within(xs[i], frame.left() + widths[i] / 2, frame.right() - widths[i] / 2);
        ys[i] = within(ys[i], frame.top() + heights[i] / 2, frame.bottom() - heights[i] / 2);
      }
      for (int i = 0; i < xs.length; i++) {
        for (int j = 0; j < i; j++) {
          double across = (widths[i] + widths[j]) / 2 + wanted - Math.abs(xs[i] - xs[j]);
          double down = (heights[i] + heights[j]) / 2 + wanted - Math.abs(ys[i] - ys[j]);
          if (across > 0 && down > 0) {
            moved = true;
            boolean level = bias * across < down;
            part(level ? xs : ys, i, j, level ? across : down);
          }
        }
      }
      if (!moved) {
        return Optional.of(
            IntStream.range(0, xs.length).mapToObj(i -> new Point(xs[i], ys[i])).toList());
      }
    }
    return Optional.empty();
  }

  private static void part(double[] places, int i, int j, double overlap) {
    double push = Math.copySign(OVERSHOOT * overlap + 0.1, places[i] - places[j]);
    places[i] += push;
    places[j] -= push;
  }

  private static double within(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }
}
