package org.ecoloop.ui.drawing.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.ecoloop.render.drawing.Picture;
import org.ecoloop.render.files.PictureFormat;
import org.ecoloop.ui.files.Folders;
import org.ecoloop.ui.files.SaveDialog;
import org.ecoloop.ui.widgets.MenuItems;
import org.ecoloop.ui.widgets.Messages;

/** Writes a diagram or chart as a file for a paper. */
public final class PictureExport {
  private static final double PRINT_SCALE = 300 / 96.0;
  private static final double MOST_PIXELS = 24e6;

  private PictureExport() {}

  /** An item for each format, which writes a diagram beside its model's file. */
  public static List<IContributionItem> items(
      Shell shell, Supplier<Path> model, Supplier<Picture> diagram) {
    return Stream.of(PictureFormat.values())
        .map(
            format ->
                MenuItems.push(
                    "Export as " + format + "…",
                    () ->
                        ask(
                            shell,
                            model.get().getParent(),
                            Folders.stem(model.get()),
                            format,
                            diagram)))
        .toList();
  }

  /** Asks for a name and writes the picture, or says why not. */
  public static void ask(
      Shell shell, Path folder, String stem, PictureFormat format, Supplier<Picture> source) {
    String title = "Export as " + format;
    Picture picture = source.get();
    Optional<Path> file = SaveDialog.ask(shell, title, folder, stem, format.extension());
    if (file.isPresent()
        && Messages.attempt(
            shell, title, () -> Folders.export(file.get(), bytes(picture, format)))) {
      Folders.remember(file.get());
      format.warnings(picture).forEach(warning -> MessageDialog.openWarning(shell, title, warning));
    }
  }

  /** A PNG has 300 pixels an inch, or fewer for a picture far larger than a page. */
  public static byte[] bytes(Picture picture, PictureFormat format) {
    double area = picture.bounds().width() * picture.bounds().height();
    return format.write(picture, Math.min(PRINT_SCALE, Math.sqrt(MOST_PIXELS / area)));
  }
}
