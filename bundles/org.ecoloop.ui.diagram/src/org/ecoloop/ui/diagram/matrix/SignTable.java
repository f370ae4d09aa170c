package org.ecoloop.ui.diagram.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.ecoloop.model.EcoloopPackage;
import org.ecoloop.model.End;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.edit.LinkEdits;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.ui.diagram.parts.ElementWords;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.grid.GridCell;
import org.ecoloop.ui.grid.GridColumn;
import org.ecoloop.ui.grid.GridContent;
import org.ecoloop.ui.grid.PastedBlock;
import org.ecoloop.ui.widgets.Colours;
import org.ecoloop.ui.widgets.Messages;

/** The community matrix of a live network: row i, column j holds the effect of j on i. */
final class SignTable implements GridContent {
  private static final double SHADE = 0.5;

  /**
   * One cell.
   *
   * @param line the line that gives the effect or gave it before the scenario; null for none
   * @param changed whether the shown scenario gives it another sign or certainty
   */
  record Entry(Sign sign, Interaction line, boolean uncertain, boolean changed) {
    static final Entry EMPTY = new Entry(Sign.NONE, null, false, false);

    /** An uncertain sign stands in brackets. */
    String text() {
      String mark =
          switch (sign) {
            case POSITIVE -> "+";
            case NEGATIVE -> "−";
            case UNKNOWN -> "?";
            case NONE -> changed ? "0" : "";
          };
      return uncertain ? "(" + mark + ")" : mark;
    }
  }

  private final ModelEditor editor;
  private List<Variable> variables;
  private List<GridColumn> columns;
  private List<String> names;
  private final Map<List<Variable>, Entry> entries = new HashMap<>();

  SignTable(ModelEditor editor) {
    this.editor = editor;
    read();
  }

  /** Catches up with the model. */
  void read() {
    Network network = editor.network();
    variables = List.copyOf(network.getVariables());
    names = variables.stream().map(Names::of).toList();
    columns = names.stream().map(name -> new GridColumn(name, "", false, 2, 0)).toList();
    entries.clear();
    ScenarioView view = ScenarioView.shown(network);
    for (Interaction line : network.getInteractions()) {
      for (End end : End.values()) {
        Sign sign = view.sign(line, end);
        boolean changed = end.isOn(line) && view.isChanged(line, end.sign());
        List<Variable> cell = List.of(end.affected(line), end.cause(line));
        if (sign != Sign.NONE) {
          entries.put(
              cell,
              new Entry(
                  sign,
                  line,
                  view.isUncertain(line),
                  changed || view.isUncertain(line) != line.isUncertain()));
        } else if (changed) {
          entries.putIfAbsent(cell, new Entry(sign, line, false, true));
        }
      }
    }
  }

  @Override
  public String title() {
    return "Community matrix";
  }

  @Override
  public List<GridColumn> columns() {
    return columns;
  }

  @Override
  public int rowCount() {
    return variables.size();
  }

  @Override
  public List<String> rowNames() {
    return names;
  }

  @Override
  public String corner() {
    return "effect of →\non ↓";
  }

  @Override
  public boolean isEditable() {
    return true;
  }

  @Override
  public GridCell cell(int row, int column) {
    Entry entry = at(row, column);
    Color fill =
        switch (entry.sign()) {
          case POSITIVE -> Colours.shade(SHADE);
          case NEGATIVE -> Colours.shade(-SHADE);
          default -> row == column ? Colours.tint(Colours.ink().getRGB(), 0.05) : null;
        };
    return GridCell.of(
            entry.text(),
            entry.sign() == Sign.NONE ? "0" : entry.text().replace('−', '-'),
            GridCell.Kind.TEXT)
        .coloured(Colours.ink(), fill, entry.changed() ? Colours.change() : null);
  }

  @Override
  public void paste(PastedBlock block, int row, int column) {
    Messages.attempt(
        Display.getCurrent().getActiveShell(),
        "Nothing Was Pasted",
        () -> {
          List<PastedBlock.Entry> fields = block.inMatrix(names, names, row, column);
          editor.edit("Paste", () -> fields.forEach(this::store));
        });
  }

  Variable variable(int index) {
    return variables.get(index);
  }

  Entry at(int row, int column) {
    return entries.getOrDefault(List.of(variable(row), variable(column)), Entry.EMPTY);
  }

  @Override
  public String tip(int row, int column) {
    Entry entry = at(row, column);
    return ElementWords.effect(variable(column), variable(row), entry.sign())
        + (entry.uncertain() ? " Uncertain." : "")
        + (entry.changed() ? " Changed in this scenario." : "");
  }

  private void store(PastedBlock.Entry field) {
    boolean uncertain = field.text().matches("\\([-+−?]\\)");
    Sign sign = sign(field, uncertain ? field.text().substring(1, 2) : field.text());
    Entry old = at(field.row(), field.column());
    Variable cause = variable(field.column());
    Variable affected = variable(field.row());
    if (sign != old.sign()) {
      LinkEdits.setEffect(cause, affected, sign);
    }
    if (sign != Sign.NONE && uncertain != old.uncertain()) {
      ScenarioView view = ScenarioView.shown(editor.network());
      for (Interaction line : editor.network().getInteractions()) {
        if (Stream.of(End.values())
            .anyMatch(
                end ->
                    end.cause(line) == cause
                        && end.affected(line) == affected
                        && view.sign(line, end) != Sign.NONE)) {
          Edits.set(line, EcoloopPackage.Literals.INTERACTION__UNCERTAIN, uncertain);
        }
      }
    }
  }

  /** A number gives its sign. */
  private Sign sign(PastedBlock.Entry field, String text) {
    try {
      return switch (text) {
        case "" -> Sign.NONE;
        case "+" -> Sign.POSITIVE;
        case "-", "−", "–" -> Sign.NEGATIVE;
        case "?" -> Sign.UNKNOWN;
        default -> {
          double number = Numbers.parse(text.replace(',', '.'));
          yield number > 0 ? Sign.POSITIVE : number < 0 ? Sign.NEGATIVE : Sign.NONE;
        }
      };
    } catch (InputException e) {
      throw new InputException(
          "%s: \"%s\" is no sign. Use +, -, ?, 0 or a number."
              .formatted(place(field.row(), field.column()), text),
          e);
    }
  }
}
