package org.ecoloop.checks.foodweb;

import static org.ecoloop.checks.JsonPaths.at;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.foodweb.traits.Derivation;
import org.ecoloop.checks.Headless;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Snapshot;

/** Requests about food webs, and their answers as a script reads them. */
final class Webs {
  private Webs() {}

  static Request example() {
    return Headless.example("niche-web-30");
  }

  static Request of(Network network) {
    Headless.start();
    return Request.of(Snapshot.of("web", network));
  }

  /** A drawn chain from a plant upwards, made runnable with all defaults. */
  static Network chain(String... labels) {
    NetworkBuilder builder = new NetworkBuilder();
    List<Variable> species = Stream.of(labels).map(builder::variable).toList();
    for (int i = 1; i < labels.length; i++) {
      builder.interaction(species.get(i - 1), species.get(i), Sign.POSITIVE, Sign.NEGATIVE);
    }
    Derivation.apply(builder.network());
    return builder.network();
  }

  static JsonObject run(String command, Request request) {
    return new GsonBuilder()
        .serializeNulls()
        .create()
        .toJsonTree(Headless.run(command, request).report().values())
        .getAsJsonObject();
  }

  /** The numbers of a list, or of a map in its order. */
  static double[] numbers(JsonElement root, String path) {
    JsonElement all = at(root, path);
    return (all.isJsonArray()
            ? all.getAsJsonArray().asList()
            : all.getAsJsonObject().asMap().values())
        .stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }

  static List<String> texts(JsonElement root, String path) {
    return at(root, path).getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  /** Each within a share of its expected value, so a zero must be exact. */
  static void assertClose(double[] expected, double[] found, double share) {
    assertEquals(expected.length, found.length);
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], found[i], share * Math.abs(expected[i]), "species " + i);
    }
  }
}
