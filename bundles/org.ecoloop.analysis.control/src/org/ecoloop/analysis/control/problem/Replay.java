package org.ecoloop.analysis.control.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.simulation.ode.Extremes;
import org.ecoloop.simulation.ode.Integration;
import org.ecoloop.simulation.ode.Integrator;
import org.ecoloop.simulation.ode.Means;
import org.ecoloop.simulation.ode.Observer;
import org.ecoloop.simulation.ode.Outcome;
import org.ecoloop.simulation.ode.Samples;
import org.ecoloop.simulation.ode.Step;

/**
 * Runs a policy open loop with the adaptive integrator, which shares neither steps nor method with
 * the optimiser. Nothing holds it to the demands.
 */
public final class Replay {
  private static final double TOLERANCE = 1e-10;
  private static final double ROUGH_TOLERANCE = 1e-6;
  private static final int SAMPLES = 300;
  private static final int ROUGH_SAMPLES = 40;
  private static final int STEPS = 2_000_000;
  private static final int ROUGH_STEPS = 100_000;

  private final Problem problem;
  private final Policy policy;
  private final int size;

  private Replay(Problem problem, Policy policy) {
    this.problem = problem;
    this.policy = policy;
    size = problem.dynamics().size();
  }

  public static Course of(Problem problem, Policy policy, IProgressMonitor monitor) {
    return new Replay(problem, policy).run(TOLERANCE, SAMPLES, STEPS, monitor);
  }

  /** A cheaper run, to learn the sizes of things. */
  public static Course rough(Problem problem, Policy policy, IProgressMonitor monitor) {
    return new Replay(problem, policy).run(ROUGH_TOLERANCE, ROUGH_SAMPLES, ROUGH_STEPS, monitor);
  }

  private Course run(double tolerance, int sampleCount, int steps, IProgressMonitor monitor) {
    List<Source> outputs = new ArrayList<>(problem.parts().stream().map(Part::running).toList());
    outputs.addAll(problem.expressions(true));
    Integration run =
        Integrator.of(problem.dynamics(), outputs)
            .withTolerance(tolerance)
            .withStepLimit(steps)
            .withControls(problem.controls(), this::controls, policy.times())
            .newIntegration();
    if (problem.unharvested().length > 0) {
      run.setUnharvested(problem.unharvested());
    }
    double[] times = Policy.grid(problem.horizon(), sampleCount);
    Samples samples = new Samples(times);
    Means means = new Means(0);
    Extremes extremes = new Extremes(0);
    boolean limited = outputs.size() > problem.parts().size();
    Ending ending = new Ending();
    Observer observer =
        step -> {
          Step discounted = new Discounted(step, problem);
          samples.observe(discounted);
          means.observe(discounted);
          ending.observe(step);
          if (limited) {
            extremes.observe(step);
          }
        };
    double[] start = problem.dynamics().initialState();
    Outcome outcome =
        run.integrate(start, problem.horizon(), Parallel.cancelOnly(monitor), observer);
    if (!outcome.succeeded()) {
      return failed(times, samples.values(), outcome.failure().orElseThrow().message());
    }
    double[] last = ending.values(outcome.state());
    return totals(outcome.state(), last, means.integrals(), extremes, times, samples.values());
  }

  private Course totals(
      double[] end,
      double[] last,
      double[] integrals,
      Extremes extremes,
      double[] times,
      double[][] samples) {
    int parts = problem.parts().size();
    int ends = last.length - parts;
    double[] payoffs = new double[parts];
    double magnitude = 0;
    for (int p = 0; p < parts; p++) {
      Part part = problem.parts().get(p);
      double terminal = Math.exp(-problem.discount() * problem.horizon()) * last[ends + p];
      payoffs[p] = integrals[size + p] + terminal;
      double gross = 0;
      for (double[] sample : samples) {
        gross += Math.abs(sample[size + p]) * problem.horizon() / samples.length;
      }
      if (!Double.isFinite(payoffs[p] + gross)) {
        Source source = Double.isFinite(terminal) ? part.running() : part.terminal();
        return failed(times, samples, notFinite(source));
      }
      magnitude += Math.max(gross, Math.abs(integrals[size + p])) + Math.abs(terminal);
    }
    double[] reached = Arrays.copyOf(last, problem.demands().size());
    for (int i = 0; i < reached.length; i++) {
      Demand demand = problem.demands().get(i);
      if (demand.path()) {
        int value = size + parts + i - ends;
        reached[i] = demand.worse(extremes.lowest()[value], extremes.highest()[value]);
      }
      if (!Double.isFinite(reached[i])) {
        return failed(times, samples, notFinite(demand.expression()));
      }
    }
    return new Course(payoffs, magnitude, end, reached, times, samples, Optional.empty());
  }

  private static String notFinite(Source source) {
    return "The value of "
        + source.place()
        + " is not finite. Look for a division by zero, or a root, power or logarithm of a value"
        + " that is not positive.";
  }

  private Course failed(double[] times, double[][] samples, String why) {
    return new Course(
        unknown(problem.parts().size()),
        Double.NaN,
        unknown(size),
        unknown(problem.demands().size()),
        Arrays.copyOf(times, samples.length),
        samples,
        Optional.of(why));
  }

  private static double[] unknown(int count) {
    return DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
  }

  private void controls(double time, double[] values) {
    for (int j = 0; j < problem.levers().size(); j++) {
      values[j] = control(time, j);
    }
  }

  private double control(double time, int index) {
    return time < 0 ? problem.levers().get(index).value() : policy.at(time, index);
  }

  /** Gathers what the end conditions and terminal payoffs read, delayed values included. */
  private final class Ending implements Observer {
    private final VectorFunction function = problem.ending();
    private final Evaluator evaluator = problem.evaluator(function);
    private final List<Samples> earlier = new ArrayList<>();
    private final double[] times =
        Arrays.stream(evaluator.delays()).map(delay -> problem.horizon() - delay).toArray();

    Ending() {
      Arrays.stream(times).forEach(time -> earlier.add(new Samples(Math.max(0, time))));
    }

    @Override
    public void observe(Step step) {
      earlier.forEach(each -> each.observe(step));
    }

    double[] values(double[] state) {
      double[] inputs = Arrays.copyOf(state, function.inputCount());
      int controls = problem.levers().size();
      for (int j = 0; j < controls; j++) {
        inputs[size + j] = control(problem.horizon(), j);
      }
      for (int k = 0; k < times.length; k++) {
        int source = function.lags().get(k).source();
        double value;
        if (source >= size) {
          value = control(times[k], source - size);
        } else if (times[k] < 0) {
          value = problem.before(source, times[k]);
        } else {
          value = earlier.get(k).values()[0][source];
        }
        inputs[size + controls + k] = value;
      }
      double[] values = new double[function.size()];
      evaluator.values(problem.horizon(), inputs, values);
      return values;
    }
  }

  private record Discounted(Step step, Problem problem) implements Step {
    @Override
    public double start() {
      return step.start();
    }

    @Override
    public double end() {
      return step.end();
    }

    @Override
    public int size() {
      return step.size();
    }

    @Override
    public void valuesAt(double time, double[] values) {
      step.valuesAt(time, values);
      double factor = Math.exp(-problem.discount() * time);
      for (int p = 0; p < problem.parts().size(); p++) {
        values[problem.dynamics().size() + p] *= factor;
      }
    }
  }
}
