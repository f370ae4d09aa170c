package org.ecoloop.checks.release;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.ecoloop.checks.Folders;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What the bundles offer to other people's: packages, their types, and extension points. */
final class BundleFacts {
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*\")++");

  private final Promises promises = new Promises();

  private BundleFacts() {}

  static Promises read() throws Exception {
    BundleFacts facts = new BundleFacts();
    for (Path bundle : entries(Folders.root().resolve("bundles"))) {
      if (Files.isDirectory(bundle.resolve("META-INF"))) {
        facts.addExports(bundle);
        facts.addExtensionPoints(bundle);
      }
    }
    return facts.promises;
  }

  private void addExports(Path bundle) throws IOException, ClassNotFoundException {
    String subject = "bundle " + bundle.getFileName();
    for (String clause : clauses(bundle, "Export-Package")) {
      if (!clause.contains("x-friends") && !clause.contains("x-internal")) {
        String name = clause.split(";")[0];
        promises.add(subject, List.of("exports " + name));
        addTypes(bundle, name);
      }
    }
    for (String clause : clauses(bundle, "Require-Bundle")) {
      if (clause.contains("reexport") && promises.subjects().contains(subject)) {
        promises.add(subject, List.of("re-exports " + clause.split(";")[0]));
      }
    }
  }

  private void addTypes(Path bundle, String name) throws IOException, ClassNotFoundException {
    for (String sources : List.of("src", "src-gen")) {
      for (Path file : entries(bundle.resolve(sources).resolve(name.replace('.', '/')))) {
        String simple = file.getFileName().toString();
        if (simple.matches("\\w+\\.java")) {
          String type = name + "." + simple.replace(".java", "");
          addType(Class.forName(type, false, getClass().getClassLoader()));
        }
      }
    }
  }

  private void addType(Class<?> type) {
    if (TypeFacts.isVisible(type)) {
      promises.add("type " + TypeFacts.name(type), TypeFacts.of(type));
      Stream.of(type.getDeclaredClasses()).forEach(this::addType);
    }
  }

  private void addExtensionPoints(Path bundle) throws Exception {
    if (!Files.exists(bundle.resolve("plugin.xml"))) {
      return;
    }
    for (Element point : within(parse(bundle.resolve("plugin.xml")), "extension-point")) {
      String id = bundle.getFileName() + "." + point.getAttribute("id");
      Element schema = parse(bundle.resolve(point.getAttribute("schema")));
      for (Element element : within(schema, "element")) {
        if (element.hasAttribute("name")) {
          promises.add("extension " + id + " " + element.getAttribute("name"), attributes(element));
        }
      }
    }
  }

  private static List<String> attributes(Element element) {
    List<String> facts = new ArrayList<>();
    for (Element attribute : within(element, "attribute")) {
      String name = attribute.getAttribute("name");
      facts.add(name);
      if (attribute.getAttribute("use").equals("required")) {
        facts.add(Promises.DEMAND + "required " + name);
      }
      within(attribute, "meta.attribute")
          .forEach(meta -> facts.add(name + meta.getAttribute("basedOn")));
    }
    return facts;
  }

  private static List<String> clauses(Path bundle, String header) throws IOException {
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      return Stream.ofNullable(new Manifest(in).getMainAttributes().getValue(header))
          .flatMap(value -> CLAUSE.matcher(value).results().map(MatchResult::group))
          .map(String::strip)
          .toList();
    }
  }

  private static Element parse(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  private static List<Element> within(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }
}
