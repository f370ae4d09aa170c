package org.ecoloop.ui.drawing.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Shell;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Element;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Placed;
import org.ecoloop.model.Variable;
import org.ecoloop.render.diagram.Surroundings;
import org.ecoloop.ui.widgets.MenuItems;

/** Find, and the focus on a variable's neighbours, paths or loops. Neither edits the model. */
public final class FocusCommands {
  private static final int LENGTHS = 3;

  /** What these commands need of a diagram editor. */
  public interface Diagram {
    Network network();

    void select(List<? extends Element> elements);

    Focus focus();

    void highlight(Focus focus);
  }

  private final Diagram diagram;
  private Focus shown;
  private Surroundings basis;

  public FocusCommands(Diagram diagram) {
    this.diagram = diagram;
  }

  /** Selects what the user names and, unless a result is painted, lights its neighbours. */
  public void find(Shell shell) {
    Optional<Placed> found = FindDialog.ask(shell, diagram.network());
    if (found.orElse(null) instanceof Variable variable && diagram.focus().marks().isEmpty()) {
      show(new Surroundings(diagram.network()).neighbours(List.of(variable)));
    }
    found.ifPresent(element -> diagram.select(List.of(element)));
  }

  /** Ends a focus whose links an edit has changed. */
  public void modelChanged() {
    if (diagram.focus() == shown && !basis.hasSameEffects(new Surroundings(diagram.network()))) {
      diagram.highlight(Focus.NONE);
    }
  }

  public List<IContributionItem> items(Shell shell, List<Element> selection) {
    List<Variable> variables =
        selection.stream().filter(Variable.class::isInstance).map(Variable.class::cast).toList();
    List<IContributionItem> items = new ArrayList<>();
    if (!variables.isEmpty()) {
      items.add(MenuItems.submenu("F&ocus On", choices(variables)));
    }
    items.add(MenuItems.push("Find Variable…", () -> find(shell)));
    if (!diagram.focus().isEmpty()) {
      items.add(MenuItems.push("Clear Highlight", () -> diagram.highlight(Focus.NONE)));
    }
    return items;
  }

  private List<IContributionItem> choices(List<Variable> variables) {
    Surroundings around = new Surroundings(diagram.network());
    Variable first = variables.get(0);
    List<IContributionItem> items = new ArrayList<>();
    items.add(MenuItems.push("Neighbours", () -> show(around.neighbours(variables))));
    if (variables.size() == 1) {
      items.add(MenuItems.push("Paths From Here", () -> show(around.downstream(first))));
      items.add(MenuItems.push("Paths To Here", () -> show(around.upstream(first))));
      addRoutes(items, around, first, first);
    } else if (variables.size() == 2) {
      addRoutes(items, around, first, variables.get(1));
      addRoutes(items, around, variables.get(1), first);
    }
    return items;
  }

  private void addRoutes(
      List<IContributionItem> items, Surroundings around, Variable from, Variable to) {
    String kind = from == to ? "Loops" : "Paths to " + Names.of(to);
    items.add(new Separator());
    List<Surroundings.Routes> found = around.routes(from, to, LENGTHS);
    for (Surroundings.Routes routes : found) {
      String label =
          "%s, %s Long (%s)"
              .formatted(kind, Words.count(routes.length(), "Link"), Words.whole(routes.count()));
      items.add(MenuItems.push(label, () -> show(routes.focus())));
    }
    if (found.isEmpty()) {
      items.add(MenuItems.greyed("No Short " + kind, null));
    }
  }

  private void show(Focus focus) {
    shown = diagram.focus().marks().isEmpty() ? focus : diagram.focus().lighting(focus);
    basis = new Surroundings(diagram.network());
    diagram.highlight(shown);
  }
}
