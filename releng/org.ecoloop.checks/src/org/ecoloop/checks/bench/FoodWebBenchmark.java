package org.ecoloop.checks.bench;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.foodweb.experiment.HarvestExperiment;
import org.ecoloop.analysis.foodweb.kernel.IntervalWeb;
import org.ecoloop.analysis.foodweb.kernel.RunLength;
import org.ecoloop.analysis.foodweb.niche.NicheWeb;
import org.ecoloop.analysis.foodweb.niche.Recipe;
import org.ecoloop.analysis.foodweb.traits.Web;
import org.ecoloop.checks.Headless;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.simulation.ode.Integration;
import org.ecoloop.simulation.ode.Integrator;
import org.ecoloop.simulation.ode.Outcome;

/** Times allometric webs: one run, the cost of a step by size, and a slice of the experiment. */
public final class FoodWebBenchmark {
  private static final IProgressMonitor MONITOR = new NullProgressMonitor();
  private static final double DAYS = 20;
  private static final int WEBS = 4;

  private FoodWebBenchmark() {}

  public static void main(String[] arguments) {
    Request example = Headless.example("niche-web-30");
    timeRuns(example);
    Timing.warm("harvest, niche-web-30, 62 rates", () -> Headless.run("harvest", example));
    Request none = Request.of(Snapshot.of("none", new NetworkBuilder().network()));
    timeSteps(none.with("species", "30").with("connectance", "0.15"));
    timeSteps(none.with("species", "300").with("connectance", "0.04"));
    timeSteps(none.with("species", "300").with("connectance", "0.15"));
    HarvestExperiment experiment = new HarvestExperiment();
    Timing.once(
        "experiment, " + WEBS + " of its 100 webs, without files",
        () ->
            IntStream.range(0, WEBS)
                .mapToObj(part -> experiment.run(none, part, MONITOR))
                .toList());
  }

  private static void timeRuns(Request example) {
    Dynamics dynamics = Dynamics.of(example.model());
    double[] start = dynamics.initialState();
    Integration general =
        Integrator.of(dynamics).withTolerance(1e-6).withExtinctionThreshold(1e-6).newIntegration();
    Timing.warm(
        "niche-web-30, 2,000 days at 1e-6, derived equations",
        () -> general.integrate(start, 2000, MONITOR));
    Web web = Web.of(example.model().network());
    IntervalWeb kernel =
        new IntervalWeb(
            web.defaults(),
            web.diets(),
            traits(web, Literals.SPECIES_TRAITS__GROWTH_RATE),
            traits(web, Literals.SPECIES_TRAITS__METABOLIC_RATE));
    Timing.warm(
        "  the same by the experiment's kernel",
        () ->
            kernel.simulate(
                start, new double[web.size()], new RunLength(2000, 400), 1e-6, MONITOR));
    Timing.warm("  the whole simulate analysis, at 1e-9", () -> Headless.run("simulate", example));
  }

  /** The first days, before any species is lost and with it the cost of its powers. */
  private static void timeSteps(Request recipe) {
    NicheWeb web = new Recipe(recipe).draw(1, MONITOR);
    int links = web.diets().links();
    Integration integration =
        Integrator.of(Dynamics.of(Snapshot.of("web", web.network())))
            .withTolerance(1e-6)
            .newIntegration();
    Supplier<Outcome> run = () -> integration.integrate(web.initialBiomass(), DAYS, MONITOR);
    double seconds =
        Timing.warm("20 days, %s species and %s links".formatted(web.diets().size(), links), run);
    double step = seconds / run.get().work().steps();
    Timing.note(
        "  a step",
        "%s us, or %s ns a link"
            .formatted(Numbers.format(step * 1e6, 3), Numbers.format(step / links * 1e9, 3)));
  }

  private static double[] traits(Web web, EAttribute trait) {
    return IntStream.range(0, web.size()).mapToDouble(i -> web.trait(i, trait)).toArray();
  }
}
