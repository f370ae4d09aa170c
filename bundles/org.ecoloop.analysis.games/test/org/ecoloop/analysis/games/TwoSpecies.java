package org.ecoloop.analysis.games;

/** The two-species game from the closed form of its steady states, searched by brute force. */
record TwoSpecies(double beta12, double beta21) {
  private static final double MOST = 1.8;

  /** The stable state with both species, or else the larger stable one with one. */
  double[] state(double h1, double h2) {
    double u = 1 - h1;
    double v = 1 - h2 / 0.8;
    double a = beta21;
    double b = beta12 / 0.8;
    double square = 1 + v + b;
    double linear = 1 + v - u * square - a * (v + b);
    double root = Math.sqrt(linear * linear + 4 * square * (u * (1 + v) + a * v));
    for (double sign : new double[] {1, -1}) {
      double first = (sign * root - linear) / (2 * square);
      double second = v + b * first / (1 + first);
      if (first > 0 && second > 0 && a * b < Math.pow((1 + first) * (1 + second), 2)) {
        return new double[] {first, second};
      }
    }
    // The allowance lets an optimum on the edge of eradication count as on it.
    double alone = u > 0 && v + b * u / (1 + u) <= 1e-10 ? u : 0;
    double other = v > 0 && u + a * v / (1 + v) <= 1e-10 ? v : 0;
    return alone >= other - 1e-10 ? new double[] {alone, 0} : new double[] {0, other};
  }

  double[] payoffs(double... h) {
    double[] unharvested = state(0, 0);
    double[] stocks = state(h[0], h[1]);
    return new double[] {
      h[0] * (stocks[0] - 0.1 * unharvested[0]), h[1] * (stocks[1] - 0.1 * unharvested[1])
    };
  }

  double bestTotal(int steps) {
    double best = 0;
    for (int i = 0; i <= steps; i++) {
      for (int j = 0; j <= steps; j++) {
        double[] payoffs = payoffs(MOST * i / steps, MOST * j / steps);
        best = Math.max(best, payoffs[0] + payoffs[1]);
      }
    }
    return best;
  }

  double bestResponse(int agent, double[] to, int steps) {
    double[] controls = to.clone();
    double best = 0;
    for (int k = 0; k <= steps; k++) {
      controls[agent] = MOST * k / steps;
      best = Math.max(best, payoffs(controls)[agent]);
    }
    return best;
  }
}
