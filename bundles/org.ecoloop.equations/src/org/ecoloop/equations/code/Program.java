package org.ecoloop.equations.code;

import org.ecoloop.equations.graph.Graph;

/** The compiled code for some outputs of a graph. Immutable; each thread has its own runner. */
public final class Program {
  private final Kernel kernel;
  private final Tape tape;
  private final int scratchSize;

  Program(Graph graph, int[] outputs) {
    EvaluationOrder schedule = new EvaluationOrder(graph, outputs);
    kernel =
        inOrder(
            new Bytecode(graph, schedule)
                .classes().stream().map(Bytecode::load).toArray(Kernel[]::new));
    tape = new Tape(graph, schedule.constants().keySet().stream().mapToInt(i -> i).toArray());
    scratchSize = schedule.scratch().size();
  }

  public Runner runner(Parameters parameters) {
    return new Runner(this, parameters);
  }

  private static Kernel inOrder(Kernel[] parts) {
    if (parts.length == 1) {
      return parts[0];
    }
    return (time, inputs, constants, weights, scratch, out) -> {
      for (Kernel part : parts) {
        part.run(time, inputs, constants, weights, scratch, out);
      }
    };
  }

  /** A program with its memory, for one thread. */
  public static final class Runner {
    private final Kernel kernel;
    private final Tape tape;
    private final Parameters parameters;
    private final double[] work;
    private final double[] constants;
    private final double[] scratch;
    private long version;

    private Runner(Program program, Parameters parameters) {
      kernel = program.kernel;
      tape = program.tape;
      this.parameters = parameters;
      work = tape.newWorkspace();
      constants = tape.newConstants();
      scratch = new double[program.scratchSize];
    }

    public void run(double time, double[] inputs, double[] weights, double[] out) {
      if (version != parameters.version()) {
        tape.run(parameters.values(), work, constants);
        version = parameters.version();
      }
      kernel.run(time, inputs, constants, weights, scratch, out);
    }
  }
}
