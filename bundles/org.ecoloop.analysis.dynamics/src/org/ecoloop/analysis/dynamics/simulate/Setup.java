package org.ecoloop.analysis.dynamics.simulate;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ecoloop.analysis.dynamics.report.AnalysedModel;
import org.ecoloop.analysis.dynamics.report.Times;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.model.Network;
import org.ecoloop.simulation.process.Simulator;

/**
 * A simulation that is ready to run.
 *
 * @param options gives a simulator the tolerance, the threshold and the jumps
 * @param warnings those that hold before any run
 */
record Setup(
    ProcessModel process,
    Network network,
    List<String> formulas,
    Times times,
    UnaryOperator<Simulator> options,
    List<String> warnings) {

  AnalysedModel subject() {
    return new AnalysedModel(process.dynamics(), network);
  }

  Simulator simulator() {
    return options.apply(Simulator.of(process, Formulas.sources(formulas), times.length()));
  }

  /** With other parameters and initial values, for equations that are not derived from them. */
  Setup with(Map<String, Double> settings) {
    ProcessModel changed = process;
    for (Map.Entry<String, Double> setting : settings.entrySet()) {
      changed = changed.with(setting.getKey(), setting.getValue());
    }
    return new Setup(changed, network, formulas, times, options, warnings);
  }

  /** A report with all that is known before the run. */
  Report.Builder report() {
    Report.Builder report = Report.builder();
    warnings.forEach(report::warn);
    report.value("variables", process.dynamics().labels());
    return report.value("until", times.until()).value("meanOver", times.window());
  }
}
