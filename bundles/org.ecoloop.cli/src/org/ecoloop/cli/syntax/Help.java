package org.ecoloop.cli.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ecoloop.equations.meaning.Spelling;
import org.ecoloop.formats.Importers;
import org.ecoloop.formats.result.Wrapping;
import org.ecoloop.model.InputException;

/** The commands by subject, and the nearest one to a mistyped word. */
public final class Help {
  private Help() {}

  public static String overview(List<Command> commands, int width) {
    int left = commands.stream().mapToInt(command -> command.name().length()).max().orElse(0);
    StringBuilder text =
        new StringBuilder(
            """
            Usage: ecoloop                          open the workbench
                   ecoloop COMMAND FILE [options]   run one command
                   ecoloop COMMAND --help           list a command's options
                   ecoloop --version
            """);
    Map<String, List<Command>> groups =
        commands.stream()
            .collect(
                Collectors.groupingBy(Command::group, LinkedHashMap::new, Collectors.toList()));
    groups.forEach(
        (group, members) -> {
          text.append('\n').append(group.isEmpty() ? "Commands" : group).append(":\n");
          for (Command command : members) {
            text.append(
                Wrapping.row(
                    List.of("", command.name(), command.description()),
                    new int[] {0, left, width - left - 4},
                    new boolean[3],
                    2));
          }
        });
    String readable =
        Importers.formats().stream()
            .map(format -> format.label() + " (." + String.join(", .", format.extensions()) + ")")
            .collect(Collectors.joining("; ", "FILE is any of: ", "."));
    String status = "Exit status: 0 done, 1 no answer was found, 2 bad input or usage.";
    for (String paragraph : List.of(readable, status)) {
      text.append('\n').append(String.join("\n", Wrapping.lines(paragraph, width))).append('\n');
    }
    return text.toString();
  }

  public static <T extends Command> T find(List<T> commands, String word) {
    for (T command : commands) {
      if (command.name().equals(word)) {
        return command;
      }
    }
    List<String> names = commands.stream().map(Command::name).toList();
    String hint =
        word.startsWith("-") ? " The command comes first, then its file and options." : "";
    throw new InputException(
        "There is no command \"%s\".%s See ecoloop --help."
            .formatted(word, hint + suggestion(word, names)));
  }

  /** A question with a leading space, or nothing if no name is near. */
  static String suggestion(String typed, Collection<String> names) {
    String word = typed.toLowerCase(Locale.ROOT);
    return names.stream()
        .filter(name -> word.length() > 2 && name.startsWith(word))
        .min(Comparator.comparingInt(String::length))
        .or(() -> Spelling.nearest(word, List.copyOf(names)))
        .map(name -> " Did you mean " + name + "?")
        .orElse("");
  }
}
