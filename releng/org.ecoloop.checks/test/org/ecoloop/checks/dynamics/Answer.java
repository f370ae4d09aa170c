package org.ecoloop.checks.dynamics;

import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.checks.Headless;
import org.ecoloop.checks.TextModels;

/** The report of a command on a model that is given as text. */
record Answer(Report report) {
  /** The options are names and values in turn. */
  static Request request(String model, String... options) {
    Request request = Request.of(TextModels.of(model));
    for (int k = 0; k < options.length; k += 2) {
      request = request.with(options[k], options[k + 1]);
    }
    return request;
  }

  static Answer of(String command, String model, String... options) {
    return new Answer(Headless.run(command, request(model, options)).report());
  }

  /** A value by its keys and indices, as in "runs.mean.X". */
  Object at(String path) {
    Object value = report.values();
    for (String key : path.split("\\.")) {
      value =
          value instanceof List<?> list
              ? list.get(Integer.parseInt(key))
              : ((Map<?, ?>) value).get(key);
    }
    return value;
  }

  double number(String path) {
    return ((Number) at(path)).doubleValue();
  }

  boolean warns(String words) {
    return report.warnings().stream().anyMatch(each -> each.contains(words));
  }

  Series series(String plot, String name) {
    return report.sections().stream()
        .flatMap(section -> section.blocks().stream())
        .filter(block -> block instanceof Plot each && each.id().equals(plot))
        .flatMap(block -> ((Plot) block).series().stream())
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
