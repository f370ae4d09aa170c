package org.ecoloop.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md on who may call whom, checked on the imports. */
class StructureTest {
  private static final Pattern PACKAGE =
      Pattern.compile("(?m)^(?:package|import(?: static)?) ([a-z0-9.]+)(?:;|\\.[A-Z])");
  private static final String ANALYSIS =
      Stream.of(Folders.root().resolve("bundles").toFile().list())
          .filter(name -> name.startsWith("org.ecoloop.analysis."))
          .collect(Collectors.joining("|", "(", ").*"));

  /** An analysis uses another only if it builds on that one's result or extension point. */
  private static final Map<String, Set<String>> BUILDS_ON =
      Map.of(
          "ecopath",
          Set.of("dynamics"),
          "fit",
          Set.of("dynamics"),
          "games",
          Set.of("dynamics"),
          "loops",
          Set.of("ensemble"),
          "strategies",
          Set.of("control", "dynamics", "games"));

  private static final Graph<String, DefaultEdge> IMPORTS =
      new DefaultDirectedGraph<>(DefaultEdge.class);

  private static final Set<Path> FOLDERS = new TreeSet<>();

  @BeforeAll
  static void readImports() throws IOException {
    Path bundles = Folders.root().resolve("bundles");
    try (Stream<Path> files = Files.walk(bundles)) {
      for (Path file : files.filter(each -> isProductSource(bundles.relativize(each))).toList()) {
        List<String> packages =
            PACKAGE.matcher(Files.readString(file)).results().map(match -> match.group(1)).toList();
        FOLDERS.add(file.getParent());
        packages.forEach(used -> Graphs.addEdgeWithVertices(IMPORTS, packages.get(0), used));
      }
    }
    assertFalse(uses(ANALYSIS, "org\\.ecoloop\\.model.*").isEmpty());
  }

  @Test
  void noPackagesFormACycle() {
    assertEquals(
        List.of(),
        new KosarajuStrongConnectivityInspector<>(IMPORTS)
            .stronglyConnectedSets().stream().filter(group -> group.size() > 1).toList());
  }

  @Test
  void theGeneralFrontsKnowNoParticularAnalysis() {
    assertEquals(
        List.of(),
        uses("org\\.ecoloop\\.(cli|sirius|workbench|ui(?!\\.foodweb|\\.ecopath)).*", ANALYSIS));
  }

  @Test
  void analysesTouchNoWidgetAndNoFile() {
    assertEquals(List.of(), uses(ANALYSIS, "org\\.eclipse\\.(swt|ui|jface).*|java\\.nio\\.file.*"));
  }

  @Test
  void numericsKnowsArraysOnly() {
    assertEquals(
        List.of(),
        uses("org\\.ecoloop\\.numerics.*", "org\\.ecoloop\\.(?!numerics).*|org\\.eclipse\\.emf.*"));
  }

  @Test
  void simulationKnowsNoAnalysis() {
    assertEquals(
        List.of(),
        uses(
            "org\\.ecoloop\\.simulation.*",
            "org\\.ecoloop\\.(?!simulation|numerics|equations|model).*"));
  }

  @Test
  void analysesUseEachOtherOnlyAsListed() {
    Map<String, Set<String>> found = new TreeMap<>();
    for (DefaultEdge edge : uses(ANALYSIS, ANALYSIS)) {
      String user = IMPORTS.getEdgeSource(edge).split("\\.")[3];
      String used = IMPORTS.getEdgeTarget(edge).split("\\.")[3];
      if (!user.equals(used)) {
        found.computeIfAbsent(user, key -> new TreeSet<>()).add(used);
      }
    }
    assertEquals(BUILDS_ON, found);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertEquals(
        List.of(),
        FOLDERS.stream().filter(each -> !Files.exists(each.resolve("package-info.java"))).toList());
  }

  private static boolean isProductSource(Path file) {
    return file.toString().endsWith(".java")
        && file.getName(1).toString().equals("src")
        && !file.getName(0).toString().endsWith(".tests");
  }

  private static List<DefaultEdge> uses(String users, String used) {
    return IMPORTS.edgeSet().stream()
        .filter(
            edge ->
                IMPORTS.getEdgeSource(edge).matches(users)
                    && IMPORTS.getEdgeTarget(edge).matches(used))
        .toList();
  }
}
