package org.ecoloop.formats.eco.naming;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ecoloop.equations.meaning.Spelling;
import org.ecoloop.model.EcoloopPackage;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Names;
import org.ecoloop.model.Sign;

/**
 * What text calls the features of the metamodel. A feature that is not listed here goes by its own
 * name with hyphens, so a new one is read and written without further code.
 */
public final class Keywords {
  /** The words with which a statement of the model as a whole can start. */
  public static final List<String> STATEMENTS =
      List.of(
          "init",
          "param",
          "next",
          "noise",
          "input",
          "observe",
          "every",
          "at",
          "when",
          "agent",
          "choose",
          "maximise",
          "minimise",
          "terminal",
          "keep",
          "reach",
          "horizon",
          "discount",
          "start",
          "duration",
          "scenario",
          "rule",
          "title",
          "description",
          "authors",
          "citation",
          "time-unit",
          "note",
          "variable",
          "formula",
          "link",
          "links",
          "event",
          "problem",
          "shared-fishery",
          "food-web",
          "ecopath");

  /** The settings of the whole model that a scenario can change by their word alone. */
  public static final Map<String, EAttribute> SETTINGS =
      Map.of(
          "horizon", Literals.CONTROL_PROBLEM__HORIZON,
          "discount", Literals.CONTROL_PROBLEM__DISCOUNT_RATE,
          "start", Literals.CLOCK__START,
          "duration", Literals.CLOCK__DURATION);

  /** The position of a shape, which stands for two attributes. */
  public static final String AT = "at";

  private static final Map<EStructuralFeature, String> WORDS = new HashMap<>();
  private static final Map<EReference, List<EStructuralFeature>> HEADS = new HashMap<>();
  private static final Map<EClass, Map<String, EStructuralFeature>> PROPERTIES = new HashMap<>();

  static {
    part(Literals.NETWORK__VARIABLES, "variable", Literals.VARIABLE__SYMBOL);
    part(
        Literals.NETWORK__INTERACTIONS,
        "link",
        Literals.INTERACTION__SOURCE,
        Literals.INTERACTION__TARGET);
    part(Literals.NETWORK__NOTES, "note", Literals.NOTE__TEXT);
    part(Literals.NETWORK__PARAMETERS, "param", Literals.PARAMETER__SYMBOL);
    part(Literals.NETWORK__FORMULAS, "formula", Literals.FORMULA__SYMBOL);
    part(Literals.NETWORK__AGENTS, "agent", Literals.AGENT__NAME);
    part(Literals.NETWORK__CONTROL_PROBLEM, "problem");
    part(Literals.NETWORK__ALLOMETRIC_WEB, "food-web");
    part(Literals.NETWORK__SCENARIOS, "scenario", Literals.SCENARIO__NAME);
    part(Literals.NETWORK__EVENTS, "event", Literals.EVENT__NAME);
    part(Literals.NETWORK__NOISES, "noise", Literals.NOISE__SYMBOL);
    part(Literals.NETWORK__INPUTS, "input", Literals.INPUT__SYMBOL);
    part(Literals.NETWORK__OBSERVATIONS, "observe", Literals.OBSERVATION__NAME);
    part(Literals.NETWORK__HARVEST_RULES, "rule", Literals.HARVEST_RULE__NAME);
    part(Literals.AGENT__CONTROLS, "choose", Literals.CONTROL__PARAMETER);
    part(Literals.CONTROL_PROBLEM__CONTROLS, "choose", Literals.CONTROL__PARAMETER);
    part(Literals.CONTROL_PROBLEM__PAYOFFS, "payoff", Literals.PAYOFF__NAME);
    part(Literals.CONTROL_PROBLEM__END_CONDITIONS, "reach");
    part(Literals.CONTROL_PROBLEM__PATH_LIMITS, "keep");
    part(Literals.EVENT__ASSIGNMENTS, "set", Literals.ASSIGNMENT__VARIABLE);
    part(Literals.HARVEST_RULE__DECISIONS, "set", Literals.DECISION__PARAMETER);
    part(Literals.HARVEST_RULE__AXES, "axis", Literals.GRID_AXIS__VARIABLE);
    part(Literals.SCENARIO__CHANGES, "set");
    part(Literals.ECOPATH_MODEL__GROUPS, "group", Literals.GROUP__VARIABLE);
    part(Literals.ECOPATH_MODEL__FLEETS, "fleet", Literals.FLEET__AGENT);
    part(Literals.ECOPATH_MODEL__AGE_STRUCTURES, "species", Literals.AGE_STRUCTURE__NAME);
    part(Literals.ECOPATH_MODEL__TIME_SERIES, "series", Literals.ECOSIM_SERIES__NAME);
    part(Literals.GROUP__DIET, "eats", Literals.DIET_ITEM__PREY, Literals.DIET_ITEM__SHARE);
    part(
        Literals.GROUP__FATES, "fate", Literals.DETRITUS_FATE__POOL, Literals.DETRITUS_FATE__SHARE);
    part(
        Literals.FLEET__FATES, "fate", Literals.DETRITUS_FATE__POOL, Literals.DETRITUS_FATE__SHARE);
    part(Literals.FLEET__CATCHES, "catch", Literals.CATCH__GROUP);
    part(Literals.AGE_STRUCTURE__STANZAS, "stanza", Literals.STANZA__GROUP);
    WORDS.put(Literals.VARIABLE__INITIAL_VALUE, "init");
    WORDS.put(Literals.VARIABLE__INITIAL_EXPRESSION, "init");
    WORDS.put(Literals.CONTROL__MIN_EXPRESSION, "min");
    WORDS.put(Literals.CONTROL__MAX_EXPRESSION, "max");
    WORDS.put(Literals.CONTROL_PROBLEM__DISCOUNT_RATE, "discount");
    WORDS.put(Literals.EVENT__LAST_TIME, "until");
    WORDS.put(Literals.PLACED__X, AT);
    WORDS.put(Literals.PLACED__Y, AT);
    for (EClassifier classifier : EcoloopPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type) {
        Map<String, EStructuralFeature> properties = new LinkedHashMap<>();
        type.getEAllStructuralFeatures().stream()
            .filter(Keywords::isWritten)
            .forEach(feature -> properties.putIfAbsent(of(feature), feature));
        PROPERTIES.put(type, Collections.unmodifiableMap(properties));
      }
    }
  }

  private Keywords() {}

  private static void part(EReference containment, String word, EStructuralFeature... head) {
    WORDS.put(containment, word);
    HEADS.put(containment, List.of(head));
  }

  /** Identities are made anew on reading, a symbol stands in its statement, and so do comments. */
  private static boolean isWritten(EStructuralFeature feature) {
    return !feature.isTransient()
        && feature != Literals.ELEMENT__ID
        && feature != Literals.NETWORK__COMMENTS
        && !feature.getName().equals("symbol");
  }

  /** The word of a feature. A number and the expression in its place share one. */
  public static String of(EStructuralFeature feature) {
    return feature.getEType() == Literals.TIME_SERIES
        ? "data"
        : WORDS.getOrDefault(feature, inFull(feature));
  }

  /** The name of a feature in the metamodel, with hyphens. */
  public static String inFull(EStructuralFeature feature) {
    return Names.words(feature.getName()).replace(' ', '-');
  }

  /** Whether a word is a statement even before {@code =}, where others would start a formula. */
  public static boolean isSetting(String word) {
    return SETTINGS.containsKey(word) || word.equals("title");
  }

  /** What {@code set SYMBOL = ...} changes of an element; null if it has no symbol. */
  public static EAttribute valueOf(Element element) {
    return switch (element.eClass().getClassifierID()) {
      case EcoloopPackage.VARIABLE -> Literals.VARIABLE__INITIAL_VALUE;
      case EcoloopPackage.PARAMETER -> Literals.PARAMETER__VALUE;
      case EcoloopPackage.FORMULA -> Literals.FORMULA__EXPRESSION;
      case EcoloopPackage.NOISE -> Literals.NOISE__DISTRIBUTION;
      case EcoloopPackage.INPUT -> Literals.INPUT__SERIES;
      default -> null;
    };
  }

  /**
   * The word of a choice. Signs have words, since a dash at the end of a line would carry it on.
   */
  public static String of(Enumerator choice) {
    return choice instanceof Sign ? choice.getName().toLowerCase(Locale.ROOT) : choice.getLiteral();
  }

  /** What follows the word of a part on its line, and tells it from its siblings. */
  public static List<EStructuralFeature> head(EReference containment) {
    return HEADS.getOrDefault(containment, List.of());
  }

  /** The features of a class by their words, in the order in which they are written. */
  public static Map<String, EStructuralFeature> properties(EClass type) {
    return PROPERTIES.get(type);
  }

  /** The end of a message about an unknown word: a near spelling, and the valid words. */
  public static String choices(String typed, Collection<String> valid) {
    return meant(typed, valid)
        + (valid.isEmpty() ? "" : " The valid words are: " + String.join(", ", valid) + ".");
  }

  /** A question that offers a near spelling, after a space; or nothing. */
  public static String meant(String typed, Collection<String> valid) {
    return Spelling.nearest(typed, List.copyOf(valid))
        .map(near -> " Did you mean " + near + "?")
        .orElse("");
  }
}
