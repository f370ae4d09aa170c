package org.ecoloop.workbench;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.MessageBox;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.ecoloop.model.io.InputFiles;

/** The stand-alone workbench. A second start hands its files to the first and ends. */
public final class Application implements IApplication {
  private static final Integer EXIT_FAILED = 2;

  @Override
  public Object start(IApplicationContext context) {
    List<Path> files =
        StartFiles.files(
            (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS),
            System.getProperties());
    Display.setAppName("Ecoloop");
    Location location = Platform.getInstanceLocation();
    try {
      Path folder = choose(location);
      Inbox inbox = new Inbox(folder.resolve(".inbox"));
      boolean locked = location.isSet() ? location.lock() : location.set(url(folder), true);
      if (locked) {
        return run(files, inbox);
      }
      return inbox.deliver(files)
          ? EXIT_OK
          : fail("Ecoloop is running already, but does not answer. Close it and start again.");
    } catch (IOException e) {
      return fail(
          "Ecoloop cannot keep its settings in %s: %s."
              .formatted(e.getMessage(), InputFiles.reason(e)));
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }

  /** The folder for settings. It holds no models, so the user is never asked about it. */
  private static Path choose(Location location) throws IOException {
    Path folder =
        location.isSet()
            ? new File(location.getURL().getPath()).toPath()
            : Path.of(System.getProperty("user.home"), ".ecoloop", "workspace");
    Files.createDirectories(folder);
    if (!Files.isWritable(folder)) {
      throw new AccessDeniedException(folder.toString());
    }
    return folder;
  }

  /** Equinox reads the path of a location as it stands, so it must not be escaped. */
  private static URL url(Path folder) throws IOException {
    return new URL("file", "", folder.toUri().normalize().getPath());
  }

  private static Integer run(List<Path> files, Inbox inbox) {
    // Or the platform reopens the window as it last saved it in passing, however long ago.
    System.setProperty("clearPersistedState", "true");
    // Our theme takes the desktop's colours, dark ones too.
    System.setProperty("org.eclipse.e4.ui.css.theme.disableOSDarkThemeInherit", "true");
    Display display = PlatformUI.createDisplay();
    try {
      int code = PlatformUI.createAndRunWorkbench(display, new ProductAdvisor(files, inbox));
      return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  private static Integer fail(String reason) {
    System.err.println(reason);
    Display display = new Display();
    MessageBox box = new MessageBox(new Shell(display), SWT.ICON_ERROR);
    box.setText("Ecoloop");
    box.setMessage(reason);
    box.open();
    display.dispose();

    return EXIT_FAILED;
  }
}
