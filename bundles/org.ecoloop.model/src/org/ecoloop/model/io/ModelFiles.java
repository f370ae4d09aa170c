package org.ecoloop.model.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.Network;

/**
 * Reads and writes {@code .ecoloop} files: UTF-8 XMI with one element a line. Every failure is an
 * {@code InputException} that names the file, the line and the cause.
 */
public final class ModelFiles {
  public static final String EXTENSION = "ecoloop";

  /** The number at the end of the namespace that this release writes. */
  static final int FORMAT_VERSION = Migration.CHAIN.size() + 1;

  private ModelFiles() {}

  /** The network in a file; it belongs to no resource. */
  public static Network load(Path file) {
    return parse(file.toString(), InputFiles.read(file));
  }

  /** The network in the content of a file; {@code name} is for messages. */
  public static Network parse(String name, byte[] content) {
    NetworkResource resource = newResource();
    resource.parse(name, content);
    return (Network) resource.getContents().remove(0);
  }

  /** Saves atomically: after any failure the old file is whole. */
  public static void save(Network network, Path file) {
    AtomicFiles.write(file, toBytes(network));
  }

  public static byte[] toBytes(Network network) {
    NetworkResource resource = newResource();
    resource.getContents().add(EcoreUtil.copy(network));
    var content = new ByteArrayOutputStream();
    try {
      resource.save(content, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return content.toByteArray();
  }

  private static NetworkResource newResource() {
    return new NetworkResource(URI.createURI("model." + EXTENSION));
  }
}
