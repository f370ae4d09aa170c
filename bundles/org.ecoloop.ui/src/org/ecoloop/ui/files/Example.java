package org.ecoloop.ui.files;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.io.InputFiles;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.widgets.Messages;
import org.ecoloop.ui.widgets.Shipped;

/**
 * A model that comes with Ecoloop.
 *
 * @param name its file name
 */
public record Example(String name, String title, String description, URL source) {

  /** All examples, by file name, with those first that have the fewest kinds of parts to learn. */
  public static List<Example> installed() {
    Map<Example, Integer> kinds = new LinkedHashMap<>();
    for (Map.Entry<String, URL> source :
        Shipped.files("examples", "*." + ModelFiles.EXTENSION).entrySet()) {
      try {
        Network network =
            ModelFiles.parse(source.getKey(), Shipped.read(source.getKey(), source.getValue()));
        kinds.put(
            new Example(
                source.getKey(),
                Objects.requireNonNullElse(network.getTitle(), source.getKey()),
                Names.oneLine(network.getDescription()),
                source.getValue()),
            kindsOfParts(network));
      } catch (InputException e) {
        Messages.log("An example cannot be read", e);
      }
    }
    return kinds.keySet().stream().sorted(Comparator.comparing(kinds::get)).toList();
  }

  private static int kindsOfParts(Network network) {
    Set<EClass> kinds = new HashSet<>();
    network.eAllContents().forEachRemaining(part -> kinds.add(part.eClass()));
    return kinds.size();
  }

  /** Opens the user's own copy, which is made first if there is none. */
  public void open(IWorkbenchWindow window) {
    Messages.attempt(
        window.getShell(),
        "Open Example",
        () ->
            copy(window.getShell())
                .ifPresent(file -> ModelEditors.open(window.getActivePage(), file)));
  }

  byte[] content() {
    return Shipped.read(name, source);
  }

  private Optional<Path> copy(Shell shell) {
    Path folder = Folders.own().resolve("Examples");
    Path file = folder.resolve(name);
    if (Files.exists(file) && !Arrays.equals(InputFiles.read(file), content())) {
      String question = "Your copy of this example differs from the original:\n" + file;
      int answer =
          Messages.ask(shell, title, question, "Open My Copy", "Make a New Copy", "Cancel");
      if (answer == 1) {
        file = Folders.freeFile(folder, Folders.stem(file), ModelFiles.EXTENSION);
      } else if (answer != 0) {
        return Optional.empty();
      }
    }
    if (!Files.exists(file)) {
      Folders.create(file, content());
    }
    return Optional.of(file);
  }
}
