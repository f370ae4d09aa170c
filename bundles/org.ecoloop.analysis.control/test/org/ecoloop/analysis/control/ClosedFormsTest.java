package org.ecoloop.analysis.control;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.junit.jupiter.api.Test;

/** Problems of many shapes, each solved by hand, under the solver's own choice of grid. */
class ClosedFormsTest {
  private static final double TOLERANCE = 1e-5;

  /** The present value of one unit a year for 30 years, at 5%. */
  private static final double ANNUITY = (1 - Math.exp(-1.5)) / 0.05;

  private static Report solves(double expected, Tone tone, String... lines) {
    Report report = Models.control(Models.request(lines));
    assertEquals(expected, Models.number(report, "objective"), TOLERANCE * Math.abs(expected));
    assertEquals(tone, report.verdict().tone(), report.warnings().toString());
    return report;
  }

  /** Full speed ahead and then full brake; a switch may fall anywhere between two nodes. */
  @Property(tries = 6, seed = "3")
  void aSwitchIsFoundWhereverItLies(@ForAll @IntRange(min = 1, max = 19) int tenths) {
    double speed = tenths / 10.0;
    double turn = (2 - speed) / 2;
    solves(
        speed * turn + turn * turn / 2 + Math.pow(2 - turn, 2) / 2,
        Tone.GOOD,
        "x' = v from 0; v' = u from " + speed,
        "choose u -1 1; horizon 2; terminal x; end v = 0");
  }

  @Test
  void aSingularArcFollowsABound() {
    solves(
        Math.pow(0.77, 3) / 3,
        Tone.GOOD,
        "x' = u from 0.77; choose u -1 1; horizon 2; minimise; running x^2");
  }

  @Test
  void aStockRunsDownToItsFloorAndStaysThere() {
    Report report =
        solves(
            (1 - 0.125) / 3 + 0.25 * 1.5,
            Tone.GOOD,
            "x' = u from 1; choose u -1 1; horizon 2; minimise; running x^2; always x >= 0.5");
    assertEquals(0.5, Models.number(report, "conditions.0.reached"), 0.5e-4);
    assertEquals(1.5, Models.number(report, "conditions.0.shadowPrice"), 0.01);
  }

  /** A colony raises workers until one would no longer repay itself, and then only queens. */
  @Test
  void aColonySwitchesOnce() {
    double last = -Math.log(1 - 0.022 / 0.065) / 0.022;
    solves(
        Math.exp(0.043 * (200 - last)) / 0.065,
        Tone.GOOD,
        "W' = (0.065*u - 0.022)*W from 1; Q' = (1 - u)*W from 0",
        "choose u 0 1; horizon 200; terminal Q");
  }

  @Test
  void aDelayedInvestmentStopsEarly() {
    solves(
        Math.pow(3 - 0.37 - 1, 2) / 2,
        Tone.GOOD,
        "x' = delay(u, 0.37) from 0; choose u 0 1; horizon 3; running x - u");
  }

  /** Clark's fishery again, in days and kilograms; the dear fleet stays in port. */
  @Test
  void twoFleetsShareWhatOneWouldTake() {
    Report report =
        solves(
            906.8996986899e7,
            Tone.GOOD,
            "x' = (0.5*x*(1 - x/1e7) - 1e-4*(E + G + H)*x)/365 from 1e6; end x = 4e6",
            "choose E 0 2500; choose G 0 2500; choose H 0 9000; horizon 30*365; discount 0.05/365",
            "running (1000*x - 2e9)*1e-4*(E + G)/365; running (1000*x - 12e9)*1e-4*H/365");
    assertEquals(0, Models.number(report, "payoffs.Payoff 2"), 1e3);
  }

  @Test
  void eightControlsOfDifferentSizesAreChosenAtOnce() {
    solves(
        8 * Math.tanh(1),
        Tone.GOOD,
        "horizon 1; minimise; "
            + String.join(
                "; ",
                IntStream.range(0, 8)
                    .mapToObj(
                        i ->
                            "x#' = u# from 1e#; choose u# _ _; running (x#^2 + u#^2)/1e#^2"
                                .replace("#", "" + i))
                    .toList()));
  }

  @Test
  void aLimitMayJoinStockAndControl() {
    solves(
        100 * ANNUITY,
        Tone.GOOD,
        "x' = 0.5*x*(1 - x/10) - E*x from 6; choose E 0 _; horizon 30; discount 0.05",
        "running 100*E*x; always E*x <= 1");
  }

  /** The shadow price of the reserve rises at the rate of interest, and ends mining at time 10. */
  @Test
  void aMineIsEmptiedBeforeTheHorizon() {
    double years = (1 - Math.exp(-1)) / 0.1;
    Report report =
        solves(
            50 * years * (1 - Math.exp(-1)),
            Tone.GOOD,
            "x' = -q from " + (100 - 10 * years),
            "choose q 0 _; horizon 25; discount 0.1; running 10*q - q^2/2; end x >= 0");
    assertEquals(-10 * Math.exp(-1), Models.number(report, "conditions.0.shadowPrice"), 1e-3);
  }

  @Test
  void seasonsShorterThanTheFirstGridAreResolved() {
    solves(
        30 * 2.25,
        Tone.GOOD,
        "x' = -u from 1; choose u 0 _; horizon 30; running (2 + sin(2*pi*t))*u - u^2/2");
  }

  /** Under any constant control the cost is billions of times the least. */
  @Test
  void anExplodingPestIsHeldDown() {
    solves(
        1 / (Math.sqrt(2) / Math.tanh(12 * Math.sqrt(2)) - 1),
        Tone.GOOD,
        "x' = x + u from 1; choose u _ _; horizon 12; minimise; running x^2 + u^2");
  }

  @Test
  void aCostOfZeroIsAnOptimumLikeAnyOther() {
    Report report =
        Models.control(
            Models.request(
                "x' = u from 0; choose u _ _; horizon 3; minimise", "running (x - sin(t))^2"));
    assertEquals(0, Models.number(report, "objective"), 1e-9);
    assertEquals(Tone.GOOD, report.verdict().tone(), report.warnings().toString());
  }

  /** Recruitment levels off at a stock of 2, which is where the stock is best kept. */
  @Test
  void anOptimumMayLieOnAKink() {
    solves(
        1.6 * ANNUITY,
        Tone.GOOD,
        "x' = min(x, 2) - 0.2*x - E*x from 2; choose E 0 2; horizon 30; discount 0.05",
        "running E*x; end x >= 2");
  }
}
