package org.ecoloop.checks;

import java.nio.file.Path;
import java.util.Map;
import org.ecoloop.analysis.InputTable;
import org.ecoloop.analysis.Request;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Importers;
import org.ecoloop.formats.TableOptions;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Network;
import org.ecoloop.model.scenario.Snapshot;

/** The fitting problems that tests and benchmarks share. */
public final class FitProblems {
  /** Lotka and Volterra's model from a poor guess, with the priors of posteriordb. */
  public static final String LYNX_AND_HARE =
      """
      start 1900
      hare' = (alpha - beta*lynx)*hare
      lynx' = (delta*hare - gamma)*lynx
      init hare = hare0, lynx = lynx0
      param alpha = 1 ~ normal(1, 0.5), beta = 0.05 ~ normal(0.05, 0.05)
      param gamma = 1 ~ normal(1, 0.5), delta = 0.05 ~ normal(0.05, 0.05)
      param hare0 = 30 ~ lognormal(10, 1), lynx0 = 4 ~ lognormal(10, 1)
      param sigmaHare = 0.5 ~ lognormal(exp(-1), 1), sigmaLynx = 0.5 ~ lognormal(exp(-1), 1)
      observe hare ~ lognormal(hare, sigmaHare)
      observe lynx ~ lognormal(lynx, sigmaLynx)
      """;

  public static final String SCHAEFER =
      """
      start 1967
      next B = B + r*B*(1 - B/K) - catch
      init B = K
      input catch
      observe cpue ~ lognormal(q*B, sigma)
      param r = 0.5 ~ loguniform(0.05, 1)
      param K = 400 ~ loguniform(100, 1000)
      param q = 0.2, sigma = 0.1
      MSY = r*K/4
      E_MSY = r/(2*q)
      """;

  private FitProblems() {}

  public static Snapshot model(String text) {
    Headless.start();
    return Snapshot.of("m.eco", Importers.readText("m.eco", text, ImportOptions.DEFAULT).network());
  }

  public static InputTable table(Path file) {
    return TableOptions.table(Source.of(file));
  }

  /** One of the reference tables, by its name without the extension. */
  public static InputTable reference(String name) {
    return table(Folders.reference("fitting/data/" + name + ".csv"));
  }

  public static Request request(Snapshot model, InputTable data) {
    return Request.of(model).with("data", data.name()).withTable(data.name(), data);
  }

  /** Anchovy Bay under forty years of changing effort, with four vulnerabilities to find. */
  public static Request twin(String data) {
    Headless.start();
    Source file = Source.of(Folders.reference("ecopath/AnchovyBay/model.csv"));
    Network network = Importers.read(file, ImportOptions.DEFAULT).network();
    Map<String, String> schedules =
        Map.of(
            "sealers", "interpolate(t, 0, 1, 5, 0)",
            "trawlers", "interpolate(t, 0, 1, 15, 3, 20, 3, 25, 0.5)",
            "seiners", "interpolate(t, 10, 1, 20, 2, 30, 0.5)");
    network
        .getEcopath()
        .getFleets()
        .forEach(fleet -> fleet.setSchedule(schedules.get(fleet.getEffort().getSymbol())));
    return request(Snapshot.of("bay", network), reference("anchovy-bay-twin-" + data))
        .with(
            "estimate",
            "vulnerability_seals,vulnerability_cod,vulnerability_whiting,vulnerability_mackerel");
  }
}
