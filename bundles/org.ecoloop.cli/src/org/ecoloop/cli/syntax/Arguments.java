package org.ecoloop.cli.syntax;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.model.InputException;
import org.ecoloop.model.io.InputFiles;
import picocli.CommandLine.ParseResult;

/** What was typed after a command. Options are named without their dashes. */
public record Arguments(String command, ParseResult parsed) {

  public boolean hasFile() {
    return parsed.hasMatchedPositional(0);
  }

  public Path file() {
    if (!hasFile()) {
      throw new InputException("Name a model file: ecoloop " + command + " FILE [options].");
    }
    return InputFiles.path(parsed.matchedPositionalValue(0, ""));
  }

  /** The operands of a command that takes several. */
  public List<Path> files() {
    return Arrays.stream(parsed.matchedPositionalValue(0, new String[0]))
        .map(InputFiles::path)
        .toList();
  }

  public boolean has(String name) {
    return parsed.hasMatchedOption("--" + name);
  }

  public List<String> all(String name) {
    return List.of(parsed.matchedOptionValue("--" + name, new String[0]));
  }

  public Optional<String> one(String name) {
    if (all(name).size() > 1) {
      throw new InputException("--" + name + " is given twice. Give it once.");
    }
    return all(name).stream().findFirst();
  }

  public Optional<Long> integer(String name) {
    try {
      return one(name).map(text -> Long.valueOf(text.strip()));
    } catch (NumberFormatException e) {
      throw new InputException(
          "--%s: \"%s\" is not a whole number.".formatted(name, all(name).get(0)), e);
    }
  }

  /** The constant whose name was typed, in any case. */
  public <T extends Enum<T>> Optional<T> choice(String name, T[] constants) {
    List<String> words =
        Arrays.stream(constants).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    return one(name).map(text -> constants[indexAmong(name, text, words)]);
  }

  /** The request with the values that were typed for these options of an analysis. */
  public Request fill(Request request, List<Option> options) {
    Request filled = request;
    for (Option option : options) {
      if (has(option.name())) {
        filled =
            filled.with(
                option.name(),
                option.kind() == Option.Kind.FLAG ? List.of("true") : all(option.name()));
      }
    }
    return filled;
  }

  /** The files that an option names. */
  public List<Path> paths(String name) {
    return all(name).stream().map(InputFiles::path).toList();
  }

  /** The files that were named as tables for these options. */
  public List<Path> tables(List<Option> options) {
    return options.stream()
        .filter(option -> option.kind() == Option.Kind.TABLE)
        .flatMap(option -> paths(option.name()).stream())
        .toList();
  }

  /** The request without the options that only repeat their default. */
  public static Request withoutDefaults(Request request, List<Option> options) {
    Request bare = request;
    for (Option option : options) {
      if (request.texts(option).equals(option.defaultValue().stream().toList())) {
        bare = bare.with(option.name(), List.of());
      }
    }
    return bare;
  }

  public static int indexAmong(String name, String text, List<String> words) {
    int index = words.indexOf(text.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          "--%s: \"%s\" is not one of %s.".formatted(name, text, String.join(", ", words)));
    }
    return index;
  }
}
