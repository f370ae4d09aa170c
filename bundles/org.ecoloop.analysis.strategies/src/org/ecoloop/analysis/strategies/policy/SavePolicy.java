package org.ecoloop.analysis.strategies.policy;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.ModelMaker;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;

/** The command {@code save-policy}: the model with its best rule among its harvest rules. */
public final class SavePolicy implements ModelMaker {
  private static final Option NAME =
      Option.of(
              Option.Kind.TEXT, "name", "Name", "The rule's name; a rule of this name is replaced.")
          .withDefault("policy");

  @Override
  public List<Option> options() {
    return Stream.concat(Stream.of(NAME), PolicyAnalysis.OPTIONS.stream()).toList();
  }

  @Override
  public boolean needsModel() {
    return true;
  }

  @Override
  public Made make(Request request, IProgressMonitor monitor) {
    PolicyReport report =
        new PolicyReport(PolicyAnalysis.search(request, monitor), request.model());
    Report result = report.build();
    if (result.verdict().tone() == Tone.NO_ANSWER) {
      throw new InputException(result.verdict().text());
    }
    Network network = request.model().baseNetwork();
    report.save(network, Names.oneLine(request.text(NAME)));
    return new Made(network, result.warnings());
  }
}
