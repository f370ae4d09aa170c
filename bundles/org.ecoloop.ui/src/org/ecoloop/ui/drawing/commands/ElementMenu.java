package org.ecoloop.ui.drawing.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Names;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.edit.LinkEdits;
import org.ecoloop.model.edit.ScenarioEdits;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.ui.widgets.MenuItems;
import org.ecoloop.ui.widgets.Widgets;

/**
 * The choices that both diagram editors offer for selected elements.
 *
 * @param editor runs an edit as one undoable step with a label
 */
public record ElementMenu(ScenarioView view, BiConsumer<String, Runnable> editor) {
  private static final List<Map.Entry<Sign, String>> SIGNS =
      List.of(
          Map.entry(Sign.POSITIVE, "Positive (+)"),
          Map.entry(Sign.NEGATIVE, "Negative (−)"),
          Map.entry(Sign.UNKNOWN, "Unknown Sign"),
          Map.entry(Sign.NONE, "No Effect"));

  /** The kind of variables, the signs of a single line, and the way back from a scenario. */
  public List<IContributionItem> items(List<Element> selection) {
    List<IContributionItem> items = new ArrayList<>();
    List<Variable> variables =
        selection.stream().filter(Variable.class::isInstance).map(Variable.class::cast).toList();
    if (!variables.isEmpty()) {
      items.add(
          MenuItems.submenu(
              "&Kind", Kind.VALUES.stream().map(kind -> kind(variables, kind)).toList()));
    }
    if (selection.size() == 1 && selection.get(0) instanceof Interaction line) {
      Stream.of(End.values())
          .filter(end -> end.isOn(line))
          .forEach(end -> items.add(signs(line, end)));
    }
    if (selection.stream().anyMatch(view::isChanged)) {
      items.add(push("Revert to Base Model", () -> selection.forEach(ScenarioEdits::revert)));
    }
    return items;
  }

  public IContributionItem push(String label, Runnable edit) {
    return MenuItems.push(label, () -> editor.accept(label, edit));
  }

  private IContributionItem kind(List<Variable> variables, Kind kind) {
    Runnable edit = () -> variables.forEach(each -> Edits.set(each, Literals.VARIABLE__KIND, kind));
    return MenuItems.radio(
        Words.capitalised(kind.getLiteral()),
        variables.stream().allMatch(variable -> variable.getKind() == kind),
        () -> editor.accept("Change Kind", edit));
  }

  private IContributionItem signs(Interaction line, End end) {
    List<IContributionItem> choices = new ArrayList<>();
    for (Map.Entry<Sign, String> sign : SIGNS) {
      Runnable edit = () -> LinkEdits.setSign(line, end, sign.getKey());
      boolean chosen = sign.getKey() == view.sign(line, end);
      choices.add(
          MenuItems.radio(sign.getValue(), chosen, () -> editor.accept("Change Sign", edit)));
    }
    String title = "Effect of " + Names.of(end.cause(line)) + " on " + Names.of(end.affected(line));
    return MenuItems.submenu(Widgets.literal(title), choices);
  }
}
