package org.ecoloop.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's scripts, with stand-ins for the package manager and for the build. */
@DisabledOnOs(OS.WINDOWS)
class ScriptsTest {
  @TempDir Path folder;

  @Test
  void rootInstallsAMissingPackage() throws Exception {
    installAsUser(0).output();
    assertTrue(Files.readString(folder.resolve("installed")).contains("libgtk-3-0"));
  }

  @Test
  void anyoneElseWhoCannotBeAskedGetsTheLineToRun() throws Exception {
    Run run = installAsUser(1000);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("sudo apt-get install -y libgtk-3-0"), run.err());
    assertFalse(Files.exists(folder.resolve("installed")));
  }

  @Test
  void theProductIsRebuiltOnlyWhenASourceChanges() throws Exception {
    for (String name :
        List.of(
            "bundles/a/test",
            "features",
            "targetplatform",
            "examples",
            "releng/codegen",
            "releng/org.ecoloop.product")) {
      Files.createDirectories(folder.resolve(name));
    }
    Files.createFile(folder.resolve("pom.xml"));
    Run.in(folder, "cp", "-R", Built.ROOT.resolve("releng/scripts"), "releng").output();
    Run.in(folder, "cp", Built.ROOT.resolve("ecoloop"), ".").output();
    script(
        "build",
        """
        root=$(dirname "$0"); . "$root/releng/scripts/current.sh"; product=$(current_product)
        echo built; mkdir -p "$product"; ln -s /bin/echo "$product/ecoloop"
        """);
    Path source = Files.writeString(folder.resolve("bundles/a/A.java"), "one");

    assertEquals(new Run(0, "stability\n", "built\n"), ecoloop());
    Files.writeString(folder.resolve("bundles/a/test/ATest.java"), "a test");
    assertEquals(new Run(0, "stability\n", ""), ecoloop());
    Files.writeString(source, "two");
    assertEquals(new Run(0, "stability\n", "built\n"), ecoloop());
  }

  @Test
  void theWorkbenchGivesAwtADisplayFromTheRestartThatBringsSirius() throws Exception {
    Run.in(folder, "cp", Built.ROOT.resolve("releng/org.ecoloop.product/start/ecoloop"), ".")
        .output();
    Files.createDirectories(folder.resolve("bin"));
    script(
        "bin/java",
        """
        printf '%s\\n' "$@" | grep awt.headless
        [ ! -d plugins ] || exit 0
        mkdir plugins; touch plugins/org.eclipse.sirius.diagram.ui_7.5.0.jar; exit 23
        """);
    assertEquals(
        "-Djava.awt.headless=true\n-Djava.awt.headless=false\n",
        Run.in(folder, "env", "DISPLAY=none", "JAVA_HOME=" + folder, "sh", "./ecoloop").output());
  }

  @Test
  void whereTheInstallationCannotTakeTheCacheItGoesToTheUsersAndIsMadeOnce() throws Exception {
    Run.in(folder, "cp", Built.ROOT.resolve("releng/org.ecoloop.product/start/ecoloop"), ".")
        .output();
    Files.createDirectories(folder.resolve("bin"));
    Files.createFile(folder.resolve(".cache"));
    script("bin/java", "printf '%s\\n' \"$@\" | sed -n 's/^-Decoloop.arg.0=//p' >>runs");
    for (String command : List.of("loops", "press")) {
      Run.in(
              folder,
              "env",
              "XDG_CACHE_HOME=" + folder.resolve("own"),
              "JAVA_HOME=" + folder,
              "sh",
              "./ecoloop",
              command)
          .output();
    }
    assertEquals("--help\nloops\npress\n", Files.readString(folder.resolve("runs")));
    assertTrue(Files.isDirectory(folder.resolve("own/ecoloop")));
  }

  private Run ecoloop() throws Exception {
    return Run.in(folder.getRoot(), folder.resolve("ecoloop"), "stability");
  }

  private Run installAsUser(int id) throws Exception {
    script("id", "echo " + id);
    script("apt-get", "echo \"$@\" >>installed");
    script("sudo", "exec \"$@\"");
    String script = "PATH=$PWD:$PATH; . \"$0\"; install_packages GTK libgtk-3-0";
    return Run.in(folder, "sh", "-c", script, Built.ROOT.resolve("releng/scripts/packages.sh"));
  }

  private void script(String name, String body) throws IOException {
    assertTrue(
        Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body).toFile().setExecutable(true));
  }
}
