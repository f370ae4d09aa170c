package org.ecoloop.ui.editors;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.ecoloop.model.Names;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.edit.ScenarioEdits;
import org.ecoloop.ui.widgets.Messages;

/** Asks for what an edit of scenarios needs, and makes it as one undoable step. */
public final class ScenarioDialogs {
  private ScenarioDialogs() {}

  /** Adds an empty scenario and shows it. */
  public static void create(Shell shell, ModelEditor editor) {
    String prompt =
        "A scenario holds changes to the base model. While it is shown, your edits of links and"
            + " values go to it alone.\n\nName:";
    askName(shell, editor, "New Scenario", prompt, freeName(editor, "Scenario"), null)
        .ifPresent(name -> add(shell, editor, "New Scenario", name, List.of()));
  }

  /** Adds a copy of a scenario and shows it. */
  public static void duplicate(Shell shell, ModelEditor editor, Scenario scenario) {
    String title = "Duplicate Scenario";
    String proposal = freeName(editor, scenario.getName() + " copy");
    askName(shell, editor, title, "Name of the copy:", proposal, null)
        .ifPresent(name -> add(shell, editor, title, name, List.of(scenario.getName())));
  }

  /** Adds a scenario that has the changes of several, the later over the earlier, and shows it. */
  public static void combine(Shell shell, ModelEditor editor) {
    CombineDialog dialog = new CombineDialog(shell, editor.network());
    if (dialog.open() == Window.OK) {
      add(shell, editor, "Combine Scenarios", String.join(" + ", dialog.names()), dialog.names());
    }
  }

  public static void rename(Shell shell, ModelEditor editor, Scenario scenario) {
    String title = "Rename Scenario";
    askName(shell, editor, title, "Name:", scenario.getName(), scenario)
        .ifPresent(name -> edit(shell, editor, title, () -> ScenarioEdits.rename(scenario, name)));
  }

  /** Deletes a scenario, after asking if it holds any change. */
  public static void delete(Shell shell, ModelEditor editor, Scenario scenario) {
    String title = "Delete Scenario";
    String question =
        "Delete \"%s\" and what it changes? The base model stays as it is, and Undo brings the scenario back."
            .formatted(scenario.getName());
    if (scenario.getChanges().isEmpty()
        || Messages.ask(shell, title, question, "Delete", "Cancel") == 0) {
      edit(shell, editor, title, () -> Edits.delete(editor.network(), List.of(scenario)));
    }
  }

  private static void add(
      Shell shell, ModelEditor editor, String title, String name, List<String> basedOn) {
    edit(shell, editor, title, () -> ScenarioEdits.add(editor.network(), name, basedOn, List.of()));
  }

  private static void edit(Shell shell, ModelEditor editor, String title, Runnable edits) {
    Messages.attempt(shell, title, () -> editor.edit(title, edits));
  }

  private static String freeName(ModelEditor editor, String name) {
    return Names.unique(
        name,
        " ",
        editor.network().getScenarios().stream()
            .map(Scenario::getName)
            .collect(Collectors.toSet()));
  }

  private static Optional<String> askName(
      Shell shell, ModelEditor editor, String title, String prompt, String proposal, Scenario own) {
    IInputValidator validator =
        typed -> {
          String name = Names.oneLine(typed);
          if (name.isEmpty()) {
            return "A scenario needs a name.";
          }
          boolean taken =
              editor.network().getScenarios().stream()
                  .anyMatch(each -> each != own && name.equalsIgnoreCase(each.getName()));
          return taken ? "There is a scenario of that name already." : null;
        };
    InputDialog dialog = new InputDialog(shell, title, prompt, proposal, validator);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
  }
}
