package org.ecoloop.checks.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.Headless;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Importers;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.model.validation.Validation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Models as text in the whole product, where food webs derive their equations. */
class TextTest {
  @BeforeAll
  static void start() {
    Headless.start();
  }

  private static Network read(String name, String text) {
    return Importers.readText(name, text, ImportOptions.DEFAULT).network();
  }

  @Test
  void theExtensionTellsTextFromAnOdeFile() {
    String text = "x' = 2^3^2\ninit x=1\n";
    assertEquals(List.of(512.0, 64.0), List.of(rate("m.eco", text), rate("m.ode", text)));
  }

  private static double rate(String name, String text) {
    double[] rate = new double[1];
    Dynamics.of(Snapshot.of(name, read(name, text)))
        .rates()
        .evaluator()
        .values(0, new double[1], rate);
    return rate[0];
  }

  @Test
  void anImportThatIsDrawnSaysThatItsLinksAreDerived() {
    List<String> notices =
        Importers.readText("m.eco", "x' = -x", ImportOptions.DEFAULT.withLayout()).notices();
    assertTrue(notices.get(0).startsWith("The links were derived"), notices.toString());
  }

  @Test
  void anExpressionMayReadWhatAFoodWebDerives() {
    String web =
        """
        Algae *-> Fish
        food-web
        variable Fish
          traits
            harvest-rate 0.1
        init Fish = 2*k
        param k = 3
        income = 2*yield_%s
        """;
    Dynamics dynamics = Dynamics.of(Snapshot.of("m", read("m.eco", web.formatted("Fish"))));
    assertEquals(6, dynamics.initialState()[dynamics.variableIndex("Fish")]);
    String message =
        assertThrows(InputException.class, () -> read("m.eco", web.formatted("Fsh"))).getMessage();
    assertTrue(message.contains("line 8, column 12") && message.contains("yield_Fish?"), message);
  }

  @Test
  void theModelsInTheManualAreSound() throws IOException {
    String manual = Files.readString(Folders.root().resolve("docs/text.md"));
    List<String> texts =
        Pattern.compile("(?s)```eco\n(.*?)```")
            .matcher(manual)
            .results()
            .map(each -> each.group(1))
            .toList();
    assertFalse(texts.isEmpty());
    for (String text : texts) {
      Network network = read("m.eco", text);
      assertEquals(List.of(), Validation.check(network), text);
      if (Dynamics.isAvailable(Snapshot.of("m", network))) {
        assertTrue(ProcessModel.of(Snapshot.of("m", network)).dynamics().initialState()[0] > 0);
      }
    }
  }

  @Test
  void noMessageOutsideTheWorkbenchSendsItsReaderToAPage() throws IOException {
    Pattern page = Pattern.compile("\"[^\"\n]*\\b[A-Z][a-z]+ page\\b");
    Path bundles = Folders.root().resolve("bundles");
    List<Path> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(bundles)) {
      for (Path file : files.map(bundles::relativize).toList()) {
        String path = file.toString().replace('\\', '/');
        if (path.matches("org\\.ecoloop\\.(?!ui|sirius|workbench)[^/]*/src/.*\\.java")
            && page.matcher(Files.readString(bundles.resolve(file))).find()) {
          found.add(file.getFileName());
        }
      }
    }
    assertEquals(List.of(), found);
  }
}
