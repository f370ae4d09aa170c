package org.ecoloop.ui.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ecoloop.model.InputException;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.widgets.FormRow;
import org.ecoloop.ui.widgets.Widgets;

/** Builds fields over a model, and keeps them up to date. */
final class PropertyFields {
  private final ModelEditor editor;
  private final Composite grid;
  private final Map<EObject, Map<String, String>> drafts;
  private final List<Runnable> refreshers = new ArrayList<>();

  /** The drafts are text that could not be stored; they outlive the form. */
  PropertyFields(Composite parent, ModelEditor editor, Map<EObject, Map<String, String>> drafts) {
    this.editor = editor;
    this.drafts = drafts;
    grid = FormRow.grid(parent);
  }

  ModelEditor editor() {
    return editor;
  }

  void refresh() {
    refreshers.forEach(Runnable::run);
  }

  void onRefresh(Runnable refresher) {
    refreshers.add(refresher);
  }

  void heading(String text) {
    FormRow.heading(grid, text);
  }

  /** A heading that follows the model. */
  void heading(Supplier<String> text) {
    Label label = FormRow.heading(grid, text.get());
    onRefresh(() -> Widgets.say(label, text.get()));
  }

  /** A parent across both columns. */
  Composite across() {
    Composite box = Widgets.grid(grid, 1);
    ((GridData) box.getLayoutData()).horizontalSpan = 2;
    return box;
  }

  void text(String label, String help, EObject object, EAttribute attribute, int lines) {
    field(label, help, new Slot(editor, object, attribute), lines, typed -> typed);
  }

  /** One line that is read into a value; blank clears it. */
  Text value(
      String label,
      String help,
      EObject object,
      EAttribute attribute,
      Function<String, Object> reader) {
    return field(
        label,
        help,
        new Slot(editor, object, attribute),
        1,
        typed -> typed.isBlank() ? null : reader.apply(typed.strip()));
  }

  <T> void choice(
      String label,
      EObject object,
      EAttribute attribute,
      List<T> values,
      Function<T, String> words,
      Consumer<T> edit) {
    Slot slot = new Slot(editor, object, attribute);
    FormRow row = new FormRow(grid, label);
    Combo combo = Widgets.choice(row.cell(), List.of());
    Runnable show =
        () -> {
          Widgets.setItems(combo, values.stream().map(words).toArray(String[]::new));
          combo.select(values.indexOf(slot.value()));
          slot.remark(row, "");
        };
    onRefresh(show);
    combo.addListener(
        SWT.Selection,
        event -> {
          T chosen = values.get(combo.getSelectionIndex());
          try {
            editor.edit("Change " + label, () -> edit.accept(chosen));
          } catch (InputException e) {
            show.run();
            row.error(e.getMessage());
          }
        });
  }

  void check(String label, String words, EObject object, EAttribute attribute) {
    Slot slot = new Slot(editor, object, attribute);
    FormRow row = new FormRow(grid, label);
    Button box = Widgets.wide(new Button(row.cell(), SWT.CHECK));
    ((GridData) box.getLayoutData()).verticalIndent = 3;
    box.setText(words);
    onRefresh(
        () -> {
          box.setSelection((Boolean) slot.value());
          slot.remark(row, "");
        });
    box.addListener(
        SWT.Selection,
        event -> {
          boolean on = box.getSelection();
          editor.edit("Change " + label, () -> Edits.set(object, attribute, on));
        });
  }

  private Text field(
      String label, String help, Slot slot, int lines, Function<String, Object> reader) {
    TextField field =
        new TextField(
            grid,
            label,
            help,
            slot,
            lines,
            reader,
            drafts.computeIfAbsent(slot.object(), key -> new HashMap<>()));
    onRefresh(field::refresh);
    return field.control();
  }
}
