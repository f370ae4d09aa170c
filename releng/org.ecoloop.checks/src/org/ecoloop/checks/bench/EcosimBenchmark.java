package org.ecoloop.checks.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.Headless;
import org.ecoloop.checks.Survey;
import org.ecoloop.model.Fleet;
import org.ecoloop.model.scenario.Snapshot;

/** Times 100 years of EwE's models after all efforts are doubled, and a game with stanzas. */
public final class EcosimBenchmark {
  private EcosimBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    if (!Folders.hasReference()) {
      Timing.note("These models are in the reference folder", "");
      return;
    }
    Request slowest = null;
    long most = 0;
    for (Path file : Survey.models()) {
      Snapshot model = Survey.read(file);
      if (model.network().getEcopath().getAgeStructures().isEmpty()) {
        Request request = doubled(model);
        Headless.run("simulate", request);
        long start = System.nanoTime();
        Headless.run("simulate", request);
        long taken = System.nanoTime() - start;
        slowest = taken > most ? request : slowest;
        most = Math.max(most, taken);
      }
    }
    Request worst = Objects.requireNonNull(slowest);
    Timing.note("The slowest without stanzas", worst.model().name());
    Timing.warm("  100 years (target 500 ms)", () -> Headless.run("simulate", worst));
    Request gulf = doubled(Survey.read(Folders.reference("ewe/ecosim/WGOA_9May2025.eiixml")));
    Timing.once(
        "Gulf of Alaska with stanzas and foraging time, 100 years",
        () -> Headless.run("simulate", gulf));
    Request aegean = Request.of(Survey.read(Folders.reference("ewe/ecobase/North Aegean.eiixml")));
    Timing.once("North Aegean, game of 5 fleets with stanzas", () -> Headless.run("game", aegean));
  }

  private static Request doubled(Snapshot model) {
    Snapshot fished = model;
    for (Fleet fleet : model.network().getEcopath().getFleets()) {
      fished = fished.withSetting(fleet.getEffort().getSymbol(), 2);
    }
    return Request.of(fished);
  }
}
