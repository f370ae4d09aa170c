package org.ecoloop.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ecoloop.equations.code.Outputs;
import org.ecoloop.equations.meaning.Bindings;
import org.ecoloop.equations.syntax.Expression;

/**
 * Expressions of a model as a function of time and of inputs: the state, then the controls, then
 * any {@linkplain #withNoise noise}, then the lagged values. Immutable and safe to share between
 * threads; each thread computes with its own {@link #evaluator}. Code is compiled on first use and
 * shared by all models of the same structure.
 */
public final class VectorFunction {
  private final String model;
  private final double[] parameters;
  private final Translation translation;
  private final Function<Translation, Outputs> view;

  VectorFunction(String model, double[] parameters, Translation translation) {
    this(model, parameters, translation, Translation::outputs);
  }

  private VectorFunction(
      String model,
      double[] parameters,
      Translation translation,
      Function<Translation, Outputs> view) {
    this.model = model;
    this.parameters = parameters;
    this.translation = translation;
    this.view = view;
  }

  /** The same function with these parameters, by index, as its only controls. */
  public VectorFunction withControls(int... indices) {
    List<Integer> controls = Arrays.stream(indices).boxed().toList();
    controls.forEach(index -> Objects.checkIndex(index, parameters.length));
    if (Set.copyOf(controls).size() < controls.size()) {
      throw new IllegalArgumentException("A control is given twice");
    }
    return variant(reading().withControls(controls));
  }

  /** The function at a constant state, where a delayed value is the present one. */
  public VectorFunction steady() {
    return variant(reading().steadily());
  }

  /**
   * The same function with a value for each of the model's noises among its inputs. Without this a
   * noise stands at its centre: 0 if white, the median on a log scale, and otherwise the mean.
   */
  public VectorFunction withNoise() {
    if (reading().chance() == Bindings.Chance.APART) {
      throw new IllegalStateException("The factors of the noise do not read it");
    }
    return variant(reading().with(Bindings.Chance.INPUT));
  }

  /** A function of the same inputs whose outputs change sign where a comparison changes. */
  public VectorFunction switches() {
    return new VectorFunction(model, parameters, translation, Translation::switches);
  }

  /**
   * The same function with each kink and jump that the inputs can cross made smooth, for methods
   * that need two derivatives. Its evaluator must be {@linkplain Evaluator#setWidth given widths}.
   */
  public VectorFunction rounded() {
    return new VectorFunction(model, parameters, translation, Translation::rounded);
  }

  /** A function of the same inputs with an output that is zero at each corner that is rounded. */
  public VectorFunction corners() {
    return new VectorFunction(model, parameters, translation, Translation::corners);
  }

  /** The number of outputs. */
  public int size() {
    return outputs().size();
  }

  public int inputCount() {
    return outputs().inputCount();
  }

  public boolean dependsOnTime() {
    return translation.dependsOnTime();
  }

  /** Whether each output is written as a polynomial of at most second degree in the inputs. */
  public boolean isQuadratic() {
    return outputs().isQuadratic();
  }

  /** The last inputs, in order. */
  public List<Lag> lags() {
    return translation.lags();
  }

  /** The variables whose unharvested values it needs from {@link Evaluator#setUnharvested}. */
  public int[] unharvested() {
    return translation.unharvested();
  }

  /** Outputs by inputs. */
  public Sparsity jacobianPattern() {
    return new Sparsity(outputs().jacobian(), inputCount());
  }

  /** Inputs by inputs, both triangles. */
  public Sparsity hessianPattern() {
    return new Sparsity(outputs().gradient().jacobian(), inputCount());
  }

  /** An output differentiated by each of these inputs in turn; empty if it is too long to read. */
  public Optional<Expression> derivative(int output, int... inputs) {
    return translation.derivative(outputs().node(output), inputs);
  }

  /** A new evaluator, which starts with the model's parameter values. */
  public Evaluator evaluator() {
    return new Evaluator(model, parameters, translation, outputs());
  }

  Outputs outputs() {
    return view.apply(translation);
  }

  boolean varies(int output) {
    return outputs().varies(output);
  }

  private Bindings reading() {
    return translation.recipe().reading();
  }

  private VectorFunction variant(Bindings reading) {
    CodeKey recipe = translation.recipe().with(reading);
    return new VectorFunction(model, parameters, Translation.of(model, recipe), view);
  }
}
