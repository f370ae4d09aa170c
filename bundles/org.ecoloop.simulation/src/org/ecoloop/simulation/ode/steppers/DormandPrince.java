package org.ecoloop.simulation.ode.steppers;

import java.util.Arrays;
import org.ecoloop.simulation.ode.rates.DenseOutput;
import org.ecoloop.simulation.ode.rates.RightHandSide;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * The explicit Runge-Kutta method of order 8 with estimators of orders 5 and 3 and a polynomial of
 * order 7 (Hairer, Norsett and Wanner 1993, II.10). It allocates nothing in a step.
 */
final class DormandPrince implements Stepper {
  private static final int STAGES = 12;
  private static final double[][] A = new DormandPrince853Integrator(0, 1, 1, 1).getA();
  private static final double[] C = new DormandPrince853Integrator(0, 1, 1, 1).getC();
  private static final double[][] PADDED =
      Arrays.stream(A).map(row -> Arrays.copyOf(row, STAGES)).toArray(double[][]::new);
  private static final double[] FIFTH = {
    0.01312004499419488,
    0,
    0,
    0,
    0,
    -1.2251564463762044,
    -0.4957589496572502,
    1.6643771824549864,
    -0.35032884874997366,
    0.3341791187130175,
    0.08192320648511571,
    -0.022355307863886294
  };
  private static final double[] THIRD = {
    -0.18980075407240762,
    0,
    0,
    0,
    0,
    4.450312892752409,
    1.8915178993145003,
    -5.801203960010585,
    -0.42268232132379197,
    -0.1521609496625161,
    0.20136540080403034,
    0.022651792198360825
  };
  private static final double[][] DENSE = {
    {
      -8.428938276109013,
      0,
      0,
      0,
      0,
      0.5667149535193777,
      -3.0689499459498917,
      2.38466765651207,
      2.1170345824450285,
      -0.871391583777973,
      2.2404374302607883,
      0.6315787787694688,
      -0.08899033645133331,
      18.148505520854727,
      -9.194632392478356,
      -4.436036387594894
    },
    {
      10.427508642579134,
      0,
      0,
      0,
      0,
      242.28349177525817,
      165.20045171727028,
      -374.5467547226902,
      -22.113666853125302,
      7.733432668472264,
      -30.674084731089398,
      -9.332130526430229,
      15.697238121770845,
      -31.139403219565178,
      -9.35292435884448,
      35.81684148639408
    },
    {
      19.985053242002433,
      0,
      0,
      0,
      0,
      -387.0373087493518,
      -189.17813819516758,
      527.8081592054236,
      -11.573902539959631,
      6.8812326946963,
      -1.0006050966910838,
      0.7777137798053443,
      -2.778205752353508,
      -60.19669523126412,
      84.32040550667716,
      11.99229113618279
    },
    {
      -25.69393346270375,
      0,
      0,
      0,
      0,
      -154.18974869023643,
      -231.5293791760455,
      357.6391179106141,
      93.4053241836243,
      -37.45832313645163,
      104.0996495089623,
      29.8402934266605,
      -43.53345659001114,
      96.32455395918828,
      -39.17726167561544,
      -149.72683625798564
    }
  };

  private final RightHandSide flow;
  private final ErrorControl accuracy;
  private final int size;
  private final double[][] slopes;
  private final double[] stage;
  private final double[] zero;
  private final double[] fifth;
  private final double[] third;
  private int worst;

  DormandPrince(RightHandSide flow, ErrorControl accuracy) {
    this.flow = flow;
    this.accuracy = accuracy;
    size = flow.size;
    slopes = new double[A.length + 1][size];
    stage = new double[size];
    zero = new double[size];
    fifth = new double[size];
    third = new double[size];
  }

  @Override
  public double attempt(double time, double[] point, double[] slope, double step, double[] end) {
    System.arraycopy(slope, 0, slopes[0], 0, size);
    for (int s = 1; s < STAGES; s++) {
      if (s < 5) {
        combine(point, step, A[s - 1], stage);
      } else {
        combineLate(point, step, PADDED[s - 1], stage);
      }
      flow.rates(time + C[s - 1] * step, stage, slopes[s]);
    }
    combineLate(point, step, PADDED[STAGES - 1], end);
    combineLate(zero, step, FIFTH, fifth);
    combineLate(zero, step, THIRD, third);
    double high = 0;
    double low = 0;
    double largest = -1;
    for (int i = 0; i < size; i++) {
      double weight = 1 / accuracy.allowed(i, point[i], end[i]);
      double square = fifth[i] * weight * (fifth[i] * weight);
      high += square;
      low += third[i] * weight * (third[i] * weight);
      if (square > largest) {
        largest = square;
        worst = i;
      }
    }
    if (!Double.isFinite(high + low)) {
      return forgetSlopes();
    }
    return high == 0 ? 0 : high / Math.sqrt(size * (high + 0.01 * low));
  }

  /** Slopes that are no numbers would spoil the next attempt, even with a weight of zero. */
  private double forgetSlopes() {
    for (int s = slopes.length - 1; s >= 0; s--) {
      for (int i = size - 1; i >= 0; i--) {
        worst = s < STAGES && !Double.isFinite(slopes[s][i]) ? i : worst;
        slopes[s][i] = 0;
      }
    }
    return Double.NaN;
  }

  @Override
  public double idealFactor(double error) {
    return 1 / Math.sqrt(Math.sqrt(Math.sqrt(error)));
  }

  @Override
  public void refine(DenseOutput piece, double[] endSlope) {
    double step = piece.length;
    double[][] terms = piece.terms;
    System.arraycopy(endSlope, 0, slopes[STAGES], 0, size);
    for (int s = STAGES + 1; s < slopes.length; s++) {
      combine(terms[0], step, A[s - 1], fifth);
      flow.rates(piece.start + C[s - 1] * step, fifth, slopes[s]);
    }
    for (int i = 0; i < size; i++) {
      terms[2][i] = step * slopes[0][i] - terms[1][i];
      terms[3][i] = terms[1][i] - step * endSlope[i] - terms[2][i];
    }
    for (int k = 0; k < DENSE.length; k++) {
      combine(zero, step, DENSE[k], terms[4 + k]);
    }
    // An extra stage may leave the domain of a rate; the cubic needs none of them.
    double sum = 0;
    for (double term : terms[DenseOutput.MOST_TERMS - 1]) {
      sum += term;
    }
    piece.termCount = Double.isFinite(sum) ? DenseOutput.MOST_TERMS : 4;
  }

  @Override
  public double fastestRate(double[] end, double[] endSlope) {
    double rise = 0;
    double run = 0;
    for (int i = 0; i < size; i++) {
      double weight = 1 / accuracy.allowed(i, end[i], end[i]);
      double slopeGap = (endSlope[i] - slopes[STAGES - 1][i]) * weight;
      double gap = (end[i] - stage[i]) * weight;
      rise += slopeGap * slopeGap;
      run += gap * gap;
    }
    return run > 0 ? Math.sqrt(rise / run) : 0;
  }

  @Override
  public int worstVariable() {
    return worst;
  }

  private void combine(double[] base, double step, double[] weights, double[] out) {
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int s = 0; s < weights.length; s++) {
        sum += weights[s] * slopes[s][i];
      }
      out[i] = base[i] + step * sum;
    }
  }

  /** The same for the later stages, which skip two slopes; written out, as most time goes here. */
  private void combineLate(double[] base, double step, double[] w, double[] out) {
    double[] k0 = slopes[0];
    double[] k3 = slopes[3];
    double[] k4 = slopes[4];
    double[] k5 = slopes[5];
    double[] k6 = slopes[6];
    double[] k7 = slopes[7];
    double[] k8 = slopes[8];
    double[] k9 = slopes[9];
    double[] k10 = slopes[10];
    double[] k11 = slopes[11];
    for (int i = 0; i < size; i++) {
      double early = w[0] * k0[i] + w[3] * k3[i] + (w[4] * k4[i] + w[5] * k5[i]);
      double middle = w[6] * k6[i] + w[7] * k7[i] + w[8] * k8[i];
      double late = w[9] * k9[i] + w[10] * k10[i] + w[11] * k11[i];
      out[i] = base[i] + step * (early + middle + late);
    }
  }
}
