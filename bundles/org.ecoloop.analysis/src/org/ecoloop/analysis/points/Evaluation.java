package org.ecoloop.analysis.points;

import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.model.scenario.Snapshot;

/** An analysis that is ready to run at any point, on any thread. */
@FunctionalInterface
public interface Evaluation {
  /** Throws as {@link org.ecoloop.analysis.Analysis#run} does. */
  Report at(Map<String, Double> settings, long seed, IProgressMonitor monitor);

  /** The model with these values for parameters and initial values, by symbol. */
  static Snapshot withSettings(Snapshot model, Map<String, Double> settings) {
    Snapshot changed = model;
    for (Map.Entry<String, Double> setting : settings.entrySet()) {
      changed = changed.withSetting(setting.getKey(), setting.getValue());
    }
    return changed;
  }
}
