package org.ecoloop.equations;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.ecoloop.equations.meaning.Fault;
import org.ecoloop.equations.meaning.Translator;
import org.ecoloop.model.Event;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.model.validation.Finding;
import org.ecoloop.model.validation.Rule;

/**
 * Validates every expression, and reports each fault once, where its cause lies. A missing rate is
 * no fault: many models are only drawn.
 */
public final class EquationRule implements Rule {
  @Override
  public void check(Network network, ScenarioView view, Consumer<Finding> findings) {
    Map<Expressions.Field, String> texts = new LinkedHashMap<>();
    for (Expressions.Field field : Expressions.fields(network)) {
      if (view.get(field.element(), field.attribute()) instanceof String text) {
        texts.put(field, text);
      }
    }
    for (Event event : network.getEvents()) {
      EventEquations.triggerFault(each -> texts.containsKey(new Expressions.Field(event, each)))
          .map(fault -> "As it stands, " + Names.inSentence(event) + " " + fault)
          .ifPresent(message -> findings.accept(Finding.error(event, message)));
    }
    if (texts.isEmpty()) {
      return;
    }
    Translator translator = Scope.shown(network).translator();
    texts.forEach(
        (field, text) ->
            Scope.fault(translator, field.element(), field.attribute(), text)
                .filter(Fault::isOwn)
                .map(fault -> "I" + fault.sentence(field.place()).substring(1))
                .ifPresent(message -> findings.accept(Finding.error(field.element(), message))));
  }
}
