package org.ecoloop.analysis.hessian;

import java.util.Locale;

/** The class of a Hessian, by the signs of its eigenvalues. */
enum HessianClass {
  MAXIMUM,
  MINIMUM,
  SADDLE,
  /** Some eigenvalues are zero and the rest have one sign, so second derivatives do not decide. */
  DEGENERATE;

  static HessianClass of(int negative, int zero, int positive) {
    if (negative > 0 && positive > 0) {
      return SADDLE;
    } else if (zero > 0) {
      return DEGENERATE;
    }
    return negative > 0 ? MAXIMUM : MINIMUM;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
