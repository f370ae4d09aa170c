package org.ecoloop.ui.forms;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.model.Change;
import org.ecoloop.model.Element;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Names;
import org.ecoloop.ui.forms.table.Column;
import org.ecoloop.ui.forms.table.Form;

/** The symbols of a form's model. */
final class FormSymbols {
  private FormSymbols() {}

  static <T extends Element> Column<T> column(Form form, EAttribute attribute) {
    return form.columns()
        .<T>of("Symbol", attribute)
        .width(10, 1)
        .explained("A new symbol replaces the old one in every equation and scenario.");
  }

  static Optional<Element> find(Form form, String symbol) {
    return Names.withSymbols(form.network()).stream()
        .filter(element -> symbol.equals(Names.symbolOf(element)))
        .findFirst();
  }

  /** A name that no equation has, even as an error. The real name would replace it there too. */
  static String unused(Form form, String name) {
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
}
