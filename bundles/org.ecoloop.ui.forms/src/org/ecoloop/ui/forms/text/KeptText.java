package org.ecoloop.ui.forms.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.Platform;
import org.ecoloop.model.InputException;
import org.ecoloop.model.io.AtomicFiles;
import org.ecoloop.ui.widgets.Messages;

/**
 * Typed text that the model could not take. It is kept in the workspace, past closing and crashes,
 * until it is mended or discarded.
 *
 * @param origin a digest of the printed model from which the typing began
 */
record KeptText(String origin, String text) {
  static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
  }

  static Optional<KeptText> of(Path model) {
    try {
      String[] parts =
          Files.exists(store(model))
              ? Files.readString(store(model)).split("\n", 2)
              : new String[0];
      return parts.length == 2 ? Optional.of(new KeptText(parts[0], parts[1])) : Optional.empty();
    } catch (IOException e) {
      Messages.log("Cannot read the typed text of " + model, e);
      return Optional.empty();
    }
  }

  void keep(Path model) {
    try {
      AtomicFiles.write(store(model), (origin + "\n" + text).getBytes(StandardCharsets.UTF_8));
    } catch (InputException e) {
      Messages.log("Cannot keep the typed text of " + model, e);
    }
  }

  static void drop(Path model) {
    try {
      Files.deleteIfExists(store(model));
    } catch (IOException e) {
      Messages.log("Cannot delete the typed text of " + model, e);
    }
  }

  private static Path store(Path model) {
    return Platform.getStateLocation(Platform.getBundle("org.ecoloop.ui.forms"))
        .toPath()
        .resolve(digest(model.toAbsolutePath().normalize().toString()) + ".text");
  }
}
