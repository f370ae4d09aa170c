package org.ecoloop.equations;

import java.util.ArrayList;
import java.util.List;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.model.validation.Finding;

/**
 * Small models, written as lines: {@code x' = ...}, {@code next x = ...}, {@code z ~ ...}, {@code r
 * = 2}, {@code f(a) := ...}.
 */
public final class Models {
  private Models() {}

  public static Network network(String... lines) {
    NetworkBuilder builder = new NetworkBuilder();
    for (String line : lines) {
      String[] sides = line.split(" (:?=|~) ", 2);
      if (sides[0].endsWith("'")) {
        builder.variable(sides[0].replace("'", "")).setRate(sides[1]);
      } else if (line.startsWith("next ")) {
        builder.variable(sides[0].substring("next ".length())).setNext(sides[1]);
      } else if (line.contains(" ~ ")) {
        builder.noise(sides[0], sides[1]);
      } else if (line.contains(" := ")) {
        String[] head = sides[0].split("[()]");
        builder.formula(head[0], sides[1]).setArguments(head.length > 1 ? head[1] : null);
      } else {
        builder.parameter(sides[0], Double.parseDouble(sides[1]));
      }
    }
    return builder.network();
  }

  public static Dynamics dynamics(String... lines) {
    return Dynamics.of(Snapshot.of("model", network(lines)));
  }

  public static List<Finding> findings(Network network) {
    List<Finding> findings = new ArrayList<>();
    new EquationRule().check(network, new ScenarioView(null), findings::add);
    return findings;
  }

  public static double[] values(VectorFunction function, double time, double... inputs) {
    double[] out = new double[function.size()];
    function.evaluator().values(time, inputs, out);
    return out;
  }

  public static double[][] jacobian(VectorFunction function, double... inputs) {
    double[][] matrix = new double[function.size()][function.inputCount()];
    function.evaluator().jacobian(0, inputs, matrix);
    return matrix;
  }

  public static double[][] hessian(VectorFunction function, double[] weights, double... inputs) {
    double[][] matrix = new double[function.inputCount()][function.inputCount()];
    function.evaluator().hessian(0, inputs, weights, matrix);
    return matrix;
  }
}
