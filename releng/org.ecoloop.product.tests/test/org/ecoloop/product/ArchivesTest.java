package org.ecoloop.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ArchivesTest {
  @TempDir static Path folder;
  private static Path home;
  private static Path ecoloop;
  private static Run firstUse;

  @BeforeAll
  static void unpackOutsideTheCheckout() throws Exception {
    Path programs = Files.createDirectory(folder.resolve("my programs"));
    Run.in(programs, "tar", "-xzf", Built.archive("linux-x86_64")).output();
    home = programs.resolve("ecoloop");
    ecoloop = home.resolve("ecoloop");
    // Where a lock's file is a folder, locking fails as on a file system without locks.
    Files.createDirectories(home.resolve("configuration/org.eclipse.osgi/.manager/.fileTableLock"));
    firstUse = Run.in(folder, "sh", "-c", "\"$0\" --version & \"$0\" --version; wait", ecoloop);
  }

  @Test
  void firstCommandsStartTogetherWithoutLocksAndPrintNothingStray() {
    assertTrue(firstUse.output().matches("(Ecoloop [0-9.]+\n){2}"), firstUse.out());
    assertEquals("", firstUse.err());
  }

  @Test
  void laterCommandsTakeTheirClassesFromTheArchive() throws Exception {
    String classes =
        Run.in(folder, "env", "ECOLOOP_JAVA_OPTIONS=-Xlog:class+load", ecoloop, "--version")
            .output();
    assertTrue(classes.contains("org.ecoloop.cli.CommandLine source: shared objects file"));
    assertTrue(classes.contains("adaptor.EclipseStarter source: shared objects file"));
  }

  @Test
  void aBatchAnswersStandardInput() throws Exception {
    String script = "printf 'nothing\\nloops kelp-2.ecoloop\\n' | \"$0\" batch";
    List<String> replies =
        Run.in(home.resolve("examples"), "sh", "-c", script, ecoloop).output().lines().toList();
    assertEquals(2, replies.size());
    assertTrue(replies.get(0).contains("\"error\""), replies.get(0));
    assertTrue(replies.get(1).contains("\"loopCount\""), replies.get(1));
  }

  @Test
  void theUnpackedProductAnalysesItsOwnExample() throws Exception {
    Run run =
        Run.in(
            home.resolve("examples"),
            ecoloop,
            "stability",
            "kelp-2.ecoloop",
            "--scenario",
            "open-access",
            "--format",
            "json");
    assertTrue(run.compact().contains("\"feedback\":[\"-1\",\"3\",\"-5\",\"2\"]"), run.out());
    assertEquals("", run.err());
  }

  @Test
  void oddFileNamesStayWhatTheyAre() throws Exception {
    Files.writeString(folder.resolve("plain.txt"), "Alg\u00e6 *-> Snails\n");
    // The shell spells the name, as this test's own Java may be in the C locale.
    String script =
        "name=$(printf '$HOME$ \\303\\251; *.txt'); cp plain.txt \"$name\"; exec \"$0\" stability \"$name\" --format json";
    Run run = Run.in(folder, "sh", "-c", script, ecoloop);
    assertTrue(run.compact().contains("\"variables\":[\"Alg\u00e6\",\"Snails\"]"), run.out());
  }

  @Test
  void badInputGetsOneSentenceAndStatusTwo() throws Exception {
    Path empty = Files.createFile(folder.resolve("empty.ecoloop"));
    Run run = Run.in(folder, ecoloop, "stability", "empty.ecoloop");
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains("empty.ecoloop"), run.err());
    assertEquals(0, Files.size(empty));
  }

  @Test
  void withoutADisplayTheWorkbenchSaysSo() throws Exception {
    Run run = Run.in(folder, ecoloop);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("no display"), run.err());
  }

  @Test
  void theOtherSystemsHaveTheirStartScriptAndToolkit() throws Exception {
    String mac = Run.in(folder, "tar", "-tvzf", Built.archive("macos-aarch64")).output();
    assertTrue(
        mac.lines().anyMatch(line -> line.startsWith("-rwx") && line.endsWith(" ecoloop/ecoloop")));
    assertTrue(mac.contains("ecoloop/plugins/org.eclipse.swt.cocoa"));
    assertFalse(mac.contains("org.eclipse.swt.gtk"));
    try (ZipFile windows = new ZipFile(Built.archive("windows-x86_64").toFile())) {
      assertNotNull(windows.getEntry("ecoloop/ecoloop.cmd"));
      assertTrue(windows.stream().anyMatch(entry -> entry.getName().contains("swt.win32")));
    }
  }
}
