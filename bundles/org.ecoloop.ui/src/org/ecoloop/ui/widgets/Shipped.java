package org.ecoloop.ui.widgets;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.runtime.FileLocator;
import org.ecoloop.model.InputException;
import org.ecoloop.model.io.InputFiles;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The files of a folder of the project that the build copies into this bundle. */
public final class Shipped {
  private Shipped() {}

  /** By their names, in order. A bundle that runs from its sources has the folder beside it. */
  public static Map<String, URL> files(String folder, String pattern) {
    Bundle bundle = FrameworkUtil.getBundle(Shipped.class);
    Map<String, URL> sources = new TreeMap<>();
    for (String resource :
        bundle
            .adapt(BundleWiring.class)
            .listResources(folder, pattern, BundleWiring.LISTRESOURCES_LOCAL)) {
      sources.put(resource.substring(resource.lastIndexOf('/') + 1), bundle.getResource(resource));
    }
    Optional<Path> checkout =
        FileLocator.getBundleFileLocation(bundle)
            .map(place -> place.toPath().resolve("../../" + folder))
            .filter(Files::isDirectory);
    if (sources.isEmpty() && checkout.isPresent()) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(checkout.get(), pattern)) {
        for (Path file : files) {
          sources.put(file.getFileName().toString(), file.toUri().toURL());
        }
      } catch (IOException e) {
        Messages.log("The folder " + folder + " cannot be listed", e);
      }
    }
    return sources;
  }

  /** Throws {@link InputException} if it cannot be read. */
  public static byte[] read(String name, URL source) {
    try (InputStream in = source.openStream()) {
      return InputFiles.read(name, in);
    } catch (IOException e) {
      throw new InputException(name + ": " + InputFiles.reason(e) + ".", e);
    }
  }
}
