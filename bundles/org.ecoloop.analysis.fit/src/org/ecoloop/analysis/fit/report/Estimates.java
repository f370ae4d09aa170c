package org.ecoloop.analysis.fit.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ecoloop.analysis.fit.estimate.Fit;
import org.ecoloop.analysis.fit.estimate.Interval;
import org.ecoloop.analysis.fit.estimate.MaximumLikelihood;
import org.ecoloop.analysis.fit.estimate.MaximumLikelihood.Method;
import org.ecoloop.analysis.fit.problem.Unknown;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Chart.Axis;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Values;
import org.ecoloop.analysis.report.Words;

/** The estimates with their errors, intervals, correlations and profiles. */
record Estimates(Fit fit) {
  private static final int MOST_PROFILES = 16;
  private static final int PIECES = 10;
  private static final double RISE = 1.920729;

  Table table() {
    List<Table.Row> rows = new ArrayList<>();
    for (Fit.Result each : fit.results()) {
      int k = each.quantity().unknown();
      Unknown unknown = k < 0 ? null : fit.estimate().problem().unknowns().get(k);
      rows.add(
          Table.Row.of(
              Cell.text(Words.withUnit(each.quantity().name(), k < 0 ? "" : unknown.unit())),
              Cell.number(each.value()).withTone(each.unidentified() ? Tone.MIXED : Tone.NEUTRAL),
              Cell.number(each.error()),
              end(each.interval().low()),
              end(each.interval().high()),
              Cell.text(each.unidentified() ? "not determined" : k < 0 ? "formula" : "")));
    }
    return new Table(
        "estimates",
        "Estimates",
        "95% intervals "
            + (fit.profiled() ? "by profile likelihood" : "from the standard errors")
            + ". Standard errors "
            + (fit.estimate().method() == Method.HESSIAN
                ? "from the full Hessian."
                : "from J'J with n - p degrees of freedom, as in nonlinear regression."),
        List.of("Name", "Estimate", "Standard error", "Low", "High", "Remark"),
        rows);
  }

  private static Cell end(Interval.End end) {
    if (end.isClosed()) {
      return Cell.number(end.value());
    }
    boolean bound = end.kind() == Interval.Kind.BOUND;
    return Cell.of(bound ? "open to " + Words.number(end.value()) : "open", null)
        .withTone(Tone.MIXED);
  }

  void addValues(Report.Builder report) {
    MaximumLikelihood estimate = fit.estimate();
    report
        .value("estimates", bySymbol(Fit.Result::value))
        .value("standardErrors", bySymbol(Fit.Result::error))
        .value(
            "intervals",
            bySymbol(
                each -> List.of(each.interval().low().limit(), each.interval().high().limit())))
        .value(
            "unidentified",
            fit.ofUnknowns().stream()
                .filter(Fit.Result::unidentified)
                .map(each -> each.quantity().symbol())
                .toList())
        .value("intervalMethod", fit.profiled() ? "profile" : "normal")
        .value("errorMethod", estimate.method() == Method.HESSIAN ? "hessian" : "least-squares")
        .value("hessianErrors", bySymbol(each -> error(each, Method.HESSIAN)))
        .value("leastSquaresErrors", bySymbol(each -> error(each, Method.LEAST_SQUARES)));
  }

  private double error(Fit.Result result, Method method) {
    double[] gradient = result.quantity().gradient(fit.estimate().best().at());
    return Double.isNaN(result.error()) ? Double.NaN : fit.estimate().error(gradient, method);
  }

  private <T> Map<String, T> bySymbol(Function<Fit.Result, T> value) {
    return Values.bySymbol(
        fit.results().stream().map(each -> each.quantity().symbol()).toList(),
        i -> value.apply(fit.results().get(i)));
  }

  void addCorrelations(Report.Builder report) {
    List<Fit.Result> unknowns = fit.ofUnknowns();
    double[][] matrix = fit.estimate().correlations();
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        boolean known = !Double.isNaN(unknowns.get(i).error() + unknowns.get(j).error());
        matrix[i][j] = known ? matrix[i][j] : Double.NaN;
      }
    }
    List<String> names = unknowns.stream().map(each -> each.quantity().name()).toList();
    report
        .add(
            new Matrix(
                "correlations",
                "Correlations",
                "Estimates near 1 or -1 err together, so decisions need joint draws of them.",
                names,
                names,
                (i, j) ->
                    Cell.of(Words.number(Math.rint(1e3 * matrix[i][j]) / 1e3 + 0.0), matrix[i][j])
                        .withShade(matrix[i][j])))
        .value("estimated", unknowns.stream().map(each -> each.quantity().symbol()).toList())
        .value("correlations", matrix);
  }

  void addProfiles(Report.Builder report) {
    List<Fit.Result> shown =
        fit.results().stream()
            .filter(
                each -> each.interval().curve().stream().anyMatch(point -> point[1] <= 3 * RISE))
            .limit(MOST_PROFILES)
            .toList();
    for (int i = 0; i < shown.size(); i++) {
      Fit.Result each = shown.get(i);
      List<double[]> points = new ArrayList<>(each.interval().curve());
      points.removeIf(point -> point[1] > 3 * RISE);
      points.add(new double[] {each.value(), 0});
      points.sort((one, other) -> Double.compare(one[0], other[0]));
      double[] xs = points.stream().mapToDouble(point -> point[0]).toArray();
      double[] ys = points.stream().mapToDouble(point -> point[1]).toArray();
      double[] ends = {xs[0], xs[xs.length - 1]};
      String name = each.quantity().name();
      report.add(
          new Plot(
              "profile" + (i + 1),
              "Profile of " + name,
              "The best fit at each value that was tried. The interval is where it lies below the dashes.",
              new Axis(name, ends[0] > 0 && ends[1] > 20 * ends[0]),
              Axis.linear("Loss of log likelihood"),
              List.of(
                  through(xs, ys),
                  Series.points("Profile", xs, ys),
                  new Series("95% limit", Series.Style.DASHED, ends, new double[] {RISE, RISE}))));
    }
  }

  /** A profile is nearly a parabola, so its root is nearly straight between the points. */
  private static Series through(double[] xs, double[] rises) {
    double[] fine = new double[(xs.length - 1) * PIECES + 1];
    double[] curve = new double[fine.length];
    for (int i = 0; i < fine.length; i++) {
      int left = Math.min(i / PIECES, xs.length - 2);
      double share = (double) i / PIECES - left;
      double from = Math.sqrt(Math.max(0, rises[left]));
      double to = Math.sqrt(Math.max(0, rises[left + 1]));
      fine[i] = xs[left] + share * (xs[left + 1] - xs[left]);
      curve[i] = Math.pow(from + share * (to - from), 2);
    }
    return Series.line("Profile", fine, curve);
  }
}
