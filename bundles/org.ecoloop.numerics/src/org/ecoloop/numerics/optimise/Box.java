package org.ecoloop.numerics.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The bounds of all coordinates. One whose bounds are equal is held. Nobody changes the arrays. */
public record Box(double[] lower, double[] upper) {
  /** Below this share of its range, a coordinate's errors count absolutely and not relatively. */
  private static final double SMALL = 1e-3;

  public int size() {
    return lower.length;
  }

  public double width(int coordinate) {
    return upper[coordinate] - lower[coordinate];
  }

  /** The coordinates that are not held. */
  public int[] free() {
    return IntStream.range(0, size()).filter(j -> width(j) > 0).toArray();
  }

  public double clamp(int coordinate, double value) {
    return Math.max(lower[coordinate], Math.min(upper[coordinate], value));
  }

  /** The nearest point within the bounds. */
  public double[] clamp(double[] coordinates) {
    double[] inside = new double[size()];
    Arrays.setAll(inside, j -> clamp(j, coordinates[j]));
    return inside;
  }

  /** Whether a coordinate stands at a bound beyond which this slope points. */
  public boolean blocks(int coordinate, double value, double slope) {
    return value <= lower[coordinate] && slope <= 0 || value >= upper[coordinate] && slope >= 0;
  }

  /** What a change of a coordinate is measured against. Bounds may be far wider than need be. */
  public double scale(int coordinate, double value) {
    return Math.min(width(coordinate), Math.abs(value) + SMALL * width(coordinate));
  }

  /** The largest difference of a coordinate, as a share of its scale. */
  public double distance(double[] one, double[] other) {
    double largest = 0;
    for (int j = 0; j < size(); j++) {
      if (width(j) > 0) {
        largest = Math.max(largest, Math.abs(one[j] - other[j]) / scale(j, one[j]));
      }
    }
    return largest;
  }

  /** The box in which only these coordinates move, while the others stay where they are. */
  public Box only(int[] coordinates, double[] at) {
    Box part = new Box(at.clone(), at.clone());
    for (int j : coordinates) {
      part.lower[j] = lower[j];
      part.upper[j] = upper[j];
    }
    return part;
  }

  /** The part within this share of each coordinate's scale from a centre. */
  public Box around(double[] centre, double share) {
    Box part = new Box(new double[size()], new double[size()]);
    for (int j = 0; j < size(); j++) {
      part.lower[j] = clamp(j, centre[j] - share * scale(j, centre[j]));
      part.upper[j] = clamp(j, centre[j] + share * scale(j, centre[j]));
    }
    return part;
  }

  /** All corners if there are at most so many, or else the lowest and the highest. */
  public List<double[]> corners(int most) {
    int[] free = free();
    if (free.length > 20 || 1 << free.length > most) {
      return List.of(lower.clone(), upper.clone());
    }
    List<double[]> corners = new ArrayList<>();
    for (int pattern = 0; pattern < 1 << free.length; pattern++) {
      double[] corner = lower.clone();
      for (int k = 0; k < free.length; k++) {
        corner[free[k]] = (pattern >> k & 1) == 0 ? lower[free[k]] : upper[free[k]];
      }
      corners.add(corner);
    }
    return corners;
  }

  /**
   * The number of ways to put each free coordinate at its lower bound, at its upper, or between.
   */
  public double faceCount() {
    return Math.pow(3, free().length);
  }

  /** The boxes for all of those ways if there are at most so many, or else for a random sample. */
  public List<Box> faces(int most, long seed) {
    int[] free = free();
    boolean all = faceCount() <= most;
    SplittableRandom random = new SplittableRandom(seed);
    List<Box> faces = new ArrayList<>();
    for (int k = 0; k < Math.min(most, faceCount()); k++) {
      Box face = new Box(lower.clone(), upper.clone());
      int digits = k;
      for (int j : free) {
        int side = all ? digits % 3 : random.nextInt(3);
        digits /= 3;
        face.lower[j] = side == 2 ? upper[j] : lower[j];
        face.upper[j] = side == 1 ? lower[j] : upper[j];
      }
      faces.add(face);
    }
    return faces;
  }

  /**
   * Evenly scattered points, by the additive recurrence of the generalised golden ratio. Every
   * second one is drawn towards zero by up to three orders of magnitude, since generous bounds
   * leave most of the box to values far too large, such as efforts that no stock survives.
   */
  public List<double[]> scatter(int count, long seed) {
    int[] free = free();
    double ratio = 2;
    for (int k = 0; k < 60; k++) {
      ratio = Math.pow(1 + ratio, 1.0 / (free.length + 1));
    }
    SplittableRandom random = new SplittableRandom(seed);
    double[] shares = random.doubles(free.length).toArray();
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double shrink = k % 2 == 0 ? 1 : Math.pow(SMALL, Math.pow(random.nextDouble(), 2));
      double[] point = lower.clone();
      double stride = 1;
      for (int a = 0; a < free.length; a++) {
        int j = free[a];
        stride /= ratio;
        shares[a] = (shares[a] + stride) % 1;
        double least = clamp(j, 0);
        point[j] = clamp(j, least + shrink * (lower[j] + shares[a] * width(j) - least));
      }
      points.add(point);
    }
    return points;
  }
}
