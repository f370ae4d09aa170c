package org.ecoloop.analysis.dynamics.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.ecoloop.analysis.dynamics.report.Subject;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Values;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Names;
import org.ecoloop.model.Numbers;
import org.ecoloop.simulation.ode.Outcome;

/** What a finished run comes to: its verdict, its table of values and its keys for scripts. */
record Summary(
    Subject subject,
    List<String> formulas,
    Outcome outcome,
    double window,
    double[] means,
    double[] lowest,
    double[] highest) {
  /** A variable is at rest if its range in the window is below this share of its size. */
  private static final double AT_REST = 1e-3;

  /** A stock has all but vanished below this share of its start. */
  private static final double VANISHED = 1e-6;

  void addVerdict(Report.Builder report, double[] start) {
    List<String> lost = new ArrayList<>();
    List<String> fading = new ArrayList<>();
    int restless = -1;
    double widest = AT_REST;
    for (int i = 0; i < start.length; i++) {
      double size = Math.max(Math.abs(lowest[i]), Math.abs(highest[i]));
      if (!Double.isNaN(outcome.extinctionTimes()[i])) {
        lost.add(subject.label(i));
      } else if (size < VANISHED * Math.abs(start[i])) {
        fading.add(subject.label(i));
      } else if (highest[i] - lowest[i] > widest * size) {
        widest = (highest[i] - lowest[i]) / size;
        restless = i;
      }
      if (lowest[i] < -VANISHED * start[i] && start[i] > 0 && isStock(i)) {
        report.warn(
            subject.label(i) + " turns negative. If it is a stock, check its equation at zero.");
      }
    }
    if (subject.inSteps() && window < 2) {
      report.verdict(Tone.NEUTRAL, "One step does not show whether the system has settled.");
      report.value("settled", false);
      return;
    }
    String end = Numbers.format(outcome.time(), 7);
    String text =
        restless < 0
            ? "The system has settled by time " + end + "."
            : "The system is still moving at time %s: over the last %s, %s ranges from %s to %s."
                .formatted(
                    end,
                    Words.number(window),
                    subject.label(restless),
                    Words.number(lowest[restless]),
                    Words.number(highest[restless]));
    text += lost.isEmpty() ? "" : " Extinct: " + Names.listed(lost) + ".";
    text += fading.isEmpty() ? "" : " All but gone: " + Names.listed(fading) + ".";
    Tone calm = restless < 0 ? Tone.GOOD : Tone.MIXED;
    report.verdict(lost.isEmpty() && fading.isEmpty() ? calm : Tone.BAD, text);
    report.value("settled", restless < 0);
  }

  private boolean isStock(int variable) {
    return subject.dynamics().variables().get(variable).kind() == Kind.ECOLOGICAL;
  }

  void addValues(Report.Builder report) {
    Map<String, double[]> statistics = new LinkedHashMap<>();
    statistics.put("final", last());
    statistics.put("mean", means);
    statistics.put("min", lowest);
    statistics.put("max", highest);
    Map<String, Object> ofFormulas = new LinkedHashMap<>();
    statistics.forEach(
        (key, values) -> {
          report.value(key, subject.keyed(values));
          ofFormulas.put(key, Values.bySymbol(formulas, k -> values[outcome.state().length + k]));
        });
    Map<String, Double> extinct = subject.keyed(outcome.extinctionTimes());
    extinct.values().removeIf(time -> time.isNaN());
    report.value("formulas", ofFormulas).value("extinct", extinct);
    for (int k = 0; k < formulas.size(); k++) {
      if (!Double.isFinite(means[outcome.state().length + k])) {
        report.warn("The formula " + formulas.get(k) + " is not always a finite number.");
      }
    }
  }

  Table table() {
    int size = outcome.state().length;
    double[] last = last();
    List<Table.Row> rows = new ArrayList<>();
    for (int i = 0; i < last.length; i++) {
      boolean extinct = i < size && !Double.isNaN(outcome.extinctionTimes()[i]);
      Table.Row row =
          Table.Row.of(
              Cell.text(i < size ? subject.axis(i) : formulas.get(i - size)),
              extinct
                  ? Cell.of("extinct at " + Words.number(outcome.extinctionTimes()[i]), 0)
                      .withTone(Tone.BAD)
                  : Cell.number(last[i]),
              Cell.number(means[i]),
              Cell.number(lowest[i]),
              Cell.number(highest[i]));
      rows.add(i < size ? row.leadingTo(subject.focus(i)) : row);
    }
    return new Table(
        "values",
        "Values",
        "Mean, lowest and highest are over the times from %s to %s."
            .formatted(
                Numbers.format(outcome.time() - window + (subject.inSteps() ? 1 : 0), 7),
                Numbers.format(outcome.time(), 7)),
        List.of("Name", "Final", "Mean", "Lowest", "Highest"),
        rows);
  }

  private double[] last() {
    return DoubleStream.concat(Arrays.stream(outcome.state()), Arrays.stream(outcome.outputs()))
        .toArray();
  }
}
