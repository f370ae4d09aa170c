package org.ecoloop.checks.plugins;

import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.simulation.RunResult;
import org.ecoloop.simulation.Simulation;
import org.ecoloop.simulation.SteadyState;

/** Halves every variable of a stable state, and reports the state ten units of time later. */
public final class Recovery implements Analysis {
  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    Simulation model = Simulation.of(request.model());
    List<SteadyState> stable =
        model.steadyStates(monitor).stream().filter(s -> s.feasible() && s.stable()).toList();
    if (stable.isEmpty()) {
      return Report.builder().verdict(Tone.NO_ANSWER, "No stable state was found.").build();
    }
    for (Map.Entry<String, Double> variable : stable.get(0).values().entrySet()) {
      model = model.with(variable.getKey(), variable.getValue() / 2);
    }
    RunResult run = model.run(new double[] {10}, monitor);
    if (run.failure().isPresent()) {
      return Report.builder().verdict(Tone.NO_ANSWER, run.failure().get()).build();
    }
    return Report.builder()
        .verdict(Tone.NEUTRAL, "A stable state was halved and left to recover.")
        .value("before", stable.get(0).values())
        .value("after", run.states().get(0))
        .build();
  }
}
