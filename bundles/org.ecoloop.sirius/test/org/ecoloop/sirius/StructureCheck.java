package org.ecoloop.sirius;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ecoloop.model.EcoloopPackage;
import org.ecoloop.sirius.bridge.Viewpoint;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

/** Finds the tags, attributes, literals, cross-references and images that Sirius would not. */
final class StructureCheck {
  private static final Set<String> IMAGES = Set.of("icon", "iconPath", "workspacePath");
  private static final Map<String, String> NAMESPACES =
      Map.of(
          "description", "description",
          "common", "description/tool",
          "validation", "description/validation",
          "diagram", "diagram/description",
          "filter", "diagram/description/filter",
          "style", "diagram/description/style",
          "tool", "diagram/description/tool");

  /** A feature in the vocabulary: its mark (= > / or none) and the names after the mark. */
  private record Feature(String mark, List<String> choices) {}

  private final Map<String, Map<String, Feature>> vocabulary = vocabulary();
  private final Map<Element, String> classes = new IdentityHashMap<>();
  private final List<String> problems = new ArrayList<>();
  private final Design design;

  private StructureCheck(Design design) {
    this.design = design;
  }

  static List<String> problems(Design design) {
    StructureCheck check = new StructureCheck(design);
    NAMESPACES.forEach(
        (prefix, path) ->
            check.require(
                design
                    .root()
                    .getAttribute("xmlns:" + prefix)
                    .equals("http://www.eclipse.org/sirius/" + path + "/1.1.0"),
                "No such namespace for " + prefix));
    check.classify(design.root(), "description:Group");
    check.classes.forEach(check::attributes);
    return check.problems;
  }

  private void classify(Element element, String type) {
    classes.put(element, type);
    for (Element child : Design.children(element)) {
      Feature feature = vocabulary.get(type).get(child.getTagName());
      if (require(
          feature != null && feature.mark.equals("/"), "No element " + child.getTagName())) {
        String declared = child.getAttribute("xsi:type");
        // A class with a prefix is a subclass of the feature's type, so it must be named.
        String implied = feature.choices.get(0).contains(":") ? "" : feature.choices.get(0);
        String actual = declared.isEmpty() ? implied : declared;
        if (require(feature.choices.contains(actual), "No Sirius class " + actual)) {
          classify(child, actual);
        }
      }
    }
  }

  private void attributes(Element element, String type) {
    NamedNodeMap attributes = element.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.item(i).getNodeName();
      if (!name.contains(":")) {
        value(type, name, element.getAttribute(name));
      }
    }
    if (element.hasAttribute("href")) {
      String href = element.getAttribute("href");
      require(href.equals(EcoloopPackage.eNS_URI + "#/"), "No metamodel " + href);
    }
    String customised =
        element.getAttribute("attributeName") + element.getAttribute("referenceName");
    if (!customised.isEmpty()) {
      design
          .resolve(element.getAttribute("appliedOn"))
          .map(classes::get)
          .ifPresent(style -> value(style, customised, element.getAttribute("value")));
    }
  }

  private void value(String type, String name, String value) {
    Feature feature = vocabulary.get(type).get(name);
    if (!require(feature != null && !feature.mark.equals("/"), "No attribute " + name)) {
      return;
    }
    if (feature.mark.equals("=")) {
      require(feature.choices.contains(value), "No Sirius literal " + value);
    } else if (feature.mark.equals(">")) {
      for (String path : value.split(" ")) {
        Optional<String> found = design.resolve(path).map(classes::get);
        require(found.filter(feature.choices::contains).isPresent(), "No fitting target " + path);
      }
    } else if (IMAGES.contains(name)) {
      String bundle = "/" + Viewpoint.BUNDLE + "/";
      require(
          value.startsWith(bundle) && Files.isRegularFile(Path.of(value.replace(bundle, ""))),
          "No image " + value);
    }
  }

  private boolean require(boolean holds, String problem) {
    if (!holds) {
      problems.add(problem);
    }
    return holds;
  }

  private static Map<String, Map<String, Feature>> vocabulary() {
    Map<String, Map<String, Feature>> vocabulary = new HashMap<>();
    for (String line : Design.text("test-files/sirius-vocabulary.txt").lines().toList()) {
      if (!line.startsWith("#")) {
        String[] words = line.split(" ");
        Map<String, Feature> features = new HashMap<>();
        for (int i = 1; i < words.length; i++) {
          String[] parts = words[i].split("[=>/]");
          features.put(
              parts[0],
              parts.length == 1
                  ? new Feature("", List.of())
                  : new Feature(
                      words[i].substring(parts[0].length(), parts[0].length() + 1),
                      List.of(parts[1].split("\\|"))));
        }
        vocabulary.put(words[0], features);
      }
    }
    return vocabulary;
  }
}
