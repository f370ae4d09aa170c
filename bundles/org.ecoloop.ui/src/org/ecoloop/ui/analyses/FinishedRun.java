package org.ecoloop.ui.analyses;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.analysis.Result;
import org.ecoloop.ui.files.Folders;
import org.ecoloop.ui.options.Choices;

/**
 * A run that has ended, with a result or with the reason why there is none.
 *
 * @param failure empty text if there is a result
 */
public record FinishedRun(
    AnalysisEntry analysis,
    Subject subject,
    Choices choices,
    LocalTime time,
    Optional<Result> result,
    String failure) {

  /** The analysis with the model and scenarios that it ran on. */
  public String title() {
    List<String> scenarios =
        result.map(each -> each.request().model().scenarios()).orElse(List.of());
    return analysis.label()
        + " \u2013 "
        + Folders.stem(subject.file())
        + (scenarios.isEmpty() ? "" : ", " + String.join(" + ", scenarios));
  }

  /** The choices that differ from the defaults, in words; empty if none does. */
  public String options() {
    return choices.inWords(analysis.analysis().options());
  }

  /** The choices, held to the scenarios of the result whatever the editor shows by now. */
  public Choices sameScenarios() {
    return result
        .map(each -> choices.withScenarios(each.request().model().scenarios()))
        .orElse(choices);
  }
}
