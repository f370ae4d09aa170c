package org.ecoloop.cli.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.InputException;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The options of one command, which picocli parses and lists. Values stay text. */
public final class Syntax {
  /** The option that is also called -o. */
  public static final String OUTPUT = "output";

  private static final int NARROWEST_HELP = 60;

  private final String command;
  private final CommandSpec spec = CommandSpec.create().interpolateVariables(false);

  public Syntax(String command) {
    this.command = command;
    spec.name("ecoloop " + command);
    spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
  }

  /** The command's own options, then those that choose the model. */
  public static Syntax ofCommand(Command command, Consumer<Syntax> modelOptions) {
    Syntax syntax = new Syntax(command.name());
    syntax.spec.usageMessage().description(literal(command.description()), "");
    Command.Operands operands = command.operands();
    syntax
        .spec
        .usageMessage()
        .customSynopsis("ecoloop " + command.name() + operands.synopsis + " [options]");
    if (operands != Command.Operands.NONE) {
      boolean one = operands != Command.Operands.SHARDS;
      syntax.spec.addPositional(
          PositionalParamSpec.builder()
              .index(one ? "0" : "0..*")
              .arity(one ? "0..1" : "0..*")
              .type(one ? String.class : String[].class)
              .hidden(true)
              .build());
    }
    command.declare(syntax);
    if (operands == Command.Operands.MODEL) {
      modelOptions.accept(syntax);
    }
    syntax.spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    return syntax;
  }

  public void flag(String name, String description) {
    add(OptionSpec.builder("--" + name).type(boolean.class).arity("0"), description);
  }

  /** An option with a value. {@link Arguments} decides whether it may be repeated. */
  public void value(String name, String label, String description) {
    String[] names =
        name.equals(OUTPUT) ? new String[] {"-o", "--" + name} : new String[] {"--" + name};
    add(OptionSpec.builder(names).type(String[].class).arity("1").paramLabel(label), description);
  }

  public void option(Option option) {
    String description =
        option.description()
            + option.defaultValue().map(value -> " Default: " + value + ".").orElse("")
            + (option.isRequired() ? " Required." : "")
            + (option.isRepeatable() ? " Repeatable." : "");
    if (option.kind() == Option.Kind.FLAG) {
      flag(option.name(), description);
    } else {
      value(option.name(), label(option), description);
    }
  }

  public Arguments parse(List<String> words) {
    try {
      return new Arguments(command, parser().parseArgs(words.toArray(String[]::new)));
    } catch (ParameterException e) {
      throw new InputException(explain(e) + " See ecoloop " + command + " --help.", e);
    }
  }

  public String help(int width) {
    spec.usageMessage()
        .sortOptions(false)
        .width(Math.max(NARROWEST_HELP, width))
        .longOptionsMaxWidth(26);
    spec.parser().separator(" ");
    return parser().getUsageMessage(Ansi.OFF);
  }

  private picocli.CommandLine parser() {
    return new picocli.CommandLine(spec);
  }

  private String explain(ParameterException failure) {
    if (failure instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      return word.startsWith("-")
          ? "%s has no option %s.%s"
              .formatted(
                  command, word, Help.suggestion(word.split("=", 2)[0], spec.optionsMap().keySet()))
          : "\"%s\" is one word too many. Put quotes around a name with spaces.".formatted(word);
    }
    if (failure instanceof MissingParameterException missing
        && missing.getMissing().get(0) instanceof OptionSpec option) {
      return option.longestName() + " needs a value: " + option.paramLabel() + ".";
    }
    return Words.capitalised(failure.getMessage()) + ".";
  }

  private void add(OptionSpec.Builder option, String description) {
    spec.addOption(option.description(literal(description)).build());
  }

  private static String label(Option option) {
    return switch (option.kind()) {
      case INTEGER -> "N";
      case NUMBER -> "NUMBER";
      case CHOICE -> String.join("|", option.choices());
      case VARIABLE -> "VARIABLE";
      case SIGNED_VARIABLES -> "A=+,B=-";
      case RANGE -> "NAME=FROM:TO";
      case ANALYSIS -> "COMMAND";
      case SCENARIOS -> "S1,S2";
      case TABLE -> "PATH";
      default -> "TEXT";
    };
  }

  private static String literal(String text) {
    return text.replace("%", "%%");
  }
}
