package org.ecoloop.ui.ecopath;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.FlowTrophicLevels;
import org.ecoloop.analysis.ecopath.balance.TableFault;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.EcopathModel;
import org.ecoloop.model.Group;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.ui.forms.table.Form;

/** The balance of the tables that a form shows, solved again when first needed after a change. */
final class LiveBalance {
  private static final int DIGITS = 4;

  private final Form form;
  private ScenarioView solvedFor;
  private Balance balance;
  private List<TableFault> problems;
  private FlowTrophicLevels levels;

  LiveBalance(Form form) {
    this.form = form;
  }

  /** A derived number as a cell shows it; nothing if it is unknown. */
  static String text(double value) {
    return Double.isFinite(value) ? Numbers.format(value, DIGITS) : "";
  }

  /** The tables; empty ones if a reload has left the model without any. */
  EcopathModel model() {
    EcopathModel model = form.network().getEcopath();
    return model == null ? EcoloopFactory.eINSTANCE.createEcopathModel() : model;
  }

  Balance balance() {
    if (solvedFor != form.view()) {
      solvedFor = form.view();
      balance = new Balance(new Tables(model(), solvedFor));
      problems = balance.problems();
      levels = null;
    }
    return balance;
  }

  Tables tables() {
    return balance().tables();
  }

  List<TableFault> problems() {
    balance();
    return problems;
  }

  int index(Group group) {
    return tables().index(group);
  }

  double level(Group group) {
    Tables tables = tables();
    if (levels == null) {
      levels = new FlowTrophicLevels(tables);
    }
    return levels.of(tables.index(group));
  }

  /** A number from the balance; nothing while the tables cannot be solved. */
  String solved(ToDoubleFunction<Balance> value) {
    return balance().isSolved() ? text(value.applyAsDouble(balance())) : "";
  }
}
