package org.ecoloop.numerics.optimise;

/** A function to be made as large as possible, whose gradient comes with its value. */
@FunctionalInterface
public interface SmoothFunction extends Maximand<SmoothFunction.Evaluation> {
  /** Nobody changes the arrays. */
  record Evaluation(double[] position, double value, double[] gradient) {}

  /** Writes the gradient and returns the value, which is NaN where either is undefined. */
  double evaluate(double[] position, double[] gradient);

  @Override
  default Evaluation at(double[] position, Evaluation near) {
    double[] gradient = new double[position.length];
    return new Evaluation(position, evaluate(position, gradient), gradient);
  }

  @Override
  default Evaluation sloped(Evaluation point) {
    return point;
  }

  @Override
  default double[] position(Evaluation point) {
    return point.position();
  }

  @Override
  default double value(Evaluation point) {
    return point.value();
  }

  @Override
  default double slope(Evaluation point, int coordinate) {
    return point.gradient()[coordinate];
  }
}
