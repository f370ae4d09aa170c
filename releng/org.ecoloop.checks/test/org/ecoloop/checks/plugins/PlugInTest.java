package org.ecoloop.checks.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.dynamics.jumps.Jumps;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.Headless;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.InputException;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;

/** What docs/plug-ins.md tells other people's bundles to do. */
class PlugInTest {
  /** Takes half of the stock at the end of each year. */
  public static final class Cull implements Jumps {
    @Override
    public boolean appliesTo(Snapshot model) {
      return model.name().equals("culled");
    }

    @Override
    public Snapshot prepare(Snapshot model) {
      return model;
    }

    @Override
    public double period() {
      return 1;
    }

    @Override
    public Jump start(Snapshot model, Dynamics dynamics, double[] initialState) {
      return (time, state, parameters) -> state[0] /= 2;
    }
  }

  private static Request model(String name, String rate) {
    NetworkBuilder builder = new NetworkBuilder();
    Variable stock = builder.variable("x");
    stock.setRate(rate);
    stock.setInitialValue(8.0);
    return Request.of(Snapshot.of(name, builder.network()));
  }

  private static double number(Report report, String key) {
    return (Double) ((Map<?, ?>) report.values().get(key)).get("x");
  }

  @Test
  void theManualsExampleIsThisCodeAndFollowsTheLogisticCurve() throws IOException {
    String source =
        Files.readString(
            Folders.root()
                .resolve(
                    "releng/org.ecoloop.checks/test/org/ecoloop/checks/plugins/Recovery.java"));
    assertTrue(
        Files.readString(Folders.root().resolve("docs/plug-ins.md"))
            .contains(source.substring(source.indexOf("/**"))));
    Report report = new Recovery().run(model("logistic", "0.1*x*(1 - x/500)"), null);
    assertEquals(500, number(report, "before"), 1e-9);
    assertEquals(500 / (1 + Math.exp(-1)), number(report, "after"), 1e-6);
  }

  @Test
  void anotherBundlesJumpsReachRunsAndRuleOutEquilibria() {
    Headless.start();
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    String xml =
        "<plugin><extension id='cull' point='org.ecoloop.analysis.dynamics.jumps'><jumps class='%s'/></extension></plugin>"
            .formatted(Cull.class.getName());
    registry.addContribution(
        new ByteArrayInputStream(xml.getBytes(UTF_8)),
        ContributorFactorySimple.createContributor("org.example"),
        false,
        "org.example",
        null,
        null);
    try {
      Request culled = model("culled", "x");
      double expected = 8 * Math.exp(2.5) / 4;
      assertEquals(
          expected,
          number(Headless.run("simulate", culled.with("until", "2.5")).report(), "final"),
          1e-6);
      assertEquals(
          expected,
          Jumps.simulation(culled.model()).run(new double[] {2.5}, null).states().get(0).get("x"),
          1e-6);
      assertThrows(InputException.class, () -> Headless.run("equilibria", culled));
    } finally {
      registry.removeExtension(registry.getExtension("org.example.cull"), null);
    }
  }

  @Test
  void thePackagesThatItNamesAreOpenToAll() throws IOException {
    assertTrue(exports("analysis.dynamics").contains("org.ecoloop.analysis.dynamics.jumps"));
    assertTrue(
        exports("simulation")
            .containsAll(List.of("org.ecoloop.simulation", "org.ecoloop.simulation.events")));
  }

  private static List<String> exports(String bundle) throws IOException {
    try (InputStream in =
        Files.newInputStream(
            Folders.root().resolve("bundles/org.ecoloop." + bundle + "/META-INF/MANIFEST.MF"))) {
      return List.of(new Manifest(in).getMainAttributes().getValue("Export-Package").split(","));
    }
  }
}
