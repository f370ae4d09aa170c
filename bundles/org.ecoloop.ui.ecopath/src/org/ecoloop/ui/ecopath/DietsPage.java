package org.ecoloop.ui.ecopath;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.model.DietItem;
import org.ecoloop.model.Group;
import org.ecoloop.ui.forms.table.Column;
import org.ecoloop.ui.forms.table.EditableTable;
import org.ecoloop.ui.forms.table.Form;

/** Who eats whom, and what each link adds to its prey's EE. */
public final class DietsPage extends TablesPage {

  @Override
  void addTables(Form form, Composite part, LiveBalance live) {
    new DietMatrix(new GroupColumns(form, live)).addTo(part);
    new Redrawing(form, live).addTo(part);
    new EditableTable<>(
            form,
            part,
            "What is eaten",
            () ->
                live.model().getGroups().stream()
                    .flatMap(group -> group.getDiet().stream())
                    .toList(),
            flowColumns(live))
        .whenEmpty("Each share of a diet gets a row here, with the flow that it comes to.");
  }

  private static List<Column<DietItem>> flowColumns(LiveBalance live) {
    return List.of(
        label("Predator", DietsPage::predator),
        label("Prey", DietItem::getPrey),
        GroupColumns.<DietItem>derived("Eaten", item -> live.solved(all -> eaten(all, item)))
            .width(9, 0)
            .explained("In a year."),
        GroupColumns.<DietItem>derived(
                "Adds to EE",
                item ->
                    live.solved(
                        all -> eaten(all, item) / all.production(live.index(item.getPrey()))))
            .width(9, 0)
            .explained("The share of the prey's production that this predator takes."));
  }

  private static Column<DietItem> label(String title, Function<DietItem, Group> group) {
    return new Column<>(title, Column.Kind.TEXT, group.andThen(GroupColumns::name), null)
        .width(14, 1);
  }

  private static double eaten(Balance balance, DietItem item) {
    Tables tables = balance.tables();
    return tables.diet(tables.index(predator(item))).stream()
        .filter(meal -> meal.item() == item)
        .mapToDouble(balance::flow)
        .sum();
  }

  private static Group predator(DietItem item) {
    return (Group) item.eContainer();
  }
}
