package org.ecoloop.ui.storage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ecoloop.formats.eco.EcoFormat;
import org.ecoloop.formats.eco.ModelText;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Network;
import org.ecoloop.model.io.InputFiles;
import org.ecoloop.model.io.ModelFiles;

/** Reads and writes a model in the form that its file's extension names. */
public final class StoredModels {
  private static final String TEXT = "eco";
  private static final List<String> EXTENSIONS = List.of(ModelFiles.EXTENSION, TEXT);

  private StoredModels() {}

  /** Whether an editor opens a file of this name, which then needs no import. */
  public static boolean isModel(String name) {
    return EXTENSIONS.stream().anyMatch(extension -> has(name, extension));
  }

  /** The extensions under which a model can be saved, with that of its file first. */
  public static List<String> extensions(Path file) {
    return isText(file) ? List.of(TEXT, ModelFiles.EXTENSION) : EXTENSIONS;
  }

  public static Network load(Path file) {
    return isText(file) ? parse(file, InputFiles.read(file)) : ModelFiles.load(file);
  }

  public static Network parse(Path file, byte[] content) {
    return text(file, content)
        .map(text -> ModelText.read(file.toString(), text))
        .orElseGet(() -> ModelFiles.parse(file.toString(), content));
  }

  /** Notes the wording of the file from which the model, as it is now, was read. */
  public static void keepWording(Path file, byte[] content, Network network) {
    text(file, content)
        .ifPresent(text -> Wordings.remember(network, ModelText.print(network), text));
  }

  /** What the file should hold. Text is as the user last worded this very model, if ever. */
  public static byte[] content(Path file, Network network) {
    if (!isText(file)) {
      return ModelFiles.toBytes(network);
    }
    String printed = new String(new EcoFormat().write(network).content(), StandardCharsets.UTF_8);
    return Wordings.of(network, printed).getBytes(StandardCharsets.UTF_8);
  }

  /** Whether the file would keep a wording that it does not have yet. */
  public static boolean isReworded(Path file, Network network) {
    return isText(file) && Wordings.isUnsaved(network);
  }

  private static Optional<String> text(Path file, byte[] content) {
    return isText(file)
        ? Optional.of(Source.of(file.toString(), content).text())
        : Optional.empty();
  }

  private static boolean isText(Path file) {
    return has(file.toString(), TEXT);
  }

  private static boolean has(String name, String extension) {
    return name.toLowerCase(Locale.ROOT).endsWith("." + extension);
  }
}
