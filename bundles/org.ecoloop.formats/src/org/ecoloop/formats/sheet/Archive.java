package org.ecoloop.formats.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Limits;

/**
 * A zip archive in memory, read by its central directory (PKWARE's APPNOTE, with Zip64). The JDK
 * does that only for files, and its stream reader fails on archives that were written as a stream.
 */
final class Archive {
  private static final int MOST_PARTS = 2000;
  private static final int END = 0x06054b50;
  private static final int END_LENGTH = 22;
  private static final int LOCATOR = 0x07064b50;
  private static final int LOCATOR_LENGTH = 20;
  private static final int ENTRY = 0x02014b50;
  private static final int ENTRY_LENGTH = 46;
  private static final int HEADER_LENGTH = 30;
  private static final long IN_ZIP64_FIELD = 0xFFFFFFFFL;

  private record Entry(boolean stored, int checksum, int size, int packedSize, int header) {}

  private final Source source;
  private final ByteBuffer bytes;
  private final Map<String, Entry> entries = new HashMap<>();
  private long total;

  Archive(Source source) {
    this.source = source;
    bytes = ByteBuffer.wrap(source.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    try {
      int at = directory();
      for (int count = 0; bytes.getInt(at) == ENTRY; count++) {
        at = entry(at, count);
      }
    } catch (IndexOutOfBoundsException | ArithmeticException e) {
      throw damaged();
    }
  }

  boolean has(String name) {
    return entries.containsKey(key(name));
  }

  /** A part that the archive has. */
  byte[] read(String name) {
    Entry entry = entries.get(key(name));
    Inflater inflater = new Inflater(true);
    try {
      int at = entry.header();
      int start = at + HEADER_LENGTH + bytes.getChar(at + 26) + bytes.getChar(at + 28);
      InputStream packed = new ByteArrayInputStream(source.bytes(), start, entry.packedSize());
      byte[] content =
          (entry.stored() ? packed : new InflaterInputStream(packed, inflater, 1 << 16))
              .readNBytes(entry.size());
      CRC32 checksum = new CRC32();
      checksum.update(content);
      if ((int) checksum.getValue() != entry.checksum()) {
        throw damaged();
      }
      return content;
    } catch (IOException | IndexOutOfBoundsException e) {
      throw damaged();
    } finally {
      inflater.end();
    }
  }

  private int directory() {
    int end = bytes.limit() - END_LENGTH;
    while (bytes.getInt(end) != END) {
      end--;
    }
    int locator = end - LOCATOR_LENGTH;
    return locator >= 0 && bytes.getInt(locator) == LOCATOR
        ? Math.toIntExact(bytes.getLong(Math.toIntExact(bytes.getLong(locator + 8)) + 48))
        : bytes.getInt(end + 16);
  }

  /** Reads one entry of the directory and returns where the next starts. */
  private int entry(int at, int count) {
    int nameLength = bytes.getChar(at + 28);
    int extra = at + ENTRY_LENGTH + nameLength;
    int extraEnd = extra + bytes.getChar(at + 30);
    while (extra < extraEnd && bytes.getChar(extra) != 1) {
      extra += 4 + bytes.getChar(extra + 2);
    }
    int[] offsets = {24, 20, 42};
    long[] values = new long[offsets.length];
    for (int i = 0, wide = extra + 4; i < offsets.length; i++) {
      values[i] = Integer.toUnsignedLong(bytes.getInt(at + offsets[i]));
      if (values[i] == IN_ZIP64_FIELD) {
        values[i] = bytes.getLong(wide) & Long.MAX_VALUE;
        wide += Long.BYTES;
      }
    }
    total += Math.min(values[0], Integer.MAX_VALUE);
    if (total > Limits.FILE_BYTES || count >= MOST_PARTS) {
      throw source.fault(
          0,
          "the workbook unpacks to more than "
              + (Limits.FILE_BYTES >> 20)
              + " MB or 2,000 parts, which is Ecoloop's limit.");
    }
    entries.put(
        key(new String(source.bytes(), at + ENTRY_LENGTH, nameLength, UTF_8)),
        new Entry(
            bytes.getChar(at + 10) == 0,
            bytes.getInt(at + 16),
            (int) values[0],
            Math.toIntExact(values[1]),
            Math.toIntExact(values[2])));
    return extraEnd + bytes.getChar(at + 32);
  }

  /** Names of parts have no case, and some writers use backslashes or leave spaces encoded. */
  private static String key(String name) {
    String path = name.replace('\\', '/').replace("%20", " ").toLowerCase(Locale.ROOT);
    return path.startsWith("/") ? path.substring(1) : path;
  }

  private InputException damaged() {
    return source.fault(0, "the workbook is damaged or cut off. Use a complete copy.");
  }
}
