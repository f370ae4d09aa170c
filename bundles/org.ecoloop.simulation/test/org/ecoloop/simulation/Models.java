package org.ecoloop.simulation;

import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Snapshot;

/** Small models written as text, one line for each variable, parameter or formula. */
public final class Models {
  private Models() {}

  /** Lines are {@code x' = RATE @ START}, {@code p = NUMBER} or {@code f := EXPRESSION}. */
  public static Network network(String... lines) {
    NetworkBuilder builder = new NetworkBuilder();
    for (String line : lines) {
      String[] sides = line.split("=", 2);
      String name = sides[0].replaceAll("[':\\s]", "");
      if (sides[0].contains("'")) {
        String[] parts = sides[1].split("@");
        Variable variable = builder.variable(name);
        variable.setRate(parts[0].strip());
        variable.setInitialValue(parts.length > 1 ? Double.valueOf(parts[1]) : null);
        variable.setHistory(parts.length > 2 ? parts[2] : null);
      } else if (sides[0].contains(":")) {
        builder.formula(name, sides[1].strip());
      } else {
        builder.parameter(name, Double.parseDouble(sides[1]));
      }
    }
    return builder.network();
  }

  public static Dynamics dynamics(String... lines) {
    return Dynamics.of(Snapshot.of("test", network(lines)));
  }
}
