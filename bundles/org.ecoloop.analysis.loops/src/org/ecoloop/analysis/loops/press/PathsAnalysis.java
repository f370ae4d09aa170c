package org.ecoloop.analysis.loops.press;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.loops.cycles.Routes;
import org.ecoloop.analysis.loops.cycles.SignedRoute;
import org.ecoloop.analysis.loops.exact.Adjoint;
import org.ecoloop.analysis.loops.report.RouteListing;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.report.WorkLimit;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.scenario.Basis;

/** The {@code paths} analysis: the ways in which a press on one variable reaches another. */
public final class PathsAnalysis implements Analysis {
  static final Option FROM =
      Option.of(Option.Kind.VARIABLE, "from", "From", "The variable where the paths start.")
          .required()
          .fromSelection();
  static final Option TO =
      Option.of(Option.Kind.VARIABLE, "to", "To", "The variable where the paths end.")
          .required()
          .fromSelection();

  private static final Option LIMIT = RouteListing.limit("path", 200);

  @Override
  public List<Option> options() {
    return List.of(FROM, TO, LIMIT, WorkLimit.OPTION);
  }

  @Override
  public Set<Basis> basis() {
    return Set.of(Basis.SIGNS);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    SignedModel subject = SignedModel.of(request.digraph());
    int from = request.variable(FROM);
    int to = request.variable(TO);
    WorkLimit limit = WorkLimit.of(request);
    SubMonitor progress = SubMonitor.convert(monitor, 8);
    // A variable's response to its own press runs along the one path without links.
    Routes routes =
        from == to ? Routes.none(subject.signs()) : Routes.between(subject.signs(), from, to);
    RouteListing listing =
        RouteListing.of(
            subject, "path", routes, (int) request.integer(LIMIT), limit, progress.split(3));
    List<SignedRoute> paths =
        from == to ? List.of(new SignedRoute(List.of(from), 1)) : listing.shortest();

    Report.Builder report = Report.builder().value("variables", subject.digraph().labels());
    progress.subTask("Computing complementary feedback");
    PathSection.write(listing, paths, limit, report, progress.split(3));
    listing.writeCounts(report.section("Counts"));
    if (from == to) {
      report.value("pathCount", BigInteger.ONE);
    }
    if (!subject.signs().reachableFrom(from).get(to)) {
      String text =
          "No path leads from %s to %s, so a press on the first leaves the second as it is.";
      return report
          .verdict(Tone.NEUTRAL, text.formatted(subject.label(from), subject.label(to)))
          .value("net", BigInteger.ZERO)
          .build();
    }
    Optional<BigInteger> net =
        limit
            .budget(PressAnalysis.ADJOINT_WORK, progress.split(1))
            .attempt(steps -> Adjoint.of(subject.signs(), steps)[to][from]);
    StabilityProviso proviso = StabilityProviso.of(subject.signs(), limit, progress.split(1));
    proviso.write(report);
    String opening =
        from == to
            ? "The response of %s to its own press rests on the feedback of all other variables."
                .formatted(subject.label(from))
            : "%s reaches %s by %s: %s."
                .formatted(
                    subject.label(from), subject.label(to), listing.amount(), listing.bySign());
    return report
        .verdict(
            proviso.isFirm() ? Tone.NEUTRAL : Tone.MIXED,
            opening + outcome(subject, from, to, net, proviso))
        .value("net", net.orElse(null))
        .focus(subject.focusOn(List.of(from, to)))
        .build();
  }

  private static String outcome(
      SignedModel subject, int from, int to, Optional<BigInteger> net, StabilityProviso proviso) {
    if (net.isEmpty() || !proviso.isFirm()) {
      return "";
    }
    int sign = net.get().signum();
    return " At unit strengths, a lasting boost to %s %s %s."
        .formatted(
            subject.label(from),
            sign == 0 ? "does not change" : sign > 0 ? "raises" : "lowers",
            from == to ? "it" : subject.label(to));
  }
}
