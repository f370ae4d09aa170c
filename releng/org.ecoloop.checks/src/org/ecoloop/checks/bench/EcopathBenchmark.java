package org.ecoloop.checks.bench;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.Result;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.Headless;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Importers;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.scenario.Snapshot;

/** Times 100 years of Ecosim with its error, and how reading and balancing grow with the web. */
public final class EcopathBenchmark {
  private static final int PREY = 10;

  /** The compiler needs about this many runs, which is more than fit in the usual warm-up. */
  private static final int WARM_UP_RUNS = 40;

  private EcopathBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Request example = Headless.example("california-current", "hake-closure");
    Timing.warm("California Current, balance", () -> Headless.run("balance", example));
    Timing.warm("  simulate 100 years with a schedule", () -> Headless.run("simulate", example));
    if (Folders.hasReference()) {
      georgesBank();
      for (String file : List.of("ecosim/WGOA_9May2025.eiixml", "access/Generic_37.EwEmdb")) {
        Path path = Folders.reference("ewe/" + file);
        Timing.warm(
            "read and balance " + path.getFileName() + " (target 1 s)",
            () -> Headless.run("balance", Request.of(read(path))));
      }
      Request aged =
          Request.of(read(Folders.reference("ecopath/REco/model.csv")).withSetting("Trawlers", 2));
      Timing.warm("REco with stanzas, 100 years", () -> Headless.run("simulate", aged));
    }
    growth(100);
    growth(1000);
  }

  private static void georgesBank() throws IOException {
    Path folder = Folders.reference("ecopath/GeorgesBank");
    JsonObject expected =
        JsonParser.parseString(Files.readString(folder.resolve("expected.json"))).getAsJsonObject();
    Snapshot model = read(folder.resolve("model.csv"));
    Request changed = Request.of(model.withSetting("LargeMesh", 2).withSetting("Pelagic", 0.5));
    IntStream.range(0, WARM_UP_RUNS).forEach(run -> Headless.run("simulate", changed));
    Timing.warm(
        "Georges Bank, 100 years, with all plots (target 120 ms)",
        () -> Headless.run("simulate", changed));
    Timing.warm("  summary only", () -> Headless.run("simulate", changed.with("points", "0")));
    Timing.note(
        "  largest error in year 100, over the balanced biomass",
        Numbers.format(error(Headless.run("simulate", changed), expected), 2));
  }

  private static double error(Result run, JsonObject expected) {
    List<?> found = List.copyOf(((Map<?, ?>) run.report().values().get("final")).values());
    JsonArray exact =
        expected.getAsJsonObject("exact").getAsJsonObject("changed").getAsJsonArray("year100");
    JsonArray base = expected.getAsJsonObject("balance").getAsJsonArray("B");
    return IntStream.range(0, exact.size())
        .mapToDouble(
            i ->
                Math.abs((Double) found.get(i) - exact.get(i).getAsDouble())
                    / base.get(i).getAsDouble())
        .max()
        .orElseThrow();
  }

  private static void growth(int groups) throws IOException {
    Path folder = Files.createTempDirectory("ecoloop");
    Path model = Files.writeString(folder.resolve("model.csv"), groups(groups));
    Path diet = Files.writeString(folder.resolve("diet.csv"), diets(groups));
    long size = (Files.size(model) + Files.size(diet)) / 1000;
    Timing.warm("import of " + groups + " groups, " + size + " kB", () -> read(model));
    Request request = Request.of(read(model));
    Timing.warm("  balance", () -> Headless.run("balance", request));
    for (Path file : List.of(model, diet, folder)) {
      Files.delete(file);
    }
  }

  /** One producer, and consumers of which every other one lacks its biomass. */
  private static String groups(int count) {
    StringBuilder text =
        new StringBuilder(
            "Group,Type,Biomass,PB,QB,EE,ProdCons,BioAcc,Unassim,DetInput,F,F.disc\n");
    text.append("g0,1,1e9,100,,,,0,0,,0,0\n");
    for (int group = 1; group < count; group++) {
      String inputs = group % 2 == 0 ? "100,2,8," : ",2,8,0.9";
      text.append("g" + group + ",0," + inputs + ",,0,0.2,,0.1,0\n");
    }
    return text.append("F,3,,,,,,,,,,\n").toString();
  }

  /** Each consumer lives mostly on the producer, and a little on any others. */
  private static String diets(int count) {
    double[][] shares = new double[count][count];
    Random random = new Random(1);
    for (int predator = 1; predator < count; predator++) {
      shares[0][predator] = 1 - 0.01 * PREY;
      for (int meal = 0; meal < PREY; meal++) {
        shares[random.nextInt(count)][predator] += 0.01;
      }
    }
    StringBuilder text = new StringBuilder("Group");
    IntStream.range(0, count).forEach(group -> text.append(",g").append(group));
    for (int prey = 0; prey < count; prey++) {
      text.append("\ng").append(prey);
      for (double share : shares[prey]) {
        text.append(',').append(share == 0 ? "NA" : Numbers.format(share, 2));
      }
    }
    return text.append('\n').toString();
  }

  private static Snapshot read(Path file) {
    return Snapshot.of("model", Importers.read(file, ImportOptions.DEFAULT).network());
  }
}
