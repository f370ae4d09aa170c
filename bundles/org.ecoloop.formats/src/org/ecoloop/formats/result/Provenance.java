package org.ecoloop.formats.result;

import java.util.ArrayList;
import java.util.List;
import org.ecoloop.analysis.Result;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.scenario.Snapshot;

/** What it takes to repeat a result, in words. */
final class Provenance {
  private Provenance() {}

  /** The model's name with what was done to it: scenarios, settings and self-limitation. */
  static String model(Snapshot model) {
    return model.name() + (changes(model).isEmpty() ? "" : ", " + changes(model));
  }

  /** The same without the name; empty for the base model. */
  static String changes(Snapshot model) {
    List<String> parts = new ArrayList<>();
    if (!model.scenarios().isEmpty()) {
      parts.add("scenario " + String.join(" + ", model.scenarios()));
    }
    model.settings().forEach((symbol, value) -> parts.add(symbol + " = " + Numbers.format(value)));
    if (model.isSelfLimited()) {
      parts.add("self-limited");
    }
    return String.join(", ", parts);
  }

  /** The command with its options, the seed and the version. */
  static String run(Result result) {
    StringBuilder text = new StringBuilder(result.analysis().command());
    result
        .request()
        .arguments()
        .forEach(
            (name, values) ->
                values.forEach(
                    value ->
                        text.append(" --" + name + (value.equals("true") ? "" : " " + value))));
    return "Ecoloop %s; %s; seed %s".formatted(result.version(), text, result.request().seed());
  }
}
