package org.ecoloop.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.ecoloop.analysis.Experiment;
import org.ecoloop.analysis.ModelMaker;
import org.ecoloop.cli.commands.MakerCommand;
import org.ecoloop.cli.shards.ExperimentCommand;
import org.ecoloop.cli.syntax.Command;

/** The commands from the extension point {@code org.ecoloop.cli.commands}. */
final class Contributed {
  private static final String POINT = "org.ecoloop.cli.commands";

  private Contributed() {}

  /** In the order of their names. Their classes are loaded only when they are chosen. */
  static List<Command> commands() {
    if (RegistryFactory.getRegistry() == null) {
      return List.of();
    }
    return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(POINT))
        .filter(element -> element.getAttribute("command") != null)
        .map(Contributed::command)
        .sorted(Comparator.comparing(Command::name))
        .toList();
  }

  private static Command command(IConfigurationElement element) {
    String name = element.getAttribute("command");
    String description = element.getAttribute("description");
    String group = Objects.toString(element.getAttribute("group"), "");
    return element.getName().equals("experiment")
        ? new ExperimentCommand(
            name,
            group,
            element.getAttribute("label"),
            description,
            () -> (Experiment) create(element))
        : new MakerCommand(name, group, description, () -> (ModelMaker) create(element));
  }

  private static Object create(IConfigurationElement element) {
    try {
      return element.createExecutableExtension("class");
    } catch (CoreException e) {
      throw new IllegalStateException(
          "The command " + element.getAttribute("command") + " cannot be loaded", e);
    }
  }
}
