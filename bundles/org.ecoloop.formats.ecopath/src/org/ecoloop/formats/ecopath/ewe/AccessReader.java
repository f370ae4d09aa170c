package org.ecoloop.formats.ecopath.ewe;

import com.healthmarketscience.jackcess.Database;
import com.healthmarketscience.jackcess.DatabaseBuilder;
import com.healthmarketscience.jackcess.util.MemFileChannel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.ModelReader;
import org.ecoloop.formats.text.Source;

/** Reads the Access databases in which EwE keeps its models. The file is never written. */
public final class AccessReader implements ModelReader {
  /** Jackcess logs each index that it could not update. Held, or the level would be lost. */
  private static final Logger LOG = Logger.getLogger("com.healthmarketscience.jackcess");

  @Override
  public boolean recognises(Source source) {
    return source.isDatabase();
  }

  @Override
  public Imported read(Source source, ImportOptions options) {
    if (!source.isDatabase()) {
      throw source.fault(
          0,
          "this is not an Access database, so it is damaged or not of the kind that its name says.");
    }
    LOG.setLevel(Level.OFF);
    try (FileChannel channel = channel(source);
        Database database = AccessTables.guarded(source, () -> open(channel))) {
      return EweModel.read(source, new AccessTables(source, database));
    } catch (IOException e) {
      throw AccessTables.damaged(source);
    }
  }

  private static FileChannel channel(Source source) throws IOException {
    return source.isWhole()
        ? MemFileChannel.newChannel(new ByteArrayInputStream(source.bytes()))
        : FileChannel.open(source.files().get(0));
  }

  private static Database open(FileChannel channel) throws IOException {
    Database database = new DatabaseBuilder().setChannel(channel).setReadOnly(true).open();
    database.setLinkResolver(
        (linker, name) -> {
          throw new IOException("Linked tables are not followed");
        });
    database.setEvaluateExpressions(false);
    return database;
  }
}
