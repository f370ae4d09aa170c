package org.ecoloop.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Labels and symbols: how they are cleaned, derived, shown and looked up. */
public final class Names {
  private static final Pattern SYMBOL = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*");
  private static final Pattern NOT_IN_SYMBOL = Pattern.compile("[^\\p{L}\\p{Nd}]+");
  private static final Pattern NOT_IN_XML =
      Pattern.compile("[^\\t\\n\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");
  private static final Pattern SPACES = Pattern.compile("(?U)\\s+");
  private static final Pattern CAPITAL = Pattern.compile("(?=[A-Z])");
  private static final int MOST_LISTED = 12;

  private Names() {}

  /** The text with plain line ends and without the control characters that XML cannot hold. */
  public static String storable(String text) {
    return NOT_IN_XML.matcher(text.replace("\r\n", "\n").replace('\r', '\n')).replaceAll("");
  }

  /** The text on one line, with single spaces and composed accents; empty for null. */
  public static String oneLine(String text) {
    if (text == null) {
      return "";
    }
    String spaced = SPACES.matcher(storable(text)).replaceAll(" ").strip();
    return Normalizer.normalize(spaced, Normalizer.Form.NFC);
  }

  /** What to call a variable: its label, or failing that its symbol or ID. */
  public static String of(Variable variable) {
    String label = oneLine(variable.getLabel());
    if (!label.isEmpty()) {
      return label;
    }
    return variable.getSymbol() == null ? variable.getId() : variable.getSymbol();
  }

  /** What to call an agent: its name, or failing that its ID. */
  public static String of(Agent agent) {
    String name = oneLine(agent.getName());
    return name.isEmpty() ? agent.getId() : name;
  }

  /** What to call any element; a line is named after its variables. */
  public static String ofElement(Element element) {
    if (element instanceof Variable variable) {
      return of(variable);
    }
    if (element instanceof Interaction line) {
      return line.getSource() == line.getTarget()
          ? "Self-effect of " + of(line.getSource())
          : of(line.getSource()) + " \u2013 " + of(line.getTarget());
    }
    return Stream.of("symbol", "name")
        .map(element.eClass()::getEStructuralFeature)
        .filter(feature -> feature != null && element.eGet(feature) != null)
        .map(feature -> element.eGet(feature).toString())
        .findFirst()
        .orElse(element.eClass().getName());
  }

  /** An event or a harvest rule within a sentence: by its name, or else by its number. */
  public static String inSentence(Element element) {
    String kind = words(element.eClass().getName()).strip();
    String name = oneLine((String) element.eGet(element.eClass().getEStructuralFeature("name")));
    if (!name.isEmpty()) {
      return "the " + kind + " \"" + name + "\"";
    }
    List<?> siblings = (List<?>) element.eContainer().eGet(element.eContainingFeature());
    return kind + " " + (siblings.indexOf(element) + 1);
  }

  /** A name of the metamodel as words in lower case. */
  public static String words(String camelCase) {
    return CAPITAL.matcher(camelCase).replaceAll(" ").toLowerCase(Locale.ROOT);
  }

  public static boolean isSymbol(String text) {
    return text != null && SYMBOL.matcher(text).matches();
  }

  /** The label if it is a valid symbol, otherwise its letters and digits joined by underscores. */
  public static String symbolFor(String label) {
    String line = oneLine(label);
    if (isSymbol(line)) {
      return line;
    }
    String joined = NOT_IN_SYMBOL.matcher(line).replaceAll(" ").strip().replace(' ', '_');
    return isSymbol(joined) ? joined : "v" + joined;
  }

  /** All that expressions can name: the variables, parameters, formulas, noises and inputs. */
  public static List<Element> withSymbols(Network network) {
    List<Element> elements = new ArrayList<>(network.getVariables());
    elements.addAll(network.getParameters());
    elements.addAll(network.getFormulas());
    elements.addAll(network.getNoises());
    elements.addAll(network.getInputs());
    return elements;
  }

  /** The symbol that is stored in one of {@link #withSymbols}, or null. */
  public static String symbolOf(Element element) {
    return (String) element.eGet(element.eClass().getEStructuralFeature("symbol"));
  }

  /** The symbols of {@link #withSymbols}, in a set that the caller may change. */
  public static Set<String> symbols(Network network) {
    Set<String> symbols = new HashSet<>();
    withSymbols(network).forEach(element -> symbols.add(symbolOf(element)));
    symbols.remove(null);
    return symbols;
  }

  /** The name itself if it is free, otherwise with the separator and the first free number. */
  public static String unique(String name, String separator, Set<String> taken) {
    String candidate = name;
    for (int number = 2; taken.contains(candidate); number++) {
      candidate = name + separator + number;
    }
    return candidate;
  }

  /**
   * The candidates that a typed name means. The first key with an exact match decides; only if
   * there is none are case and spacing ignored.
   */
  public static <T> List<T> matching(
      String typed, List<T> candidates, List<Function<T, String>> keys) {
    List<Function<String, String>> spellings =
        List.of(Names::oneLine, text -> oneLine(text).toLowerCase(Locale.ROOT));
    for (Function<String, String> spelling : spellings) {
      String wanted = spelling.apply(typed);
      for (Function<T, String> key : keys) {
        List<T> found =
            candidates.stream()
                .filter(each -> spelling.apply(key.apply(each)).equals(wanted))
                .toList();
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    return List.of();
  }

  /** The first few names, separated by commas, for a message. */
  public static String listed(Collection<String> names) {
    String first = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return names.size() > MOST_LISTED
        ? first + " and " + (names.size() - MOST_LISTED) + " more"
        : first;
  }
}
