package org.ecoloop.analysis.uncertainty.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.points.ChosenAnalysis;
import org.ecoloop.analysis.points.ValueNames;
import org.ecoloop.analysis.points.ValuePaths;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Numbers;
import org.ecoloop.simulation.random.ParameterFormulas;

/**
 * Reads the values and conditions that a user types: paths into the result, groups of them, and
 * expressions of such paths and of parameters.
 */
public record TypedQuestions(DrawnAnalysis study) {
  public static final Option VALUE =
      Option.of(
              Option.Kind.TEXT,
              ChosenAnalysis.VALUE.name(),
              ChosenAnalysis.VALUE.label(),
              "A number or a group of that analysis's JSON result, such as final.B, or a formula of such numbers and of parameters.")
          .repeatable();

  private static final Pattern NAME =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_]*+(?:\\.[\\p{L}\\p{N}_]++)*+(?!\\s*+\\()");

  /** The values of a request, parted by commas outside brackets, or by spaces. */
  public static List<String> valueTexts(Request request) {
    List<String> texts = new ArrayList<>();
    for (String text : request.texts(VALUE)) {
      int depth = 0;
      int from = 0;
      for (int i = 0; i <= text.length(); i++) {
        char next = i < text.length() ? text.charAt(i) : ',';
        depth += "([".indexOf(next) >= 0 ? 1 : ")]".indexOf(next) >= 0 ? -1 : 0;
        if (next == ',' && depth <= 0 || i == text.length()) {
          texts.add(text.substring(from, i).strip());
          from = i + 1;
        }
      }
    }
    return texts.stream()
        .flatMap(each -> Stream.of(arePaths(each) ? each.split("\\s+") : new String[] {each}))
        .filter(each -> !each.isEmpty())
        .distinct()
        .toList();
  }

  private static boolean arePaths(String text) {
    return Stream.of(text.split("\\s+"))
        .allMatch(word -> NAME.matcher(word).matches() && !word.matches("and|or"));
  }

  /** One for each number that the text stands for. */
  public List<Question> values(String text, boolean asked) {
    Optional<String> path = NAME.matcher(text).matches() ? path(text) : Optional.of(text);
    if (path.filter(this::isOfStableState).isPresent()) {
      return List.of(value(path.get(), asked));
    }
    Set<String> found =
        path.map(each -> ValuePaths.below(study.sample(), each).keySet()).orElse(Set.of());
    if (found.isEmpty()) {
      return List.of(expression(text, "the value (--value)", Measure.Kind.VALUE, asked));
    }
    return found.stream().map(each -> value(each, asked)).toList();
  }

  Question value(String path, boolean asked) {
    return new Question(
        path,
        isOfStableState(path)
            ? study.labels.get(path.substring(StableEquilibria.PATH.length()))
                + " at the only stable state"
            : ValueNames.of(path, study.labels),
        Measure.Kind.VALUE,
        asked,
        (at, report) -> Question.number(report, path));
  }

  private boolean isOfStableState(String path) {
    return StableEquilibria.areIn(study.sample())
        && path.startsWith(StableEquilibria.PATH)
        && study.variable(path.substring(StableEquilibria.PATH.length())).isPresent();
  }

  /** Whether a condition on the result holds. */
  public Question chance(String text) {
    Question number = expression(text, "the chance (--chance)", Measure.Kind.CHANCE, true);
    return new Question(
        number.key(),
        number.name(),
        number.kind(),
        true,
        (at, report) -> {
          double truth = number.answer().applyAsDouble(at, report);
          if (truth != 0 && truth != 1 && Double.isFinite(truth)) {
            throw new InputException(
                "Chance (--chance): %s is a number, not a condition. Compare it, as in %s < %s."
                    .formatted(text, text, Words.number(truth)));
          }
          return truth;
        });
  }

  /** Whether the condition that the runs watch ever holds. */
  public Question risk(String text) {
    return new Question(
        "ever " + text,
        text + " at some point by time " + end(),
        Measure.Kind.RISK,
        true,
        (at, report) -> Question.ever(report.values().get("firstHeld") != null, report));
  }

  String end() {
    return Numbers.format(ValuePaths.number(study.sample(), "until"), 7);
  }

  private Question expression(String text, String place, Measure.Kind kind, boolean asked) {
    Map<String, String> standIns = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>(Names.symbols(study.network));
    StringBuilder plain = new StringBuilder();
    boolean atEnd = false;
    Matcher name = NAME.matcher(text);
    while (name.find()) {
      Optional<String> path = path(name.group());
      if (path.isPresent()) {
        atEnd |= study.isOverTime() && !path.get().equals(name.group());
        checkIsNumber(path.get());
        String standIn =
            standIns.computeIfAbsent(
                path.get(), key -> Names.unique(key.replace('.', '_'), "_", taken));
        taken.add(standIn);
        name.appendReplacement(plain, standIn);
      }
    }
    Function<Map<String, Double>, double[]> formula =
        compile(new Source(place, name.appendTail(plain).toString()), standIns.values());
    return new Question(
        text,
        atEnd ? text + " at time " + end() : text,
        kind,
        asked,
        (at, report) -> {
          Map<String, Double> known = new HashMap<>(at);
          standIns.forEach((path, standIn) -> known.put(standIn, Question.number(report, path)));
          return known.containsValue(Double.NaN) ? Double.NaN : formula.apply(known)[0];
        });
  }

  private Function<Map<String, Double>, double[]> compile(
      Source source, Collection<String> standIns) {
    try {
      return new ParameterFormulas(study.model().name(), study.network, standIns)
          .compile(List.of(source));
    } catch (InputException e) {
      throw new InputException(e.getMessage() + offer(), e);
    }
  }

  /** The path that a name stands for. In a simulation, a variable or formula is its final value. */
  private Optional<String> path(String name) {
    boolean symbol = study.labels.containsKey(name);
    if (symbol && study.isOverTime()) {
      return study.isConstant(name)
          ? Optional.empty()
          : Optional.of((study.variable(name).isPresent() ? "final." : "formulas.final.") + name);
    }
    String stable = name.contains(".") ? name : StableEquilibria.PATH + name;
    if (isOfStableState(stable)) {
      return Optional.of(stable);
    }
    boolean inResult = study.sample().values().containsKey(name.split("\\.", 2)[0]);
    if (!inResult && (name.contains(".") || study.variable(name).isPresent())) {
      throw lacking(name);
    }
    return Optional.of(name).filter(each -> inResult);
  }

  /** An item of a list, or of a part that is empty here, may be there in other draws. */
  private void checkIsNumber(String path) {
    Report sample = study.sample();
    int dot = path.lastIndexOf('.');
    boolean mistyped =
        dot > 0
            && !path.substring(dot + 1).matches("\\d+")
            && !path.startsWith("extinct.")
            && !ValuePaths.below(sample, path.substring(0, dot)).isEmpty()
            && !ValuePaths.has(sample, path);
    boolean group =
        Double.isNaN(ValuePaths.number(sample, path)) && !ValuePaths.below(sample, path).isEmpty();
    if (mistyped || group) {
      throw lacking(path);
    }
  }

  private InputException lacking(String path) {
    return new InputException("The result has no single number \"" + path + "\"." + offer());
  }

  private String offer() {
    List<String> paths =
        ValuePaths.first(study.sample()).keySet().stream()
            .filter(path -> !path.matches("(times|courses)\\..*"))
            .toList();
    return paths.isEmpty() ? "" : " The result has: " + String.join(", ", paths) + ".";
  }
}
