package org.ecoloop.analysis.loops.press;

import java.math.BigInteger;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.loops.report.WorkLimit;
import org.ecoloop.analysis.loops.stability.UnitVerdict;
import org.ecoloop.analysis.loops.verdict.QualitativeStability;
import org.ecoloop.analysis.loops.verdict.SignVerdict;
import org.ecoloop.analysis.report.Report;

/**
 * Whether the signs of the adjoint can be read as predictions. The response to a press is adj(-A) /
 * det(-A), and is reached only by a stable system, whose det(-A) is positive.
 *
 * @param determinant det(-A) at unit strengths, or null if it is not known
 */
record StabilityProviso(BigInteger determinant, Optional<Boolean> unitStable, boolean neverStable) {
  private static final double UNIT_WORK = 3;
  private static final double SIGN_WORK = 0.2;

  static StabilityProviso of(SignMatrix signs, WorkLimit limit, IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, 2);
    UnitVerdict unit = UnitVerdict.of(signs, limit.budget(UNIT_WORK, progress.split(1)));
    BigInteger top = unit.feedback()[signs.size()];
    boolean neverStable =
        !unit.stable().orElse(false)
            && QualitativeStability.decide(
                    signs, Optional::empty, limit.budget(SIGN_WORK, progress.split(1)))
                instanceof SignVerdict.Unstable;
    return new StabilityProviso(
        top == null ? null : top.negate(),
        neverStable ? Optional.of(false) : unit.stable(),
        neverStable);
  }

  /** Tells whether the unit matrix is known to be stable. */
  boolean isFirm() {
    return unitStable.orElse(false);
  }

  void write(Report.Builder report) {
    report.value("determinant", determinant).value("unitStable", unitStable.orElse(null));
    boolean singular = BigInteger.ZERO.equals(determinant);
    if (neverStable) {
      report.warn(
          "The model is "
              + (singular ? "singular at unit strengths and " : "")
              + "unstable for all strengths, so the signs predict nothing. Analyze Stability tells why.");
    } else if (unitStable.isEmpty()) {
      report.warn(
          "Whether the model is stable at unit strengths is not known. Predictions hold only for"
              + " strengths that make it stable.");
    } else if (!isFirm()) {
      report.warn(
          "At unit strengths the model is "
              + (singular ? "singular" : "unstable")
              + ", so the adjoint is no response there. Predictions hold only for strengths that make"
              + " it stable.");
    }
  }
}
