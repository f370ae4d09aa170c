package org.ecoloop.ui.forms;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ecoloop.equations.LotkaVolterra;
import org.ecoloop.model.Change;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Ecopath;
import org.ecoloop.model.Element;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Formula;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.SymbolEdits;
import org.ecoloop.ui.forms.table.Column;
import org.ecoloop.ui.forms.table.Columns;
import org.ecoloop.ui.forms.table.EditableTable;
import org.ecoloop.ui.forms.table.Form;
import org.ecoloop.ui.forms.table.FormPage;
import org.ecoloop.ui.forms.table.Starters;
import org.ecoloop.ui.widgets.Widgets;

/** Rate equations, parameters and formulas. */
public final class EquationsPage extends FormPage {
  private static final String GENERATE = "Generate Lotka-Volterra equations from the drawing";

  @Override
  protected void fill(Form form) {
    Starters.invite(
        form.part(() -> rates(form) <= 0),
        "No equations yet",
        "A rate equation says how fast a variable changes, and with one for each variable you can simulate the model and find its equilibria. Start from the signs that you have drawn, or click a rate below and type your own.",
        GENERATE,
        () -> generate(form));
    variables(form, form.part(() -> true));
    Composite some = form.part(() -> rates(form) > 0 && !isComplete(form));
    Label lacking = Widgets.hint(some, "");
    form.follow(
        () ->
            lacking.setText(
                Widgets.literal(
                    "Still without a rate: " + Names.listed(form.lackingRates()) + ".")));
    Widgets.button(some, GENERATE, () -> generate(form))
        .setToolTipText("Only variables without a rate get one.");
    Composite row = Starters.row(form.part(() -> isComplete(form)));
    Starters.analysis(form, row, "Simulate", "simulate");
    Starters.analysis(form, row, "Check the drawn signs at an equilibrium", "equilibria");
    Composite rest = form.part(() -> true);
    parameters(form, rest);
    formulas(form, rest);
  }

  private static int rates(Form form) {
    return form.network().getVariables().size() - form.lackingRates().size();
  }

  private static boolean isComplete(Form form) {
    return rates(form) > 0 && form.lackingRates().isEmpty();
  }

  /** Whether a food web's tables give the variable what is not typed here. */
  private static boolean isDerived(Form form, Variable variable) {
    return Ecopath.groupOf(variable).isPresent()
        || form.network().getAllometricWeb() != null && variable.getKind() == Kind.ECOLOGICAL;
  }

  private static void generate(Form form) {
    Network network = form.network();
    form.edit("Generate Equations", () -> LotkaVolterra.generate(network));
  }

  private static void variables(Form form, Composite part) {
    Columns columns = form.columns();
    List<Column<Variable>> list =
        List.of(
            columns.<Variable>of("Variable", Literals.VARIABLE__LABEL).width(8, 2),
            EquationsPage.<Variable>symbol(columns, Literals.VARIABLE__SYMBOL).width(6, 2),
            columns
                .<Variable>of("Rate of change", Literals.VARIABLE__RATE)
                .width(16, 8)
                .whenEmpty(variable -> isDerived(form, variable) ? "derived" : "click to type")
                .explained("Such as r*N*(1 - N/K). Ctrl+Space lists names and functions."),
            columns
                .<Variable>of("Initial", Literals.VARIABLE__INITIAL_VALUE)
                .width(7, 0)
                .whenEmpty(variable -> isDerived(form, variable) ? "derived" : "unset")
                .explained("The value at time zero."),
            columns
                .<Variable>of("History", Literals.VARIABLE__HISTORY)
                .width(5, 0)
                .explained("The value before time zero, for delays. If empty, the initial value."),
            columns.<Variable>of("Unit", Literals.VARIABLE__UNIT).width(4, 0));
    new EditableTable<>(form, part, "Rates", () -> form.network().getVariables(), list)
        .whenEmpty("Draw a variable in the diagram, and it gets a row here.");
  }

  private static void parameters(Form form, Composite part) {
    Columns columns = form.columns();
    String range = "The plausible range, which sliders and sweeps use.";
    List<Column<Parameter>> list =
        List.of(
            EquationsPage.<Parameter>symbol(columns, Literals.PARAMETER__SYMBOL).width(10, 1),
            columns.<Parameter>of("Value", Literals.PARAMETER__VALUE).width(8, 0),
            columns.<Parameter>of("Min", Literals.PARAMETER__MIN).width(6, 0).explained(range),
            columns
                .<Parameter>upperBound("Max", Literals.PARAMETER__MAX, Literals.PARAMETER__MIN)
                .width(6, 0)
                .explained(range),
            columns.<Parameter>of("Unit", Literals.PARAMETER__UNIT).width(6, 0),
            columns.<Parameter>of("Note", Literals.PARAMETER__NOTE).width(8, 4));
    new EditableTable<>(form, part, "Parameters", () -> form.network().getParameters(), list)
        .whenEmpty("A parameter is a named number that scenarios, sliders and sweeps can vary.")
        .adding(() -> SymbolEdits.addParameter(form.network(), unused(form, "k"), 1), 0)
        .removing();
  }

  private static void formulas(Form form, Composite part) {
    Columns columns = form.columns();
    List<Column<Formula>> list =
        List.of(
            EquationsPage.<Formula>symbol(columns, Literals.FORMULA__SYMBOL).width(10, 1),
            columns
                .<Formula>of("Arguments", Literals.FORMULA__ARGUMENTS)
                .explained("Names such as x, h make it a function. Leave it empty for a formula."),
            columns
                .<Formula>of("Expression", Literals.FORMULA__EXPRESSION)
                .width(16, 6)
                .whenEmpty("click to type"),
            columns.<Formula>of("Note", Literals.FORMULA__NOTE).width(8, 2));
    new EditableTable<>(
            form, part, "Formulas and functions", () -> form.network().getFormulas(), list)
        .whenEmpty(
            "A formula names an expression that equations share. With arguments it is a function.")
        .adding(() -> SymbolEdits.addFormula(form.network(), unused(form, "f"), "0"), 0)
        .removing();
  }

  /** A name that no equation has, even as an error. The real name would replace it there too. */
  private static String unused(Form form, String name) {
    Set<String> taken = Names.symbols(form.network());
    Stream.concat(
            Expressions.fields(form.network()).stream().map(Expressions.Field::text),
            form.network().getScenarios().stream()
                .flatMap(each -> each.getChanges().stream())
                .map(Change::getValue))
        .filter(Objects::nonNull)
        .forEach(text -> taken.addAll(List.of(text.split("[^\\p{L}\\d_]+"))));
    return Names.unique(name, "", taken);
  }

  private static <T extends Element> Column<T> symbol(Columns columns, EAttribute attribute) {
    return columns
        .<T>of("Symbol", attribute)
        .width(6, 0)
        .explained("A new symbol replaces the old one in every equation and scenario.");
  }
}
