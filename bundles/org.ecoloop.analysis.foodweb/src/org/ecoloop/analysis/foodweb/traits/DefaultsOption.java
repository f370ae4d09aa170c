package org.ecoloop.analysis.foodweb.traits;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.model.AllometricWeb;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Ranges;

/** The option by which commands replace the defaults of a web. */
public final class DefaultsOption {
  public static final Option OPTION =
      Option.of(
              Option.Kind.TEXT,
              "trait",
              "Default trait",
              "Replaces a default of the web, as in carrying-capacity=450 or hill-exponent=2.")
          .repeatable();

  private DefaultsOption() {}

  /** Sets what the request replaces; throws {@link InputException} for a bad name or value. */
  public static void apply(Request request, AllometricWeb web) {
    for (String text : request.texts(OPTION)) {
      try {
        set(web, text);
      } catch (InputException e) {
        throw new InputException("Default trait (--trait) \"" + text + "\": " + e.getMessage(), e);
      }
    }
  }

  private static void set(AllometricWeb web, String text) {
    String[] parts = text.split("=", 2);
    List<EAttribute> traits = Literals.ALLOMETRIC_WEB.getEAttributes();
    EAttribute trait =
        traits.stream()
            .filter(each -> each.getName().equalsIgnoreCase(parts[0].replaceAll("[-_\\s]", "")))
            .filter(each -> parts.length == 2)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        traits.stream()
                            .map(each -> each.getName().replaceAll("(?=[A-Z])", "-"))
                            .map(name -> name.toLowerCase(Locale.ROOT))
                            .collect(
                                Collectors.joining(
                                    ", ", "write NAME=NUMBER, with one of these names: ", "."))));
    double value = Numbers.parse(parts[1]);
    Optional<String> problem = Ranges.problem(trait, value);
    if (problem.isPresent()) {
      throw new InputException("the " + problem.get());
    }
    web.eSet(trait, value);
  }
}
