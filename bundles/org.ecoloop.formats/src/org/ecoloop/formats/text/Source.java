package org.ecoloop.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Limits;
import org.ecoloop.model.io.InputFiles;

/** The content of a user's file, unpacked if it was gzipped. Not for use by several threads. */
public final class Source {
  private static final int START_BYTES = 8192;
  private static final Pattern DATABASE = Pattern.compile("\0\1\0\0Standard (Jet|ACE) DB");

  private final String name;
  private final Path file;
  private final byte[] bytes;
  private final Set<String> notices;
  private final List<Path> siblings = new ArrayList<>();
  private String start;
  private boolean whole = true;

  private Source(String name, Path file, byte[] content, Set<String> notices) {
    this.name = name;
    this.file = file;
    this.notices = notices;
    boolean gzipped = content.length > 1 && content[0] == 0x1f && content[1] == (byte) 0x8b;
    bytes = gzipped ? unpack(content) : content;
  }

  public static Source of(Path file) {
    if (file.toFile().length() > Limits.FILE_BYTES) {
      Source large = new Source(file.toString(), file, head(file), new LinkedHashSet<>());
      if (large.isDatabase()) {
        large.whole = false;
        return large;
      }
    }
    return new Source(file.toString(), file, InputFiles.read(file), new LinkedHashSet<>());
  }

  /** Content that lies in no file; the name is for messages and for its extension. */
  public static Source of(String name, byte[] content) {
    try {
      byte[] limited = InputFiles.read(name, new ByteArrayInputStream(content));
      return new Source(name, null, limited, new LinkedHashSet<>());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Another file in the same folder. Its notices join this one's. */
  public Source sibling(String fileName) {
    if (file == null) {
      throw fault(0, "this needs " + fileName + " beside it. Save both in one folder.");
    }
    Path other = file.resolveSibling(fileName);
    siblings.add(other);
    return new Source(other.toString(), other, InputFiles.read(other), notices);
  }

  /** The files that were read, which an output must not replace. */
  public List<Path> files() {
    return Stream.concat(Stream.ofNullable(file), siblings.stream()).toList();
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  /** The content itself, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  /** Whether the content is an Access database. */
  public boolean isDatabase() {
    return DATABASE
        .matcher(new String(bytes, 0, Math.min(bytes.length, START_BYTES), ISO_8859_1))
        .lookingAt();
  }

  /**
   * False for a database past the limit on files, which is read in place: the bytes are its start.
   */
  public boolean isWhole() {
    return whole;
  }

  public boolean isEmpty() {
    return bytes.length <= START_BYTES && start().isEmpty();
  }

  /**
   * The first few thousand characters without leading space, to tell formats apart. Never fails.
   */
  public String start() {
    if (start == null) {
      start = Decoding.roughly(bytes, Math.min(bytes.length, START_BYTES)).stripLeading();
    }
    return start;
  }

  /**
   * The content as text, with {@code \n} as the line end and without a byte-order mark. UTF-8,
   * UTF-16 and UTF-32 are told by their bytes; anything else is Windows-1252, with a notice.
   *
   * @throws InputException if the content is not text, or mixes encodings
   */
  public String text() {
    return Decoding.text(this);
  }

  /** Records a guess that the user should hear of. */
  public void notice(String sentence) {
    notices.add(sentence);
  }

  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** An error at a line, or in the file as a whole for 0. The sentence starts in lower case. */
  public InputException fault(int line, String sentence) {
    return InputException.at(name, line, sentence);
  }

  /** The start of a database, or nothing: reading any other file whole then tells what is wrong. */
  private static byte[] head(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(START_BYTES);
      return head.length > 0 && head[0] == 0 ? head : new byte[0];
    } catch (IOException e) {
      return new byte[0];
    }
  }

  private byte[] unpack(byte[] content) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(content), 1 << 16)) {
      return InputFiles.read(name, in);
    } catch (IOException e) {
      throw fault(0, "the compressed file is damaged or cut off. Use a complete copy.");
    }
  }
}
