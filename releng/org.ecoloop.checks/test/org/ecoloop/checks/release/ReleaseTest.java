package org.ecoloop.checks.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.ecoloop.checks.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs and scripts that were written for a release keep working. */
public class ReleaseTest {
  private static final Path RECORD = Folders.root().resolve("releng/org.ecoloop.checks/released");

  @TempDir private Path folder;

  /** Records a release in the named folder, whose json.txt gives the command lines to run. */
  public static void main(String[] arguments) throws Exception {
    Path record = Path.of(arguments[0]);
    Path scratch = Files.createTempDirectory("release");
    Set<String> lines = Promises.parse(Files.readString(record.resolve("json.txt"))).subjects();
    Files.writeString(record.resolve("bundles.txt"), BundleFacts.read().toString());
    Files.writeString(record.resolve("commands.txt"), CommandFacts.flags(scratch).toString());
    Files.writeString(record.resolve("json.txt"), CommandFacts.keys(lines, scratch).toString());
  }

  @Test
  void exportedTypesAndExtensionPointsStay() throws Exception {
    assertKept(released("bundles.txt"), BundleFacts.read());
  }

  @Test
  void commandsAndFlagsStay() throws IOException {
    assertKept(released("commands.txt"), CommandFacts.flags(folder));
  }

  @Test
  void jsonKeysStay() throws IOException {
    Promises released = released("json.txt");
    assertKept(released, CommandFacts.keys(released.subjects(), folder));
  }

  public interface Released {
    int size();

    default String label(int index) {
      return "";
    }
  }

  public interface Grown extends Released {
    default void reset() {}
  }

  public interface Changed {
    int size();

    void reset();

    default String label(long index) {
      return "";
    }
  }

  @Test
  void aChangedSignatureOrANewAbstractMethodIsFound() {
    assertEquals(List.of(), type(Released.class).brokenBy(type(Grown.class)));
    assertEquals(
        List.of("T lost String label(int)", "T gained abstract reset()"),
        type(Released.class).brokenBy(type(Changed.class)));
  }

  @Test
  void aLostCommandFlagOrChoiceAndANewRequiredFlagAreFound() {
    Promises imagined =
        Promises.parse(
            """
            command flip :: --seed=
            command paths :: --form=; --format=json; --format=xml; !required --to
            """);
    assertEquals(
        List.of(
            "command flip is gone",
            "command paths lost --form=",
            "command paths lost --format=xml",
            "command paths gained required --from"),
        imagined.brokenBy(CommandFacts.flags(folder)));
  }

  @Test
  void aLostKeyIsFound() {
    assertEquals(
        List.of("T lost .a[].b"),
        Promises.parse(keys("{a: [{b: 1, c: null}]}").toString())
            .brokenBy(keys("{a: [{c: {b: 1}}], b: 2}")));
  }

  private static Promises type(Class<?> type) {
    Promises promises = new Promises();
    promises.add("T", TypeFacts.of(type));
    return promises;
  }

  private static Promises keys(String json) {
    Promises promises = new Promises();
    promises.add("T", CommandFacts.paths("", JsonParser.parseString(json)).toList());
    return promises;
  }

  private static Promises released(String name) throws IOException {
    return Promises.parse(Files.readString(RECORD.resolve(name)));
  }

  private static void assertKept(Promises released, Promises now) {
    List<String> broken = released.brokenBy(now);
    assertTrue(broken.isEmpty(), () -> "Released, and so promised:\n" + String.join("\n", broken));
  }
}
