package org.ecoloop.analysis.fit.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ecoloop.analysis.data.DataColumn;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.model.Input;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.TimeSeries;

/** Takes the observations that have data, and refuses rows that their laws cannot explain. */
record Measurements(ProcessModel process, Network network, Reach reach, DataBinding evidence) {
  private static final Set<Family> FAMILIES =
      Set.of(Family.NORMAL, Family.LOGNORMAL, Family.POISSON);
  private static final double SLACK = 1e-6;

  List<Measured> read() {
    List<Measured> series = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    List<ProcessModel.Observed> all = process.observations();
    for (int i = 0; i < all.size(); i++) {
      ProcessModel.Observed each = all.get(i);
      if (each.series().isEmpty()) {
        empty.add(each.name());
      } else if (each.weight() > 0) {
        series.add(measured(each, Names.oneLine(network.getObservations().get(i).getUnit())));
      }
    }
    series.removeIf(each -> each.size() == 0);
    if (series.isEmpty()) {
      throw fault(
          empty.isEmpty()
              ? "there is nothing to fit to. Give a table (--data) with a column of times and columns named like variables, or add an observation, such as: observe cpue ~ lognormal(q*B, sigma)."
              : "there are no data for %s. Give a table (--data) with a column of times and one of that name."
                  .formatted(Words.list(empty)));
    }
    if (!empty.isEmpty()) {
      evidence.warnings.add("The fit leaves out " + Words.list(empty) + ", for lack of data.");
    }
    return series;
  }

  private Measured measured(ProcessModel.Observed observed, String unit) {
    Family family = observed.distribution().family();
    if (!FAMILIES.contains(family)) {
      throw fault(
          "%s is %s, but a fit needs normal, lognormal or poisson errors."
              .formatted(observed.distribution().place(), family.text()));
    }
    TimeSeries rows = observed.series().orElseThrow();
    IntStream.range(0, rows.size()).forEach(row -> check(observed, rows, row));
    int[] kept = complete(observed, rows);
    return new Measured(
        observed.name(),
        unit,
        family,
        observed.distribution().arguments(),
        Arrays.stream(kept).mapToDouble(rows.times()::get).toArray(),
        Arrays.stream(kept).mapToDouble(rows.values()::get).toArray(),
        observed.weight());
  }

  /** A case of a regression cannot borrow its inputs from the one before. */
  private int[] complete(ProcessModel.Observed observed, TimeSeries rows) {
    IntStream kept = IntStream.range(0, rows.size());
    Set<String> read = reach.of(observed.distribution().arguments().get(0).text());
    for (Input input : network.getInputs()) {
      if (evidence.network.getVariables().isEmpty()
          && read.contains(input.getSymbol())
          && evidence.columns.containsKey(input.getSymbol())) {
        double[] known = input.getSeries().times().toArray();
        kept = kept.filter(row -> Arrays.binarySearch(known, rows.times().get(row)) >= 0);
      }
    }
    int[] whole = kept.toArray();
    if (whole.length < rows.size()) {
      evidence.warnings.add(
          "The fit leaves out %s of %s, for lack of an input."
              .formatted(Words.count(rows.size() - whole.length, "value"), observed.name()));
    }
    return whole;
  }

  private void check(ProcessModel.Observed observed, TimeSeries rows, int row) {
    String name = observed.name();
    DataColumn column = evidence.columns.get(name);
    double time = rows.times().get(row);
    double value = rows.values().get(row);
    String ofTime = objectionToTime(time);
    String ofValue = objection(observed.distribution().family(), value);
    if (ofTime != null) {
      String sentence =
          "%s is measured at time %s, %s".formatted(name, Numbers.format(time), ofTime);
      throw column == null ? fault(sentence) : column.faultOfTime(row, sentence);
    }
    if (ofValue != null) {
      String sentence =
          "%s is %s at time %s, %s"
              .formatted(name, Numbers.format(value), Numbers.format(time), ofValue);
      throw column == null ? fault(sentence) : column.fault(row, sentence);
    }
  }

  private String objectionToTime(double time) {
    double start = process.dynamics().start();
    if (time < start) {
      return "before the model starts at %s. Start it earlier, or remove the row."
          .formatted(Numbers.format(start));
    }
    return process.inSteps() && Math.abs(Math.IEEEremainder(time - start, 1)) > SLACK
        ? "but the model has values only at whole steps from %s. Give the time of a step, and let the observation say what lies between."
            .formatted(Numbers.format(start))
        : null;
  }

  private static String objection(Family family, double value) {
    if (family == Family.LOGNORMAL && value <= 0) {
      return "but lognormal errors need values above 0. Leave a gap where nothing was measured, or use normal errors.";
    }
    return family == Family.POISSON && (value < 0 || value != Math.rint(value))
        ? "but poisson errors need counts. Use normal or lognormal errors."
        : null;
  }

  private InputException fault(String sentence) {
    return InputException.at(process.dynamics().name(), 0, sentence);
  }
}
