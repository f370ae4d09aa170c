package org.ecoloop.analysis.loops.press;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.ensemble.ResponseSizes;
import org.ecoloop.analysis.ensemble.SampledResponses;
import org.ecoloop.analysis.ensemble.StableShare;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.loops.report.WorkLimit;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Strength;
import org.ecoloop.model.digraph.SignedDigraph;

/**
 * The responses to a boost to each variable, and to one chosen press. A sign is proved where it can
 * be. The others take their chance from the fit of Hosack and others within its range, and from a
 * sample of stable draws outside it.
 */
final class Predictions {
  private static final double SAMPLING_WORK = 1;

  private final PressMatrices matrices;
  private final StabilityProviso proviso;
  private final int size;

  /** A boost to each variable, and then the chosen press if there is one. */
  private final List<Map<Integer, Double>> presses = new ArrayList<>();

  private final boolean given;
  private final boolean unitStrengthsApply;
  private final boolean fitted;
  private final Optional<SampledResponses> sample;

  /** By press and variable. */
  private final Response[][] responses;

  /** A response with its variable, the number of its press and its size. */
  record Ranked(int variable, int press, Response response, double size) {}

  Predictions(
      Request request,
      PressMatrices matrices,
      StabilityProviso proviso,
      Map<Integer, Double> chosen,
      IProgressMonitor monitor) {
    this.matrices = matrices;
    this.proviso = proviso;
    size = matrices.signs().size();
    IntStream.range(0, size).forEach(v -> presses.add(Map.of(v, 1.0)));
    if (!chosen.isEmpty()) {
      presses.add(chosen);
    }
    given = StableShare.isGiven(request.digraph());
    NetTerms[][] terms = new NetTerms[presses.size()][size];
    unitStrengthsApply = proviso.isFirm() && hasDefaultStrengths(request.digraph());
    boolean withinFit = unitStrengthsApply;
    for (int p = 0; p < presses.size(); p++) {
      for (int v = 0; v < size; v++) {
        terms[p][v] = matrices.terms(v, presses.get(p));
        withinFit &= terms[p][v].isWithinFit() || proven(v, p) != SignMatrix.UNKNOWN;
      }
    }
    fitted = withinFit;
    double seconds = SAMPLING_WORK * WorkLimit.of(request).factor();
    sample =
        fitted || proviso.neverStable()
            ? Optional.empty()
            : SampledResponses.of(request, amounts(0, presses.size()), seconds, monitor);
    responses = new Response[presses.size()][size];
    for (int p = 0; p < presses.size(); p++) {
      for (int v = 0; v < size; v++) {
        responses[p][v] = judge(v, p, terms[p][v]);
      }
    }
  }

  private static boolean hasDefaultStrengths(SignedDigraph digraph) {
    return digraph.links().stream().allMatch(link -> link.strength().equals(Strength.DEFAULT));
  }

  private int proven(int variable, int press) {
    return matrices.provenSign(variable, presses.get(press));
  }

  private List<double[]> amounts(int from, int to) {
    List<double[]> all = new ArrayList<>();
    for (Map<Integer, Double> press : presses.subList(from, to)) {
      double[] amounts = new double[size];
      press.forEach((variable, amount) -> amounts[variable] = amount);
      all.add(amounts);
    }
    return all;
  }

  private Response judge(int variable, int press, NetTerms terms) {
    if (proviso.neverStable()) {
      return Response.unknown(terms);
    }
    int proven = proven(variable, press);
    if (proven != SignMatrix.UNKNOWN) {
      return Response.proved(terms, proven);
    }
    if (sample.isPresent()) {
      Response response =
          Response.sampled(
              terms, sample.get().rises(variable, press), sample.get().falls(variable, press));
      return given ? new Response(terms, Response.Certainty.GIVEN, response.sign(), 1) : response;
    }
    return unitStrengthsApply
        ? Response.weighed(terms, fitted ? terms.fittedProbability() : Double.NaN)
        : Response.unknown(terms);
  }

  PressMatrices matrices() {
    return matrices;
  }

  /** Returns the response of {@code variable} to a boost to {@code pressed}. */
  Response response(int variable, int pressed) {
    return responses[pressed][variable];
  }

  /** Returns the response of {@code variable} to the chosen press. */
  Response chosen(int variable) {
    return responses[size][variable];
  }

  /**
   * Returns the responses to the chosen press, or else to all boosts: the surest and largest first.
   */
  List<Ranked> ranked() {
    int first = presses.size() > size ? size : 0;
    Optional<double[][]> sizes = sample.map(each -> each.sizes(amounts(first, presses.size())));
    List<Ranked> ranked = new ArrayList<>();
    for (int p = first; p < presses.size(); p++) {
      for (int v = 0; v < size; v++) {
        Response response = responses[p][v];
        double found = sizes.isPresent() ? sizes.get()[p - first][v] : atUnitStrengths(response);
        ranked.add(new Ranked(v, p, response, found));
      }
    }
    ranked.sort(
        Comparator.comparing((Ranked each) -> each.response().certainty())
            .thenComparingDouble(each -> -Math.abs(each.size())));
    return ranked;
  }

  private double atUnitStrengths(Response response) {
    BigDecimal net = response.terms().net();
    if (!unitStrengthsApply || net == null || proviso.determinant() == null) {
      return Double.NaN;
    }
    BigDecimal determinant = new BigDecimal(proviso.determinant());
    return net.divide(determinant, MathContext.DECIMAL64).doubleValue();
  }

  /** Tells whether the model gives all strengths, and is not stable at them. */
  boolean isUnstableAsGiven() {
    return given && sample.isEmpty();
  }

  boolean isStableAsGiven() {
    return given && sample.isPresent();
  }

  boolean isFitted() {
    return fitted;
  }

  /** Returns how many random draws the chances rest on. */
  int draws() {
    return given ? 0 : sample.map(SampledResponses::draws).orElse(0);
  }

  /** Returns a sentence on where the chances of the signs that are not proved come from. */
  String source() {
    if (fitted) {
      return "The chance of a sign that is not proved is from an empirical fit to its terms.";
    }
    if (draws() == 0) {
      return isStableAsGiven() ? "A sign that is not proved is that at the given strengths." : "";
    }
    return ("The chance of a sign that is not proved is its share of %s stable draws (%s of all"
            + " drawn), with a standard error of at most %s points.")
        .formatted(
            Words.whole(draws()),
            Words.percent(sample.get().stableShare()),
            Numbers.format(50 / Math.sqrt(draws()), 2));
  }

  /** Returns a sentence on what the sizes are. */
  String sizeSource() {
    if (draws() > 0) {
      return ResponseSizes.MEDIANS;
    }
    return given ? "At the given strengths." : "With every link at strength 1.";
  }
}
