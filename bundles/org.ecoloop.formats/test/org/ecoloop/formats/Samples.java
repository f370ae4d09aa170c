package org.ecoloop.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Strength;
import org.ecoloop.model.Variable;
import org.ecoloop.model.digraph.SignedDigraph;

/** Reads and writes through the bundle's own extension entries, and describes what was read. */
final class Samples {
  static final ImportOptions ROWS_ARE_SOURCES = ImportOptions.DEFAULT.withRows(Rows.SOURCE);

  private static final List<String> LABELS =
      List.of(
          "<script>alert(1)</script>",
          "=1+1",
          "a\"b",
          "Cod, adult",
          "back\\slash\\n",
          "A&amp;B",
          "@home",
          "'=x",
          "-x",
          "+y",
          "#1 prey",
          "\u00c9crevisse",
          "\u6d77\u85fb",
          "node",
          "N",
          "P",
          "Source",
          "Target",
          "semi;colon",
          "50%",
          "{x}",
          "]]>");

  static {
    Object token = new Object();
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, token, null);
    try (InputStream in = Files.newInputStream(Path.of("plugin.xml"))) {
      String name = "org.ecoloop.formats";
      registry.addContribution(
          in, ContributorFactorySimple.createContributor(name), false, name, null, token);
      RegistryFactory.setDefaultRegistryProvider(() -> registry);
    } catch (IOException | CoreException e) {
      throw new IllegalStateException(e);
    }
  }

  private Samples() {}

  static Imported read(String name, String text) {
    return read(name, text.getBytes(UTF_8));
  }

  static Imported read(String name, byte[] content) {
    return read(name, content, ROWS_ARE_SOURCES);
  }

  static Imported read(String name, byte[] content, ImportOptions options) {
    return Importers.read(Source.of(name, content), options);
  }

  static Exported write(Network network, String fileName) {
    return Exporters.write(network, Exporters.forFile(Path.of(fileName)).orElseThrow());
  }

  static void assertRefused(String name, String text, String expected) {
    assertRefused(name, text.getBytes(UTF_8), expected);
  }

  static void assertRefused(String name, byte[] content, String expected) {
    String message = assertThrows(InputException.class, () -> read(name, content)).getMessage();
    assertTrue(message.startsWith(name) && message.contains(expected), message);
  }

  static void assertNoticed(Imported imported, String expected) {
    assertTrue(
        imported.notices().stream().anyMatch(each -> each.contains(expected)),
        imported.notices().toString());
  }

  static List<String> labels(Imported imported) {
    return SignedDigraph.of(imported.network()).labels();
  }

  /** The links in sorted order, as in "A+B B-A~", where a tilde marks an uncertain one. */
  static String links(Imported imported) {
    SignedDigraph digraph = SignedDigraph.of(imported.network());
    List<String> labels = digraph.labels();
    return digraph.links().stream()
        .map(
            link ->
                labels.get(link.from())
                    + link.sign()
                    + labels.get(link.to())
                    + (link.uncertain() ? "~" : ""))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  /** The sign and strength at the head of each line, in the file's order, as in "+0.5 -null". */
  static String strengths(Imported imported) {
    return imported.network().getInteractions().stream()
        .map(line -> line.getTargetSign().toString() + line.getTargetStrength())
        .collect(Collectors.joining(" "));
  }

  /** A model with awkward labels and every sort of link, placed so that it needs no layout. */
  static Network random(long seed) {
    Random random = new Random(seed);
    NetworkBuilder builder = new NetworkBuilder();
    List<String> labels = new ArrayList<>(LABELS);
    Collections.shuffle(labels, random);
    List<Variable> variables = new ArrayList<>();
    for (String label : labels.subList(0, 1 + random.nextInt(7))) {
      Variable variable = builder.variable(label);
      variable.setX(100 + 150 * variables.size());
      variable.setY(80 + random.nextInt(400));
      variable.setKind(Kind.get(random.nextInt(3)));
      variable.setNote(random.nextBoolean() ? null : "two\nlines, \"quoted\"");
      variables.add(variable);
    }
    for (int i = 0; i < variables.size(); i++) {
      for (int j = i; j < variables.size(); j++) {
        if (random.nextBoolean()) {
          Sign back = i == j ? Sign.NONE : Sign.get(random.nextInt(4));
          Interaction line =
              builder.interaction(
                  variables.get(i), variables.get(j), Sign.get(1 + random.nextInt(3)), back);
          line.setUncertain(random.nextBoolean());
          line.setChance(line.isUncertain() && random.nextBoolean() ? 0.25 : null);
          line.setTargetStrength(random.nextBoolean() ? null : Strength.parse("beta(2, 5) 0.1..2"));
          line.setSourceStrength(
              back == Sign.NONE ? null : Strength.fixed((1 + random.nextInt(4)) / 4.0));
          line.setNote(random.nextBoolean() ? null : "=see <a>; \\N");
        }
      }
    }
    return builder.network();
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A workbook whose shared strings are A and, in two runs, Big fish. */
  static byte[] workbook(String rows) {
    return zip(
        Map.of(
            "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet name='Web' r:id='r1'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Type='x/worksheet' Target='worksheets/s.xml'/></Relationships>",
            "xl/sharedStrings.xml",
                "<sst><si><t>A</t></si><si><r><t>Big </t></r><r><t>fish</t></r></si></sst>",
            "xl/worksheets/s.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
  }
}
