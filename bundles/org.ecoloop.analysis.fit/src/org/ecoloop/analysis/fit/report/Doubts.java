package org.ecoloop.analysis.fit.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ecoloop.analysis.fit.estimate.Fit;
import org.ecoloop.analysis.fit.estimate.Identification;
import org.ecoloop.analysis.fit.estimate.Interval;
import org.ecoloop.analysis.fit.estimate.Interval.Kind;
import org.ecoloop.analysis.fit.estimate.LikelihoodPoint;
import org.ecoloop.analysis.fit.estimate.MaximumLikelihood;
import org.ecoloop.analysis.fit.problem.Unknown;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Distribution;
import org.ecoloop.model.Numbers;
import org.ecoloop.simulation.random.Quantiles;

/** What is wrong with a fit or left open by it, in sentences that say what to try. */
final class Doubts {
  /** Beyond this share of a distribution, an estimate contradicts it. */
  private static final double TAIL = 1e-4;

  private static final double NEARLY_AS_GOOD = 4;

  final List<String> sentences = new ArrayList<>();

  private final Fit fit;
  private final MaximumLikelihood estimate;

  Doubts(Fit fit) {
    this.fit = fit;
    estimate = fit.estimate();
    ofIdentification();
    fit.ofUnknowns().stream().filter(each -> !each.unidentified()).forEach(this::ofUnknown);
    List<String> lost = names(fit.results(), each -> each.interval().has(Kind.LOST));
    if (!lost.isEmpty()) {
      sentences.add(
          "The model fails before the interval of %s ends, which is therefore shown as open."
              .formatted(Words.list(lost)));
    }
    estimate.search().rival(estimate.best(), NEARLY_AS_GOOD).ifPresent(this::ofRival);
    if (!estimate.hasConverged()) {
      sentences.add(
          "The search was still improving when it stopped. Start again from these estimates, or estimate fewer values.");
    }
    int starts = estimate.search().starts();
    if (starts == 1 && estimate.design().isHeavy()) {
      sentences.add(
          "Runs of this model are long, and one search was made. Ask for more --starts to see whether there is a better fit.");
    } else if (starts > 1 && estimate.search().agreeing(estimate.best()) < 2) {
      sentences.add(
          "No two starts agreed on this fit, so there may be a better one. Try more --starts, better guesses, or ranges for the parameters.");
    }
  }

  /** Whether the curve meets some data as closely as the runs can tell. */
  boolean isExact() {
    for (int k = 0; k < estimate.design().size(); k++) {
      Unknown unknown = estimate.problem().unknowns().get(k);
      if (estimate.design().isSpread(k) && unknown.isAtLeastSpread(fit.results().get(k).value())) {
        return true;
      }
    }
    return false;
  }

  private void ofRival(LikelihoodPoint rival) {
    List<String> values =
        fit.ofUnknowns().stream()
            .filter(each -> !estimate.design().isSpread(index(each)))
            .map(
                each ->
                    each.quantity().name()
                        + " = "
                        + Words.number(each.quantity().value(rival.at())))
            .toList();
    sentences.add(
        "A quite different fit, with %s, is nearly as good: its log likelihood is lower by %s. If one of them makes no sense, rule it out with ranges for the parameters."
            .formatted(
                Words.list(values), Numbers.format(rival.misfit() - estimate.best().misfit(), 2)));
  }

  private void ofIdentification() {
    Identification found = estimate.identification();
    List<Fit.Result> all = fit.ofUnknowns();
    List<String> idle = names(all, each -> found.isIdle(index(each)));
    List<String> tied = names(all, each -> found.isOpen(index(each)) && !found.isIdle(index(each)));
    List<String> vague = names(all, each -> each.unidentified() && !found.isOpen(index(each)));
    if (!idle.isEmpty()) {
      sentences.add(
          "The data say nothing about %s, on which they do not depend."
              .formatted(Words.list(idle)));
    }
    if (!tied.isEmpty()) {
      List<String> products =
          found.products().stream()
              .map(each -> each.text() + " = " + Words.number(each.value()))
              .toList();
      int fixes = all.size() - idle.size() - found.rank();
      sentences.add(
          "The data cannot tell %s apart: %s. The values shown are one of many sets that fit equally well. Leave %s of them out of --estimate, or add data that measure one."
              .formatted(
                  Words.list(tied, 12),
                  products.isEmpty()
                      ? "a change in one is made up by the others"
                      : "they determine only " + Words.list(products),
                  fixes > 1 ? Words.whole(fixes) : "one"));
    }
    if (!vague.isEmpty()) {
      sentences.add(
          "The data set no limit to %s, on either side. Leave %s out of --estimate, or give a prior."
              .formatted(Words.list(vague), vague.size() == 1 ? "it" : "some"));
    }
  }

  private void ofUnknown(Fit.Result result) {
    int k = index(result);
    Unknown unknown = estimate.problem().unknowns().get(k);
    Interval interval = result.interval();
    String name = unknown.name();
    if (unknown.isAtLeastSpread(result.value())) {
      sentences.add(
          "The curve meets the data almost exactly, so %s cannot be measured and the intervals mean little."
              .formatted(name));
    } else if (estimate.isAtBound(k)) {
      sentences.add(
          "The estimate of %s is at the end of its range, %s. Widen the range if it can lie beyond."
              .formatted(name, Words.number(result.value())));
    } else if (interval.low().kind() == Kind.RUNAWAY && unknown.logarithmic()) {
      sentences.add(
          "The fit is best as %s falls to 0, so only its upper limit means anything. If it may be negative, give it a negative guess or a range that starts below 0."
              .formatted(name));
    } else if (interval.has(Kind.RUNAWAY)) {
      sentences.add(
          "The fit is best as %s grows without end, so only its limit means anything. Give it a range or a prior, or add data with more contrast."
              .formatted(name));
    } else if (interval.has(Kind.OPEN)) {
      sentences.add(
          "The data set no %s limit to %s."
              .formatted(interval.low().kind() == Kind.OPEN ? "lower" : "upper", name));
    }
    if (unknown.prior().filter(prior -> contradicts(prior, result.value())).isPresent()) {
      sentences.add(
          "The estimate of %s lies outside its distribution, which binds only the posterior."
              .formatted(name));
    }
  }

  private boolean contradicts(Distribution prior, double value) {
    double[] arguments = prior.constants(estimate.problem().process().dynamics());
    return value < Quantiles.of(prior.family(), arguments, TAIL)
        || value > Quantiles.of(prior.family(), arguments, 1 - TAIL);
  }

  private static int index(Fit.Result result) {
    return result.quantity().unknown();
  }

  private static List<String> names(List<Fit.Result> results, Predicate<Fit.Result> test) {
    return results.stream().filter(test).map(each -> each.quantity().name()).toList();
  }
}
