package org.ecoloop.analysis.strategies.grid;

/** A box of states with ascending points on each axis. Nodes count with the last axis fastest. */
public final class StateGrid {
  final double[][] axes;
  final int[] strides;
  private final int size;

  public StateGrid(double[]... axes) {
    this.axes = axes.clone();
    strides = new int[axes.length];
    int count = 1;
    for (int a = axes.length - 1; a >= 0; a--) {
      strides[a] = axes[a].length > 1 ? count : 0;
      count *= axes[a].length;
    }
    size = count;
  }

  /** The number of nodes. */
  public int size() {
    return size;
  }

  public int dimension() {
    return axes.length;
  }

  public double[] points(int axis) {
    return axes[axis].clone();
  }

  public double lowest(int axis) {
    return axes[axis][0];
  }

  public double highest(int axis) {
    return axes[axis][axes[axis].length - 1];
  }

  /** Writes the state at a node. */
  public void state(int node, double[] state) {
    for (int a = 0; a < axes.length; a++) {
      state[a] = axes[a][index(node, a)];
    }
  }

  int index(int node, int axis) {
    return strides[axis] == 0 ? 0 : node / strides[axis] % axes[axis].length;
  }
}
