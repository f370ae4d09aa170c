package org.ecoloop.numerics.optimise;

/**
 * A function to be made as large as possible.
 *
 * @param <P> an evaluation, which may hold more than the value, such as a state to start from
 */
public interface Maximand<P> {
  /** Evaluates at a position, whose array it may keep. The slopes are not needed yet. */
  P at(double[] position, P near);

  /** The same point, with its slopes. */
  P sloped(P point);

  double[] position(P point);

  /** Minus infinity or NaN where the function is not defined. */
  double value(P point);

  /** The derivative by one coordinate, at a point that has its slopes. */
  double slope(P point, int coordinate);
}
