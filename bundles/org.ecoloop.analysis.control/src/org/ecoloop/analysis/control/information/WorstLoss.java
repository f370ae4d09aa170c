package org.ecoloop.analysis.control.information;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.control.problem.Requirement;
import org.ecoloop.analysis.control.report.EvidenceSection;
import org.ecoloop.analysis.control.solve.SearchSettings;
import org.ecoloop.model.InputException;

/**
 * The worst that a wrong assumption does from one start, in percent.
 *
 * @param loss NaN where it is not known, as is the risk
 * @param note why a figure is missing or in doubt; else empty
 */
record WorstLoss(double loss, double risk, String note) {
  static WorstLoss of(
      RivalScenarios rivals,
      List<String> assumed,
      SearchSettings settings,
      IProgressMonitor monitor) {
    CrossEvaluation study;
    try {
      study = CrossEvaluation.of(rivals, settings, monitor);
    } catch (InputException e) {
      return new WorstLoss(Double.NaN, Double.NaN, e.getMessage());
    }
    if (!study.isSolved()) {
      return new WorstLoss(Double.NaN, Double.NaN, study.failure());
    }
    double loss = 0;
    double risk = 0;
    List<String> notes = new ArrayList<>();
    for (Plan plan : study.plans()) {
      notes.addAll(EvidenceSection.doubts(plan.optimum().evidence()));
      for (int truth = 0; truth < rivals.size() && assumed.contains(plan.name()); truth++) {
        plan.courses().get(truth).failure().ifPresent(notes::add);
        loss = Math.max(loss, -study.loss(truth, plan));
        for (Requirement demand : rivals.demands()) {
          risk = Math.max(risk, demand.target() == 0 ? 0 : study.shortfall(truth, plan, demand));
        }
      }
    }
    return new WorstLoss(loss, risk, notes.isEmpty() ? "" : notes.get(0));
  }
}
