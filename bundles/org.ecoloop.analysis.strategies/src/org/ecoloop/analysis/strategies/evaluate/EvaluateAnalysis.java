package org.ecoloop.analysis.strategies.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.dynamics.jumps.Jumps;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.InputException;
import org.ecoloop.model.scenario.Basis;
import org.ecoloop.model.scenario.Snapshot;

/** The command {@code evaluate}: which simple harvest rule does well enough. */
public final class EvaluateAnalysis implements Analysis {
  @Override
  public List<Option> options() {
    return Options.ALL;
  }

  @Override
  public boolean appliesTo(Snapshot model) {
    return Dynamics.isAvailable(model);
  }

  @Override
  public Set<Basis> basis() {
    return Set.of(Basis.EQUATIONS, Basis.PAYOFFS);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    boolean plans = request.flag(Options.PLANS);
    SubMonitor progress = SubMonitor.convert(monitor, "Trying the rules", plans ? 5 : 1);
    RuleList rules = new RuleList(request, Jumps.prepared(request.model()));
    TrialSetup setup = TrialSetup.of(request, rules.fishery(), progress);
    if (plans && setup.rivals().size() < 2) {
      throw new InputException("--against-plans needs two or more scenarios in --among.");
    }
    Optional<WinBack> study =
        plans ? Optional.of(new WinBack(setup, progress.split(1))) : Optional.empty();
    Tuner tuner = Tuner.of(setup.trials(), request.number(Options.MAX_RISK));
    boolean tune = request.flag(Options.TUNE) || request.has(Options.CONSTANT);
    List<RuleList.Entry> entries = rules.run(tuner, tune, progress.split(1));
    Report.Builder report = Report.builder();
    study.ifPresent(it -> it.addTo(report, rules, tuner.limit(), progress.split(3)));
    new RuleReport(setup, tuner, entries, report).write();
    if (tune && entries.stream().noneMatch(RuleList.Entry::tuned)) {
      report.warn(
          "No rule has a constant to tune. Name a parameter that a rule reads, as --constant S=0:100.");
    }

    return report.build();
  }
}
