package org.ecoloop.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.ecoloop.model.InputException;
import org.ecoloop.model.io.AtomicFiles;
import org.ecoloop.model.io.InputFiles;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.storage.StoredModels;
import org.osgi.framework.FrameworkUtil;

/** Where the user's files go unless they say otherwise. */
public final class Folders {
  private static final String LAST = "lastFolder";

  private Folders() {}

  /** The folder for new models and copies of examples. It may not exist yet. */
  public static Path own() {
    Path home = Path.of(System.getProperty("user.home"));
    Path documents = home.resolve("Documents");
    return (Files.isDirectory(documents) ? documents : home).resolve("Ecoloop");
  }

  /** The folder that the user chose last, or else {@link #own}. */
  public static Path last() {
    String last = settings().get(LAST);
    return last != null && Files.isDirectory(Path.of(last)) ? Path.of(last) : own();
  }

  public static void remember(Path file) {
    settings().put(LAST, file.toAbsolutePath().getParent().toString());
  }

  /** A file in the folder that does not exist yet, with a number after the stem if need be. */
  static Path freeFile(Path folder, String stem, String extension) {
    Path file = folder.resolve(stem + "." + extension);
    for (int number = 2; Files.exists(file); number++) {
      file = folder.resolve(stem + " (" + number + ")." + extension);
    }
    return file;
  }

  /** The name of a file without its extension. */
  public static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Whether the name is that of a model file. */
  static boolean isModel(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + ModelFiles.EXTENSION);
  }

  /** Writes an export, which must not take the place of a model. */
  public static void export(Path file, byte[] content) {
    if (isModel(file)) {
      throw new InputException(file + ": this is the name of a model. Choose another extension.");
    } else if (StoredModels.isModel(file.toString())
        && Display.getCurrent() != null
        && ModelEditors.find(file).isPresent()) {
      throw new InputException(file + ": this model is open. Choose another name.");
    }
    AtomicFiles.write(file, content);
  }

  /** Writes a file, and first the folders that lead to it. */
  static void create(Path file, byte[] content) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent().normalize());
    } catch (IOException e) {
      throw new InputException(
          file.getParent() + ": the folder cannot be made: " + InputFiles.reason(e) + ".", e);
    }
    AtomicFiles.write(file, content);
  }

  private static IDialogSettings settings() {
    return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Folders.class))
        .getDialogSettings();
  }
}
