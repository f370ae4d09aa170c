package org.ecoloop.analysis.fit.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.fit.estimate.Fit;
import org.ecoloop.analysis.fit.posterior.Mixing;
import org.ecoloop.analysis.fit.posterior.Posterior;
import org.ecoloop.analysis.fit.problem.Measured;
import org.ecoloop.analysis.fit.problem.Unknown;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.numerics.statistics.Ranks;

/** The posterior as a table, with a warning if its chains have not mixed. */
public final class PosteriorSection {
  public static final String TITLE = "Posterior";

  private static final double[] LEVELS = {0.025, 0.1, 0.5, 0.9, 0.975};
  private static final List<String> COLUMNS =
      List.of("Name", "Median", "2.5%", "97.5%", "Mean", "SD", "R-hat", "Effective draws", "Prior");

  private PosteriorSection() {}

  public static void add(Fit fit, Posterior posterior, Report.Builder report) {
    List<Table.Row> rows = new ArrayList<>();
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("mixed", posterior.hasMixed());
    values.put("levels", LEVELS);
    Map<String, Map<String, Object>> maps = new LinkedHashMap<>();
    for (Fit.Result each : fit.results()) {
      double[][] chains = posterior.of(each.quantity());
      int k = each.quantity().unknown();
      Mixing mixing = k < 0 ? Mixing.of(chains) : posterior.mixing(k);
      double[] all = Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
      double[] quantiles = Ranks.quantiles(all, LEVELS);
      double mean = Arrays.stream(all).average().orElseThrow();
      double sd =
          Math.sqrt(Arrays.stream(all).map(x -> (x - mean) * (x - mean)).sum() / all.length);
      List<Object> row = List.of(quantiles, mean, sd, mixing.rHat(), mixing.effective());
      List<String> keys = List.of("quantiles", "mean", "sd", "rHat", "effectiveSize");
      for (int i = 0; i < keys.size(); i++) {
        maps.computeIfAbsent(keys.get(i), key -> new LinkedHashMap<>())
            .put(each.quantity().symbol(), row.get(i));
      }
      rows.add(
          Table.Row.of(
              Cell.text(each.quantity().name()),
              Cell.number(quantiles[2]),
              Cell.number(quantiles[0]),
              Cell.number(quantiles[4]),
              Cell.number(mean),
              Cell.number(sd),
              Cell.number(mixing.rHat())
                  .withTone(mixing.rHat() > Posterior.MOST_R_HAT ? Tone.BAD : Tone.NEUTRAL),
              Cell.integer(Math.round(mixing.effective())),
              Cell.text(k < 0 ? "" : prior(fit.estimate().problem().unknowns().get(k)))));
    }
    values.putAll(maps);
    String caption =
        "From %s chains. They have mixed if each R-hat is at most %s and each value has %s effective draws."
            .formatted(Posterior.CHAINS, Posterior.MOST_R_HAT, Posterior.LEAST_EFFECTIVE);
    report.section(TITLE).add(new Table("posterior", TITLE, caption, COLUMNS, rows));
    report.value("posterior", values);
    if (!posterior.hasMixed()) {
      report.warn(
          "The chains have not mixed (R-hat up to %s, and as few as %s), so do not rely on the posterior. Give priors to values with long tails, or ask for more draws with --posterior."
              .formatted(
                  Words.number(posterior.worstRHat()),
                  Words.count(Math.round(posterior.leastEffective()), "effective draw")));
    }
  }

  private static String prior(Unknown unknown) {
    return unknown
        .prior()
        .map(prior -> Measured.text(prior.family(), prior.arguments()))
        .orElse(unknown.logarithmic() ? "flat in the logarithm" : "flat");
  }
}
