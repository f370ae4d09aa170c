package org.ecoloop.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.ecoloop.cli.console.Console;
import org.ecoloop.cli.console.Progress;
import org.ecoloop.cli.console.Status;
import org.ecoloop.cli.syntax.Arguments;
import org.ecoloop.cli.syntax.Command;
import org.ecoloop.cli.syntax.ShellWords;
import org.ecoloop.cli.syntax.Syntax;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;

/**
 * Answers each line before it reads the next, so that a script can choose its commands as it goes.
 *
 * @param runner runs the words of a command and returns its status; it throws nothing
 */
public record BatchCommand(ToIntBiFunction<List<String>, Console> runner) implements Command {
  @Override
  public String name() {
    return "batch";
  }

  @Override
  public String description() {
    return "Reads one command a line, from standard input or a file, and answers each with a line of JSON.";
  }

  @Override
  public Operands operands() {
    return Operands.SCRIPT;
  }

  @Override
  public void declare(Syntax syntax) {}

  @Override
  public int run(Arguments arguments, Console console, Progress progress) {
    if (console instanceof Reply) {
      throw new InputException("A batch cannot start another. Give its lines themselves.");
    }
    Iterator<String> lines =
        arguments.hasFile() && !arguments.file().toString().equals("-")
            ? Source.of(arguments.file()).text().lines().iterator()
            : new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().iterator();
    for (long number = 1; lines.hasNext(); number++) {
      String line = lines.next().replace("\ufeff", "").strip();
      if (!line.isEmpty() && !line.startsWith("#")) {
        Reply reply = new Reply();
        int status = run(line, reply);
        progress.checkCancelled();
        console.print(reply.toJson(number, status) + "\n");
      }
    }
    return Status.DONE;
  }

  private int run(String line, Reply reply) {
    try {
      return runner.applyAsInt(
          line.startsWith("[") ? jsonWords(line) : ShellWords.split(line), reply);
    } catch (InputException e) {
      reply.say(e.getMessage());
      return Status.BAD_INPUT;
    }
  }

  private static List<String> jsonWords(String line) {
    String remedy = "A line that starts with [ must be a JSON array of words.";
    Gson json = new GsonBuilder().setStrictness(Strictness.STRICT).create();
    try {
      List<String> words = Arrays.asList(json.fromJson(line, String[].class));
      if (words.isEmpty() || words.contains(null)) {
        throw new InputException(remedy);
      }
      return words;
    } catch (JsonParseException e) {
      throw new InputException(remedy, e);
    }
  }
}
