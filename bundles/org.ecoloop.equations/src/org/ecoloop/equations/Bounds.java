package org.ecoloop.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.equations.meaning.ExpressionUse;
import org.ecoloop.model.Alternatives;
import org.ecoloop.model.Control;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.InputException;

/** The bounds of some controls, whether numbers or expressions. An absent one is infinite. */
public final class Bounds {
  private final Dynamics dynamics;
  private final List<CodeKey.Part> parts = new ArrayList<>();
  private final int[] controls;

  /** Reads the controls, which belong to the expanded network of the same model, at once. */
  public Bounds(Dynamics dynamics, List<Control> controls) {
    this.dynamics = dynamics;
    this.controls =
        controls.stream()
            .mapToInt(each -> dynamics.parameterIndex(each.getParameter().getSymbol()))
            .distinct()
            .toArray();
    for (Control control : controls) {
      add(control, Literals.CONTROL__MIN, "-1/0");
      add(control, Literals.CONTROL__MAX, "1/0");
    }
  }

  private void add(Control control, EAttribute number, String absent) {
    String place = Source.of(control, Alternatives.of(number).orElseThrow()).place();
    String text =
        control.eGet(number) instanceof Double value && value.isInfinite()
            ? absent
            : Objects.requireNonNullElse(Alternatives.text(control, number), absent);
    parts.add(new CodeKey.Part(new Source(place, text), ExpressionUse.CERTAIN));
  }

  /** The lower and then the upper bound of each control in turn. */
  public VectorFunction function() {
    return dynamics.compile(parts);
  }

  /** Whether no bound reads the state, the time or one of these controls. */
  public boolean areFixed() {
    return firstMoving() < 0;
  }

  /**
   * The lower bounds; throws {@link InputException} unless they {@linkplain #areFixed are fixed}.
   */
  public double[] lower() {
    return values(0);
  }

  /**
   * The upper bounds; throws {@link InputException} unless they {@linkplain #areFixed are fixed}.
   */
  public double[] upper() {
    return values(1);
  }

  private int firstMoving() {
    VectorFunction function = function().withControls(controls);
    return IntStream.range(0, parts.size()).filter(function::varies).findFirst().orElse(-1);
  }

  private double[] values(int side) {
    int moving = firstMoving();
    if (moving >= 0) {
      throw fault(
          moving,
          "reads the state, the time or a control, but this analysis needs fixed bounds. Write it with other parameters alone.");
    }
    double[] values = new double[parts.size() / 2];
    for (int i = 0; i < values.length; i++) {
      values[i] = dynamics.constant(parts.get(2 * i + side).source());
      if (Double.isNaN(values[i])) {
        throw fault(2 * i + side, "is not a number. Check its expression.");
      }
    }
    return values;
  }

  private InputException fault(int part, String cause) {
    return InputException.at(dynamics.name(), 0, parts.get(part).source().place() + " " + cause);
  }
}
