package org.ecoloop.ui.editors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.ecoloop.model.Network;

/** The pages that are installed, from the extension point. */
public final class ModelPages {
  private static final String POINT = "org.ecoloop.ui.pages";
  private static final int DEFAULT_ORDER = 1000;

  private ModelPages() {}

  /** A page with the name of its tab. Its class is loaded only when it is needed. */
  public record Entry(String id, String label, Supplier<ModelPage> factory) {
    public ModelPage create() {
      return factory.get();
    }
  }

  /** All pages, in the order of their tabs. */
  public static List<Entry> installed() {
    return entries(element -> true);
  }

  /** The pages that suit a model, in the order of their tabs. */
  public static List<Entry> suiting(Network network) {
    return entries(
        element -> {
          String needed = element.getAttribute("with");
          return (needed == null || has(network, needed))
              && !has(network, element.getAttribute("without"));
        });
  }

  /** The page of the manual that describes a page. */
  public static String manual(Entry entry) {
    return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(POINT))
        .filter(element -> entry.id().equals(element.getAttribute("id")))
        .flatMap(element -> Stream.ofNullable(element.getAttribute("manual")))
        .findFirst()
        .orElse("forms.md");
  }

  private static boolean has(Network network, String part) {
    return network.eClass().getEAllReferences().stream()
        .anyMatch(reference -> reference.getName().equals(part) && network.eIsSet(reference));
  }

  private static List<Entry> entries(Predicate<IConfigurationElement> wanted) {
    return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(POINT))
        .filter(wanted)
        .sorted(Comparator.comparingInt(ModelPages::order))
        .map(
            each ->
                new Entry(each.getAttribute("id"), each.getAttribute("label"), () -> create(each)))
        .toList();
  }

  private static int order(IConfigurationElement element) {
    String order = element.getAttribute("order");
    return order != null && order.matches("\\d{1,9}") ? Integer.parseInt(order) : DEFAULT_ORDER;
  }

  private static ModelPage create(IConfigurationElement element) {
    try {
      return (ModelPage) element.createExecutableExtension("class");
    } catch (CoreException e) {
      throw new IllegalStateException(
          "The page " + element.getAttribute("id") + " cannot be loaded", e);
    }
  }
}
