package org.ecoloop.analysis.ensemble.report;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.ensemble.SelfLimitation;
import org.ecoloop.analysis.ensemble.draw.Ordering;
import org.ecoloop.analysis.ensemble.draw.Prior;
import org.ecoloop.analysis.ensemble.draw.Priors;
import org.ecoloop.analysis.ensemble.draw.Sampler;
import org.ecoloop.analysis.ensemble.draw.UnmetOrderingException;
import org.ecoloop.analysis.ensemble.sampling.ObservedPress;
import org.ecoloop.analysis.ensemble.sampling.RejectionSampling;
import org.ecoloop.analysis.ensemble.sampling.Sample;
import org.ecoloop.analysis.ensemble.sampling.StoppingRule;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Facts;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.InputException;
import org.ecoloop.model.digraph.Link;
import org.ecoloop.model.digraph.SignedDigraph;

/** A model sampled as a request asks, and what every report says of such a sample. */
record SampledModel(SignedDigraph digraph, StoppingRule rule, boolean validated, Sample sample) {
  /** Samples the request's own model. */
  static SampledModel of(Request request, IProgressMonitor monitor) {
    return of(request, false, monitor);
  }

  /** Samples; if {@code lenient}, orderings of links that the model lacks are passed over. */
  static SampledModel of(Request request, boolean lenient, IProgressMonitor monitor) {
    SignedDigraph digraph = request.digraph();
    List<Ordering> orderings = new ArrayList<>();
    for (String text : request.texts(SamplingOptions.ORDER)) {
      orderings.addAll(OrderingText.parse(text, digraph, lenient));
    }
    Prior prior = new Prior(digraph.size(), priorOf(request).effects(), orderings);
    List<ObservedPress> experiments = SamplingOptions.experiments(request);
    StoppingRule rule = SamplingOptions.rule(request, prior);
    double zero = SamplingOptions.zero(request, prior);
    Sampler sampler = sampler(digraph, prior, request.seed());
    Sample sample =
        RejectionSampling.sample(sampler, experiments, zero, rule, request.threads(), monitor);
    return new SampledModel(digraph, rule, !experiments.isEmpty(), sample);
  }

  /** The request's model as a prior, if it can be sampled at all. */
  static Prior priorOf(Request request) {
    if (request.digraph().size() == 0) {
      throw InputException.at(request.model().name(), 0, "the model has no variables. Add some.");
    }
    return Priors.of(request.digraph());
  }

  private static Sampler sampler(SignedDigraph digraph, Prior prior, long seed) {
    try {
      return new Sampler(prior, seed);
    } catch (UnmetOrderingException e) {
      Link link = digraph.links().get(e.effect());
      throw new InputException(
          "Order of strengths (--order): the orderings that involve "
              + SampleText.arrow(digraph, link.from(), link.to())
              + " "
              + e.getMessage()
              + ". Check them against each other and the links' ranges.",
          e);
    }
  }

  /** Whether the model gives all signs and strengths, so that every draw is the same. */
  boolean isGiven() {
    return sample.sampler().prior().isFixed();
  }

  int accepted() {
    return sample.accepted().length;
  }

  /** Adds the counts, and a warning if fewer draws were accepted than were wanted. */
  void describe(Report.Builder report) {
    report.value("variables", digraph.labels());
    report.value("drawn", sample.drawn()).value("stable", sample.stable());
    report.value("accepted", accepted());
    report.value("stableShare", sample.stableShare().value());
    report.value("stableShareError", sample.stableShare().standardError());
    report.value("likelihood", sample.likelihood().value());
    report.value("likelihoodError", sample.likelihood().standardError());
    if (accepted() > 0 && accepted() < rule.samples()) {
      report.warn(
          "Sampling stopped at its limit of "
              + Words.count(sample.drawn(), "draw")
              + ", with "
              + Words.whole(accepted())
              + " of "
              + Words.whole(rule.samples())
              + " accepted. The standard errors allow for that; the option Most draws raises the limit.");
    }
  }

  Facts facts() {
    if (isGiven()) {
      return new Facts(
          List.of(new Facts.Fact("Strengths", Cell.text("all given"), "nothing is random")));
    }
    List<Facts.Fact> facts = new ArrayList<>();
    facts.add(new Facts.Fact("Drawn", Cell.of(Words.whole(sample.drawn()), sample.drawn()), ""));
    facts.add(
        new Facts.Fact(
            "Stable",
            SampleText.cell(sample.stableShare()),
            Words.count(sample.stable(), "draw") + "; ± is one standard error, in points"));
    if (validated) {
      facts.add(
          new Facts.Fact(
              "Accepted",
              SampleText.cell(sample.likelihood()),
              Words.count(accepted(), "draw") + " are stable and match all observations"));
    }
    return new Facts(facts);
  }

  /** The verdict when no draw was accepted. */
  void explainFailure(Report.Builder report) {
    String draws = Words.count(sample.drawn(), "draw");
    if (sample.stable() > 0) {
      report.verdict(
          Tone.NO_ANSWER,
          isGiven()
              ? "At the given strengths the model is stable, but does not explain the observations."
              : "The model does not explain the observations: none of its "
                  + Words.count(sample.stable(), "stable draw")
                  + " in "
                  + draws
                  + " reproduces them all.");
      return;
    }
    report.verdict(
        Tone.NO_ANSWER,
        isGiven()
            ? "The model predicts nothing, because it is not stable at the given strengths."
            : "The model predicts nothing, because it was not stable in any of "
                + draws
                + (sample.neverStable() ? ", nor can any draw be." : "."));
    SelfLimitation.offer(digraph, report);
    report.paragraph(
        "\"What Would Stabilise This?\" looks for the smallest change that would help.");
  }
}
