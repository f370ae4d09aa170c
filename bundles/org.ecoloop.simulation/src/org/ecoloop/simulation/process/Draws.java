package org.ecoloop.simulation.process;

import java.util.List;
import org.ecoloop.equations.Distribution;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.model.InputException;
import org.ecoloop.simulation.random.Variates;

/** Draws the noises that have a distribution, and writes them behind the state. */
final class Draws {
  private final RunState run;
  private final Noise[] noises;

  private final class Noise {
    private final Distribution law;
    private final Family family;
    private final Probe probe;
    private final double[] arguments;
    private final boolean constant;
    private long version = -1;
    private boolean valid;

    Noise(Distribution law) {
      this.law = law;
      family = law.family();
      probe = family == Family.WHITE ? null : run.probe(run.dynamics.function(law.arguments()));
      arguments = new double[law.arguments().size()];
      constant = isConstant(law);
    }

    double draw(long key, long position) {
      if (probe == null) {
        return 0;
      }
      if (!constant || version != run.version) {
        readArguments();
      }
      if (!valid) {
        return Double.NaN;
      }
      return Variates.draw(family, arguments, run.random.at(key, position));
    }

    private void readArguments() {
      probe.values(run.time, run.state, arguments);
      valid = family.accepts(arguments);
      version = run.version;
    }
  }

  Draws(Simulator simulator, RunState run) {
    this.run = run;
    List<ProcessModel.Noise> all = simulator.isRandom() ? simulator.model.noises() : List.of();
    noises = all.stream().map(each -> new Noise(each.distribution())).toArray(Noise[]::new);
    for (Noise noise : noises) {
      if (noise.constant) {
        noise.law.constants(run.dynamics);
      }
    }
  }

  private boolean isConstant(Distribution law) {
    try {
      law.arguments().forEach(run.dynamics::constant);
      return true;
    } catch (InputException readsTheState) {
      return false;
    }
  }

  /** The function with the draws among its inputs, if there are any. */
  Probe reading(VectorFunction function) {
    return run.probe(noises.length == 0 ? function : function.withNoise());
  }

  /** Makes the draws with this number. One whose arguments name no distribution is NaN. */
  void make(long key, long number) {
    if (noises.length == 1) {
      run.state[run.size] = noises[0].draw(key, number);
      return;
    }
    for (int k = 0; k < noises.length; k++) {
      run.state[run.size + k] = noises[k].draw(key, number * noises.length + k);
    }
  }

  /** Why a value that was computed from the last draws may be no number. */
  String cause() {
    for (Noise noise : noises) {
      try {
        if (noise.probe != null) {
          noise.law.check("", noise.arguments);
        }
      } catch (InputException e) {
        return "There, " + e.getMessage().replaceFirst("^: ", "").replace("%", "%%");
      }
    }
    return "Look for a division by zero, or a root, power or logarithm of a negative value.";
  }
}
