package org.ecoloop.formats.result;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.model.Alternatives;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Changes;

/** The equations and values of a model as tables, and where those of a run differ. */
final class ModelTables {
  private static final Set<EAttribute> TABULATED =
      Set.of(
          Literals.VARIABLE__RATE,
          Literals.VARIABLE__NEXT,
          Literals.VARIABLE__INITIAL_VALUE,
          Literals.VARIABLE__INITIAL_EXPRESSION,
          Literals.PARAMETER__VALUE,
          Literals.FORMULA__EXPRESSION);

  /** One equation or value. */
  private record Entry(Element element, EAttribute attribute) {
    Object value() {
      return element.eGet(attribute);
    }

    boolean isSet() {
      return element.eIsSet(attribute);
    }

    Cell name() {
      return Cell.text(ScenarioTable.subject(element, attribute));
    }
  }

  private ModelTables() {}

  /** Those that have rows; none for a mere drawing. */
  static List<Table> of(Network network) {
    return Stream.of(
            table(
                "Equations",
                List.of("Variable", "Equation", "Initial value", "Unit"),
                network.getVariables().stream()
                    .filter(ModelTables::hasEquation)
                    .map(
                        each ->
                            row(
                                Names.of(each),
                                equation(each),
                                Alternatives.text(each, Literals.VARIABLE__INITIAL_VALUE),
                                each.getUnit()))),
            table(
                "Parameters",
                List.of("Symbol", "Value", "Unit", "Meaning"),
                network.getParameters().stream()
                    .map(
                        each ->
                            row(
                                each.getSymbol(),
                                each.getValue(),
                                each.getUnit(),
                                each.getNote()))),
            table(
                "Formulas",
                List.of("Symbol", "Arguments", "Expression", "Meaning"),
                network.getFormulas().stream()
                    .map(
                        each ->
                            row(
                                each.getSymbol(),
                                each.getArguments(),
                                each.getExpression(),
                                each.getNote()))),
            table(
                "Other values",
                List.of("What", "Value"),
                entries(network).values().stream()
                    .filter(ModelTables::isOther)
                    .map(each -> Table.Row.of(each.name(), ScenarioTable.value(each.value())))))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  /** Whatever a run read and had otherwise, be it by a scenario, a slider or a later edit. */
  static Optional<Table> differences(Network model, Network run, Predicate<Element> read) {
    Map<List<Object>, Entry> own = entries(model);
    Map<List<Object>, Entry> used = entries(run);
    Table table =
        table(
            "Where this run differs from the base model",
            List.of("What", "Base model", "This run"),
            Stream.concat(used.keySet().stream(), own.keySet().stream())
                .distinct()
                .filter(key -> read.test(own.getOrDefault(key, used.get(key)).element))
                .flatMap(key -> difference(own.get(key), used.get(key)).stream()));
    return Optional.of(table).filter(each -> !each.rows().isEmpty());
  }

  private static boolean hasEquation(Variable variable) {
    return variable.getRate() != null || variable.getNext() != null;
  }

  private static String equation(Variable variable) {
    String symbol = Expressions.symbol(variable);
    return variable.getRate() == null
        ? "next " + symbol + " = " + variable.getNext()
        : "d" + symbol + "/dt = " + variable.getRate();
  }

  /** Either is null if its model lacks the element. */
  private static Optional<Table.Row> difference(Entry own, Entry used) {
    Entry any = used == null ? own : used;
    boolean differs =
        own == null || used == null ? any.isSet() : !Objects.equals(own.value(), used.value());
    return Optional.of(any)
        .filter(each -> differs)
        .map(each -> Table.Row.of(each.name(), cell(own), cell(used)));
  }

  private static Cell cell(Entry entry) {
    return entry == null ? Cell.text("absent") : ScenarioTable.value(entry.value());
  }

  /** The diagram has the signs. */
  private static boolean isOther(Entry entry) {
    boolean tabulated =
        TABULATED.contains(entry.attribute)
            && !(entry.element instanceof Variable variable && !hasEquation(variable));
    return entry.isSet() && !tabulated && !(entry.value() instanceof Sign);
  }

  /** What a scenario can change is what a result can rest on. */
  private static Map<List<Object>, Entry> entries(Network network) {
    Map<List<Object>, Entry> entries = new LinkedHashMap<>();
    network
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof Element element) {
                element.eClass().getEAllAttributes().stream()
                    .filter(Changes::canChange)
                    .forEach(
                        attribute ->
                            entries.put(
                                Arrays.asList(element.getId(), attribute),
                                new Entry(element, attribute)));
              }
            });
    return entries;
  }

  private static Table table(String title, List<String> columns, Stream<Table.Row> rows) {
    return new Table("model", title, "", columns, rows.toList());
  }

  private static Table.Row row(Object... values) {
    return Table.Row.of(
        Stream.of(values)
            .map(value -> value == null ? Cell.text("") : ScenarioTable.value(value))
            .toArray(Cell[]::new));
  }
}
