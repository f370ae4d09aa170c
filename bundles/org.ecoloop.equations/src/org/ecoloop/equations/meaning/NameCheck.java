package org.ecoloop.equations.meaning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.equations.syntax.Expression;
import org.ecoloop.equations.syntax.Problem;

/** Finds the unknown names and the wrong calls in one expression, all of them at once. */
final class NameCheck {
  private static final int MOST_PROBLEMS = 20;

  private final Vocabulary vocabulary;
  private final Collection<String> locals;
  private final List<Problem> problems = new ArrayList<>();

  private NameCheck(Vocabulary vocabulary, Collection<String> locals) {
    this.vocabulary = vocabulary;
    this.locals = locals;
  }

  static List<Problem> of(Expression expression, Vocabulary vocabulary, Collection<String> locals) {
    NameCheck check = new NameCheck(vocabulary, locals);
    check.visit(expression);
    return check.problems;
  }

  private void visit(Expression expression) {
    if (problems.size() >= MOST_PROBLEMS) {
      return;
    }
    if (expression instanceof Expression.Name name && !isValue(name.name())) {
      unknownValue(name.name(), name.start());
    } else if (expression instanceof Expression.Call call) {
      call(call);
    }
    for (Expression part : expression.parts()) {
      visit(part);
    }
  }

  private boolean isValue(String name) {
    return vocabulary.isValue(name) || locals.contains(name);
  }

  private void unknownValue(String name, int start) {
    Vocabulary.Definition function = vocabulary.function(name);
    if (function != null) {
      add(name, start, name + " is a function. Write " + function.usage() + ".");
      return;
    }
    List<String> known = new ArrayList<>(locals);
    known.addAll(vocabulary.values());
    Optional<String> suggestion =
        IntStream.range(0, vocabulary.labels().size())
            .filter(i -> vocabulary.labels().get(i).equalsIgnoreCase(name))
            .mapToObj(vocabulary.variables()::get)
            .findFirst()
            .or(() -> known.stream().filter(name::equalsIgnoreCase).findFirst())
            .or(() -> Spelling.product(name, this::isValue))
            .or(() -> Spelling.nearest(name, known));
    String advice = name.equals("e") ? " For Euler's number write exp(1)." : "";
    if (name.matches("(?i)inf|infinity|infinite")) {
      advice = " A horizon without end is written infinite; a bound without end is left out.";
    }
    problems.add(
        new Problem(
            start,
            start + name.length(),
            "There is no variable, parameter or formula " + name + "." + meant(suggestion) + advice,
            Optional.of(name),
            suggestion));
  }

  private void call(Expression.Call call) {
    String name = call.name();
    int count = call.arguments().size();
    Vocabulary.Definition own = vocabulary.function(name);
    BuiltIn builtIn = BuiltIn.named(name);
    if (vocabulary.input(name) != null) {
      if (count != 1) {
        add(name, call.start(), "An input takes one argument. Write " + name + "(time).");
      }
    } else if (own != null || builtIn != null) {
      if (own != null ? own.arguments().size() != count : !builtIn.takes(count)) {
        add(
            name,
            call.start(),
            "%s is given %s argument%s. Write %s."
                .formatted(
                    name,
                    count,
                    count == 1 ? "" : "s",
                    own != null ? own.usage() : builtIn.usage()));
      }
    } else if (isValue(name)) {
      String lag =
          vocabulary.variable(name) < 0
              ? ""
              : " For an earlier value write delay(" + name + ", lag).";
      add(name, call.start(), name + " is not a function. To multiply, use *." + lag);
    } else {
      Optional<String> suggestion = Spelling.nearest(name, vocabulary.functions());
      problems.add(
          new Problem(
              call.start(),
              call.start() + name.length(),
              "There is no function " + name + "." + meant(suggestion),
              Optional.empty(),
              suggestion));
    }
  }

  private static String meant(Optional<String> suggestion) {
    return suggestion.map(text -> " Did you mean " + text + "?").orElse("");
  }

  private void add(String name, int start, String message) {
    problems.add(new Problem(start, start + name.length(), message));
  }
}
