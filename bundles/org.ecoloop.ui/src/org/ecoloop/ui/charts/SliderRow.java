package org.ecoloop.ui.charts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.ecoloop.analysis.report.Slider;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Numbers;
import org.ecoloop.render.Palette;
import org.ecoloop.render.drawing.Lettering;
import org.ecoloop.ui.widgets.Widgets;

/** One slider with its name, and a field in which any value can be typed. */
final class SliderRow {
  private static final int STEPS = 1000;
  private static final int LABEL_WIDTH = 230;

  /** About as wide as the text of a label. */
  private static final Lettering LABEL = new Lettering(Palette.INK, 16);

  private final Slider slider;
  private final Scale scale;
  private final Text field;
  private final Runnable changed;
  private final Consumer<String> refused;
  private double value;

  /** Adds three controls to a grid. */
  SliderRow(
      Composite grid, Slider slider, String meaning, Runnable changed, Consumer<String> refused) {
    this.slider = slider;
    this.changed = changed;
    this.refused = refused;
    Label name =
        Widgets.wrapped(
            grid,
            slider.symbol()
                + (meaning.isEmpty() ? "" : ": " + LABEL.shortened(meaning, 2 * LABEL_WIDTH - 40)));
    int width = Math.min(LABEL_WIDTH, name.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(name);
    scale = Widgets.wide(new Scale(grid, SWT.HORIZONTAL));
    scale.setMaximum(STEPS);
    scale.setIncrement(STEPS / 100);
    scale.setPageIncrement(STEPS / 10);
    scale.setData(slider.symbol());
    name.setToolTipText(
        Widgets.literal(meaning.isEmpty() ? "" : meaning + "\n")
            + "From %s to %s; the model has %s"
                .formatted(
                    Numbers.format(slider.min(), 4),
                    Numbers.format(slider.max(), 4),
                    Numbers.format(slider.value())));
    field = new Text(grid, SWT.BORDER | SWT.RIGHT);
    field.setData(slider.symbol());
    GridDataFactory.swtDefaults().hint(64, SWT.DEFAULT).applyTo(field);
    scale.addListener(SWT.Selection, event -> dragged());
    scale.addListener(SWT.MouseVerticalWheel, this::wheel);
    field.addListener(SWT.DefaultSelection, event -> enter());
    field.addListener(SWT.FocusOut, event -> enter());
    reset();
  }

  String symbol() {
    return slider.symbol();
  }

  double value() {
    return value;
  }

  boolean isMoved() {
    return value != slider.value();
  }

  void reset() {
    show(slider.value());
  }

  /** Takes the typed value; false if it is no number. */
  boolean enter() {
    try {
      double typed = Numbers.parse(field.getText());
      if (typed != value) {
        show(typed);
        changed.run();
      }
      return true;
    } catch (InputException e) {
      refused.accept(slider.symbol() + ": " + e.getMessage());
      return false;
    }
  }

  /** The wheel scrolls the list of sliders, and never changes one on the way. */
  private void wheel(Event event) {
    event.doit = false;
    if (scale.getParent().getParent() instanceof ScrolledComposite list) {
      list.setOrigin(0, list.getOrigin().y - Integer.signum(event.count) * field.getSize().y);
    }
  }

  private void show(double other) {
    value = other;
    field.setText(Numbers.format(value));
    scale.setSelection(
        (int) Math.round(STEPS * (value - slider.min()) / (slider.max() - slider.min())));
  }

  /** Values are rounded to the size of a step, so that those that are kept read well. */
  private void dragged() {
    double step = (slider.max() - slider.min()) / STEPS;
    if (step > 0 && Double.isFinite(step)) {
      double exact = slider.min() + scale.getSelection() * step;
      int decimals = (int) Math.ceil(-Math.log10(step));
      double rounded =
          BigDecimal.valueOf(exact).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
      value = Math.max(slider.min(), Math.min(slider.max(), rounded));
      field.setText(Numbers.format(value));
      changed.run();
    }
  }
}
