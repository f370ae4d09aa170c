package org.ecoloop.formats.ecopath.ewe;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.healthmarketscience.jackcess.Database;
import com.healthmarketscience.jackcess.Database.FileFormat;
import com.healthmarketscience.jackcess.DatabaseBuilder;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Limits;
import org.ecoloop.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AccessReaderTest {
  private final Network fromXml = Estuary.readXml(new Estuary().xml()).network();

  @TempDir private Path folder;

  private static Network read(Path file) {
    return Estuary.read(new AccessReader(), Source.of(file)).network();
  }

  @ParameterizedTest
  @EnumSource(
      value = FileFormat.class,
      names = {"V2000", "V2010"})
  void aDatabaseGivesWhatItsXmlGivesAndIsLeftAsItWas(FileFormat format) throws IOException {
    Path file = new Estuary().database(folder.resolve("estuary.ewemdb"), format);
    byte[] before = Files.readAllBytes(file);
    assertTrue(EcoreUtil.equals(fromXml, read(file)));
    assertArrayEquals(before, Files.readAllBytes(file));
  }

  @Test
  void aDatabasePastTheLimitOnFilesIsReadInPlace() throws IOException {
    Path file = new Estuary().database(folder.resolve("maps.ewemdb"), FileFormat.V2000);
    try (RandomAccessFile padded = new RandomAccessFile(file.toFile(), "rw")) {
      padded.setLength(8L * Limits.FILE_BYTES);
    }
    assertTrue(EcoreUtil.equals(fromXml, read(file)));
  }

  @Test
  void aLinkedTableIsNotFollowed() throws IOException {
    Path other = new Estuary().database(folder.resolve("other.ewemdb"), FileFormat.V2000);
    Path file =
        new Estuary()
            .change("EcopathCatch", text -> null)
            .database(folder.resolve("linked.ewemdb"), FileFormat.V2000);
    try (Database database = DatabaseBuilder.open(file)) {
      database.createLinkedTable("EcopathCatch", other.toString(), "EcopathCatch");
    }
    String message = assertThrows(InputException.class, () -> read(file)).getMessage();
    assertTrue(message.contains("EcopathCatch is a link to another database"), message);
  }

  @Test
  void aDatabaseThatIsCutOffIsRefused() throws IOException {
    Path file = new Estuary().database(folder.resolve("half.ewemdb"), FileFormat.V2000);
    try (RandomAccessFile cut = new RandomAccessFile(file.toFile(), "rw")) {
      cut.setLength(cut.length() / 2);
    }
    String message = assertThrows(InputException.class, () -> read(file)).getMessage();
    assertTrue(message.contains("damaged, cut off"), message);
  }
}
