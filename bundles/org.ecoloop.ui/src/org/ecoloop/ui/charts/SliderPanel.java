package org.ecoloop.ui.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ecoloop.analysis.Result;
import org.ecoloop.analysis.report.Slider;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Parameter;
import org.ecoloop.ui.widgets.Colours;
import org.ecoloop.ui.widgets.Debounce;
import org.ecoloop.ui.widgets.Messages;
import org.ecoloop.ui.widgets.ScrolledPage;
import org.ecoloop.ui.widgets.Widgets;

/** The sliders of a result. Moving one runs the analysis again and leaves the model alone. */
public final class SliderPanel extends Composite {
  private static final int LOW_WINDOW = 750;
  private static final int SLOW_MILLIS = 300;
  private static final String KEEP = "Keep these values";

  private final Result first;
  private final Consumer<Result> show;
  private final Consumer<Map<String, Double>> keep;
  private final List<SliderRow> rows = new ArrayList<>();
  private final Reruns reruns;
  private final Debounce slow;
  private final Label status;
  private final Label failure;
  private final Button resetButton;
  private final Button keepButton;

  /**
   * Makes the panel in a grid.
   *
   * @param show takes each new result, and the first one after a reset
   * @param keep writes the moved values, by symbol, into the model
   */
  public SliderPanel(
      Composite parent, Result result, Consumer<Result> show, Consumer<Map<String, Double>> keep) {
    super(parent, SWT.NONE);
    first = result;
    this.show = show;
    this.keep = keep;
    reruns = new Reruns(result, this::arrived, this::refuse);
    slow = new Debounce(this, SLOW_MILLIS, this::describe);
    GridLayoutFactory.fillDefaults().margins(10, 6).spacing(0, 4).applyTo(Widgets.wide(this));
    Composite bar = Widgets.grid(this, 3);
    status = Widgets.hint(bar, "");
    resetButton = Widgets.button(bar, "Reset", this::reset);
    keepButton = Widgets.button(bar, KEEP, this::keep);
    keepButton.setToolTipText("Write the moved values into the model. Undo takes them back.");
    failure = Widgets.hint(this, "");
    failure.setForeground(Colours.text(Tone.BAD));
    Widgets.show(failure, false);
    ScrolledPage list = new ScrolledPage(this, 0, 2);
    ((GridLayout) list.body().getLayout()).numColumns = 3;
    Network network = result.request().model().network();
    for (Slider slider : result.report().sliders()) {
      rows.add(
          new SliderRow(
              list.body(), slider, meaning(network, slider.symbol()), this::moved, this::say));
    }

    int all = list.body().computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    // Half a row shows that there are more.
    double inSight = getShell().getSize().y < LOW_WINDOW ? 2.5 : 3.5;
    int height = (int) Math.ceil(all * Math.min(1, inSight / Math.max(1, rows.size())));
    GridDataFactory.fillDefaults().grab(true, false).hint(60, height).applyTo(list);
    addListener(
        SWT.Paint,
        event -> {
          event.gc.setForeground(Colours.line());
          event.gc.drawLine(0, 0, getSize().x, 0);
        });
    addListener(SWT.Dispose, event -> reruns.stop());
    Baseline.set(parent, null);
    describe();
  }

  /** What a symbol stands for, with its unit; empty if the model does not say. */
  private static String meaning(Network network, String symbol) {
    for (Parameter parameter : network.getParameters()) {
      if (symbol.equals(parameter.getSymbol())) {
        return Words.withUnit(Names.oneLine(parameter.getNote()), parameter.getUnit()).strip();
      }
    }
    return network.getVariables().stream()
        .filter(variable -> symbol.equals(Expressions.symbol(variable)))
        .map(variable -> Names.of(variable) + " at the start")
        .findFirst()
        .orElse("");
  }

  private Map<String, Double> settings() {
    Map<String, Double> settings = new LinkedHashMap<>();
    rows.stream()
        .filter(SliderRow::isMoved)
        .forEach(row -> settings.put(row.symbol(), row.value()));
    return settings;
  }

  private void moved() {
    reruns.request(settings());
    enable();
    slow.request();
  }

  private void arrived(Result result) {
    say("");
    Baseline.set(getParent(), settings().isEmpty() ? null : first.report());
    show.accept(result);
    if (!reruns.isBusy()) {
      describe();
    }
  }

  private void refuse(String reason) {
    say(reason + " The result shown is for earlier values.");
    describe();
  }

  private void reset() {
    reruns.stop();
    rows.forEach(SliderRow::reset);
    say("");
    Baseline.set(getParent(), null);
    show.accept(first);
    describe();
  }

  private void keep() {
    if (rows.stream().allMatch(SliderRow::enter)) {
      Messages.attempt(getShell(), KEEP, () -> keep.accept(settings()));
    }
  }

  private void say(String reason) {
    if (!Widgets.literal(reason).equals(failure.getText())) {
      Widgets.say(failure, reason);
      getParent().layout(true, true);
    }
  }

  private void describe() {
    boolean moved = !settings().isEmpty();
    status.setText(!moved ? "Try other values" : reruns.isBusy() ? "Running…" : "Not kept yet");
    enable();
  }

  private void enable() {
    resetButton.setEnabled(!settings().isEmpty());
    keepButton.setEnabled(!settings().isEmpty());
  }
}
