package org.ecoloop.analysis.control.information;

import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.analysis.control.problem.Requirement;
import org.ecoloop.analysis.control.report.ControlText;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.analysis.report.Words;

/** The tables of true scenario by policy. */
record LossTables(CrossEvaluation study, List<Plan> plans) {
  /** Smaller losses than this, in percent, never get the darkest shade. */
  private static final double LEAST_FULL_SHADE = 5;

  private static final String LAYOUT =
      "Rows are the true scenario, and columns the policy, named for the scenario that it assumes.";

  Matrix total() {
    String caption =
        LAYOUT
            + " Each figure compares the %s with that of the true scenario's own policy; negative is worse."
                .formatted(ControlText.objective(study.rivals().first()));
    boolean gains =
        IntStream.range(0, study.rivals().size())
            .anyMatch(truth -> plans.stream().anyMatch(plan -> study.loss(truth, plan) >= 0.05));
    if (gains && !study.rivals().demands().isEmpty()) {
      caption += " A wrong policy can gain by missing the targets.";
    }
    return shaded(
        "loss",
        "Loss from assuming the wrong scenario",
        caption,
        (truth, column) -> study.loss(truth, plans.get(column)));
  }

  Matrix part(int part) {
    return shaded(
        "loss-" + (part + 1),
        "Loss of " + study.rivals().first().parts().get(part).name(),
        part == 0 ? LAYOUT + " One part can gain at the cost of another." : "",
        (truth, column) -> study.loss(truth, plans.get(column), part));
  }

  Matrix shortfall(int index, Requirement demand) {
    return matrix(
        "shortfall-" + (index + 1),
        "Shortfall: " + demand.words(),
        index == 0 ? LAYOUT + " Each figure is the miss in percent of the target." : "",
        (truth, column) -> {
          double shortfall = study.shortfall(truth, plans.get(column), demand);
          return ControlText.percentCell(shortfall).withShade(-shortfall / 100);
        });
  }

  Matrix values() {
    return matrix(
        "values",
        Words.capitalised(ControlText.objective(study.rivals().first())),
        LAYOUT,
        (truth, column) -> ControlText.amountCell(plans.get(column).value(truth)));
  }

  private Matrix shaded(String id, String title, String caption, Matrix.Grid<Double> losses) {
    double full =
        IntStream.range(0, study.rivals().size() * plans.size())
            .mapToDouble(k -> Math.abs(losses.at(k / plans.size(), k % plans.size())))
            .filter(Double::isFinite)
            .reduce(LEAST_FULL_SHADE, Math::max);
    return matrix(
        id,
        title,
        caption,
        (truth, column) -> {
          double loss = losses.at(truth, column);
          return ControlText.percentCell(loss).withShade(loss / Math.min(full, 100));
        });
  }

  private Matrix matrix(String id, String title, String caption, Matrix.Grid<Cell> cells) {
    List<String> columns = plans.stream().map(Plan::name).toList();
    return new Matrix(id, title, caption, study.rivals().names(), columns, cells);
  }
}
